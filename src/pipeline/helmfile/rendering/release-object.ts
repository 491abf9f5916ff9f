import { type Datum, GoStruct, stringList, stringMap } from '../../../lang/template/datum.ts'
import { deepCopy } from '../../../lang/values/copy.ts'
import type { Value } from '../../../lang/values/value.ts'
import { encodeRecord, valueOfEntry, zeroOf } from '../format/encode.ts'
import { releaseShape } from '../format/release-keys.ts'
import type { KeySchema, RecordShape } from '../format/shape.ts'
import type { ReleaseSpec, ValuesEntry } from '../spec.ts'

/** The whole release under Go's field names, as hooks and output paths see it. */
export function releaseObject(spec: ReleaseSpec): GoStruct {
  return structOf(spec, releaseShape, '*state.ReleaseSpec')
}

function structOf(record: object, shape: RecordShape, type: string): GoStruct {
  const values = record as Readonly<Record<string, unknown>>
  const fields = Object.entries(shape.keys).map(([name, key]) => [
    key.goName ?? name.charAt(0).toUpperCase() + name.slice(1),
    datumOf(values[name], key.shape),
  ])
  return new GoStruct(type, Object.fromEntries(fields), { yaml: () => encodeRecord(record, shape) })
}

/**
 * The casts are safe: the value was decoded by this same schema. Go holds optional booleans and numbers by pointer, so
 * an unset one is nil.
 */
function datumOf(value: unknown, shape: KeySchema): Datum {
  if (value === undefined) return shape.type === 'boolean' || shape.type === 'integer' ? null : zeroOf(shape)
  switch (shape.type) {
    case 'integer':
      return BigInt(value as number)
    case 'entry':
      return deepCopy(valueOfEntry(value as ValuesEntry))
    case 'list':
      if (shape.of.type === 'text') return stringList(value as string[])
      return (value as unknown[]).map((item) => datumOf(item, shape.of))
    case 'labels':
      return stringMap(Object.entries(value as Record<string, string>))
    case 'record':
      return structOf(value as object, shape, shape.title)
    case 'either':
      return datumOf(value, Array.isArray(value) ? shape.list : shape.map)
    default:
      return deepCopy(value as Value)
  }
}
