import { isSpace, spaceClass, toLower, toTitle, toTitleCharacter, toUpper } from '../../values/text.ts'
import { type FunctionTable, fn } from '../signature.ts'

const connector = `[-_${spaceClass}]`
/** Letters of scripts that put spaces between words. */
const letter = '(?![\\u3400-\\u4d85\\u4e00-\\u9fcc\\u{20000}-\\u{2b81d}])\\p{L}'
const small = `(?!\\p{Lu})${letter}`
const wordPattern = new RegExp(
  [
    `(?<connector>${connector}+)`,
    '(?<punctuation>\\p{P}+)',
    `(?<capital>\\p{Lu}(?:${small})+|\\p{Lu}+(?!${small}))`,
    `(?<small>(?:${small})+)`,
    '(?<number>\\p{N}+)',
    `(?<other>(?:(?!${connector}|${letter})[^\\p{N}\\p{P}])+)`,
  ].join('|'),
  'gu',
)

/** `snake_case` and `kebab-case`. A number joins the word before it, unless small letters follow: `http2xx` is `http_2xx`. */
function separateWords(text: string, separator: string): string {
  const words = [...text.matchAll(wordPattern)]
  const is = (index: number, kind: string) => words[index]?.groups?.[kind] !== undefined
  const isBreak = (index: number) => is(index, 'connector') || is(index, 'punctuation')
  const isJoined = (index: number) => {
    if (index === 0 || isBreak(index) || isBreak(index - 1)) return true
    if (is(index, 'small')) return is(index - 1, 'number')
    return is(index, 'number') && (!is(index + 1, 'small') || (is(index - 1, 'small') && is(index - 2, 'number')))
  }
  const spell = (word: string, index: number) =>
    is(index, 'connector') ? separator.repeat(word.length) : is(index, 'capital') ? toLower(word) : word
  return words.map(([word], index) => (isJoined(index) ? '' : separator) + spell(word, index)).join('')
}

const camelHump = new RegExp(`(?:^(${connector}*)|${connector})(?!${connector})(?:(\\p{Lu})(\\p{Lu}*)|(.))`, 'gsu')
const onlyConnectors = new RegExp(`^${connector}+$`, 'u')

function camelCase(text: string): string {
  if (onlyConnectors.test(text)) return text + text.slice(-1)
  return text.replace(
    camelHump,
    (_, lead = '', capital = '', following = '', other = '') => lead + capital + toLower(following) + toUpper(other),
  )
}

function swapCase(text: string): string {
  const characters = [...text]
  const swap = (character: string, index: number) => {
    if (/[\p{Lu}\p{Lt}]/u.test(character)) return toLower(character)
    if (!/\p{Ll}/u.test(character)) return character
    return isSpace(characters[index - 1] ?? ' ') ? toTitleCharacter(character) : toUpper(character)
  }
  return characters.map(swap).join('')
}

const afterSpace = new RegExp(`(?<=^|[${spaceClass}]).`, 'gsu')

export const letterCaseFunctions: FunctionTable = {
  upper: fn(['string'], toUpper),
  lower: fn(['string'], toLower),
  title: fn(['string'], toTitle),
  untitle: fn(['string'], (text) => text.replace(afterSpace, toLower)),
  swapcase: fn(['string'], swapCase),
  camelcase: fn(['string'], camelCase),
  snakecase: fn(['string'], (text) => separateWords(text, '_')),
  kebabcase: fn(['string'], (text) => separateWords(text, '-')),
}
