import { stringify } from 'yaml'
import { sha256 } from '../../../src/base/system/digest.ts'
import { packArchive } from '../../../src/clients/store/archive.ts'
import type { Files } from '../project.ts'
import { startWebServer, type WebOptions, type WebServer } from './web-server.ts'

/** A chart whose one ConfigMap says `chart: NAME-VERSION`, with its files under `folder`. */
export function chartFiles(folder: string, name: string, version: string, more: Files = {}): Files {
  const files = {
    'Chart.yaml': `apiVersion: v2\nname: ${name}\nversion: ${version}\n`,
    'templates/map.yaml': `apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}-{{ .Chart.Name }}
data:
  chart: {{ .Chart.Name }}-{{ .Chart.Version }}
`,
    ...more,
  }
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]))
}

export function archiveOf(files: Files): Buffer {
  return packArchive(Object.entries(files).map(([path, content]) => ({ path, bytes: Buffer.from(content) })))
}

export function chartArchive(name: string, version: string, more: Files = {}): Buffer {
  return archiveOf(chartFiles(name, name, version, more))
}

export interface ChartRepository extends WebServer {
  /** Serves a chart and lists it in the index. `entry` overrides what the index says of it. */
  publish(name: string, version: string, options?: { archive?: Buffer; entry?: object }): void
}

export async function startChartRepository(options: WebOptions = {}): Promise<ChartRepository> {
  const server = await startWebServer(options)
  const entries: Record<string, { version: string }[]> = {}
  return {
    ...server,
    publish(name, version, { archive = chartArchive(name, version), entry } = {}) {
      const file = `${name}-${version}.tgz`
      const listed = { apiVersion: 'v2', digest: sha256(archive), name, urls: [file], version, ...entry }
      entries[name] = [...(entries[name] ?? []).filter((one) => one.version !== version), listed]
      server.files.set(`/${file}`, archive)
      server.files.set('/index.yaml', stringify({ apiVersion: 'v1', entries }, { indentSeq: false }))
    },
  }
}
