// A chart that generates a password or a certificate renders differently each time, which would show as a change in
// every diff. So it is rendered twice from the same inputs, and what differs between those two renders is random.
// Folding replaces that part with the same placeholder on the old and the new side, which leaves the real changes.
//
// Example: the deployed value is `user=ann token=k3x9`, and the two renders give `user=bob token=p7q2` and `user=bob
// token=m4z8`. The diff shows `user=ann token=<generated>` becoming `user=bob token=<generated>`.

import { isDeepStrictEqual } from 'node:util'
import { isObject, type Json } from '../../../base/json.ts'
import { childrenOf, isContainer } from '../../../manifest/fields.ts'
import { GENERATED } from '../../../manifest/generated.ts'
import { conceal, HIDDEN, shapeOf, textOf, wordsIn } from './shape.ts'

/** One value: as it was, and in two renders of the same inputs. */
export interface Versions {
  readonly before: Json | undefined
  readonly first: Json
  readonly second: Json | undefined
}

/** The two sides of a change, alike wherever they differ only by chance. */
export interface Folded {
  readonly before: Json | undefined
  readonly after: Json
  /** The fields that had a value, and get another in every render. */
  readonly random: readonly string[]
}

type HoldsSecret = (text: string) => boolean

const BASE64 = /^(?:[A-Za-z0-9+/]{4})+(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/
const MAX_BASE64_LENGTH = 1 << 20

export function foldRandom(versions: Versions, holdsSecret: HoldsSecret, path = ''): Folded {
  const { before, first, second } = versions
  if (second === undefined || isDeepStrictEqual(first, second)) return { before, after: first, random: [] }
  const changed = before === undefined || isDeepStrictEqual(before, first) ? [] : [path]
  if (isShuffle(first, second)) {
    return isShuffle(first, before)
      ? { before: first, after: first, random: changed }
      : { before, after: first, random: [] }
  }
  if (isContainer(first)) return foldChildren(versions, holdsSecret, path)
  const [old, after] = foldScalar(versions, holdsSecret)
  return { before: before === undefined ? undefined : old, after, random: changed }
}

/** Templates that range over Sprig's `keys` give the same items in any order. */
function isShuffle(one: Json, other: Json | undefined): boolean {
  const sorted = (value: Json | undefined): string[] | undefined => {
    if (Array.isArray(value)) return value.map((item) => JSON.stringify(item)).sort()
    return typeof value === 'string' ? wordsIn(value).sort() : undefined
  }
  const items = sorted(one)
  return items !== undefined && typeof one === typeof other && isDeepStrictEqual(items, sorted(other))
}

function foldChildren({ before, first, second }: Versions, holdsSecret: HoldsSecret, path: string): Folded {
  const isList = Array.isArray(first)
  const isAlike = isList ? Array.isArray(before) : isObject(before)
  const [old, fresh, again] = [isAlike ? childrenOf(before) : [], childrenOf(first), childrenOf(second)]
  const [oldByStep, againByStep] = [old, again].map((all) => new Map(all.map((child) => [child.step, child])))
  const replaced = new Map<string | number, Json | undefined>()
  const random: string[] = []
  const after = fresh.map(({ step, key, value }, index) => {
    // An item whose name is random is known only by its place.
    const hasRandomName = isList && !againByStep?.has(step) && again.length === fresh.length
    const [earlier, twin] = hasRandomName ? [old[index], again[index]] : [oldByStep?.get(step), againByStep?.get(step)]
    const folded = foldRandom(
      { before: earlier?.value, first: value, second: twin?.value },
      holdsSecret,
      path + (hasRandomName ? `[${index}]` : step),
    )
    if (earlier) replaced.set(earlier.key, folded.before)
    random.push(...folded.random)
    return [key, folded.after] as const
  })
  const build = (entries: readonly (readonly [string | number, Json])[]): Json =>
    isList ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  return {
    before: isAlike ? build(old.map(({ key, value }) => [key, replaced.get(key) ?? value])) : before,
    after: build(after),
    random,
  }
}

function foldScalar({ before, first, second }: Versions, holdsSecret: HoldsSecret): [before: string, after: string] {
  const whole = (isSame: boolean): [string, string] => [isSame ? GENERATED : HIDDEN, GENERATED]
  if (typeof first !== 'string' || typeof second !== 'string') return whole(typeof before === typeof first)
  const old = typeof before === 'string' ? before : ''
  const [plainOld, plainFirst, plainSecond] = [old, first, second].map(decoded)
  if (plainFirst !== undefined && plainSecond !== undefined) {
    const inner = foldRandom({ before: plainOld ?? '', first: plainFirst, second: plainSecond }, () => false)
    return whole(inner.before === inner.after)
  }
  const shape = shapeOf(first, second)
  if (!shape) return whole(false)
  const sides: [string, string] = [conceal(old, shape), textOf(shape)]
  // Replacing only a part of a secret would leave a rest that the redactor no longer recognises, so all of it is
  // replaced.
  return holdsSecret(first) || holdsSecret(old) ? whole(sides[0] === sides[1]) : sides
}

function decoded(text: string): string | undefined {
  if (text.length > MAX_BASE64_LENGTH || !BASE64.test(text)) return undefined
  const plain = Buffer.from(text, 'base64').toString()
  return /[^\P{C}\n\r\t]|\uFFFD/u.test(plain) ? undefined : plain
}
