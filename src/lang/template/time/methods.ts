import { UserError } from '../../../base/errors/user-error.ts'
import { clampToInt64 } from '../../go/numbers.ts'
import { civilOf, epochSeconds, formatGoTime, nanosecondsPerSecond, timestampOf } from '../../values/calendar.ts'
import { Timestamp } from '../../values/value.ts'
import { type Datum, GoStruct, int64, integerOf, type Method, SizedInt, typeOf } from '../datum.ts'
import { wrongType } from '../signature.ts'
import { formatTime } from './layout.ts'
import { nameOfSizedInt } from './names.ts'
import { followsLocalClock, fromLocalClock, inZone } from './zones.ts'

export const zeroTime = new Timestamp(-62_135_596_800n * nanosecondsPerSecond, 0)

export function addTo(time: Timestamp, nanoseconds: bigint): Timestamp {
  const moved = new Timestamp(time.epochNanoseconds + nanoseconds, time.offsetSeconds, time.zoneName)
  return followsLocalClock(time) ? inZone(moved, 'Local') : moved
}

/** A Go duration holds 292 years, and a longer one is cut to that. */
export function timeBetween(later: Timestamp, earlier: Timestamp): bigint {
  return clampToInt64(later.epochNanoseconds - earlier.epochNanoseconds)
}

/** To the nearest multiple of `unit`, halves away from zero. */
export function roundTo(amount: bigint, unit: bigint): bigint {
  return unit <= 0n ? amount : truncateTo(amount + (amount < 0n ? -unit : unit) / 2n, unit)
}

function truncateTo(amount: bigint, unit: bigint): bigint {
  return unit <= 0n ? amount : amount - (amount % unit)
}

function integer(value: Datum): bigint {
  const found = typeof value === 'number' && Number.isInteger(value) ? BigInt(value) : integerOf(value)
  if (found === undefined) throw new UserError(`expected an integer, got ${typeOf(value)}`)
  return found
}

function dateStep(value: Datum): number {
  const step = Number(integer(value))
  if (Math.abs(step) > 1_000_000)
    throw new UserError('a date cannot be moved by more than a million years, months or days')
  return step
}

function otherTime(value: Datum): Timestamp {
  if (value instanceof Timestamp) return value
  throw wrongType('time', value)
}

export function timeMethods(time: Timestamp): Record<string, Method> {
  const civil = civilOf(time)
  const since = (other: Datum) => timeBetween(time, otherTime(other))
  const age = time.epochNanoseconds - zeroTime.epochNanoseconds
  return {
    Year: () => BigInt(civil.year),
    Month: () => new SizedInt('time.Month', BigInt(civil.month)),
    Day: () => BigInt(civil.day),
    Hour: () => BigInt(civil.hour),
    Minute: () => BigInt(civil.minute),
    Second: () => BigInt(civil.second),
    Nanosecond: () => BigInt(civil.nanosecond),
    Weekday: () => new SizedInt('time.Weekday', BigInt(civil.weekday)),
    YearDay: () => BigInt(civil.yearDay),
    Unix: () => int64(epochSeconds(time)),
    UnixMilli: () => int64(epochSeconds(time) * 1000n + BigInt(civil.nanosecond) / 1_000_000n),
    UnixMicro: () => int64(epochSeconds(time) * 1_000_000n + BigInt(civil.nanosecond) / 1000n),
    UnixNano: () => int64(time.epochNanoseconds),
    UTC: () => inZone(time, 'UTC'),
    Local: () => inZone(time, 'Local'),
    Location: () =>
      new GoStruct('*time.Location', {}, { text: time.zoneName, methods: { String: () => time.zoneName } }),
    IsZero: () => age === 0n,
    String: () => formatGoTime(time),
    Format: (layout) => {
      if (typeof layout !== 'string') throw wrongType('string', layout)
      return formatTime(time, layout)
    },
    Add: (duration) => addTo(time, integer(duration)),
    AddDate: (years, months, days) => {
      const moved = {
        year: civil.year + dateStep(years),
        month: civil.month + dateStep(months),
        day: civil.day + dateStep(days),
      }
      const clock = { ...civil, ...moved }
      return followsLocalClock(time) ? fromLocalClock(clock) : timestampOf(clock, time.offsetSeconds, time.zoneName)
    },
    Truncate: (unit) => addTo(time, truncateTo(age, integer(unit)) - age),
    Round: (unit) => addTo(time, roundTo(age, integer(unit)) - age),
    Sub: (other) => new SizedInt('time.Duration', since(other)),
    After: (other) => since(other) > 0n,
    Before: (other) => since(other) < 0n,
    Equal: (other) => since(other) === 0n,
    Compare: (other) => BigInt(Math.sign(Number(since(other)))),
  }
}

export function durationMethods(amount: SizedInt): Record<string, Method> {
  const name = nameOfSizedInt(amount)
  if (name === undefined) return {}
  if (amount.type !== 'time.Duration') return { String: () => name }
  const { value } = amount
  const inUnits = (unit: bigint) => Number(value / unit) + Number(value % unit) / Number(unit)
  return {
    String: () => name,
    Hours: () => inUnits(3600n * nanosecondsPerSecond),
    Minutes: () => inUnits(60n * nanosecondsPerSecond),
    Seconds: () => inUnits(nanosecondsPerSecond),
    Milliseconds: () => int64(value / 1_000_000n),
    Microseconds: () => int64(value / 1000n),
    Nanoseconds: () => int64(value),
    Abs: () => new SizedInt('time.Duration', value < 0n ? -value : value),
    Round: (unit) => new SizedInt('time.Duration', roundTo(value, integer(unit))),
    Truncate: (unit) => new SizedInt('time.Duration', truncateTo(value, integer(unit))),
  }
}
