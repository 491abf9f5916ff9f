import { type Datum, integerOf, typeOf } from '../datum.ts'
import { checkCharacters } from '../limits.ts'
import { formatValue, printValue } from './print.ts'
import type { Verb } from './scalars.ts'

const widest = 1_000_000
/** The search for the `]` of an index is bounded, or a text full of `%[` would take quadratic time. */
const directive =
  /%([-+# 0]*)(\[[^\]]{0,64}\]|\[)?(\*|\d*)(?:\.(?=.)(\[[^\]]{0,64}\]|\[)?(\*|\d*))?(\[[^\]]{0,64}\]|\[)?(.?)/gsu

/** Go's `fmt.Sprintf`. It never fails: a mistake shows in the text, as `%!d(string=a)`. */
export function printf(format: string, values: readonly Datum[]): string {
  const args = new ArgumentList(values)
  let length = 0
  const text = format.replace(directive, (_, ...parts: (string | undefined)[]) => {
    const piece = expand(parts, args)
    length += piece.length
    checkCharacters(length)
    return piece
  })
  const unused = args.unused().map((value) => (value === null ? '<nil>' : `${typeOf(value)}=${printValue(value)}`))
  return unused.length > 0 ? `${text}%!(EXTRA ${unused.join(', ')})` : text
}

function expand(parts: (string | undefined)[], args: ArgumentList): string {
  const [written = '', widthIndex, widthText, precisionIndex, precisionText, verbIndex, letter] = parts
  let notes = ''
  let isIndexGood =
    args.seek(widthIndex) && !(widthIndex && widthText !== '*' && (widthText || precisionText !== undefined))
  const width = widthText === '*' ? args.takeSize() : widthText ? Number(widthText) : undefined
  if (widthText === '*' && width === undefined) notes += '%!(BADWIDTH)'
  isIndexGood = args.seek(precisionIndex) && isIndexGood
  let precision =
    precisionText === '*' ? args.takeSize() : precisionText === undefined ? undefined : Number(precisionText)
  if (precision !== undefined && precision < 0) precision = undefined
  if (precisionText === '*' && precision === undefined) notes += '%!(BADPREC)'
  isIndexGood = args.seek(verbIndex) && isIndexGood
  if (!letter || Math.max(width ?? 0, precision ?? 0) > 10 * widest) return `${notes}%!(NOVERB)`
  if (letter === '%') return `${notes}%`
  if (!isIndexGood) return `${notes}%!${letter}(BADINDEX)`
  const value = args.take()
  if (value === undefined) return `${notes}%!${letter}(MISSING)`
  const flags = written + (width !== undefined && width < 0 ? '-' : '')
  return notes + formatValue(value, verbOf({ letter, flags, width: width && Math.abs(width), precision }))
}

function verbOf(verb: Verb): Verb {
  if (verb.letter !== 'v') return verb
  const { flags } = verb
  return { ...verb, flags: flags.replace(/[#+]/g, ''), goSyntax: flags.includes('#'), fieldNames: flags.includes('+') }
}

class ArgumentList {
  readonly #values: readonly Datum[]
  #next = 0
  #isReordered = false

  constructor(values: readonly Datum[]) {
    this.#values = values
  }

  /** Follows an index such as `[2]`, if one is written, and says whether it is good. */
  seek(written: string | undefined): boolean {
    if (written === undefined) return true
    this.#isReordered = true
    const index = /^\[\d+\]$/.test(written) ? Number(written.slice(1, -1)) - 1 : -1
    if (index < 0 || index >= this.#values.length) return false
    this.#next = index
    return true
  }

  take(): Datum | undefined {
    return this.#next < this.#values.length ? this.#values[this.#next++] : undefined
  }

  takeSize(): number | undefined {
    const size = Number(integerOf(this.take() ?? null))
    return Math.abs(size) <= widest ? size : undefined
  }

  unused(): readonly Datum[] {
    return this.#isReordered ? [] : this.#values.slice(this.#next)
  }
}
