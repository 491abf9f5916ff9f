import { Timestamp, type Value } from '../values/value.ts'

/** What a template computes with: every `Value`, and the Go types that only functions and structs bring in. */
export type Datum = null | boolean | string | bigint | number | Timestamp | SizedInt | GoStruct | Datum[] | Dict

export type Dict = Map<string, Datum>

/** An integer whose Go type is not `int`, such as the `int64` that `add` returns. Templates can tell them apart. */
export class SizedInt {
  readonly type: 'int64' | 'uint8' | 'uint64' | 'time.Duration' | 'time.Month' | 'time.Weekday'
  readonly value: bigint

  constructor(type: SizedInt['type'], value: bigint) {
    this.type = type
    this.value = value
  }
}

export type Method = (...args: Datum[]) => Datum

export interface StructTraits {
  /** A call must give as many arguments as the function declares. */
  readonly methods?: Readonly<Record<string, Method>>
  /** For a Go type that is no struct at all, such as `complex128`. */
  readonly kind?: string
  /** Go's `String()`: how it prints. */
  readonly text?: string
  /** What `toYaml` and `toJson` write. By default YAML has the field names in lower case, and JSON as they are. */
  readonly yaml?: () => Datum
  readonly json?: () => Datum
}

/** A Go struct, such as `.Release`. `type` is what `typeOf` prints; a leading `*` makes it a pointer. */
export class GoStruct {
  readonly type: string
  readonly fields: ReadonlyMap<string, Datum>
  readonly traits: StructTraits

  constructor(type: string, fields: Readonly<Record<string, Datum>>, traits: StructTraits = {}) {
    this.type = type
    this.fields = new Map(Object.entries(fields))
    this.traits = traits
  }
}

const containerTypes = new WeakMap<object, string>()
const nilContainers = new WeakSet<object>()

/** Gives a list or a map a Go type other than `[]interface {}` or `map[string]interface {}`. */
export function typed<T extends Datum[] | Dict>(type: string, container: T): T {
  containerTypes.set(container, type)
  return container
}

export function stringList(items: Iterable<string>): string[] {
  return typed('[]string', [...items])
}

export function stringMap(entries: Iterable<readonly [string, string]>): Map<string, string> {
  return typed('map[string]string', new Map(entries))
}

/** Marks an empty list or map as Go's nil, which JSON writes as `null`. */
export function nilIfEmpty<T extends Datum[] | Dict>(container: T): T {
  if (sizeOf(container) === 0) nilContainers.add(container)
  return container
}

export function isNil(container: Datum[] | Dict): boolean {
  return sizeOf(container) === 0 && nilContainers.has(container)
}

export function sizeOf(container: Datum[] | Dict): number {
  return Array.isArray(container) ? container.length : container.size
}

export function int64(value: bigint): SizedInt {
  return new SizedInt('int64', BigInt.asIntN(64, value))
}

export function integerOf(datum: Datum): bigint | undefined {
  if (typeof datum === 'bigint') return datum
  return datum instanceof SizedInt ? datum.value : undefined
}

export function isScalar(datum: Datum): datum is Exclude<Value, object> {
  return datum === null || typeof datum !== 'object'
}

/** The name that Go's `%T` prints. */
export function typeOf(datum: Datum): string {
  if (datum === null) return '<nil>'
  if (typeof datum === 'string') return 'string'
  if (typeof datum === 'boolean') return 'bool'
  if (typeof datum === 'number') return 'float64'
  if (typeof datum === 'bigint') return datum >= 2n ** 63n ? 'uint64' : 'int'
  if (datum instanceof Timestamp) return 'time.Time'
  if (datum instanceof SizedInt || datum instanceof GoStruct) return datum.type
  return containerTypes.get(datum) ?? (Array.isArray(datum) ? '[]interface {}' : 'map[string]interface {}')
}

/** The name of Go's `reflect.Kind`. */
export function kindOf(datum: Datum): string {
  if (datum === null) return 'invalid'
  if (Array.isArray(datum)) return 'slice'
  if (datum instanceof Map) return 'map'
  if (datum instanceof Timestamp) return 'struct'
  if (datum instanceof GoStruct) return datum.traits.kind ?? (datum.type.startsWith('*') ? 'ptr' : 'struct')
  if (datum instanceof SizedInt && datum.type.startsWith('time.'))
    return datum.type === 'time.Duration' ? 'int64' : 'int'
  return typeOf(datum)
}

/** Whether `if` takes its first branch. */
export function isTrue(datum: Datum): boolean {
  if (typeof datum === 'number') return datum !== 0
  if (isScalar(datum)) return Boolean(datum)
  if (Array.isArray(datum) || datum instanceof Map) return sizeOf(datum) > 0
  return datum instanceof SizedInt ? datum.value !== 0n : true
}
