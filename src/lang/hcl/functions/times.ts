import { UserError } from '../../../base/errors/user-error.ts'
import { parseDuration } from '../../go/duration.ts'
import { formatTime } from '../../template/time/layout.ts'
import { addTo } from '../../template/time/methods.ts'
import { timestampFromMatch } from '../../values/calendar.ts'
import type { Timestamp } from '../../values/value.ts'
import { asString, type HclValue } from '../value.ts'
import { fn, type HclFunctions } from './signature.ts'

const rfc3339 = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)$/

/** HCL's date verbs as Go layouts. */
const layouts: Readonly<Record<string, string>> = {
  YY: '06',
  YYYY: '2006',
  M: '1',
  MM: '01',
  MMM: 'Jan',
  MMMM: 'January',
  D: '2',
  DD: '02',
  EEE: 'Mon',
  EEEE: 'Monday',
  hh: '15',
  H: '3',
  HH: '03',
  AA: 'PM',
  aa: 'pm',
  m: '4',
  mm: '04',
  s: '5',
  ss: '05',
  Z: 'Z07:00',
  ZZZ: 'MST',
  ZZZZ: '-0700',
  ZZZZZ: '-07:00',
}

function asTime(value: HclValue): Timestamp {
  const time = timestampFromMatch(rfc3339.exec(asString(value)))
  if (!time) throw new UserError('expected a time such as "2006-01-02T15:04:05Z"')
  return time
}

export function formatSeconds(time: Timestamp): string {
  return formatTime(time, '2006-01-02T15:04:05Z07:00')
}

function formatDate(format: string, time: Timestamp): string {
  return format.replace(/''|'((?:[^']|'')*)'|([a-zA-Z])\2*|'/g, (found, quoted?: string) => {
    if (found === "''") return "'"
    if (quoted !== undefined) return quoted.replaceAll("''", "'")
    if (found === 'h') return String(Number(formatTime(time, '15')))
    const layout = layouts[found]
    if (!layout) throw new UserError(`${found} is not a date verb`, { hint: 'put literal text between single quotes' })
    return formatTime(time, layout)
  })
}

export const timeFunctions: HclFunctions = {
  formatdate: fn([asString, asTime], formatDate),
  timeadd: fn([asTime, asString], (time, text) => {
    const duration = parseDuration(text)
    if (duration === undefined) throw new UserError('expected a duration such as "1h30m"')
    return formatSeconds(addTo(time, duration))
  }),
}
