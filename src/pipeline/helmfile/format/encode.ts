import { FieldMap, type Value } from '../../../lang/values/value.ts'
import type { ValuesEntry } from '../spec.ts'
import type { KeySchema, RecordShape } from './shape.ts'

/** A record of `spec.ts` as data for `build`, with its keys in Helmfile's order. */
export function encodeRecord(record: object, shape: RecordShape): FieldMap {
  const fields = record as Readonly<Record<string, unknown>>
  const encoded = new FieldMap()
  for (const [name, key] of Object.entries(shape.keys)) {
    const value = fields[name]
    if (value !== undefined && !isEmpty(value, key.shape)) encoded.set(name, encode(value, key.shape))
    else if (key.alwaysPrinted) encoded.set(name, zeroOf(key.shape))
  }
  return encoded
}

export function valueOfEntry(entry: ValuesEntry): Value {
  if (entry.kind === 'path') return entry.path
  return entry.kind === 'inline' ? entry.values : entry.value
}

/** The casts are safe: the value was decoded by this same schema. */
function encode(value: unknown, shape: KeySchema): Value {
  switch (shape.type) {
    case 'integer':
      return BigInt(value as number)
    case 'entry':
      return valueOfEntry(value as ValuesEntry)
    case 'list':
      return (value as unknown[]).map((item) => encode(item, shape.of))
    case 'labels':
      return new Map(Object.entries(value as Record<string, string>))
    case 'named':
      return new Map([...(value as Map<string, object>)].map(([name, one]) => [name, encodeRecord(one, shape.of)]))
    case 'record':
      return encodeRecord(value as object, shape)
    case 'either':
      return encode(value, Array.isArray(value) ? shape.list : shape.map)
    default:
      return value as Value
  }
}

function isEmpty(value: unknown, shape: KeySchema): boolean {
  if (shape.type === 'any' || typeof value !== 'object' || value === null) return false
  return value instanceof Map ? value.size === 0 : Object.values(value).every((field) => field === undefined)
}

export function zeroOf({ type }: KeySchema): Value {
  if (type === 'text') return ''
  if (type === 'boolean') return false
  if (type === 'integer') return 0n
  if (type === 'list') return []
  return type === 'labels' || type === 'named' ? new Map() : null
}
