import { UserError } from '../../base/errors/user-error.ts'
import { fitsInt64 } from '../../lang/go/numbers.ts'
import type { Value } from '../../lang/values/value.ts'

// The text of Helm's `--set`, such as `a.b[0]=1,c={x,y}`. `value-path.ts` reads the names.

const ASSIGNMENT = /((?:\\.|[^\\=,])+)=(\{(?:\\.|[^\\}])*\}|(?!\{)(?:\\.|[^\\,])*)(?:,|$)/sy

/** Names and values as written, with their escapes. An error does not quote the text, which may be secret. */
export function splitSet(text: string): { name: string; value: string }[] {
  const assignments = []
  for (const next = new RegExp(ASSIGNMENT); next.lastIndex < text.length; ) {
    const [, name, value = ''] = next.exec(text) ?? []
    if (name === undefined) {
      throw new UserError('it is not path=value, with commas between several', {
        hint: 'write a comma in a value as \\, and close each { with }',
      })
    }
    if (/\[(?!\d+\])/.test(name.replace(/\\./gs, ''))) throw new UserError('an index in [ ] must be a whole number')
    assignments.push({ name, value })
  }
  return assignments
}

/** One written value, or the list `{a,b}`. To Helm, `{}` is a list of one empty text. */
export function setValueOf(written: string, read: (text: string) => Value): Value {
  if (!written.startsWith('{')) return read(unescaped(written))
  return [...`${written.slice(1, -1)},`.matchAll(/((?:\\.|[^\\,])*),/gsy)].map(([, item = '']) => read(unescaped(item)))
}

/** As Helm types a `--set` value: floats and numbers with a leading zero stay text. */
export function typedValue(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.length === 4
  if (/^null$/i.test(text)) return null
  return /^(0|[1-9]\d*|[+-]\d+)$/.test(text) && fitsInt64(BigInt(text)) ? BigInt(text) : text
}

export function unescaped(text: string): string {
  return text.replace(/\\(.)/gs, '$1')
}
