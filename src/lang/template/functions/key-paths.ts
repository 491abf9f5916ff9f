import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { type Datum, type Dict, GoStruct, kindOf, typeOf } from '../datum.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'
import { setKey } from '../sprig/dicts.ts'

type Lookup =
  | { readonly found: Datum }
  | { readonly key: string; readonly in: Datum; readonly known: ReadonlyMap<string, Datum> | undefined }

function lookUp(path: string, start: Datum): Lookup {
  let current = start
  for (let rest = path; rest !== ''; ) {
    const [key = ''] = rest.split('.', 1)
    const known =
      current instanceof Map
        ? current
        : current instanceof GoStruct && kindOf(current) === 'struct'
          ? current.fields
          : undefined
    const found = known?.get(key)
    if (found === undefined) return { key, in: current, known }
    // Helmfile stops at a map of strings, whatever is left of the path.
    rest = typeOf(current) === 'map[string]string' ? '' : rest.slice(key.length + 1)
    current = found
  }
  return { found: current }
}

function get(path: string, object: Datum, fallback: Datum | undefined): Datum {
  const lookup = lookUp(path, object)
  if ('found' in lookup) return lookup.found
  if (!lookup.known)
    throw new UserError(`cannot look for the key "${lookup.key}" in a value of type ${typeOf(lookup.in)}`)
  if (fallback !== undefined) return fallback
  throw new UserError(`no value exists for the key "${lookup.key}"`, { hint: suggest(lookup.key, lookup.known.keys()) })
}

function getInEitherOrder(first: Datum, second: Datum, [third, ...extra]: Datum[]): Datum {
  if (extra.length > 0) throw new UserError('wrong number of arguments: wants 2 or 3')
  if (typeof first === 'string') return third === undefined ? get(first, second, undefined) : get(first, third, second)
  // Helmfile's guides show `get .Values "key" default`.
  if (typeof second === 'string' && third !== undefined) return get(second, first, third)
  throw new UserError(`the path must be a string, not ${typeOf(first)}`, {
    hint: 'write: get PATH [DEFAULT] MAP, or: sprigGet MAP KEY',
  })
}

function setValueAtPath(path: string, value: Datum, root: Dict): Dict {
  const keys = path.split('.')
  let parent = root
  for (const key of keys.slice(0, -1)) {
    const child = parent.get(key)
    if (!(child instanceof Map) || typeOf(child) !== typeOf(root)) {
      throw new UserError(`the value for key "${key}" ${child === undefined ? 'does not exist' : 'is not a map'}`)
    }
    parent = child
  }
  setKey(parent, keys.at(-1) ?? '', value)
  return root
}

export const keyPathFunctions: FunctionTable = {
  get: variadic(['any', 'any'], 'any', getInEitherOrder),
  getOrNil: fn(['string', 'any'], (path, object) => {
    const lookup = lookUp(path, object)
    return 'found' in lookup ? lookup.found : null
  }),
  setValueAtPath: fn(['string', 'any', 'dict'], setValueAtPath),
}
