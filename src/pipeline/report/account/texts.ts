import type { Cause } from '../../plan/plan.ts'
import type { Sentence } from '../../plan/risks/risk.ts'
import { printable } from '../lines.ts'

/**
 * A copy of some plain data with secrets hidden and control characters spelled out. A layout that escapes text, or marks
 * words in it, must start from this: afterwards a secret could no longer be found.
 */
export function presentable<T>(data: T, hide: (text: string) => string): T {
  const copy = (value: unknown): unknown => {
    if (typeof value === 'string') return printable(hide(value))
    if (Array.isArray(value)) return value.map(copy)
    if (typeof value !== 'object' || value === null) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
  }
  return copy(data) as T
}

/**
 * The fields of an account that a layout has no place of their own for, as notes. So a new list of sentences is shown
 * without more ado, and a field of another shape does not compile until the layout names it.
 */
export function asNotes(rest: Readonly<Record<string, readonly Sentence[] | undefined>>): Sentence[] {
  return Object.values(rest).flatMap((sentences) => sentences ?? [])
}

/** Such as `values/shop.yaml:3`. */
export function placeOfCause({ file, line }: Cause): string {
  return line ? `${file}:${line}` : file
}

/** Empty for a deleted file, and where the repository's files are shown nowhere. */
export function urlOfCause({ file, line, deleted }: Cause, filesUrl: string | undefined): string {
  if (!filesUrl || deleted) return ''
  return `${filesUrl.replace(/\/$/, '')}/${file.split('/').map(urlPart).join('/')}${line ? `#L${line}` : ''}`
}

/** A parenthesis would end a Markdown link, and a quote an attribute. */
export function urlPart(text: string): string {
  return encodeURIComponent(text).replace(/[()'*!~]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)
}
