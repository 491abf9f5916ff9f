import type { Origin } from '../../../base/errors/source.ts'
import { originOf } from '../places.ts'
import type { Doubt, Project } from '../project.ts'
import { isTemplate } from '../rendering/renderer.ts'
import type { StateSpec } from '../spec.ts'
import { isRenderedByName } from '../values-text.ts'
import type { Attempt } from './attempt.ts'

/** To Helmfile 1 it is a comment in a plain `.yaml`. 0.x renders the file, and may drop or repeat what follows. */
const BLOCK_IN_COMMENT = /#.*\{\{-?\s*(if|range|with)\b/
/** A word that is false in 0.x, and in Helmfile 1 a text, which a template takes for true. */
const OLD_FALSE = /: +(n|no|off) *($|[#,}])/im

/** A place that may give other releases by the rules of 0.x. Most projects have none, and are loaded only once. */
export function ambiguityOf({ ambiguity, unrendered, filesRead }: Attempt): Origin | undefined {
  const branches = [...filesRead].some(({ path, text }) => isRenderedByName(path) && isTemplate(text))
  return (
    ambiguity ?? firstMatch(unrendered, BLOCK_IN_COMMENT) ?? (branches ? firstMatch(filesRead, OLD_FALSE) : undefined)
  )
}

/**
 * Where a layer sets a key that the bases below it set too, if that key can decide which releases there are. In 0.x the
 * lower layer keeps such a key.
 */
export function contestedKey(lower: StateSpec, upper: StateSpec, environment: string): Origin | undefined {
  const differ = (first: string | undefined, second: string | undefined) => first && second && first !== second
  const { values, secrets, kubeContext } = upper.environments?.get(environment) ?? {}
  const fillsEnvironment = values?.length || secrets?.length || kubeContext
  if (fillsEnvironment && lower.environments?.has(environment)) return originOf(upper, 'environments')
  if ([...(upper.templates?.keys() ?? [])].some((name) => lower.templates?.has(name)))
    return originOf(upper, 'templates')
  if (differ(lower.helmDefaults?.kubeContext, upper.helmDefaults?.kubeContext)) return originOf(upper, 'helmDefaults')
  const key = (['namespace', 'kubeContext'] as const).find((name) => differ(lower[name], upper[name]))
  return key && originOf(upper, key)
}

/** The releases that only one of the two dialects would install. */
export function differingReleases(current: Project, legacy: Project): Doubt[] {
  const [now, then] = [installedIn(current), installedIn(legacy)]
  const onlyIn = (own: typeof now, other: typeof now, verdict: string): Doubt[] =>
    [...own]
      .filter(([id]) => !other.has(id))
      .map(([id, name]) => ({
        name,
        message: `Helmfile 0.x ${verdict.replace('%', () => id)}: choose with --dialect v0 or v1`,
      }))
  return [
    ...onlyIn(then, now, 'would install %, and Helmfile 1, whose rules apply here, does not'),
    ...onlyIn(now, then, 'would not install %, and Helmfile 1, whose rules apply here, does'),
  ]
}

function installedIn({ states }: Project): Map<string, string> {
  const releases = states.flatMap((state) => state.releases).filter(({ enabled, installed }) => enabled && installed)
  return new Map(releases.map(({ id, name }) => [id, name]))
}

function firstMatch(files: Attempt['filesRead'], pattern: RegExp): Origin | undefined {
  const file = [...files].find(({ text }) => pattern.test(text))
  return file && { file, offset: file.text.search(pattern) }
}
