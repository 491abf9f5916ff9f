import { civilOf, formatOffset, padNumber } from '../../values/calendar.ts'
import type { Timestamp } from '../../values/value.ts'
import { monthNames, weekdayNames } from './names.ts'

/** Go writes a layout as the way that Mon Jan 2 15:04:05 MST 2006 would look. These are its elements. */
export const layoutElement =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|0[1-6]|002|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d))/g

export function formatTime(time: Timestamp, layout: string): string {
  const { year, month, day, hour, minute, second, nanosecond, weekday, yearDay } = civilOf(time)
  const [monthName = '', weekdayName = ''] = [monthNames[month - 1], weekdayNames[weekday]]
  const hour12 = hour % 12 || 12
  const texts: Record<string, string | number> = {
    January: monthName,
    Jan: monthName.slice(0, 3),
    Monday: weekdayName,
    Mon: weekdayName.slice(0, 3),
    MST: time.zoneName || formatOffset(time.offsetSeconds, ''),
    2006: padNumber(year, 4),
    '06': padNumber(Math.max(year, 0) % 100),
    1: month,
    '01': padNumber(month),
    2: day,
    _2: String(day).padStart(2),
    '02': padNumber(day),
    __2: String(yearDay).padStart(3),
    '002': padNumber(yearDay, 3),
    15: padNumber(hour),
    3: hour12,
    '03': padNumber(hour12),
    4: minute,
    '04': padNumber(minute),
    5: second,
    '05': padNumber(second),
    PM: hour < 12 ? 'AM' : 'PM',
    pm: hour < 12 ? 'am' : 'pm',
  }
  return layout.replace(layoutElement, (element) =>
    String(
      texts[element] ??
        (/^[.,]/.test(element) ? formatFraction(nanosecond, element) : formatZone(time.offsetSeconds, element)),
    ),
  )
}

function formatFraction(nanosecond: number, element: string): string {
  const digits = padNumber(nanosecond, 9).slice(0, element.length - 1)
  const kept = element[1] === '9' ? digits.replace(/0+$/, '') : digits
  return kept && element[0] + kept
}

function formatZone(offset: number, element: string): string {
  if (offset === 0 && element.startsWith('Z')) return 'Z'
  const separator = element.includes(':') ? ':' : ''
  return `${formatOffset(offset, separator)}${separator}${padNumber(Math.abs(offset) % 60)}`.slice(0, element.length)
}
