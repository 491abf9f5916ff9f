import { basename, join } from 'node:path'
import { sourceOf } from '../../../base/errors/source.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { decodeText } from '../../../lang/values/text-file.ts'
import { originOf } from '../../helmfile/places.ts'
import type { Input, ReleaseValues } from '../../helmfile/project.ts'
import { renderForRelease } from '../../helmfile/release-patches.ts'
import { readFolder } from '../content/folder.ts'
import type { FetchContext } from '../request.ts'
import { buildKustomization } from './kustomization.ts'
import type { Manifests } from './static-chart.ts'

/** A folder of plain manifests or a kustomization, read so that a chart can be made of it. */
export interface Chartless {
  readonly metadata: Buffer
  readonly manifests: Manifests
  /** The namespace for objects that name none. Empty for a kustomization, which sets it itself. */
  readonly namespace: string
  readonly inputs: readonly Input[]
}

/** A kustomization is built right away: which files it reads is unknown, so only its output can be digested. */
export async function readChartless(path: string, values: ReleaseValues, scope: FetchContext): Promise<Chartless> {
  const { release } = scope
  const identity = { apiVersion: 'v2', name: basename(path), version: release.version || '1.0.0' }
  const metadata = Buffer.from(JSON.stringify(identity))
  if (!kindOfPath(join(path, 'kustomization.yaml'))) {
    return { metadata, namespace: release.namespace, ...(await readManifests(path, scope)) }
  }
  const manifests = new Map([['templates/kustomized.yaml', await buildKustomization(path, values, scope)]])
  return { metadata, manifests, namespace: '', inputs: [] }
}

async function readManifests(root: string, scope: FetchContext): Promise<Pick<Chartless, 'manifests' | 'inputs'>> {
  const { state, release, host } = scope
  const isManifest = (path: string): boolean => /\.ya?ml(\.gotmpl)?$/.test(path)
  const manifests = new Map<string, string>()
  const inputs: Input[] = []
  // In the order of their names, so that `a.yaml.gotmpl` replaces `a.yaml`.
  for (const [path, bytes] of readFolder(root, isManifest).files) {
    if (!isManifest(path) || !Buffer.isBuffer(bytes)) continue
    const source = sourceOf(decodeText(bytes, join(root, path)))
    const rendered = path.endsWith('.gotmpl') ? await renderForRelease(state, release, host, source, root) : undefined
    inputs.push(...(rendered?.inputs ?? []))
    manifests.set(`templates/${path.replace(/\.gotmpl$/, '')}`, (rendered?.source ?? source).text)
  }
  if (manifests.has('templates/kustomization.yml')) {
    host.runtime.log.warn(`${root} is taken as plain manifests: only kustomization.yaml marks a kustomization`)
  }
  // A submodule that was not checked out looks like this.
  if (manifests.size === 0 && !release.spec.dependencies?.length) {
    const message = `${root} holds no chart and no manifest, so ${release.name} gets no objects and loses those it has`
    host.runtime.log.warn(message, originOf(release.spec, 'chart'))
  }
  return { manifests, inputs }
}
