import { compareVersions, identifiers, parseVersion, type Version } from './version.ts'

export type Constraint = (version: Version) => boolean

/** One comparison's version. `open` names the first number that is missing or a wildcard, and stands as 0. */
interface Bound {
  readonly version: Version
  readonly open: 'major' | 'minor' | 'patch' | undefined
}

type Operator = (version: Version, bound: Bound) => boolean

const segment = '[0-9xX*]+'
const pattern = `v?${segment}(?:\\.${segment}){0,2}(?:-${identifiers})?(?:\\+${identifiers})?`
const term = `(!=|>=|=>|<=|=<|~>|[=><~^]|)\\s*(${pattern})`
const hyphenRange = new RegExp(`(${pattern})\\s+-\\s+(${pattern})\\s*`, 'g')
const longestConstraint = 512
const mostAlternatives = 32

const atLeast: Operator = (version, bound) => compareVersions(version, bound.version) >= 0

const above: Operator = (version, { version: limit, open }) => {
  if (open && version.major !== limit.major) return version.major > limit.major
  if (open === 'minor') return false
  return open === 'patch' ? version.minor > limit.minor : compareVersions(version, limit) > 0
}

const atMost: Operator = (version, { version: limit, open }) => {
  if (!open) return compareVersions(version, limit) <= 0
  if (version.major !== limit.major) return version.major < limit.major
  return open === 'minor' || version.minor <= limit.minor
}

const tilde: Operator = (version, bound) => {
  const { major, minor, patch } = bound.version
  if (!atLeast(version, bound)) return false
  if (major + minor + patch === 0n && (bound.open ?? 'major') === 'major') return true
  return version.major === major && (bound.open === 'minor' || version.minor === minor)
}

const caret: Operator = (version, bound) => {
  const { major, minor, patch } = bound.version
  if (!atLeast(version, bound) || version.major !== major) return false
  if (major > 0n || bound.open === 'minor') return true
  return version.minor === minor && (minor > 0n || bound.open === 'patch' || version.patch === patch)
}

const equal: Operator = (version, bound) =>
  bound.open ? tilde(version, bound) : compareVersions(version, bound.version) === 0

const unequal: Operator = (version, { version: other, open }) => {
  if (open === 'minor') return version.major !== other.major
  return compareVersions(open === 'patch' ? { ...version, patch: 0n } : version, other) !== 0
}

const operators: Readonly<Record<string, Operator>> = {
  '!=': unequal,
  '>': above,
  '<': (version, bound) => !atLeast(version, bound),
  '>=': atLeast,
  '=>': atLeast,
  '<=': atMost,
  '=<': atMost,
  '~': tilde,
  '~>': tilde,
  '^': caret,
}

/** A range by the rules of Masterminds/semver, as in Helm; undefined if the text is none, or empty. */
export function parseConstraint(text: string): Constraint | undefined {
  if (text.length > longestConstraint) return undefined
  const alternatives = text.replace(hyphenRange, '>= $1, <= $2 ').split('||').map(parseAlternative)
  if (alternatives.length > mostAlternatives || alternatives.includes(undefined)) return undefined
  return (version) => alternatives.some((allows) => allows?.(version))
}

function parseAlternative(text: string): Constraint | undefined {
  const terms: { operator: Operator; bound: Bound }[] = []
  const body = text.trim()
  const next = new RegExp(`${term}(?:\\s*,\\s*(?!$)|\\s+|$)`, 'y')
  do {
    const match = next.exec(body)
    const bound = match && parseBound(match[2] ?? '')
    if (!bound) return undefined
    terms.push({ operator: operators[match[1] ?? ''] ?? equal, bound })
  } while (next.lastIndex < body.length)
  // A prerelease is only ever chosen by a range that names one.
  const allowsPrerelease = terms.some(({ bound }) => bound.version.prerelease !== '')
  return (version) =>
    (allowsPrerelease || version.prerelease === '') && terms.every(({ operator, bound }) => operator(version, bound))
}

function parseBound(text: string): Bound | undefined {
  const [, numbers = '', prerelease = ''] = /^v?([^-+]*)(-[^+]*)?/.exec(text) ?? []
  const parts = numbers.split('.')
  const given = [0, 1, 2].findIndex((index) => /^[xX*]?$/.test(parts[index] ?? ''))
  const version = parseVersion(given < 0 ? text : (parts.slice(0, given).join('.') || '0') + prerelease)
  return version && { version, open: (['major', 'minor', 'patch'] as const)[given] }
}
