import { UserError } from '../../../base/errors/user-error.ts'
import { splitText, trimCharacters, trimPrefix, trimSpace, trimSuffix } from '../../values/text.ts'
import { type Datum, stringList, stringMap, typeOf } from '../datum.ts'
import { checkCharacters, checkItems } from '../limits.ts'
import { printValue } from '../print/print.ts'
import { goQuote } from '../print/quote.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'
import { toStrings } from './cast.ts'

function repeat(count: number, text: string): string {
  if (count < 0) throw new UserError('the count is negative')
  checkCharacters(count * text.length)
  return text.repeat(count)
}

export function joinText(parts: readonly string[], separator: string): string {
  checkCharacters(parts.reduce((length, part) => length + part.length + separator.length, -separator.length))
  return parts.join(separator)
}

function indent(spaces: number, text: string): string {
  const margin = repeat(spaces, ' ')
  return margin + joinText(text.split('\n'), `\n${margin}`)
}

function replace(old: string, replacement: string, text: string): string {
  return joinText(old === '' ? ['', ...text, ''] : text.split(old), replacement)
}

function splitWithinLimit(separator: string, text: string): string[] {
  if (separator === '') checkItems(text.length)
  const parts = splitText(text, separator)
  checkItems(parts.length)
  return parts
}

function splitAtMost(separator: string, count: number, text: string): string[] {
  const parts = splitWithinLimit(separator, text)
  if (count < 0 || parts.length <= count) return parts
  return count === 0 ? [] : [...parts.slice(0, count - 1), parts.slice(count - 1).join(separator)]
}

function numbered(parts: string[]): Datum {
  return stringMap(parts.map((part, index) => [`_${index}`, part]))
}

function joinEach(wrap: (text: string) => string) {
  return variadic([], 'any', (values) => joinText(toStrings(values).map(wrap), ' '))
}

const trimAll = fn(['string', 'string'], (cutset, text) => trimCharacters(text, cutset))

export const stringFunctions: FunctionTable = {
  hello: fn([], () => 'Hello!'),
  trim: fn(['string'], trimSpace),
  trimAll,
  trimall: trimAll,
  trimPrefix: fn(['string', 'string'], (prefix, text) => trimPrefix(text, prefix)),
  trimSuffix: fn(['string', 'string'], (suffix, text) => trimSuffix(text, suffix)),
  repeat: fn(['int', 'string'], repeat),
  contains: fn(['string', 'string'], (part, text) => text.includes(part)),
  hasPrefix: fn(['string', 'string'], (prefix, text) => text.startsWith(prefix)),
  hasSuffix: fn(['string', 'string'], (suffix, text) => text.endsWith(suffix)),
  quote: joinEach((text) => goQuote(text)),
  squote: joinEach((text) => `'${text}'`),
  cat: joinEach((text) => text),
  indent: fn(['int', 'string'], indent),
  nindent: fn(['int', 'string'], (spaces, text) => `\n${indent(spaces, text)}`),
  replace: fn(['string', 'string', 'string'], replace),
  plural: fn(['string', 'string', 'int'], (one, many, count) => (count === 1 ? one : many)),
  toString: fn(['any'], printValue),
  toStrings: fn(['any'], (value) => (typeOf(value) === '[]string' ? value : stringList(toStrings(value)))),
  join: fn(['string', 'any'], (separator, value) => joinText(toStrings(value), separator)),
  split: fn(['string', 'string'], (separator, text) => numbered(splitAtMost(separator, -1, text))),
  splitn: fn(['string', 'int', 'string'], (separator, count, text) => numbered(splitAtMost(separator, count, text))),
  splitList: fn(['string', 'string'], (separator, text) => stringList(splitWithinLimit(separator, text))),
}
