import { isChanged, isOnlyRandom, needsReview, type ObjectChange, type Plan, type ReleasePlan } from '../plan/plan.ts'
import { listed, type Risk, type Sentence, say } from '../plan/risks/risk.ts'
import { notReviewedTally } from './not-reviewed.ts'
import { NOTHING_TOUCHED, unshownTally } from './unshown.ts'

const ACTION_WORDS = {
  install: 'to install',
  upgrade: 'to upgrade',
  regenerate: 'only in generated values',
  mend: 'with drift',
  uninstall: 'to uninstall',
  abandon: 'left running',
} as const

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** A release's action, telling apart two upgrades that no edit caused: fixing drift, and new random values only. */
export function actionOf({ action, changes, reason }: ReleasePlan): keyof typeof ACTION_WORDS | 'none' {
  if (action !== 'upgrade' || reason || changes.length === 0) return action
  if (changes.every(({ drift }) => drift)) return 'mend'
  return changes.every(isOnlyRandom) ? 'regenerate' : action
}

/** Such as "2 releases change: 1 to install, 1 to upgrade (5 unchanged)". */
export function verdict(plans: readonly Plan[]): string {
  const reviewed = plans.flatMap((plan) => plan.releases).filter(({ notReviewed }) => !notReviewed)
  const rest = notReviewedTally(plans) + unshownTally(plans)
  if (plans.length === 0) return NOTHING_TOUCHED
  if (rest && reviewed.length === 0) return `No release could be compared${rest}`
  // "No changes" must not stand over a change that could not be shown.
  if (!reviewed.some(isChanged) && plans.some(needsReview))
    return `${count(reviewed.length, 'release')} unchanged${rest}`
  return verdictOn(reviewed) + rest
}

function verdictOn(releases: readonly ReleasePlan[]): string {
  const changed = releases.filter(isChanged)
  if (changed.length === 0) return `No changes in ${count(releases.length, 'release')}`
  const actions = changed.map(actionOf)
  const parts = tally(
    Object.entries(ACTION_WORDS).map(([action, words]) => [actions.filter((one) => one === action).length, words]),
  )
  const aside = tally([
    [changed.filter(({ waiting }) => waiting).length, 'already waiting'],
    [releases.length - changed.length, 'unchanged'],
  ])
  return `${count(changed.length, 'release')} ${changed.length === 1 ? 'changes' : 'change'}: ${parts}${aside && ` (${aside})`}`
}

/** The verdict, and how much of it could hurt. */
export function headline(plans: readonly Plan[], risks: readonly { readonly risk: Risk }[]): string {
  const high = risks.filter(({ risk }) => risk.severity === 'high').length
  if (risks.length === 0) return verdict(plans)
  if (high === risks.length) return `${verdict(plans)} · ${count(high, 'high risk')}`
  return `${verdict(plans)} · ${count(risks.length, 'risk')}${high > 0 ? `, ${high} high` : ''}`
}

export function comparisonText({ comparison, releases }: Plan): Sentence {
  switch (comparison.kind) {
    case 'deployed':
      return say`Compared with the deployed releases${inContexts(releases)}`
    case 'live':
      return say`Compared with the live objects${inContexts(releases)}`
    case 'revision':
      return [`Compared with the base revision ${comparison.commit.slice(0, 7)}, not with a cluster`]
  }
}

type InContext = Pick<ReleasePlan, 'name' | 'namespace' | 'kubeContext' | 'context'>

/** Such as " in the context prod", with its leading space. Empty where no kubeconfig is involved. */
export function inContexts(releases: readonly InContext[]): Sentence {
  const contexts = contextsOf(releases)
  if (contexts.length === 0) return say``
  return contexts.length === 1 ? say` in the context ${listed(contexts)}` : say` in the contexts ${listed(contexts)}`
}

/** Where the releases are in several contexts, each one's title says which, also if no helmfile names it. */
export function withContextsInTitles<T extends InContext>(releases: readonly T[]): readonly T[] {
  if (contextsOf(releases).length < 2) return releases
  return releases.map((release) => ({ ...release, kubeContext: release.context || release.kubeContext }))
}

function contextsOf(releases: readonly InContext[]): string[] {
  return [...new Set(releases.flatMap(({ context }) => context || []))]
}

export function versionText({ fromVersion, toVersion }: ReleasePlan): string {
  return [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ')
}

/** Such as "1 added, 2 changed". */
export function objectCounts(changes: readonly ObjectChange[]): string {
  const words = changes.map(wordFor)
  const order = ['added', 'changed', 'removed', 'left behind', 'regenerated', 'drifted']
  return tally(order.map((word) => [words.filter((one) => one === word).length, word]))
}

export function wordFor(change: ObjectChange): string {
  if (change.drift) return 'drifted'
  if (change.kept) return 'left behind'
  return isOnlyRandom(change) ? 'regenerated' : { add: 'added', modify: 'changed', remove: 'removed' }[change.change]
}

/** `quote` gets each piece of users' text. */
export function sentenceText(sentence: Sentence, quote: (text: string) => string): string {
  return sentence.map((part, index) => (index % 2 === 0 ? part : quote(part))).join('')
}

function tally(counts: readonly (readonly [number, string])[]): string {
  return counts.flatMap(([number, words]) => (number > 0 ? `${number} ${words}` : [])).join(', ')
}
