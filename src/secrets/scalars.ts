import { formatFloat } from '../lang/go/numbers.ts'
import { formatRfc3339 } from '../lang/values/calendar.ts'
import type { ValuePath } from '../lang/values/path.ts'
import { Timestamp, type Value, type ValueMap } from '../lang/values/value.ts'
import type { Redactor } from './redact/redactor.ts'

export type Scalar = Exclude<Value, null | Value[] | ValueMap>

/** A copy with each scalar but null replaced, in the order of the document. */
export function mapScalars(
  value: Value,
  replace: (scalar: Scalar, path: ValuePath) => Value,
  path: ValuePath = [],
): Value {
  if (Array.isArray(value)) return value.map((item, index) => mapScalars(item, replace, [...path, index]))
  if (!(value instanceof Map)) return value === null ? null : replace(value, path)
  return new Map([...value].map(([key, item]) => [key, mapScalars(item, replace, [...path, key])]))
}

export function textOf(scalar: Scalar): string {
  return scalar instanceof Timestamp ? formatRfc3339(scalar) : String(scalar)
}

/** Tells the redactor about a scalar in each way that a chart may print it, and gives it back. */
export function registerScalarSecret(scalar: Scalar, redactor: Redactor): Scalar {
  redactor.add(textOf(scalar))
  // Helm reads every number as a float, and prints a large one with an exponent.
  if (typeof scalar === 'bigint' || typeof scalar === 'number') redactor.add(formatFloat(Number(scalar)))
  if (scalar instanceof Timestamp) redactor.add(textOf(scalar).slice(0, 10))
  return scalar
}
