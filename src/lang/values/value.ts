/** A YAML timestamp, which Go keeps apart from strings. */
export class Timestamp {
  readonly epochNanoseconds: bigint
  /** Seconds east of UTC. */
  readonly offsetSeconds: number
  /** Such as `CET`; empty where only the offset is known. */
  readonly zoneName: string

  constructor(epochNanoseconds: bigint, offsetSeconds: number, zoneName = offsetSeconds === 0 ? 'UTC' : '') {
    this.epochNanoseconds = epochNanoseconds
    this.offsetSeconds = offsetSeconds
    this.zoneName = zoneName
  }
}

/** Typed data. Go prints, compares and writes integers and floats differently: here they are `bigint` and `number`. */
export type Value = null | boolean | string | bigint | number | Timestamp | Value[] | ValueMap

export type ValueMap = Map<string, Value>

/** A map that is written in its own order and never sorted, like the fields of a Go struct. */
export class FieldMap extends Map<string, Value> {}
