import type { Source } from '../../../base/errors/source.ts'
import { mergePlain } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { locate } from '../files.ts'
import { checkChoice } from '../format/choices.ts'
import { MERGE_STRATEGIES } from '../format/helmfile-keys.ts'
import { current, secretsFilesOf, withLazySecrets } from '../lazy-secrets/environment.ts'
import { SecretsFile } from '../lazy-secrets/secrets-file.ts'
import { originOf } from '../places.ts'
import type { Environment } from '../project.ts'
import type { EnvironmentSpec, StateSpec } from '../spec.ts'
import { overlayValues } from './layers.ts'
import type { Scope } from './scope.ts'
import { loadValuesList, loadValuesWithSecretHcl, parseStateValues } from './values-list.ts'

/** `context` with the values that one part declares laid over it: its environment's, then its top-level ones. */
export async function loadEnvironment(part: StateSpec, context: Environment, scope: Scope): Promise<Environment> {
  const { dialect } = scope.attempt
  const declared = part.environments?.get(context.name) ?? {}
  checkChoice('mergeStrategy', declared.mergeStrategy, MERGE_STRATEGIES, originOf(declared, 'mergeStrategy'))
  const files = await secretsFilesIn(declared, part, scope)
  const list = {
    entries: declared.values ?? [],
    context,
    handler: declared.missingFileHandler,
    ignoreMissingRef: (declared.missingFileHandlerConfig ?? part.missingFileHandlerConfig)?.ignoreMissingGitBranch,
    fallback: declared.mergeStrategy === 'fallback',
  }
  const listed = await loadValuesWithSecretHcl(
    list,
    files.filter(({ isHcl }) => isHcl),
    scope,
  )
  const defaults = await loadValuesList({ entries: part.values ?? [], context }, scope)
  const ownContext = declared.kubeContext ?? ''
  return withLazySecrets([...secretsFilesOf(context), ...files], () => {
    const lower = current(context)
    const own = files.flatMap(({ values }) => values ?? []).reduce(mergePlain, listed())
    return {
      ...lower,
      kubeContext: dialect === 'v0' ? ownContext || lower.kubeContext : lower.kubeContext || ownContext,
      values: overlayValues(lower.values, own, dialect),
      defaults: defaults.size > 0 ? mergePlain(lower.defaults, defaults) : lower.defaults,
    }
  })
}

async function secretsFilesIn(declared: EnvironmentSpec, part: StateSpec, scope: Scope): Promise<SecretsFile[]> {
  const { attempt, renderer, directory } = scope
  const handler = declared.missingFileHandler ?? part.missingFileHandler
  const ignoreMissingRef = (declared.missingFileHandlerConfig ?? part.missingFileHandlerConfig)?.ignoreMissingGitBranch
  const parse = (source: Source): ValueMap => parseStateValues(source, scope)
  const files = []
  for (const [index, location] of (declared.secrets ?? []).entries()) {
    const origin = originOf(declared, 'secrets', index)
    const wanted = { location, directory, role: 'secrets file', origin, handler, ignoreMissingRef }
    for (const path of attempt.noteMatches(wanted, await locate(wanted, attempt.host))) {
      renderer.inputs.add({ kind: 'encrypted file', path })
      files.push(new SecretsFile(attempt.read(path, origin), origin, attempt.host, parse))
    }
  }
  await Promise.all(files.map((file) => (attempt.options.onlyNeededSecrets ? file.readKeysOnly() : file.open())))
  return files
}
