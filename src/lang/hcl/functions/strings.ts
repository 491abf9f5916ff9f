import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { compareBytes } from '../../go/bytes.ts'
import { type Match, Pattern } from '../../values/regex.ts'
import {
  splitText,
  toLower,
  toTitle,
  toUpper,
  trimCharacters,
  trimPrefix,
  trimSpace,
  trimSuffix,
} from '../../values/text.ts'
import { integer } from '../number.ts'
import { asInt, asSequence, asString, checkLength, concatenate, type HclValue, Mapping, Sequence } from '../value.ts'
import { fn, type HclFunctions, variadic } from './signature.ts'

const segmenter = lazy(() => new Intl.Segmenter())

/** What a reader takes for single characters: a flag or a letter with its accents is one. */
export function graphemes(text: string): string[] {
  return /^[ -~\n\t]*$/.test(text) ? [...text] : Array.from(segmenter().segment(text), ({ segment }) => segment)
}

function asStrings(value: HclValue): string[] {
  return asSequence(value).items.map(asString)
}

function substring(text: string, offset: number, length: number): string {
  const rest = graphemes(text).slice(offset)
  // HCL forgets a length of zero when the offset counts from the end.
  return (length < 0 || (length === 0 && offset < 0) ? rest : rest.slice(0, length)).join('')
}

function indent(spaces: number, text: string): string {
  if (spaces < 0) throw new UserError('the count is negative')
  checkLength(spaces)
  return concatenate(text.split('\n'), `\n${' '.repeat(spaces)}`)
}

function chomp(text: string): string {
  let end = text.length
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--
  return text.slice(0, end)
}

/** A match is a string, a tuple of its groups, or an object of its named groups. */
function findMatches(expression: string, text: string, limit: number): HclValue[] {
  const pattern = Pattern.compile(expression)
  const names = [...pattern.groupNumbers]
  if (names.length > 0 && names.length < pattern.groupCount)
    throw new UserError('a pattern cannot mix named and unnamed groups')
  return pattern.findAll(text, limit).map(({ groups }: Match) => {
    if (names.length > 0)
      return new Mapping('object', new Map(names.map(([name, number]) => [name, groups[number] ?? null])))
    return groups.length > 1 ? new Sequence('tuple', groups.slice(1)) : (groups[0] ?? null)
  })
}

export const stringFunctions: HclFunctions = {
  upper: fn([asString], toUpper),
  lower: fn([asString], toLower),
  title: fn([asString], toTitle),
  chomp: fn([asString], chomp),
  trim: fn([asString, asString], trimCharacters),
  trimprefix: fn([asString, asString], trimPrefix),
  trimsuffix: fn([asString, asString], trimSuffix),
  trimspace: fn([asString], trimSpace),
  indent: fn([asInt, asString], indent),
  strlen: fn([asString], (text) => integer(graphemes(text).length)),
  strrev: fn([asString], (text) => graphemes(text).reverse().join('')),
  substr: fn([asString, asInt, asInt], substring),
  split: fn([asString, asString], (separator, text) => new Sequence('list', splitText(text, separator))),
  join: variadic([asString, asStrings], asStrings, (separator, first, rest) =>
    concatenate([first, ...rest].flat(), separator),
  ),
  sort: fn([asStrings], (strings) => new Sequence('list', strings.sort(compareBytes))),
  regex: fn([asString, asString], (expression, text) => {
    const [match] = findMatches(expression, text, 1)
    if (match === undefined) throw new UserError('the pattern matches no part of the string')
    return match
  }),
  regexall: fn([asString, asString], (expression, text) => new Sequence('list', findMatches(expression, text, -1))),
}
