import type { Json } from '../../base/json.ts'
import { type Child, childrenOf, isContainer } from '../../manifest/fields.ts'

/** One line of an object written as YAML, with the path of the field that it belongs to. */
export interface Line {
  readonly text: string
  readonly path: string
}

/** These say what a thing is, so they come first. The rest is sorted, so that key order is never a change. */
const LEADING_KEYS = ['apiVersion', 'kind', 'name', 'metadata']
const NEEDS_QUOTES =
  /^$|^[\s!"#%&'*,>?@[\]`{|}]|^[-:](\s|$)|[\s:]$|: | #|\p{C}|^[-+.]?\d[\d_.:a-fox+-]*$|^(~|null|true|false|y|n|yes|no|on|off)$/iu

/** Writes a scalar. */
export type Spell = (scalar: Json) => string

/** An object as YAML for people to read, the same however the chart spelled it. */
export function linesOf(value: Json | undefined, path = '', spell: Spell = scalarText): Line[] {
  const children = childrenOf(value)
  if (Array.isArray(value)) return children.flatMap(({ step, value: item }) => itemLines(item, path + step, spell))
  return children
    .sort(byKey)
    .flatMap(({ key, step, value: child }) => entryLines(`${scalarText(String(key))}:`, child, path + step, spell))
}

export function byKey(a: Child, b: Child): number {
  return rank(String(a.key)) - rank(String(b.key)) || (a.key < b.key ? -1 : 1)
}

function rank(key: string): number {
  const index = LEADING_KEYS.indexOf(key)
  return index < 0 ? LEADING_KEYS.length : index
}

export function itemLines(item: Json, path: string, spell: Spell): Line[] {
  if (childrenOf(item).length === 0) return entryLines('-', item, path, spell)
  return linesOf(item, path, spell).map((line, index) => ({
    ...line,
    text: `${index === 0 ? '- ' : '  '}${line.text}`,
  }))
}

export function entryLines(label: string, value: Json, path: string, spell: Spell): Line[] {
  if (isContainer(value)) {
    const nested = linesOf(value, path, spell).map((line) => ({ ...line, text: `  ${line.text}` }))
    return [{ path, text: nested.length > 0 ? label : `${label} ${JSON.stringify(value)}` }, ...nested]
  }
  // A control character would act on the terminal, so such text is escaped and not shown as a block.
  if (typeof value !== 'string' || !value.includes('\n') || /[^\P{C}\n\t]/u.test(value)) {
    return [{ path, text: `${label} ${spell(value)}` }]
  }
  const body = value.replace(/\n$/, '').split('\n')
  return [`${label} ${value.endsWith('\n') ? '|' : '|-'}`, ...body.map((text) => `  ${text}`)].map((text) => ({
    path,
    text,
  }))
}

export function scalarText(value: Json): string {
  if (typeof value !== 'string') return JSON.stringify(value)
  if (value.startsWith('***') && !/\p{C}/u.test(value)) return value
  if (!NEEDS_QUOTES.test(value)) return value
  return printable(JSON.stringify(value))
}

/** With escapes for the characters that would act on a terminal, or that nobody could see. */
export function printable(text: string): string {
  return text.replace(/[^\P{C}\n\t]/gu, (char) => `\\u${(char.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`)
}

export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', ' ')
}
