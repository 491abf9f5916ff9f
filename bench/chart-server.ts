import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { sha256 } from '../src/base/system/digest.ts'
import { packArchive } from '../src/clients/store/archive.ts'
import { readFolder } from '../src/pipeline/charts/content/folder.ts'
import { identityOf } from '../src/pipeline/charts/content/metadata.ts'
import { listenOnLoopback } from '../test/rig/ports.ts'

export interface ChartServer {
  readonly url: string
  /** By folder, such as `old/redis`. */
  readonly charts: ReadonlyMap<string, { readonly name: string; readonly version: string }>
  stop(): void
}

/** A chart repository on loopback, with each chart under the platform's `old` and `new`. */
export async function serveCharts(platform: string): Promise<ChartServer> {
  const charts = new Map<string, { name: string; version: string }>()
  const served = new Map<string, Buffer | string>()
  const entries: Record<string, object[]> = {}
  for (const folder of ['old', 'new'].flatMap((side) =>
    readdirSync(join(platform, side)).map((one) => `${side}/${one}`),
  )) {
    const { files, path } = readFolder(join(platform, folder))
    const { name, version } = identityOf(files, path)
    const archive = packArchive(
      [...files].map(([file, bytes]) => ({ path: `${name}/${file}`, bytes: bytes as Buffer })),
    )
    const file = `${name}-${version}.tgz`
    charts.set(folder, { name, version })
    served.set(`/${file}`, archive)
    entries[name] = [
      ...(entries[name] ?? []),
      { apiVersion: 'v2', name, version, digest: sha256(archive), urls: [file] },
    ]
  }
  served.set('/index.yaml', stringify({ apiVersion: 'v1', entries }, { indentSeq: false }))
  const server = createServer(({ url = '' }, response) =>
    response.writeHead(served.has(url) ? 200 : 404).end(served.get(url)),
  )
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`
  return { url, charts, stop: () => server.close().closeAllConnections() }
}
