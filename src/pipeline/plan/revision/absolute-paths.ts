/**
 * The base is a copy in a temporary folder, so an absolute path can lead it back to the checkout. There it would read
 * the head's version of a file, and a change would look like none.
 *
 * For example, with the checkout in `/repo`, the path `{{ env "PWD" }}/values.yaml` is safe, because the base's `PWD`
 * names the copy. The literal `/repo/values.yaml` cannot be redirected, so the base is refused if that file has
 * changed.
 */

import { existsSync } from 'node:fs'
import { join, normalize, resolve, sep } from 'node:path'
import { sourceAt } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { isInside } from '../../../base/paths.ts'
import { digestOfFile } from '../../../base/system/digest.ts'
import { lazy } from '../../../base/system/once.ts'
import { pathInside } from '../../../clients/git/paths.ts'
import { readsFile } from '../../../clients/helm/extra-arguments.ts'
import type { Input } from '../../helmfile/project.ts'
import { renderFlagsOf } from '../../release/inputs.ts'
import type { PreparedRelease, ValuedRelease } from '../../release/prepare.ts'
import type { Services } from '../../release/services.ts'
import { valuesCall } from '../../release/values-arguments.ts'
import type { Revision } from './revision.ts'

/** For the base, a variable that names a place in the checkout, such as `PWD`, names that place in the copy. */
export function variableAtBase(name: string, value: string | undefined, revision: Revision): string | undefined {
  // The copy of a home folder would lack its untracked credentials.
  const inside = value && name !== 'HOME' ? pathInside(revision.checkout, value) : undefined
  if (inside === undefined || !existsSync(join(revision.root, inside))) return value
  return join(revision.root, inside, value?.endsWith(sep) ? sep : '')
}

/** Turns the copy's path in the base's values back into the checkout's, so that merely mentioning it is no change. */
export function withCheckoutPaths<T extends ValuedRelease>(
  prepared: T,
  { root, checkout }: Revision,
  services: Services,
): T {
  const restored = (text: string): string => text.replaceAll(root, () => checkout)
  const documents = prepared.values.documents.map((document) => {
    const { source } = document
    if (!source.text.includes(root)) return document
    return { ...document, source: sourceAt(restored(source.text), source.originAt(0)) }
  })
  const assignments = prepared.values.assignments.map((one) =>
    one.flag === '--set-file' ? one : { ...one, value: restored(one.value) },
  )
  const values = { ...prepared.values, documents, assignments }
  return { ...prepared, values, valuesCall: lazy(() => valuesCall(values, prepared.sets, services)) }
}

/**
 * Throws if the base read a changed file from the checkout. `lent` are files that it was given from there on purpose.
 */
export async function refuseChangedReads(
  paths: readonly string[],
  lent: readonly string[],
  revision: Revision,
): Promise<void> {
  const { root, checkout } = revision
  const read = paths
    .filter((path) => !lent.includes(path) && !isInside(root, path))
    .flatMap((path) => pathInside(checkout, path) ?? [])
  if (read.length === 0) return
  const isRead = (file: string): boolean => read.some((path) => isInside(path, file) || isInside(file, path))
  const isChanged = (file: string): boolean => {
    const before = digestOfFile(join(root, file))
    return before === '' || before !== digestOfFile(join(checkout, file))
  }
  const changed = (await revision.touchedFiles()).map(normalize).filter(isRead).find(isChanged)
  if (changed) throw new UserError(`it reads ${changed}, which has changed, by an absolute path into the checkout`)
}

export function pathsReadBy(readers: readonly { readonly inputs: readonly Input[] }[]): string[] {
  return readers.flatMap(({ inputs }) => inputs).flatMap((input) => ('path' in input ? input.path : []))
}

export async function pathsReadFor(
  prepared: ValuedRelease & Partial<PreparedRelease>,
  services: Services,
): Promise<string[]> {
  const { state, values, chart, settings } = prepared
  const inFlags = renderFlagsOf(prepared)
    .filter(readsFile)
    .flatMap(({ value = '' }) => value.split(',').map((item) => item.replace(/^[^=]*=/, '')))
  const named = [...inFlags, settings.postRenderer?.command, (await services.charts()).localPath(prepared)]
  return [
    ...pathsReadBy(chart ? [values, chart] : [values]),
    ...named.flatMap((path) => (path ? resolve(state.directory, path) : [])),
  ]
}
