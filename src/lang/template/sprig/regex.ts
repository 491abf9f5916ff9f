import { type Match, Pattern } from '../../values/regex.ts'
import { nilIfEmpty, stringList } from '../datum.ts'
import { checkCharacters } from '../limits.ts'
import { type FunctionTable, fn } from '../signature.ts'
import { orElse, withMustForms } from './must.ts'
import { joinText } from './strings.ts'

const groupReference = /\$(?:\$|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu

function replaceAll(pattern: Pattern, text: string, replacement: (match: Match) => string): string {
  const pieces: string[] = []
  let copied = 0
  let added = 0
  for (const match of pattern.matches(text)) {
    const piece = replacement(match)
    added += piece.length
    checkCharacters(added)
    pieces.push(text.slice(copied, match.start), piece)
    copied = match.end
  }
  return joinText([...pieces, text.slice(copied)], '')
}

/** `$1x` names the group `1x`, which is empty like every unknown group. */
function expand(template: string, pattern: Pattern, { groups }: Match): string {
  return template.replace(groupReference, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare
    if (name === undefined) return '$'
    return groups[/^(0|[1-9]\d*)$/.test(name) ? Number(name) : (pattern.groupNumbers.get(name) ?? -1)] ?? ''
  })
}

function split(expression: string, text: string, limit: number): string[] {
  const pattern = Pattern.compile(expression)
  if (limit === 0) return nilIfEmpty(stringList([]))
  if (text === '' && expression !== '') return stringList([''])
  const parts: string[] = []
  let last = { start: 0, end: 0 }
  for (const match of pattern.findAll(text, limit)) {
    if (parts.length === limit - 1) break
    if (match.end > 0) parts.push(text.slice(last.end, match.start))
    last = match
  }
  return stringList(last.start === text.length ? parts : [...parts, text.slice(last.end)])
}

function findAll(expression: string, text: string, limit: number): string[] {
  return Pattern.compile(expression)
    .findAll(text, limit)
    .map(({ start, end }) => text.slice(start, end))
}

const mustRegexMatch = fn(['string', 'string'], (expression, text) => findAll(expression, text, 1).length > 0)

export const regexFunctions: FunctionTable = {
  mustRegexMatch,
  regexMatch: orElse(mustRegexMatch, () => false),
  regexQuoteMeta: fn(['string'], (text) => text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&')),
  ...withMustForms({
    regexFind: fn(['string', 'string'], (expression, text) => findAll(expression, text, 1)[0] ?? ''),
    regexFindAll: fn(['string', 'string', 'int'], (expression, text, limit) =>
      nilIfEmpty(stringList(findAll(expression, text, limit))),
    ),
    regexReplaceAll: fn(['string', 'string', 'string'], (expression, text, template) => {
      const pattern = Pattern.compile(expression)
      return replaceAll(pattern, text, (match) => expand(template, pattern, match))
    }),
    regexReplaceAllLiteral: fn(['string', 'string', 'string'], (expression, text, literal) =>
      replaceAll(Pattern.compile(expression), text, () => literal),
    ),
    regexSplit: fn(['string', 'string', 'int'], split),
  }),
}
