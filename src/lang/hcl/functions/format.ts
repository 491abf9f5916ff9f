import { UserError } from '../../../base/errors/user-error.ts'
import { formatMagnitude, type Layout, padSigned, signOf } from '../../go/number-format.ts'
import { Rational } from '../../go/rational.ts'
import { formatInteger } from '../../template/print/scalars.ts'
import { quoteJson } from '../../values/json.ts'
import { shortestDecimal } from '../number.ts'
import { asBoolean, asNumber, asString, asWhole, checkLength, type HclValue, mismatch, Sequence } from '../value.ts'
import { jsonText } from './encodings.ts'
import { anything, type HclFunctions, variadic } from './signature.ts'
import { graphemes } from './strings.ts'

const directive = /%(?:%|([-+# 0]*)([1-9]\d*)?(?:\.(\d*))?(?:\[([1-9]\d*)\])?([a-zA-Z]))?/g
const mostDecimals = 10_000

function format(template: string, args: readonly HclValue[]): string {
  let [next, used, length] = [0, 0, 0]
  const text = template.replace(
    directive,
    (found, flags = '', width?: string, precision?: string, index?: string, letter?: string) => {
      if (found === '%%') return '%'
      if (!letter) throw new UserError('the format has a "%" with no valid verb')
      next = index ? Number(index) : next + 1
      used = Math.max(used, next)
      const value = args[next - 1]
      if (value === undefined) throw new UserError(`there is no argument for ${found}`)
      const layout = {
        flags,
        width: Number(width ?? 0),
        precision: precision === undefined ? undefined : Number(precision),
      }
      if ((layout.precision ?? 0) > mostDecimals)
        throw new UserError(`the precision passes the limit of ${mostDecimals}`)
      checkLength(length + layout.width)
      const piece = formatOne(value, letter, layout)
      length += piece.length
      return piece
    },
  )
  if (used < args.length) throw new UserError('there are more arguments than verbs')
  return text
}

function formatOne(value: HclValue, letter: string, layout: Layout): string {
  if (letter === 'v') return padText(layout.flags.includes('#') ? jsonText(value) : naturalText(value), layout)
  if (value === null) throw mismatch(`a value for %${letter}`, value)
  if (letter === 't') return String(asBoolean(value))
  if ('bdoxX'.includes(letter)) return formatInteger(asWhole(value), { ...layout, letter }) ?? ''
  if ('eEfgG'.includes(letter)) return formatDecimal(asNumber(value), letter, layout)
  if (letter !== 's' && letter !== 'q') throw new UserError(`%${letter} is not a verb`)
  const text = layout.precision ? graphemes(asString(value)).slice(0, layout.precision).join('') : asString(value)
  return padText(letter === 'q' ? quoteJson(text) : text, layout)
}

function naturalText(value: HclValue): string {
  if (value instanceof Rational) return formatDecimal(value, 'g', { flags: '' })
  return typeof value === 'string' ? value : jsonText(value)
}

function formatDecimal(number: Rational, letter: string, layout: Layout): string {
  const digits = formatMagnitude(number, letter.toLowerCase(), layout.precision, shortestDecimal(number))
  return padSigned(
    signOf(number.sign < 0, layout),
    letter === letter.toUpperCase() ? digits.toUpperCase() : digits,
    layout,
  )
}

function padText(text: string, layout: Layout): string {
  const filling = (layout.flags.includes('0') ? '0' : ' ').repeat(
    layout.width ? Math.max(layout.width - graphemes(text).length, 0) : 0,
  )
  return layout.flags.includes('-') ? text + filling : filling + text
}

/** Lists advance together; any other argument is repeated. */
function formatList(template: string, args: HclValue[]): Sequence {
  const [length = 1, other] = new Set(args.flatMap((arg) => (arg instanceof Sequence ? [arg.items.length] : [])))
  if (other !== undefined) throw new UserError('the lists differ in length')
  const row = (index: number) => args.map((arg) => (arg instanceof Sequence ? (arg.items[index] ?? null) : arg))
  return new Sequence(
    'list',
    Array.from({ length }, (_, index) => format(template, row(index))),
  )
}

export const formatFunctions: HclFunctions = {
  format: variadic([asString], anything, format),
  formatlist: variadic([asString], anything, formatList),
}
