import { UserError } from '../../../base/errors/user-error.ts'
import { formatDuration, parseDuration } from '../../go/duration.ts'
import { epochSeconds, nanosecondsPerSecond } from '../../values/calendar.ts'
import { Timestamp } from '../../values/value.ts'
import { type Datum, integerOf, typeOf } from '../datum.ts'
import { type Call, type FunctionTable, fn } from '../signature.ts'
import { formatTime } from '../time/layout.ts'
import { addTo, roundTo, timeBetween, zeroTime } from '../time/methods.ts'
import { parseTime } from '../time/parse-time.ts'
import { inZone } from '../time/zones.ts'
import { parseDecimal } from './cast.ts'
import { orElse } from './must.ts'

const isoDate = '2006-01-02'
const secondsPerUnit = { y: 365 * 86_400, mo: 30 * 86_400, d: 86_400, h: 3600, m: 60, s: 1 }

/** Sprig takes anything but a time or an integer for the present moment. */
function momentOf(value: Datum, call: Call): Timestamp {
  if (value instanceof Timestamp) return value
  const seconds = typeOf(value).startsWith('int') ? integerOf(value) : undefined
  return seconds === undefined ? call.random().now() : new Timestamp(seconds * nanosecondsPerSecond, 0)
}

function formatInZone(layout: string, value: Datum, zone: string, call: Call): string {
  return formatTime(inZone(momentOf(value, call), zone), layout)
}

/** A plain `int` counts as zero: Sprig knows only `int64`. */
function int64Only(value: Datum): bigint {
  return typeOf(value) === 'int64' ? (integerOf(value) ?? 0n) : 0n
}

function roundDuration(value: Datum, call: Call): string {
  let length = typeof value === 'string' ? (parseDuration(value) ?? 0n) : int64Only(value)
  if (value instanceof Timestamp) length = timeBetween(call.random().now(), value)
  if (length < 0n) length = -length
  for (const [name, seconds] of Object.entries(secondsPerUnit)) {
    const unit = BigInt(seconds) * nanosecondsPerSecond
    if (length > unit) return `${length / unit}${name}`
  }
  return '0s'
}

const dateInZone = fn(['string', 'any', 'string'], formatInZone)

const mustDateModify = fn(['string', 'time'], (text, time) => {
  const duration = parseDuration(text)
  if (duration === undefined) throw new UserError('the text is not a duration such as "1h30m"')
  return addTo(time, duration)
})
const dateModify = orElse(mustDateModify, ([, time = null]) => time)

const mustToDate = fn(['string', 'string'], (layout, text) => {
  const time = parseTime(layout, text)
  if (!time) throw new UserError(`the text is not a time in the layout "${layout}"`)
  return time
})

export const dateFunctions: FunctionTable = {
  now: fn([], (call) => inZone(call.random().now(), 'Local')),
  date: fn(['string', 'any'], (layout, value, call) => formatInZone(layout, value, 'Local', call)),
  dateInZone,
  date_in_zone: dateInZone,
  htmlDate: fn(['any'], (value, call) => formatInZone(isoDate, value, 'Local', call)),
  htmlDateInZone: fn(['any', 'string'], (value, zone, call) => formatInZone(isoDate, value, zone, call)),
  dateModify,
  date_modify: dateModify,
  mustDateModify,
  must_date_modify: mustDateModify,
  mustToDate,
  toDate: orElse(mustToDate, () => zeroTime),
  unixEpoch: fn(['time'], (time) => String(epochSeconds(time))),
  ago: fn(['any'], (value, call) => {
    const then = momentOf(value, call)
    return formatDuration(roundTo(timeBetween(call.random().now(), then), nanosecondsPerSecond))
  }),
  duration: fn(['any'], (value) => {
    const seconds = typeof value === 'string' ? parseDecimal(value) : int64Only(value)
    return formatDuration(BigInt.asIntN(64, seconds * nanosecondsPerSecond))
  }),
  durationRound: fn(['any'], roundDuration),
}
