import type { Origin } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'

/** Each is far above real use, and low enough that hostile input is refused before it exhausts memory or the stack. */
export const valueLimits = {
  fileBytes: 64 * 1024 * 1024,
  nesting: 500,
  /** Keys and values in one YAML text. Each can take a hundred times more bytes in memory than in the file. */
  yamlNodes: 2_000_000,
  /** Nodes that aliases may add to one YAML text. */
  aliasNodes: 1_000_000,
} as const

/** Functions that swallow failures, such as `toJson` and `try`, must still let this one through. */
export class LimitError extends UserError {}

export function checkNesting(depth: number, origin?: Origin): void {
  if (depth <= valueLimits.nesting) return
  throw new LimitError(`data is nested more than ${valueLimits.nesting} levels deep, or contains itself`, { origin })
}

/** One step can run into the limits of JavaScript itself before ours are checked. Any other error passes unchanged. */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError && /call stack|string length/.test(error.message))) return error
  const problem = error.message.includes('stack')
    ? 'this is too long, or nested or included too deeply'
    : 'a text grows too long'
  return new LimitError(`${problem}, beyond the limit of the engine`)
}
