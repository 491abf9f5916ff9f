import { UserError } from '../../../base/errors/user-error.ts'
import { byteLength, sliceBytes, toBytes } from '../../go/bytes.ts'
import { hex, percentEncode } from '../../go/hex.ts'
import { type Datum, integerOf, isTrue, SizedInt, sizeOf, typed, typeOf } from '../datum.ts'
import { zeroItemOf } from '../fields.ts'
import { printAll, printValue } from '../print/print.ts'
import { printf } from '../print/printf.ts'
import { isPrintable } from '../print/quote.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'
import { comparisons } from './compare.ts'

function lengthOf(value: Datum): number {
  if (typeof value === 'string') return byteLength(value)
  if (Array.isArray(value) || value instanceof Map) return sizeOf(value)
  throw new UserError(`a value of type ${typeOf(value)} has no length`)
}

function positionOf(index: Datum, last: number): number {
  const position = integerOf(index)
  if (position === undefined) throw new UserError(`a position must be an integer, not ${typeOf(index)}`)
  if (position < 0 || position > last) throw new UserError(`index out of range: ${position}`)
  return Number(position)
}

function itemAt(container: Datum, key: Datum): Datum {
  if (Array.isArray(container)) return container[positionOf(key, container.length - 1)] ?? null
  if (typeof container === 'string') {
    const bytes = toBytes(container)
    return new SizedInt('uint8', BigInt(bytes.readUInt8(positionOf(key, bytes.length - 1))))
  }
  if (!(container instanceof Map)) throw new UserError(`cannot index a value of type ${typeOf(container)}`)
  if (typeof key !== 'string') throw new UserError(`a key must be a string, not ${typeOf(key)}`)
  return container.get(key) ?? zeroItemOf(container)
}

function index(container: Datum, keys: Datum[]): Datum {
  if (container === null) throw new UserError('cannot index a null value')
  return keys.reduce(itemAt, container)
}

function slice(value: Datum, bounds: Datum[]): Datum {
  if (typeof value !== 'string' && !Array.isArray(value))
    throw new UserError(`cannot slice a value of type ${typeOf(value)}`)
  if (bounds.length > (typeof value === 'string' ? 2 : 3)) throw new UserError('too many positions')
  const length = lengthOf(value)
  const [start = 0, end = length, capacity = length] = bounds.map((bound) => positionOf(bound, length))
  if (start > end || end > capacity) throw new UserError('the positions are not in order')
  return typeof value === 'string' ? sliceBytes(value, start, end) : typed(typeOf(value), value.slice(start, end))
}

const htmlEscapes: Readonly<Record<string, string>> = {
  '"': '&#34;',
  "'": '&#39;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\0': '\ufffd',
}

function escapeForScript(character: string): string {
  if ('\\\'"'.includes(character)) return `\\${character}`
  const isKept = character === '\x7f' || (isPrintable(character) && !'<>&='.includes(character))
  return isKept ? character : `\\u${hex(character.codePointAt(0) ?? 0, 4).toUpperCase()}`
}

function escaper(escapeText: (text: string) => string) {
  return variadic([], 'any', (values) => escapeText(printAll(values.map((value) => value ?? '<no value>'))))
}

/** What Go's templates have without any library. `and` and `or` live in the evaluator. */
export const builtinFunctions: FunctionTable = {
  ...comparisons,
  not: fn(['any'], (value) => !isTrue(value)),
  len: fn(['any'], (value) => BigInt(lengthOf(value))),
  index: variadic(['any'], 'any', index),
  slice: variadic(['any'], 'any', slice),
  print: variadic([], 'any', printAll),
  println: variadic([], 'any', (values) => `${values.map(printValue).join(' ')}\n`),
  printf: variadic(['string'], 'any', printf),
  html: escaper((text) => text.replace(/["'&<>\0]/g, (character) => htmlEscapes[character] ?? character)),
  js: escaper((text) => text.replace(/\W/gu, escapeForScript)),
  urlquery: escaper((text) => percentEncode(text, /[^\w.~ -]+/gu).replaceAll(' ', '+')),
  // No value that a template can reach is a function.
  call: variadic(['any'], 'any', (callee) => {
    throw new UserError(`a value of type ${typeOf(callee)} is not a function`)
  }),
}
