import type { ResourceRef } from '../../../manifest/resource.ts'

/** `high`: data is lost, a service stops, or the deploy is refused. `medium`: somebody should have meant it. */
export type Severity = 'high' | 'medium'

/** The most harmful first. docs/reference/risks.md describes each. */
export const RISK_KINDS = [
  'data-loss',
  'release-removed',
  'scaled-to-zero',
  'immutable-field',
  'refused',
  'api-not-served',
  'image-not-found',
  'ownership',
  'need-uninstalled',
  'privileged',
  'exposure',
  'network-policy-lost',
  'stale-digest',
  'secret-regenerated',
  'value-dropped',
  'autoscaler-lost',
  'pods-not-replaced',
  'disruption-budget-lost',
  'record-size',
  'leftover',
  'install-hook-missed',
  'crds-not-upgraded',
  'value-unread',
  'chart-deprecated',
  'downgrade',
  'image-major-version',
  'cluster-rbac',
  'major-version',
] as const

export type RiskKind = (typeof RISK_KINDS)[number]

/** Our words and users' text in turn, ours first, so that each output can quote the latter in its own way. */
export type Sentence = readonly string[]

export interface Risk {
  readonly kind: RiskKind
  readonly severity: Severity
  /** Unset where it concerns the whole release. */
  readonly object?: ResourceRef | undefined
  /** Names the object, and gives the consequence. */
  readonly sentence: Sentence
  /** Orders the risks of one kind and severity, the heaviest first. Unset: 0. */
  readonly weight?: number | undefined
}

/** Sorts the most harmful first. */
export function byHarm(a: Risk, b: Risk): number {
  return (
    Number(b.severity === 'high') - Number(a.severity === 'high') ||
    RISK_KINDS.indexOf(a.kind) - RISK_KINDS.indexOf(b.kind) ||
    (b.weight ?? 0) - (a.weight ?? 0)
  )
}

/** A tag for template literals. A text that is put in counts as a user's; a sentence is continued. */
export function say(words: TemplateStringsArray, ...inserted: readonly (string | Sentence)[]): Sentence {
  const parts = [words[0] ?? '']
  for (const [index, item] of inserted.entries()) {
    const [first = '', ...rest] = typeof item === 'string' ? ['', item, ''] : item
    parts.push(`${parts.pop()}${first}`, ...rest)
    parts.push(`${parts.pop()}${words[index + 1]}`)
  }
  return parts
}

const MAX_LISTED = 3

/** Such as "a, b, c and 4 more". */
export function listed(texts: readonly string[]): Sentence {
  const distinct = [...new Set(texts)]
  const shown = distinct.slice(0, MAX_LISTED).flatMap((text, index) => [index === 0 ? '' : ', ', text])
  return [...shown, distinct.length > MAX_LISTED ? ` and ${distinct.length - MAX_LISTED} more` : '']
}

export function objectTitle({ kind, name }: ResourceRef): string {
  return `${kind} ${name}`
}

/** A risk whose sentence starts with the object's name. */
export function riskOf(object: ResourceRef, kind: RiskKind, severity: Severity, predicate: Sentence): Risk {
  const { apiVersion, namespace, name } = object
  return {
    kind,
    severity,
    object: { apiVersion, kind: object.kind, namespace, name },
    sentence: say`${objectTitle(object)} ${predicate}`,
  }
}
