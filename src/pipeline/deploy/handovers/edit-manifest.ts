import { gzipSync } from 'node:zlib'
import { UserError } from '../../../base/errors/user-error.ts'
import { textAt } from '../../../base/json.ts'
import { decodeRelease, releaseJson } from '../../../clients/cluster/release-content.ts'
import { canReadReleases, type DeployedRelease, storageRef } from '../../../clients/cluster/releases.ts'
import { parseManifest, splitManifest } from '../../../manifest/parse.ts'
import type { ResourceRef } from '../../../manifest/resource.ts'
import { refersTo } from '../../plan/holders.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { inputsLabel, UNKNOWN_INPUTS } from '../../release/labels/inputs.ts'

export interface ManifestEdit {
  /** Live objects that helm must not delete. */
  readonly omit: readonly ResourceRef[]
  /** Live objects that helm must update, and would refuse because the manifest does not list them. */
  readonly add: readonly ResourceRef[]
}

/**
 * Edits the manifest in Helm's record of a revision, and gives the function that puts it back. Until then the revision
 * does not count as made from its inputs, so if hf is killed the next run compares it in full.
 */
export async function editStoredManifest(
  { cluster, namespace }: ClusterRelease,
  revision: DeployedRelease,
  edit: ManifestEdit,
): Promise<() => Promise<void>> {
  if (!canReadReleases(cluster)) {
    const names = edit.omit.map(({ kind, name }) => `${kind} ${name}`).join(', ')
    throw new UserError(`helm would delete ${names}, and hf cannot prevent it with HELM_DRIVER=${cluster.helmDriver}`)
  }
  const ref = storageRef(cluster, revision)
  const isSecret = ref.kind === 'Secret'
  /** Gives the manifest that it replaced. An uninstall leaves no record to rewrite. */
  const rewrite = async (
    change: (manifest: string) => string,
    labels: Readonly<Record<string, string | null>>,
  ): Promise<string | undefined> => {
    const stored = await cluster.get(ref)
    if (!stored) return undefined
    const data = textAt(stored, 'data', 'release')
    const encoded = isSecret ? atob(data) : data
    const { manifest } = decodeRelease(encoded)
    const record = withManifest(encoded, change(manifest))
    await cluster.patch(ref, {
      metadata: { resourceVersion: textAt(stored, 'metadata', 'resourceVersion'), labels },
      data: { release: isSecret ? btoa(record) : record },
    })
    return manifest
  }
  const unknown = inputsLabel(revision.revision, UNKNOWN_INPUTS)
  const known = Object.fromEntries(Object.keys(unknown).map((key) => [key, revision.labels[key] ?? null]))
  const original = await rewrite((manifest) => editedManifest(manifest, namespace, edit), unknown)
  return async () => {
    if (original !== undefined) await rewrite(() => original, known)
  }
}

export function editedManifest(manifest: string, namespace: string, { omit, add }: ManifestEdit): string {
  const documents = splitManifest(manifest).flatMap((document) => {
    const all = parseManifest(document)
    const rest = all.filter((entry) => !omit.some((live) => refersTo(entry, namespace, live)))
    // A document of the kind List holds several objects.
    return rest.length === all.length ? document : rest.map(({ body }) => JSON.stringify(body))
  })
  // Helm patches what differs from the listed object, so one with no fields gets all of them.
  const blanks = add.map(({ apiVersion, kind, namespace, name }) =>
    JSON.stringify({ apiVersion, kind, metadata: { name, namespace: namespace || undefined } }),
  )
  return [...documents, ...blanks].map((text) => `---\n${text}${text.endsWith('\n') ? '' : '\n'}`).join('')
}

/** It edits the text, because parsing would round large numbers in the values. */
export function withManifest(encoded: string, manifest: string): string {
  const text = releaseJson(encoded)
  const old = decodeRelease(encoded).manifest
  const field = `"manifest":${JSON.stringify(manifest)}`
  // Values and hooks have keys of this name too. The values come first, and no hook has the text of the whole manifest.
  const found = [...text.matchAll(/"manifest":("[^"\\]*(?:\\.[^"\\]*)*")/g)].findLast(
    ([, quoted = '']) => old !== '' && JSON.parse(quoted) === old,
  )
  // Helm leaves an empty manifest out. Of two equal keys it reads the last.
  const edited = found
    ? text.slice(0, found.index) + field + text.slice(found.index + found[0].length)
    : `${text.slice(0, text.lastIndexOf('}'))},${field}}`
  return gzipSync(edited).toString('base64')
}
