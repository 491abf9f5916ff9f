import { fitsInt64 } from './numbers.ts'

const second = 1_000_000_000n
const units = new Map([
  ['ns', 1n],
  ['us', 1000n],
  ['\u00b5s', 1000n],
  ['\u03bcs', 1000n],
  ['ms', 1_000_000n],
  ['s', second],
  ['m', 60n * second],
  ['h', 3600n * second],
])

/** A Go duration such as `1h30m` or `-1.5s`, in nanoseconds. */
export function parseDuration(text: string): bigint | undefined {
  const body = text.replace(/^[-+]/, '')
  if (body === '0') return 0n
  if (body === '') return undefined
  const part = /(\d*)(?:\.(\d*))?([^\d.]+)/y
  let total = 0n
  while (part.lastIndex < body.length) {
    const [, whole = '', fraction = '', name = ''] = part.exec(body) ?? []
    const unit = units.get(name)
    if (unit === undefined || whole + fraction === '') return undefined
    total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length)
  }
  const signed = text.startsWith('-') ? -total : total
  return fitsInt64(signed) ? signed : undefined
}

/** As Go prints a duration: `1h30m0s`, `1.5s`, `250ms`. */
export function formatDuration(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${formatDuration(-nanoseconds)}`
  if (nanoseconds === 0n) return '0s'
  if (nanoseconds < 1000n) return `${nanoseconds}ns`
  if (nanoseconds < 1_000_000n) return `${withPoint(nanoseconds, 3)}\u00b5s`
  if (nanoseconds < second) return `${withPoint(nanoseconds, 6)}ms`
  const minutes = nanoseconds / (60n * second)
  const seconds = `${withPoint(nanoseconds % (60n * second), 9)}s`
  if (minutes === 0n) return seconds
  return `${minutes >= 60n ? `${minutes / 60n}h` : ''}${minutes % 60n}m${seconds}`
}

function withPoint(amount: bigint, places: number): string {
  const digits = String(amount).padStart(places + 1, '0')
  const fraction = digits.slice(-places).replace(/0+$/, '')
  return digits.slice(0, -places) + (fraction && `.${fraction}`)
}
