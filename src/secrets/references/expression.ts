import { UserError } from '../../base/errors/user-error.ts'
import type { Value } from '../../lang/values/value.ts'
import { textOf } from '../scalars.ts'

/** What vals takes for a reference. Its group is the address, such as `vault://path#/key`. */
const EXPRESSION = /(?:secret)?ref\+([^+:]*:\/\/[^+\n ]+[^+\n ",])\+?/
const OPENING = /(?:secret)?ref\+/g
const MAX_DEPTH = 10

export type LookUp = (address: string) => Promise<Value>

/**
 * `text` with its references replaced. A text that is one reference and nothing else may stand for any type.
 * `lookUpInner` answers those whose result becomes part of another's address.
 */
export async function expand(text: string, lookUp: LookUp, lookUpInner: LookUp = lookUp): Promise<Value> {
  const flat = await withoutNesting(text, lookUp, lookUpInner)
  const pieces = flat.split(EXPRESSION)
  const values = await Promise.all(pieces.map((piece, index) => (index % 2 === 1 ? lookUp(piece) : piece)))
  if (values.length === 3 && values[0] === '' && values[2] === '') return values[1] ?? null
  return values.map((value, index) => asText(value, pieces[index] ?? '')).join('')
}

/**
 * Resolves references inside references, from the right, as vals does. One counts as inside the one before it if no
 * space, quote or comma parts them: `ref+file://ref+echo://a.txt` becomes `ref+file://a.txt`.
 */
async function withoutNesting(given: string, lookUp: LookUp, lookUpInner: LookUp): Promise<string> {
  let text = given
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const openings = [...text.matchAll(OPENING)]
    const leads = openings.slice(1).map(({ index }, before) => {
      const previous = openings[before] as RegExpExecArray
      return { index, lead: text.slice(previous.index + previous[0].length, index) }
    })
    const inner = leads.findLast(({ index, lead }) => !/[\s",]/.test(lead) && EXPRESSION.test(text.slice(index)))
    if (!inner) return text
    const { 0: whole, 1: address = '', index } = EXPRESSION.exec(text.slice(inner.index)) as RegExpExecArray
    const value = await (inner.lead.includes('+') ? lookUp : lookUpInner)(address)
    if (value === null) throw new UserError(`ref+${address} has no value`)
    const start = inner.index + index
    text = text.slice(0, start) + asText(value, address) + text.slice(start + whole.length)
  }
  throw new UserError(`references are nested more than ${MAX_DEPTH} deep in ${given}`)
}

function asText(value: Value, address: string): string {
  if (value instanceof Map || Array.isArray(value)) {
    throw new UserError(`ref+${address} names a map or a list, which cannot be part of a longer text`)
  }
  return value === null ? '<nil>' : textOf(value)
}
