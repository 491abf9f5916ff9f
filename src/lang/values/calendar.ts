import { Timestamp } from './value.ts'

/** What a wall clock and a calendar show. Months and days count from 1. */
export interface CivilTime {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  nanosecond: number
}

export const nanosecondsPerSecond = 1_000_000_000n
const secondsPerDay = 86_400
// The calendar repeats every 400 years, which lets `Date` serve far outside its own range.
const secondsPerCycle = 146_097 * secondsPerDay

export function epochSeconds({ epochNanoseconds }: Timestamp): bigint {
  const seconds = epochNanoseconds / nanosecondsPerSecond
  return epochNanoseconds % nanosecondsPerSecond < 0n ? seconds - 1n : seconds
}

export function civilOf(time: Timestamp): CivilTime & { weekday: number; yearDay: number } {
  const seconds = epochSeconds(time)
  const local = seconds + BigInt(time.offsetSeconds)
  const date = new Date(Number(local % BigInt(secondsPerCycle)) * 1000)
  return {
    year: date.getUTCFullYear() + 400 * Number(local / BigInt(secondsPerCycle)),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    nanosecond: Number(time.epochNanoseconds - seconds * nanosecondsPerSecond),
    weekday: date.getUTCDay(),
    yearDay: Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / 1000 / secondsPerDay) + 1,
  }
}

/** Fields out of range carry over: the 32nd of January is the first of February. */
export function timestampOf(civil: CivilTime, offsetSeconds: number, zoneName?: string): Timestamp {
  const cycles = Math.floor((civil.year - 2000) / 400)
  const { month, day, hour, minute, second } = civil
  const withinCycle = Date.UTC(civil.year - cycles * 400, month - 1, day, hour, minute, second) / 1000
  const seconds = BigInt(withinCycle - offsetSeconds) + BigInt(cycles) * BigInt(secondsPerCycle)
  return new Timestamp(seconds * nanosecondsPerSecond + BigInt(civil.nanosecond), offsetSeconds, zoneName)
}

export function isValidCivil({ year, month, day, hour, minute, second }: CivilTime): boolean {
  const daysInMonth = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth && hour < 24 && minute < 60 && second < 60
}

/** Reads the groups of a match, in order: year, month, day, hour, minute, second, fraction and `Z` or `+01:00`. */
export function timestampFromMatch(match: RegExpExecArray | null): Timestamp | undefined {
  if (!match) return undefined
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', zone = 'Z'] = match
  const civil = {
    year: Number(year),
    month: Number(month),
    day: Number(day),
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    nanosecond: Number(fraction.slice(0, 9).padEnd(9, '0')),
  }
  const [hours, minutes] = [Number(zone.slice(1, 3)), Number(zone.slice(4))]
  if (!isValidCivil(civil) || hours > 24 || minutes > 60) return undefined
  const offset = hours * 3600 + minutes * 60
  return timestampOf(civil, zone.startsWith('-') ? 0 - offset : offset)
}

export function padNumber(number: number, width = 2): string {
  return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, '0')
}

export function formatOffset(seconds: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(seconds) / 60)
  return `${seconds < 0 ? '-' : '+'}${padNumber(Math.trunc(minutes / 60))}${separator}${padNumber(minutes % 60)}`
}

function formatDateAndTime(time: Timestamp, separator: string): string {
  const { year, month, day, hour, minute, second, nanosecond } = civilOf(time)
  const fraction = nanosecond === 0 ? '' : `.${padNumber(nanosecond, 9).replace(/0+$/, '')}`
  const date = `${padNumber(year, 4)}-${padNumber(month)}-${padNumber(day)}`
  return `${date}${separator}${padNumber(hour)}:${padNumber(minute)}:${padNumber(second)}${fraction}`
}

/** As YAML and JSON write a time. */
export function formatRfc3339(time: Timestamp): string {
  return formatDateAndTime(time, 'T') + (time.offsetSeconds === 0 ? 'Z' : formatOffset(time.offsetSeconds, ':'))
}

/** As Go prints a time. */
export function formatGoTime(time: Timestamp): string {
  const offset = formatOffset(time.offsetSeconds, '')
  return `${formatDateAndTime(time, ' ')} ${offset} ${time.zoneName || offset}`
}
