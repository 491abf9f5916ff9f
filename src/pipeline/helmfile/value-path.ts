import { UserError } from '../../base/errors/user-error.ts'
import { childOf, type ValuePath } from '../../lang/values/path.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import { unescaped } from './set-syntax.ts'

/** Helm's limit too. A larger index would only fill the memory with nulls. */
const MAX_INDEX = 65_536
const MAX_STEPS = 100

/** Reads `a.b[0].c`. A backslash escapes the next character. */
export function parseValuePath(text: string): ValuePath {
  const path = (text.match(/(?:\\.|[^.\\])*\.?/gs) ?? []).filter(Boolean).flatMap(stepsIn)
  if (path.length === 0) throw new UserError('the path of a value is empty')
  if (path.length > MAX_STEPS) throw new UserError(`the path of a value has more than ${MAX_STEPS} steps`)
  if (path.some((step) => typeof step === 'number' && step > MAX_INDEX)) {
    throw new UserError(`${text} has an index above ${MAX_INDEX}`)
  }
  return path
}

/** A key with the indexes at its end, and perhaps the dot after them. Brackets elsewhere are part of the key. */
function stepsIn(piece: string): ValuePath {
  const tokens = (piece.match(/\\.|\[\d+\]|./gs) ?? []).filter((token) => token !== '.')
  const keyEnd = tokens.findLastIndex((token) => !/^\[\d/.test(token)) + 1
  const indexes = tokens.slice(keyEnd).map((token) => Number(token.slice(1, -1)))
  return [unescaped(tokens.slice(0, keyEnd).join('')), ...indexes]
}

export function formatValuePath(path: ValuePath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step.replace(/[.[\\]/g, '\\$&')}`))
  return steps.join('').slice(1)
}

/** Changes `root`, making maps and lists as the path needs them and replacing whatever else is in the way. */
export function setValueAt(root: ValueMap, path: ValuePath, value: Value): void {
  placed(root, path, value)
}

function placed(current: Value | undefined, [step, ...rest]: ValuePath, value: Value): Value {
  if (step === undefined) return value
  const child = placed(childOf(current, step), rest, value)
  if (typeof step === 'string') return (current instanceof Map ? current : new Map<string, Value>()).set(step, child)
  const list = Array.isArray(current) ? current : []
  while (list.length < step) list.push(null)
  list[step] = child
  return list
}
