// Selection takes the releases whose labels match a selector and whose condition holds, adds their needs if asked to,
// and puts them in the order of `order.ts`.
//
// Example: web needs api, api needs db, and the selector is `name=web`.
//   by default          web
//   includeNeeds        db, api, web
//   skipNeeds: false    an error, since web needs api, which is not selected

import { suggest } from '../../base/errors/suggest.ts'
import { ExitCode, placing, UserError, within } from '../../base/errors/user-error.ts'
import type { Log } from '../../base/system/runtime.ts'
import { groupByNeeds, type NeedsGraph, needsGraph, originOfNeed } from './order.ts'
import type { HelmfileState, Project, Release } from './project.ts'
import { matchesAny, parseSelector } from './selectors.ts'

export interface SelectOptions {
  /** Also take what the matching releases need, all the way down, even where a condition is false. */
  readonly includeNeeds?: boolean | undefined
  /** True by default. False refuses a selection that lacks a need. */
  readonly skipNeeds?: boolean | undefined
  readonly enforceNeedsAreInstalled?: boolean | undefined
  readonly log?: Log | undefined
}

/** The releases that a command works on, each after its needs. Those with `installed: false` are among them. */
export function selectReleases(state: HelmfileState, options: SelectOptions = {}): Release[] {
  requireLocked(state.releases)
  const matching = matchingReleases(state)
  if (matching.length === 0) return []
  const graph = needsGraph(state, matching)
  // Iterating a Set also visits the items added meanwhile, so this follows needs transitively.
  const selected = new Set(matching)
  for (const release of options.includeNeeds ? selected : []) {
    for (const need of graph.get(release) ?? []) selected.add(need)
  }
  checkNeeds(selected, graph, options)
  return groupByNeeds(state, [...selected]).flat()
}

/** Those that the selectors match and whose condition holds, in file order. */
function matchingReleases(state: HelmfileState): Release[] {
  const selectors = placing(state.selectorsOrigin, () => state.selectors.map(parseSelector))
  raiseFaults(state.releases, 'condition')
  const matching = state.releases.filter(
    (release) => release.enabled && matchesAny(selectors, release.labels, state.folderInProject),
  )
  refuseDuplicates(matching)
  return matching
}

/** What `list`, `build` and `show-dag` show: without a selector, even releases whose condition is false. */
export function listedReleases(state: HelmfileState): readonly Release[] {
  const releases = state.selectors.length > 0 ? matchingReleases(state) : state.releases
  refuseDuplicates(releases)
  raiseFaults(releases, 'condition')
  return releases
}

/** Fails if the lock file cannot pin one of these. */
export function requireLocked(releases: readonly Release[]): readonly Release[] {
  raiseFaults(releases, 'lock')
  return releases
}

/** A misspelt environment, as against one in which nothing is selected. */
export class UndeclaredEnvironment extends UserError {}

export function noMatchingRelease(project: Project): UserError {
  const { environment, declaredEnvironments: declared, states, skippedStates } = project
  const exitCode = ExitCode.noMatch
  if (environment !== 'default' && !declared.includes(environment) && skippedStates.length > 0) {
    const known = declared.length > 0 ? `the helmfile declares ${declared.join(', ')}` : 'the helmfile declares none'
    const hint = suggest(environment, declared) ?? known
    return new UndeclaredEnvironment(`the environment "${environment}" is not declared`, { exitCode, hint })
  }
  const selectors = [...new Set(states.flatMap((state) => state.selectors))]
  const subject = selectors.length > 0 ? `matches ${selectors.join(' or ')}` : 'is enabled'
  const skipped = skippedStates.length > 0 ? 'a helmfile that does not declare the environment is skipped' : undefined
  const hint = nearestLabel(selectors, states) ?? skipped
  return new UserError(`no release ${subject} in environment "${environment}"`, { exitCode, hint })
}

function nearestLabel(selectors: readonly string[], states: readonly HelmfileState[]): string | undefined {
  const labels = states.flatMap(({ releases }) => releases.flatMap((release) => Object.entries(release.labels)))
  const known = new Set(labels.map(([label, value]) => `${label}=${value}`))
  const unknown = selectors.flatMap((text) => text.split(',')).find((term) => !term.includes('!') && !known.has(term))
  return unknown && suggest(unknown, known)
}

function raiseFaults(releases: readonly Release[], kind: keyof Release['faults']): void {
  const fault = releases.find(({ faults }) => faults[kind])?.faults[kind]
  if (fault) throw fault
}

function refuseDuplicates(releases: readonly Release[]): void {
  const seen = new Map<string, Release>()
  for (const release of releases) {
    const first = seen.get(release.id)
    seen.set(release.id, release)
    if (!first) continue
    const error = new UserError(`the release ${release.id} is declared twice`, {
      origin: release.origin,
      hint:
        first.enabled && release.enabled ? undefined : 'conditions count here only with a selector, such as -l name!=x',
    })
    throw within(error, 'first declared at', first.origin)
  }
}

function checkNeeds(selected: ReadonlySet<Release>, graph: NeedsGraph, options: SelectOptions): void {
  for (const release of selected) {
    for (const need of graph.get(release) ?? []) {
      const origin = originOfNeed(release, need.id)
      if (options.skipNeeds === false && !selected.has(need)) {
        throw new UserError(`${release.id} needs ${need.id}, which is not selected`, {
          origin,
          hint: `add -l name=${need.name}, --include-needs or --skip-needs`,
        })
      }
      if (!release.installed || need.installed) continue
      const message = `${release.id} needs ${need.id}, which has installed: false`
      if (options.enforceNeedsAreInstalled) throw new UserError(message, { origin })
      options.log?.warn(message, origin)
    }
  }
}
