// Compares two objects field by field, and writes the result as YAML with a sign on each line. Maps are matched by key,
// lists by identity (`lists.ts`), and a string that holds JSON or YAML is opened (`embedded.ts`). Only what is left,
// scalars and other text, is compared by line. Each smallest difference is also kept as a `FieldEdit` with its lines,
// so that the account can name it, or take it out of the diff.

import { isDeepStrictEqual } from 'node:util'
import { isObject, type Json } from '../../../base/json.ts'
import { childrenOf, isContainer } from '../../../manifest/fields.ts'
import { type DiffLine, diffOfLines } from '../hunks.ts'
import { byKey, entryLines, itemLines, type Line, printableLine, type Spell, scalarText } from '../lines.ts'
import { embeddedIn } from './embedded.ts'
import { identityOf, matchItems } from './lists.ts'

export interface FieldEdit {
  readonly path: string
  /** What a person would call it: a key, or the name of a variable or flag. */
  readonly field: string
  readonly before?: Json | undefined
  readonly after?: Json | undefined
  /** An item changed places in the list `field`. */
  readonly moved?: boolean
  /** It is about the comments of the document `field`, whose keys have edits of their own. */
  readonly isComment?: boolean
  /** Its changed lines, which are also among the diff's. */
  readonly lines: readonly DiffLine[]
}

export interface TreeDiff {
  readonly lines: readonly DiffLine[]
  readonly edits: readonly FieldEdit[]
}

interface Place {
  readonly path: string
  /** The path for people, with identities in place of indices. */
  readonly edited: string
  readonly field: string
  readonly indent: string
  readonly spell: Spell
  readonly opensStrings: boolean
  readonly lines: { -readonly [Key in keyof DiffLine]: DiffLine[Key] }[]
  readonly edits: FieldEdit[]
}

type Side = Json | undefined

const DASH = '-'
/** Keys that mean nothing without their parent, as in `limits.cpu`. */
const VAGUE_KEYS = /^(cpu|memory|storage|enabled|type|name|key|port|path|value|expr|for|command|add|drop)$/

export function diffTrees(before: Side, after: Side, opensStrings = true): TreeDiff {
  const root: Place = {
    path: '',
    edited: '',
    field: '',
    indent: '',
    spell: scalarText,
    opensStrings,
    lines: [],
    edits: [],
  }
  compareMaps(before, after, root)
  return { lines: root.lines, edits: root.edits }
}

function compareMaps(before: Side, after: Side, at: Place): void {
  const [old, fresh] = [before, after].map((side) => new Map(childrenOf(side).map((child) => [child.key, child])))
  for (const { key, step } of [...new Map([...(old ?? []), ...(fresh ?? [])]).values()].sort(byKey)) {
    const place = { ...at, path: at.path + step, edited: at.edited + step, field: fieldName(at, String(key)) }
    compare(`${scalarText(String(key))}:`, old?.get(key)?.value, fresh?.get(key)?.value, place)
  }
}

function fieldName({ field, path }: Place, key: string): string {
  if (key === 'value' && path.endsWith(']')) return field
  return VAGUE_KEYS.test(key) && field && field !== 'spec' && field !== 'data' ? `${field}.${key}` : key
}

function compareLists(before: Side, after: Side, at: Place): void {
  for (const { old, fresh, moved } of matchItems(childrenOf(before), childrenOf(after))) {
    const item = fresh ?? old
    const path = at.path + item?.step
    const identity = identityOf(item?.value)
    const edited = at.edited + (identity ? `[${identity}]` : item?.step)
    if (moved) {
      const name = identity || (isContainer(item?.value) ? 'the next item' : String(item?.value))
      const text = `# ${printableLine(name)} moved here from position ${Number(old?.key) + 1}`
      at.edits.push({ path, field: at.field, moved, lines: write([{ sign: '+', text, path }], at) })
    }
    compare(DASH, old?.value, fresh?.value, { ...at, path, edited, field: identity || at.field })
  }
}

function compare(label: string, before: Side, after: Side, at: Place): void {
  const { path, field, spell } = at
  const linesOf = (value: Side): Line[] => {
    if (value === undefined) return []
    return label === DASH ? itemLines(value, path, spell) : entryLines(label, value, path, spell)
  }
  if (isDeepStrictEqual(before, after)) {
    for (const line of linesOf(after)) at.lines.push({ sign: ' ', text: at.indent + line.text, path: line.path })
  } else if (areComparable(before, after)) {
    compareChildren(label, before, after, at)
  } else if (!compareEmbedded(label, before, after, at)) {
    at.edits.push({ path, field, before, after, lines: write(diffOfLines(linesOf(before), linesOf(after)), at) })
  }
}

function areComparable(before: Side, after: Side): boolean {
  const isSameType = Array.isArray(before) ? Array.isArray(after) : isObject(before) && isObject(after)
  return isSameType && [before, after].every((side) => Object.keys(side ?? {}).length > 0)
}

function compareChildren(label: string, before: Side, after: Side, at: Place): void {
  const sharesLine = label === DASH && isObject(after)
  if (!sharesLine) write([{ sign: ' ', text: label, path: at.path }], at)
  const start = at.lines.length
  const compareAll = Array.isArray(after) ? compareLists : compareMaps
  compareAll(before, after, { ...at, indent: `${at.indent}  ` })
  if (!sharesLine) return
  // Where the item's first key changed, its old and its new line both start the item.
  const own = at.lines.slice(start)
  const firstNew = own.find(({ sign }) => sign !== '-')
  for (const line of [own[0], firstNew?.sign === '+' ? firstNew : undefined]) {
    if (line) line.text = `${at.indent}- ${line.text.slice(at.indent.length + 2)}`
  }
}

/** False if the two are no documents, or differ only in layout. Their text then shows the change. */
function compareEmbedded(label: string, before: Side, after: Side, at: Place): boolean {
  if (!at.opensStrings || typeof before !== 'string' || typeof after !== 'string') return false
  const old = embeddedIn(before)
  const fresh = old && embeddedIn(after)
  if (!old || !fresh || old.format !== fresh.format) return false
  if (!areComparable(old.value, fresh.value) || isDeepStrictEqual(old.value, fresh.value)) return false
  const spell: Spell = fresh.format === 'JSON' ? scalarText : verbatim
  compareChildren(`${label} # ${fresh.format}, compared by key`, old.value, fresh.value, { ...at, spell })
  const commentLines = (comments: readonly string[]): Line[] =>
    comments.map((text) => ({ text: `  ${printableLine(text)}`, path: at.path }))
  const comments = diffOfLines(commentLines(old.comments), commentLines(fresh.comments)).filter(isChangedLine)
  if (comments.length > 0)
    at.edits.push({ path: at.path, field: at.field, before, after, isComment: true, lines: write(comments, at) })
  return true
}

function verbatim(scalar: Json): string {
  return /\p{C}/u.test(String(scalar)) ? scalarText(scalar) : String(scalar)
}

/** Adds lines to the diff, and gives the changed ones. */
function write(lines: readonly DiffLine[], at: Place): DiffLine[] {
  const indented = lines.map((line) => ({ ...line, text: at.indent + line.text, edited: at.edited }))
  for (const line of indented) at.lines.push(line)
  return indented.filter(isChangedLine)
}

function isChangedLine({ sign }: DiffLine): boolean {
  return sign !== ' '
}
