/**
 * Follows a changed value back to a changed line. Every value knows where it was written. If that entry was edited, it is
 * the cause. If not, a template put the value there, and the cause is among the changed state values: those that the
 * entry names, or else those whose old and new text it carries, or else those that its file names.
 *
 * For example, `image.tag` goes from 1.0 to 1.1. It stands in shop.yaml.gotmpl as `tag: {{ .Values.shop.version }}`,
 * which is as it was. Of the state values, `shop.version` and `mail.version` changed. The entry names the first, whose
 * line in env/live.yaml was edited, and that line is the cause.
 */

import { isDeepStrictEqual } from 'node:util'
import type { Cause } from '../plan.ts'
import { type Edits, entryAt } from './edits.ts'
import type { ChangedEntry, Entry } from './entries.ts'

export interface Tracing {
  readonly edits: Edits
  readonly stateValues: readonly ChangedEntry[]
  /** Those of all the project's helmfiles, since a parent may pass its own down. */
  everywhere(): readonly ChangedEntry[]
  /** The release's name, by which state values are often keyed. */
  readonly name: string
}

/** A shorter text is found inside too many others. */
const MIN_CARRIED_LENGTH = 3

/** Empty where it cannot be told. */
export function trace(changed: ChangedEntry, tracing: Tracing): Cause[] {
  const { edits, stateValues, name } = tracing
  const own = editOf(changed, edits)
  if (own) return [own]
  const origins = [changed.head?.origin, changed.base?.origin].flatMap((origin) => origin ?? [])
  const namedIn = (texts: readonly string[]): ChangedEntry[] =>
    stateValues.filter(({ keys }) => texts.some((text) => names(text, keys)))
  const templates = origins.map(({ file }) => file.text).filter((text) => text.includes('{{'))
  const isCarried = ({ base, head }: ChangedEntry): boolean =>
    templates.length > 0 && carries(changed.base, base) && carries(changed.head, head)
  const carried = stateValues.filter(isCarried)
  const guesses = [
    namedIn(origins.map((origin) => entryAt(origin).text)),
    carried.filter(({ keys }) => keys.includes(name)),
    namedIn(templates).filter(isCarried),
    carried,
    // A helmfile names the values of all its releases.
    namedIn(templates.filter((text) => !/^releases:/m.test(text))),
  ]
  return (guesses.find((some) => some.length > 0) ?? []).flatMap((one) => ofStateValue(one, tracing))
}

/** A state value whose own line is as it was came from a parent under the same keys, or from another that it names. */
function ofStateValue(changed: ChangedEntry, { edits, everywhere }: Tracing): Cause[] {
  const own = editOf(changed, edits)
  if (own) return [own]
  const origin = (changed.head ?? changed.base)?.origin
  const text = origin ? entryAt(origin).text : ''
  const editsOf = (holds: (keys: readonly string[]) => boolean): Cause[] =>
    everywhere().flatMap((other) => (holds(other.keys) && editOf(other, edits)) || [])
  const inherited = editsOf((keys) => isDeepStrictEqual(keys, changed.keys))
  return inherited.length > 0 ? inherited : editsOf((keys) => names(text, keys))
}

/** It never tells a value, and tells keys only if they stand in plain in the file, since a template may make one of a secret. */
function editOf({ keys, base, head }: ChangedEntry, edits: Edits): Cause | undefined {
  for (const [side, origin] of [['head', head?.origin] as const, ['base', base?.origin] as const]) {
    const cause = origin && edits.inEntry(origin, side)
    if (!cause) continue
    const isPlain = !origin.file.secret && keys.every((key) => origin.file.text.includes(key))
    return isPlain && keys.length > 0 ? { ...cause, text: keys.join('.') } : cause
  }
  return undefined
}

/** Whether a template or a `condition` names the path, or passes on a whole map that holds it. */
function names(text: string, keys: readonly string[]): boolean {
  const whole = keys.join('.')
  return [...text.matchAll(/(?:Values\b(?:\.|\s+")|\b(?:get|getOrNil)\s+"|\bcondition:\s*["']?)([\w.-]+)/g)].some(
    ([, path]) => whole === path || whole.startsWith(`${path}.`),
  )
}

function carries(result: Entry | undefined, source: Entry | undefined): boolean {
  if (!result || !source || typeof source.value === 'object') return !result && !source
  const [text, part] = [String(result.value), String(source.value)]
  return text === part || (part.length >= MIN_CARRIED_LENGTH && text.includes(part))
}
