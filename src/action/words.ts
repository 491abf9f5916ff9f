import { UserError } from '../base/errors/user-error.ts'

const DOUBLE = String.raw`"(?:\\.|[^"\\])*"`
const SINGLE = `'[^']*'`

/**
 * Splits an input at blanks outside quotes. No shell sees the text, so `$`, `*` and `;` are ordinary characters.
 * helmfile-action knows double quotes only, so its workflows may hold a bare apostrophe.
 */
export function splitWords(name: string, text: string, { singleQuotes = true } = {}): string[] {
  const quoted = singleQuotes ? `${DOUBLE}|${SINGLE}` : DOUBLE
  const joined = text.replace(/\\\r?\n/g, ' ')
  if ((singleQuotes ? /["']/ : /"/).test(joined.replace(new RegExp(quoted, 'gs'), ''))) {
    throw new UserError(`the input ${name} has a quote that is not closed`)
  }
  const words = joined.match(new RegExp(`(?:${quoted}|\\S)+`, 'gs')) ?? []
  return words.map((word) => word.replace(new RegExp(quoted, 'gs'), unquote))
}

function unquote(text: string): string {
  const inside = text.slice(1, -1)
  return text.startsWith('"') ? inside.replace(/\\(["\\])/g, '$1') : inside
}
