import { type CivilTime, epochSeconds, formatOffset, timestampOf } from '../../values/calendar.ts'
import { Timestamp } from '../../values/value.ts'

/** Each of these knows the abbreviations of its own part of the world. */
const locales = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA']
/** The tz database has abbreviations that no English locale has. By region and offset in hours. */
const otherAbbreviations: readonly (readonly [RegExp, number, string])[] = [
  [/Tokyo|Japan/, 9, 'JST'],
  [/Seoul/, 9, 'KST'],
  [/Shanghai|Taipei|Macau|PRC/, 8, 'CST'],
  [/Hong_Kong/, 8, 'HKT'],
  [/Moscow/, 3, 'MSK'],
  [/Jakarta/, 7, 'WIB'],
  [/Karachi/, 5, 'PKT'],
  [/Manila/, 8, 'PST'],
  [/Jerusalem/, 2, 'IST'],
  [/Jerusalem/, 3, 'IDT'],
  [/Dubai|Muscat/, 4, '+04'],
  [/^(Etc\/)?GMT$/, 0, 'GMT'],
]
const dateLimit = 8.64e15

/** The same instant in an IANA zone, or in `Local`. As in Sprig, an unknown zone is UTC. */
export function inZone(time: Timestamp, zone: string): Timestamp {
  const date = new Date(Math.min(Math.max(Number(epochSeconds(time)) * 1000, -dateLimit), dateLimit))
  const timeZone = zone === 'Local' ? localZone(date) : zone
  const offset = timeZone === 'UTC' ? undefined : offsetIn(timeZone, date)
  if (offset === undefined) return new Timestamp(time.epochNanoseconds, 0)
  return new Timestamp(time.epochNanoseconds, offset, abbreviation(timeZone, date, offset))
}

/** Such a time changes its offset when it is moved into or out of summer time. */
export function followsLocalClock(time: Timestamp): boolean {
  return time.zoneName !== 'UTC' && time.zoneName !== '' && time.zoneName === inZone(time, 'Local').zoneName
}

/** The instant at which the local clock shows `civil`. */
export function fromLocalClock(civil: CivilTime): Timestamp {
  const guess = inZone(timestampOf(civil, 0), 'Local')
  const { offsetSeconds } = inZone(timestampOf(civil, guess.offsetSeconds), 'Local')
  return inZone(timestampOf(civil, offsetSeconds), 'Local')
}

/** Loading `Intl` takes tens of milliseconds, which a machine on UTC is spared. */
function localZone(date: Date): string {
  return String(date).endsWith('(Coordinated Universal Time)')
    ? 'UTC'
    : new Intl.DateTimeFormat().resolvedOptions().timeZone
}

function zoneName(locale: string, timeZone: string, timeZoneName: 'short' | 'longOffset', date: Date): string {
  const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }).formatToParts(date)
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? ''
}

function offsetIn(timeZone: string, date: Date): number | undefined {
  if (!/^[A-Z]/.test(timeZone)) return undefined
  try {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([-+])(\d+):(\d+)(?::(\d+))?/.exec(zoneName('en-US', timeZone, 'longOffset', date)) ?? []
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
    return sign === '-' ? -size : size
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function abbreviation(timeZone: string, date: Date, offset: number): string {
  const other = otherAbbreviations.find(([region, hours]) => region.test(timeZone) && hours * 3600 === offset)
  if (other) return other[2]
  for (const locale of locales) {
    const name = zoneName(locale, timeZone, 'short', date)
    if (/^[A-Z]+$/.test(name)) return name
  }
  return formatOffset(offset, '').replace(/00$/, '')
}
