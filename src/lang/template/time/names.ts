import { formatDuration } from '../../go/duration.ts'
import type { SizedInt } from '../datum.ts'

export const monthNames = 'January February March April May June July August September October November December'.split(
  ' ',
)
export const weekdayNames = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** How the integer types of Go's `time` package print. */
export function nameOfSizedInt({ type, value }: SizedInt): string | undefined {
  if (type === 'time.Month') return monthNames[Number(value) - 1]
  if (type === 'time.Weekday') return weekdayNames[Number(value)]
  return type === 'time.Duration' ? formatDuration(value) : undefined
}
