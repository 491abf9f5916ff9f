import { formatDuration } from '../go/duration.ts'
import { copyAllOrigins } from '../values/origins.ts'
import { FieldMap, Timestamp, type Value, type ValueMap } from '../values/value.ts'
import { type Datum, type Dict, GoStruct, isNil, isScalar, SizedInt } from './datum.ts'
import { Walk } from './limits.ts'

type Encoding = 'yaml' | 'json'

/** A copy as plain data, the way Go's YAML or JSON encoder sees it. Origins are kept. */
export function toValue(datum: Dict, encoding?: Encoding): ValueMap
export function toValue(datum: Datum, encoding?: Encoding): Value
export function toValue(datum: Datum, encoding: Encoding = 'yaml'): Value {
  const walk = new Walk()
  const convert = (item: Datum, depth: number): Value => {
    walk.visit(depth, item)
    if (isScalar(item) || item instanceof Timestamp) return item
    if (item instanceof SizedInt) {
      return item.type === 'time.Duration' && encoding === 'yaml' ? formatDuration(item.value) : item.value
    }
    if (item instanceof GoStruct) {
      const encoded = item.traits[encoding]
      if (encoded) return convert(encoded(), depth + 1)
      const nameOf = (field: string) => (encoding === 'yaml' ? field.toLowerCase() : field)
      return new FieldMap([...item.fields].map(([field, one]) => [nameOf(field), convert(one, depth + 1)]))
    }
    if (encoding === 'json' && isNil(item)) return null
    const copy = Array.isArray(item) ? item.map((one) => convert(one, depth + 1)) : convertMap(item, depth)
    copyAllOrigins(item, copy)
    return copy
  }
  const convertMap = (map: Dict, depth: number): ValueMap => {
    const copy: ValueMap = map instanceof FieldMap ? new FieldMap() : new Map()
    for (const [key, one] of map) copy.set(key, convert(one, depth + 1))
    return copy
  }
  return convert(datum, 0)
}
