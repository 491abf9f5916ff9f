import { dirname } from 'node:path'
import { type Origin, type Source, sourceOf } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { mergePlain, mergeSparse } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { locate, refuseEntry } from '../files.ts'
import type { SecretsFile } from '../lazy-secrets/secrets-file.ts'
import type { Environment } from '../project.ts'
import { stateData } from '../rendering/template-data.ts'
import type { ValuesEntry } from '../spec.ts'
import { isRenderedByName, parseValues } from '../values-text.ts'
import { mergedValues } from './layers.ts'
import { readInScope, type Scope } from './scope.ts'

export interface ValuesList {
  readonly entries: readonly ValuesEntry[]
  /** What its templates see. */
  readonly context: Environment
  readonly handler?: string | undefined
  readonly ignoreMissingRef?: boolean | undefined
  /** Earlier entries win, and later templates see them. */
  readonly fallback?: boolean
}

/** Merges a list of state values. HCL files come after all others, wherever they stand. */
export async function loadValuesList(list: ValuesList, scope: Scope): Promise<ValueMap> {
  return (await loadValuesWithSecretHcl(list, [], scope))()
}

/**
 * Encrypted HCL files are evaluated together with the list's plain ones. So until all of them are decrypted, the
 * returned function gives the values without any HCL file.
 */
export async function loadValuesWithSecretHcl(
  list: ValuesList,
  secretHcl: readonly SecretsFile[],
  scope: Scope,
): Promise<() => ValueMap> {
  const hclFiles: Source[] = []
  let merged: ValueMap = new Map()
  const plus = (values: ValueMap): ValueMap =>
    list.fallback ? mergeSparse(values, merged) : mergePlain(merged, values)
  for (const entry of list.entries) {
    if (entry.kind === 'invalid') refuseEntry(entry)
    if (entry.kind === 'inline') merged = plus(entry.values)
    if (entry.kind !== 'path') continue
    const { path: location, origin } = entry
    const { handler, ignoreMissingRef } = list
    const wanted = {
      location,
      origin,
      directory: scope.directory,
      role: 'state values file',
      handler,
      ignoreMissingRef,
    }
    for (const path of scope.attempt.noteMatches(wanted, await locate(wanted, scope.attempt.host))) {
      if (path.endsWith('.hcl')) hclFiles.push(sourceOf(readInScope(scope, path, origin)))
      else merged = plus(await loadValuesFile(path, origin, list.context, list.fallback ? merged : undefined, scope))
    }
  }
  if (hclFiles.length + secretHcl.length === 0) return () => merged

  const [{ evaluateHclFiles }, { evaluateWithGuesses }] = await Promise.all([
    import('../../../lang/hcl/evaluate-files.ts'),
    import('../lazy-secrets/guess-hcl.ts'),
  ])
  const complete = lazy(() => {
    const files = [...secretHcl.flatMap(({ plain }) => plain ?? []), ...hclFiles]
    const guessers = secretHcl.flatMap(({ guesser }) => guesser ?? [])
    return plus(guessers.length > 0 ? evaluateWithGuesses(files, guessers, evaluateHclFiles) : evaluateHclFiles(files))
  })
  return () => (secretHcl.every(({ isOpen }) => isOpen) ? complete() : merged)
}

export function parseStateValues(source: Source, { attempt }: Scope): ValueMap {
  try {
    return parseValues(source, attempt.yamlRules, { keys: 'refuse-nested' })
  } catch (error) {
    // The older YAML library forgives more, such as a key that is given twice.
    if (error instanceof UserError) attempt.suspectLegacy(false, error.origin)
    throw error
  }
}

async function loadValuesFile(
  path: string,
  origin: Origin,
  context: Environment,
  earlier: ValueMap | undefined,
  scope: Scope,
): Promise<ValueMap> {
  const { attempt, renderer } = scope
  const source = sourceOf(readInScope(scope, path, origin))
  try {
    if (!isRenderedByName(path)) return attempt.parsedValues.get(path, () => parseStateValues(source, scope))
    const renderWith = (values: () => ValueMap): Promise<Source> =>
      renderer.run(context, (render, wrapValues) =>
        render(source, stateData(context, values(), '', wrapValues), dirname(path)),
      )
    const known = (): ValueMap => {
      const values = mergedValues(context, attempt.dialect)
      return earlier ? mergePlain(earlier, values) : values
    }
    // 0.x gives these files an empty `.Values`. One that cannot do without was written for a later version.
    const rendered =
      attempt.dialect === 'v0'
        ? await renderWith(() => new Map()).catch(() => renderWith(known))
        : await renderWith(known)
    return parseStateValues(rendered, scope)
  } catch (error) {
    throw within(error, 'in a values file named at', origin)
  }
}
