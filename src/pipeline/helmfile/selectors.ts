import { posix } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'

interface Term {
  readonly label: string
  readonly value: string
  readonly negated: boolean
}

/** All of its terms must hold. */
export type Selector = readonly Term[]

const TERM = /^([\w./+-]+)(!?)=([\w./+-]+)$/

export function parseSelector(text: string): Selector {
  return text.split(',').map((term) => {
    const [, label, negation, value] = TERM.exec(term) ?? []
    if (label && value) return { label, value, negated: negation === '!' }
    throw new UserError(`"${term}" is not a valid selector`, {
      hint: 'write label=value or label!=value, with only letters, digits and _ . / + - on each side',
    })
  })
}

/**
 * Several selectors are alternatives, and none at all matches everything. Unless a release has a label of that name,
 * `dir` matches the `folder` of its helmfile and every folder above it.
 */
export function matchesAny(
  selectors: readonly Selector[],
  labels: Readonly<Record<string, string>>,
  folder?: string,
): boolean {
  const isBelow = (wanted: string): boolean => {
    const prefix = posix.normalize(`${wanted}/`)
    return prefix === './' ? !`${folder}/`.startsWith('../') : `${folder}/`.startsWith(prefix)
  }
  const holds = ({ label, value, negated }: Term): boolean =>
    (label === 'dir' && labels.dir === undefined ? isBelow(value) : labels[label] === value) !== negated
  return selectors.length === 0 || selectors.some((terms) => terms.every(holds))
}

/** For a release of whose labels only some are known. */
export function mayMatchAny(selectors: readonly Selector[], known: Readonly<Record<string, string>>): boolean {
  const decidable = selectors.map((terms) => terms.filter(({ label }) => Object.hasOwn(known, label)))
  return matchesAny(decidable, known)
}

/** Whether no release can match both lists: each pair of selectors asks for different values of one label. */
export function contradict(some: readonly Selector[], others: readonly Selector[]): boolean {
  if (some.length === 0 || others.length === 0) return false
  const wanted = (terms: Selector): Term[] => terms.filter(({ label, negated }) => !negated && label !== 'dir')
  const clash = (a: Term[], b: Term[]): boolean =>
    a.some((x) => b.some((y) => x.label === y.label && x.value !== y.value))
  return some.map(wanted).every((a) => others.map(wanted).every((b) => clash(a, b)))
}
