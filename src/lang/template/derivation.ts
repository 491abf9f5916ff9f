import { type Datum, isScalar } from './datum.ts'
import type { TemplateIo } from './io.ts'

/** Their result is not made from their arguments' text, or is made by calls that are each reported themselves. */
const NOT_DERIVING = new Set(['typeOf', 'kindOf', 'include', 'tpl'])

/**
 * Reports which strings a function made from which, so that a secret's derived forms can be masked. Functions that take
 * a map or a list are skipped: they only select and rearrange.
 */
export function noteDerivation(name: string, args: readonly Datum[], result: Datum, io: TemplateIo | undefined): void {
  if (!io?.noteDerived || NOT_DERIVING.has(name) || args.includes(result) || !args.every(isScalar)) return
  const [given, made] = [args.flatMap(textsIn), textsIn(result)]
  if (given.length > 0 && made.length > 0) io.noteDerived(given, made)
}

function textsIn(datum: Datum): string[] {
  if (typeof datum === 'string') return [datum]
  return Array.isArray(datum) || datum instanceof Map ? [...datum.values()].flatMap(textsIn) : []
}
