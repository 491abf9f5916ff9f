// Decides which item of a new list is which item of the old one. Each rule sees what the ones before it left over:
// equal items in the same order; equal items anywhere; the same identity, such as a name, a port or a flag; items that
// are mostly alike; and nameless items that follow the same neighbour. Order can matter, so a move is reported too.
//
// Example: [--a=1, --b, x] and [--new, --a=2, --b, y]. `--b` is equal, `--a` has the same identity, `y` follows `--b`
// as `x` did, and `--new` is added.

import { diffArrays } from 'diff'
import { isObject, type Json, textAt } from '../../../base/json.ts'
import { type Child, isContainer } from '../../../manifest/fields.ts'
import { bestPairs, featuresOf, likeness } from './similarity.ts'

/** At least one side exists. */
export interface Match {
  readonly old?: Child | undefined
  readonly fresh?: Child | undefined
  readonly moved?: boolean
}

const IDENTITY_KEYS =
  'mountPath name alert record job_name containerPort port host path key title uid id refId topologyKey'.split(' ')
const LIMITS = { maxEditLength: 1000 }

/** What people call an item. Empty if it has no such thing. */
export function identityOf(item: Json | undefined): string {
  if (typeof item === 'string') return /^(-{0,2}[\w./-]+)=/.exec(item)?.[1] ?? ''
  for (const key of IDENTITY_KEYS) if (textAt(item, key)) return textAt(item, key)
  return textAt(item, 'metadata', 'name')
}

/** In the new list's order, with each lost item where it stood. */
export function matchItems(old: readonly Child[], fresh: readonly Child[]): Match[] {
  const origins = originsOf(old, fresh)
  const kept = new Set(origins.values())
  const inOrder = new Set(
    diffArrays(
      old.filter((item) => kept.has(item)),
      fresh.flatMap((item) => origins.get(item) ?? []),
      LIMITS,
    )?.flatMap(({ added, removed, value }) => (added || removed ? [] : value)),
  )
  const matches: Match[] = []
  let next = 0
  const passLost = (): void => {
    for (let item = old[next]; item && !inOrder.has(item); item = old[++next]) {
      if (!kept.has(item)) matches.push({ old: item })
    }
  }
  passLost()
  for (const item of fresh) {
    const origin = origins.get(item)
    matches.push({ old: origin, fresh: item, moved: origin !== undefined && !inOrder.has(origin) })
    if (!origin || !inOrder.has(origin)) continue
    next++
    passLost()
  }
  return matches
}

/** For each new item that has one, its old self. */
function originsOf(old: readonly Child[], fresh: readonly Child[]): Map<Child, Child> {
  const origins = new Map<Child, Child>()
  const free = new Set(old)
  const join = (one: Child | undefined, other: Child | undefined): void => {
    if (one && other && free.delete(one)) origins.set(other, one)
  }
  const unmatched = (): Child[] => fresh.filter((item) => !origins.has(item))
  const joinBy = (keyOf: (item: Child) => string): void => {
    const waiting = new Map<string, Child[]>()
    for (const item of [...free].reverse()) {
      const key = keyOf(item)
      if (key) waiting.get(key)?.push(item) ?? waiting.set(key, [item])
    }
    for (const item of unmatched()) join(waiting.get(keyOf(item))?.pop(), item)
  }

  const texts = new Map([...old, ...fresh].map((item) => [item, canonical(item.value)]))
  const textOf = (item: Child): string => texts.get(item) ?? ''
  let [from, to] = [0, 0]
  for (const { added, removed, count } of diffArrays(old.map(textOf), fresh.map(textOf), LIMITS) ?? []) {
    if (!added && !removed) for (let index = 0; index < count; index++) join(old[from + index], fresh[to + index])
    if (!added) from += count
    if (!removed) to += count
  }
  joinBy(textOf)
  joinBy(({ value }) => identityOf(value))

  const described = (items: Child[]) =>
    items.filter(({ value }) => isContainer(value)).map((item) => ({ item, features: featuresOf(item.value) }))
  const alike = bestPairs(described([...free]), described(unmatched()), 0.5, (a, b) => likeness(a.features, b.features))
  for (const [one, other] of alike) join(one.item, other.item)

  for (const [index, item] of fresh.entries()) {
    const neighbour = fresh[index - 1]
    const candidate = old[neighbour ? Number(origins.get(neighbour)?.key) + 1 : 0]
    if (!origins.has(item) && candidate && !identityOf(item.value) && !identityOf(candidate.value))
      join(candidate, item)
  }
  return origins
}

function canonical(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (!isObject(value)) return JSON.stringify(value)
  const entries = Object.keys(value).map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)
  return `{${entries.sort()}}`
}
