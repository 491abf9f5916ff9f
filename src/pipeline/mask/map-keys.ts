/**
 * A secret can be the key of a map, as a user's name is. To treat keys like any other text, each map gets a made-up field
 * that lists them: `.data` with `{admin: a, guest: b}` has the field `.data{keys}` with the text `admin\nguest`. What is
 * secret in that text is hidden in the key. Keys must stay distinct, so a second `***` becomes `****`.
 */

import { isObject, type Json } from '../../base/json.ts'
import { childrenOf } from '../../manifest/fields.ts'
import { MASK, type Marked, replaceSpans, type Span } from '../../secrets/redact/spans.ts'

/** Added to the path of a map, it names a field that lists the map's keys, a line each. No real path ends so. */
const KEYS = '{keys}'

/** The secret stretches of each key of one map. */
export type MarkedKeys = ReadonlyMap<string, readonly Span[]>

export function isKeysField(path: string): boolean {
  return path.endsWith(KEYS)
}

export function keysField(path: string): string {
  return path + KEYS
}

/** The keys of every map, by the map's path. */
export function keysOf(value: Json | undefined, path = '', found = new Map<string, string[]>()): Map<string, string[]> {
  if (isObject(value)) found.set(path, Object.keys(value))
  for (const child of childrenOf(value)) keysOf(child.value, path + child.step, found)
  return found
}

export function keysText(keys: readonly string[]): string {
  return keys.map((key) => key.replace(/[\r\n]/g, ' ')).join('\n')
}

/** Has `locate` search the text that lists the keys, and gives each key its part of what was found. */
export function markKeys(keys: readonly string[], locate: (text: string) => readonly Span[]): MarkedKeys {
  const spans = locate(keysText(keys))
  let next = 0
  return new Map(
    keys.map((key) => {
      const from = next
      next += key.length + 1
      const own = spans.map(({ start, end }) => ({
        start: Math.max(0, start - from),
        end: Math.min(key.length, end - from),
      }))
      return [key, own.filter(({ start, end }) => start < end)]
    }),
  )
}

/** A key that both sides have is hidden as on the new side. With `hidesGone`, any other is hidden, in whole or in part. */
export function markOldKeys(old: MarkedKeys, fresh: MarkedKeys, hidesGone: boolean): MarkedKeys {
  return new Map(
    [...old].map(([key, spans]) => {
      const whole = hidesGone && spans.length === 0 ? [{ start: 0, end: key.length }] : spans
      return [key, fresh.get(key) ?? whole]
    }),
  )
}

/** How each key is shown. A secret key that replaces another gets `label`, since both would read `***`. */
export function keyNames(own: MarkedKeys, other: MarkedKeys, label: string): Map<string, string> {
  const isReplaced = gainsSecretKey(other, own)
  const taken = new Set(own.keys())
  const nameOf = ({ text, spans }: Marked): string => {
    if (spans.length === 0) return text
    let name = replaceSpans(text, spans) + (isReplaced && !other.has(text) ? label : '')
    while (taken.has(name)) name += MASK[0]
    taken.add(name)
    return name
  }
  // Shared keys come first, so that they get the same name on both sides.
  const keys = [...own].sort(([a], [b]) => Number(other.has(b)) - Number(other.has(a)))
  return new Map(keys.map(([text, spans]) => [text, nameOf({ text, spans })]))
}

/** Whether `one` has a secret key that `other` lacks. */
export function gainsSecretKey(one: MarkedKeys, other: MarkedKeys): boolean {
  return [...one].some(([key, spans]) => spans.length > 0 && !other.has(key))
}
