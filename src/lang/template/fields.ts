import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { Timestamp } from '../values/value.ts'
import { type Datum, type Dict, GoStruct, type Method, SizedInt, typeOf } from './datum.ts'
import { checkArgumentCount } from './signature.ts'
import { durationMethods, timeMethods } from './time/methods.ts'

const noMethods = {}

/** `receiver.name`, called with `args` if it is a method. */
export function selectField(receiver: Datum, name: string, args: Datum[], isLenient: boolean): Datum {
  const methods = methodsOf(receiver)
  const method = Object.hasOwn(methods, name) ? methods[name] : undefined
  if (method) {
    checkArgumentCount(method.length, args.length, false)
    return method(...args)
  }
  const fields = receiver instanceof GoStruct ? receiver.fields : receiver instanceof Map ? receiver : undefined
  const value = fields?.get(name)
  if (value !== undefined && args.length > 0)
    throw new UserError(`"${name}" is not a function, yet it is given arguments`)
  if (value !== undefined) return value
  if (receiver instanceof Map && isLenient) return zeroItemOf(receiver)
  const hint = suggest(name, [...(fields?.keys() ?? []), ...Object.keys(methods)])
  if (receiver instanceof Map) {
    throw new UserError(`map has no entry for key "${name}"`, {
      hint: hint ?? `for a key that may be absent, use: get "${name}" DEFAULT MAP`,
    })
  }
  if (receiver === null) throw new UserError(`cannot read the key "${name}" of a null value`)
  throw new UserError(`can't evaluate field ${name} in type ${typeOf(receiver)}`, { hint })
}

/** What Go gives for a key that a map lacks. */
export function zeroItemOf(map: Dict): Datum {
  return typeOf(map) === 'map[string]string' ? '' : null
}

function methodsOf(receiver: Datum): Readonly<Record<string, Method>> {
  if (receiver instanceof GoStruct) return receiver.traits.methods ?? noMethods
  if (receiver instanceof Timestamp) return timeMethods(receiver)
  return receiver instanceof SizedInt ? durationMethods(receiver) : noMethods
}
