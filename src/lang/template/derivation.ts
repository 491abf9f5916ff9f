import { type Datum, isScalar } from './datum.ts'
import type { TemplateIo } from './io.ts'

/** Their text comes from elsewhere than their arguments, or from calls that are followed one by one. */
const NOT_DERIVING = new Set(['typeOf', 'kindOf', 'include', 'tpl'])

/** Tells the world which texts a function made from which. One that is given a map or a list only picks and arranges. */
export function noteDerivation(name: string, args: readonly Datum[], result: Datum, io: TemplateIo | undefined): void {
  if (!io?.noteDerived || NOT_DERIVING.has(name) || args.includes(result) || !args.every(isScalar)) return
  const [given, made] = [args.flatMap(textsIn), textsIn(result)]
  if (given.length > 0 && made.length > 0) io.noteDerived(given, made)
}

function textsIn(datum: Datum): string[] {
  if (typeof datum === 'string') return [datum]
  return Array.isArray(datum) || datum instanceof Map ? [...datum.values()].flatMap(textsIn) : []
}
