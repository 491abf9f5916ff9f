// Go's `strings` package, where it differs from JavaScript's.

/** What Go counts as white space, for use inside a character class. */
export const spaceClass = '\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000'
const space = new RegExp(`[${spaceClass}]`)

export function isSpace(character: string): boolean {
  return space.test(character)
}

export function trimSpace(text: string): string {
  let [start, end] = [0, text.length]
  while (start < end && isSpace(text.charAt(start))) start++
  while (end > start && isSpace(text.charAt(end - 1))) end--
  return text.slice(start, end)
}

export function trimCharacters(text: string, cutset: string): string {
  const cut = new Set(cutset)
  const characters = [...text]
  const isKept = (character: string) => !cut.has(character)
  return characters.slice(Math.max(characters.findIndex(isKept), 0), characters.findLastIndex(isKept) + 1).join('')
}

export function trimPrefix(text: string, prefix: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text
}

export function trimSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text
}

/** An empty separator splits between characters. */
export function splitText(text: string, separator: string): string[] {
  return separator === '' ? [...text] : text.split(separator)
}

/** Go maps one character to one, with no regard to its neighbours: `ß` stays, and a final `Σ` becomes `σ`. */
function mapCase(text: string, convert: (text: string) => string): string {
  return text.replace(/[\0-\x7f]+|./gsu, (part) => {
    if (/^[\udc80-\udcff]/u.test(part)) return '\ufffd'
    const converted = convert(part)
    return converted.length === part.length ? converted : part
  })
}

export function toUpper(text: string): string {
  return mapCase(text, (part) => part.toUpperCase())
}

export function toLower(text: string): string {
  return mapCase(text, (part) => (part === '\u0130' ? 'i' : part.toLowerCase()))
}

/** Digraphs such as `ǆ` have a title form that is neither upper nor lower case. */
export function toTitleCharacter(character: string): string {
  const digraph = '\u01c4\u01c5\u01c6\u01c7\u01c8\u01c9\u01ca\u01cb\u01cc\u01f1\u01f2\u01f3'.indexOf(character)
  return digraph < 0 ? toUpper(character) : '\u01c5\u01c8\u01cb\u01f2'.charAt(Math.floor(digraph / 3))
}

const wordStart = new RegExp(`(?<=^|[\\0-/:-@[-^\`{-\\x7f${spaceClass}]).`, 'gsu')

/** Upper-cases the first letter of each word, and leaves the rest. */
export function toTitle(text: string): string {
  return text.replace(wordStart, toTitleCharacter)
}
