import { sortedEntries } from '../../go/bytes.ts'
import { pad } from '../../go/number-format.ts'
import { formatGoTime } from '../../values/calendar.ts'
import { Timestamp } from '../../values/value.ts'
import { type Datum, GoStruct, integerOf, isNil, isScalar, SizedInt, typeOf } from '../datum.ts'
import { Walk } from '../limits.ts'
import { nameOfSizedInt } from '../time/names.ts'
import { formatInteger, formatNumber, formatString, type Verb } from './scalars.ts'

const plainVerb: Verb = { letter: 'v', flags: '' }

/** Go's `%v`. */
export function printValue(value: Datum): string {
  return typeof value === 'string' ? value : formatValue(value, plainVerb)
}

/** Go's `fmt.Sprint`: a space goes between two operands when neither is a string. */
export function printAll(values: readonly Datum[]): string {
  const needsSpace = (index: number) =>
    index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string'
  return values.map((value, index) => (needsSpace(index) ? ' ' : '') + printValue(value)).join('')
}

export function formatValue(value: Datum, verb: Verb): string {
  if (verb.letter === 'T')
    return value === null ? pad('<nil>', verb) : (formatString(typeOf(value), { ...verb, letter: 's' }) ?? '')
  if (value === null) return verb.letter === 'v' ? pad('<nil>', verb) : `%!${verb.letter}(<nil>)`
  return formatAt(value, verb, new Walk(), 0)
}

function formatAt(value: Datum, verb: Verb, walk: Walk, depth: number): string {
  walk.visit(depth, value)
  if (value === null) return verb.goSyntax ? 'interface {}(nil)' : '<nil>'
  const name = nameOf(value)
  const named =
    name === undefined || (verb.goSyntax && value instanceof SizedInt)
      ? undefined
      : formatString(name, { ...verb, goSyntax: false })
  if (named !== undefined) return named
  if (isScalar(value) || value instanceof SizedInt || value instanceof Timestamp) {
    return (
      formatScalar(value, verb) ??
      `%!${verb.letter}(${typeOf(value)}=${formatScalar(value, { ...verb, letter: 'v' }) ?? name})`
    )
  }
  const format = (item: Datum) => formatAt(item, verb, walk, depth + 1)
  const items = itemsOf(value, verb, format)
  if (value instanceof GoStruct) {
    const pointer = value.type.startsWith('*') ? '&' : ''
    return verb.goSyntax
      ? `${pointer}${value.type.replace('*', '')}{${items.join(', ')}}`
      : `${pointer}{${items.join(' ')}}`
  }
  if (verb.goSyntax) return typeOf(value) + (isNil(value) ? '(nil)' : `{${items.join(', ')}}`)
  return `${value instanceof Map ? 'map' : ''}[${items.join(' ')}]`
}

function itemsOf(
  value: GoStruct | Datum[] | Map<string, Datum>,
  verb: Verb,
  format: (item: Datum) => string,
): string[] {
  if (Array.isArray(value)) return value.map(format)
  if (value instanceof Map) return sortedEntries(value).map(([key, item]) => `${format(key)}:${format(item)}`)
  return [...value.fields].map(([field, item]) => (verb.goSyntax || verb.fieldNames ? `${field}:` : '') + format(item))
}

/** What the type's `String` method gives, if it has one. */
function nameOf(value: Datum): string | undefined {
  if (value instanceof Timestamp) return formatGoTime(value)
  if (value instanceof SizedInt) return nameOfSizedInt(value)
  return value instanceof GoStruct ? value.traits.text : undefined
}

function formatScalar(value: Datum, verb: Verb): string | undefined {
  if (typeof value === 'string') return formatString(value, verb)
  if (typeof value === 'number') return formatNumber(value, verb)
  if (typeof value === 'boolean')
    return verb.letter === 'v' || verb.letter === 't' ? pad(String(value), verb) : undefined
  const integer = integerOf(value)
  if (integer === undefined) return undefined
  const isHex = verb.goSyntax && typeOf(value).startsWith('uint')
  return formatInteger(integer, isHex ? { ...verb, letter: 'x', flags: `${verb.flags}#` } : verb)
}
