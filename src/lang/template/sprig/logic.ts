import { UserError } from '../../../base/errors/user-error.ts'
import { isTrue, kindOf, typeOf } from '../datum.ts'
import { isDeepEqual } from '../equality.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'

export const logicFunctions: FunctionTable = {
  default: variadic(['any'], 'any', (fallback, [given = null]) => (isTrue(given) ? given : fallback)),
  empty: fn(['any'], (value) => !isTrue(value)),
  coalesce: variadic([], 'any', (values) => values.find(isTrue) ?? null),
  all: variadic([], 'any', (values) => values.every(isTrue)),
  any: variadic([], 'any', (values) => values.some(isTrue)),
  ternary: fn(['any', 'any', 'bool'], (ifTrue, ifFalse, condition) => (condition ? ifTrue : ifFalse)),
  fail: fn(['string'], (message) => {
    throw new UserError(message)
  }),
  typeOf: fn(['any'], typeOf),
  typeIs: fn(['string', 'any'], (type, value) => typeOf(value) === type),
  typeIsLike: fn(['string', 'any'], (type, value) => [type, `*${type}`].includes(typeOf(value))),
  kindOf: fn(['any'], kindOf),
  kindIs: fn(['string', 'any'], (kind, value) => kindOf(value) === kind),
  deepEqual: fn(['any', 'any'], (a, b) => isDeepEqual(a, b)),
}
