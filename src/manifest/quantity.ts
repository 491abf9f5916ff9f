import type { Json } from '../base/json.ts'

const QUANTITY = /^([-+]?(?:\d+\.?\d*|\.\d+))(?:[eE]([-+]?\d+)|([KMGTPE])i|([numkMGTPE]))?$/
const POWERS_OF_TEN: Readonly<Record<string, number>> = { n: -9, u: -6, m: -3, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 }
const HOLDS_QUANTITIES = /\.(resources|requests|limits|hard|capacity|overhead|sizeLimit|divisor|averageValue|target)\b/

/** The amount that a Kubernetes quantity such as `500m` or `1.5Gi` stands for. */
export function amountOf(value: Json | undefined): number | undefined {
  if (typeof value === 'number') return value
  const [, digits, exponent, binary, decimal = ''] = (typeof value === 'string' && QUANTITY.exec(value)) || []
  if (digits === undefined) return undefined
  if (binary) return Number(digits) * 1024 ** ('KMGTPE'.indexOf(binary) + 1)
  return Number(`${digits}e${exponent ?? POWERS_OF_TEN[decimal] ?? 0}`)
}

/** Whether two spellings at this path are one amount. Elsewhere `1.0` and `1` are different text. */
export function isSameAmount(path: string, one: Json | undefined, other: Json | undefined): boolean {
  return HOLDS_QUANTITIES.test(path) && amountOf(one) !== undefined && amountOf(one) === amountOf(other)
}
