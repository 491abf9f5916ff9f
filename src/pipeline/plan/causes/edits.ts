import { readFileSync, realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { diffArrays } from 'diff'
import { type Origin, positionOf } from '../../../base/errors/source.ts'
import { kindOfPath, relativeInside } from '../../../base/paths.ts'
import { Once } from '../../../base/system/once.ts'
import type { Changes } from '../../../clients/git/changes.ts'
import type { Cause } from '../plan.ts'
import type { Revision } from '../revision/revision.ts'

export type Side = 'base' | 'head'

/** One added or removed line. Lines count from 1. */
interface Edit {
  readonly side: Side
  /** On its own side. */
  readonly line: number
  /** Where a reader of the head finds it, or the gap that it left. */
  readonly shownAt: number
  readonly text: string
}

/** A file with more edits than this is named without a line, since comparing it would take seconds. */
const MAX_EDITS = 2000
const NO_CONTENT = /^\s*(#|$)/

/** The files and lines in which the checkout differs from the base. Files are named from the root, as in a `Cause`. */
export class Edits {
  readonly files: ReadonlySet<string>
  readonly #roots: Readonly<Record<Side, string>>
  readonly #edits = new Once<readonly Edit[]>()

  constructor({ root, checkout }: Pick<Revision, 'root' | 'checkout'>, { tracked, untracked }: Changes) {
    this.#roots = { base: root, head: checkout }
    this.files = new Set([...tracked, ...untracked].flatMap((path) => this.#inside(path) ?? []))
  }

  /** The name of a path of the checkout or of the base's copy, through any link. Undefined outside both. */
  nameOf(path: string): string | undefined {
    return this.#inside(kindOfPath(path) ? realpathSync(path) : path)
  }

  /** The names of those that changed. */
  among(paths: readonly string[]): string[] {
    return [...new Set(paths.flatMap((path) => this.nameOf(path) ?? []))].filter((name) => this.files.has(name))
  }

  under(folder: string): string[] {
    const name = this.nameOf(folder)
    return name === undefined ? [] : [...this.files].filter((file) => name === '' || file.startsWith(`${name}/`))
  }

  /** Empty where that side lacks the file. */
  textOf(file: string, side: Side): string {
    const path = join(this.#roots[side], file)
    return kindOfPath(path) === 'file' ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : ''
  }

  /** The first edit of the entry that starts at `origin`, if it has one. A decrypted file is named without a line. */
  inEntry(origin: Origin, side: Side): Cause | undefined {
    const [file] = this.among([origin.file.path])
    if (!file) return undefined
    if (origin.file.secret) return { file }
    const { first, last } = entryAt(origin)
    const edit = this.#editsOf(file).find((one) => one.side === side && one.line >= first && one.line <= last)
    return edit && this.#cause(file, edit)
  }

  /** The file, with its first new line that holds `text`, or else with its first edit. */
  inFile(file: string, text = ''): Cause {
    const edits = this.#editsOf(file)
    return this.#cause(file, edits.find((edit) => edit.side === 'head' && edit.text.includes(text)) ?? edits[0])
  }

  #cause(file: string, edit: Edit | undefined): Cause {
    if (!kindOfPath(join(this.#roots.head, file))) return { file, deleted: true }
    return edit ? { file, line: edit.shownAt } : { file }
  }

  #inside(path: string): string | undefined {
    // The copy comes first, since a temporary folder may lie in the checkout.
    const name = relativeInside(this.#roots.base, path) ?? relativeInside(this.#roots.head, path)
    return name?.replaceAll(sep, '/')
  }

  #editsOf(file: string): readonly Edit[] {
    return this.#edits.get(file, () => editsBetween(this.textOf(file, 'base'), this.textOf(file, 'head')))
  }
}

/** The lines of a YAML entry: its first, and those that are indented below it. */
export function entryAt(origin: Origin): { first: number; last: number; text: string } {
  const { line: first, lineText } = positionOf(origin)
  const depth = lineText.search(/\S/)
  const isItem = lineText.trimStart().startsWith('- ')
  const startsLine = origin.offset - origin.file.text.lastIndexOf('\n', origin.offset - 1) - 1 <= depth
  // The key in `- name: shop` does not own the keys that follow it in the item.
  const own = isItem && !startsLine ? depth + 2 : depth
  const belongs = (text: string): boolean =>
    NO_CONTENT.test(text) || text.search(/\S/) > own || (own === text.search(/- /) && !(isItem && startsLine))
  const rest = origin.file.text.split('\n').slice(first)
  const end = rest.findIndex((text) => !belongs(text))
  const below = end < 0 ? rest : rest.slice(0, end)
  return { first, last: first + below.length, text: [lineText, ...below].join('\n') }
}

function editsBetween(before: string, after: string): Edit[] {
  if (before.includes('\0') || after.includes('\0')) return []
  const [old = [], fresh = []] = [before, after].map((text) => text.trimEnd().split('\n'))
  const next = { base: 1, head: 1 }
  const edits: Edit[] = []
  for (const { added, removed, value } of diffArrays(old, fresh, { maxEditLength: MAX_EDITS }) ?? []) {
    for (const text of value) {
      const side = removed ? 'base' : 'head'
      if ((added || removed) && !NO_CONTENT.test(text))
        edits.push({ side, line: next[side], shownAt: Math.min(next.head, fresh.length), text })
      if (!added) next.base++
      if (!removed) next.head++
    }
  }
  return edits
}
