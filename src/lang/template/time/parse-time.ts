import { type CivilTime, civilOf, isValidCivil, timestampOf } from '../../values/calendar.ts'
import { Timestamp } from '../../values/value.ts'
import { layoutElement } from './layout.ts'
import { monthNames, weekdayNames } from './names.ts'
import { fromLocalClock, inZone } from './zones.ts'

interface Reading extends CivilTime {
  yearDay?: number
  meridiem?: string
  offset?: number
  zoneName?: string
}

type Reader = readonly [pattern: RegExp, store: (text: string, reading: Reading) => void]

const unset = -1
const one = /^\d\d?/
const two = /^\d\d/
const hour12 = /^(1[0-2]|0?\d(?!\d)|0\d)/

function into(field: keyof CivilTime | 'yearDay', pattern: RegExp): Reader {
  return [pattern, (text, reading) => Object.assign(reading, { [field]: Number(text) })]
}

function named(names: readonly string[], length: number | undefined, isMonth: boolean): Reader {
  const spellings = names.map((name) => name.slice(0, length).toLowerCase())
  const store = (text: string, reading: Reading) => {
    if (isMonth) reading.month = spellings.indexOf(text.toLowerCase()) + 1
  }
  return [new RegExp(`^(${spellings.join('|')})`, 'i'), store]
}

const storeMeridiem: Reader[1] = (text, reading) => Object.assign(reading, { meridiem: text.toUpperCase() })
const storeFraction: Reader[1] = (text, reading) =>
  Object.assign(reading, { nanosecond: Number(text.slice(1, 10).padEnd(9, '0')) })

const readers: Readonly<Record<string, Reader>> = {
  January: named(monthNames, undefined, true),
  Jan: named(monthNames, 3, true),
  Monday: named(weekdayNames, undefined, false),
  Mon: named(weekdayNames, 3, false),
  MST: [
    /^(UTC|GMT([-+]\d+)?|ChST|MeST|WITA|[A-Z]{3,4}T(?![A-Z])|[A-Z]{3}(?![A-Z])|[-+]\d+)/,
    (zoneName, reading) => Object.assign(reading, { zoneName }),
  ],
  2006: into('year', /^\d{4}/),
  '06': [two, (text, reading) => Object.assign(reading, { year: Number(text) + (Number(text) >= 69 ? 1900 : 2000) })],
  1: into('month', one),
  '01': into('month', two),
  2: into('day', one),
  _2: into('day', /^ ?\d\d?/),
  '02': into('day', two),
  __2: into('yearDay', /^ {0,2}\d{1,3}/),
  '002': into('yearDay', /^\d{3}/),
  15: into('hour', one),
  3: into('hour', hour12),
  '03': into('hour', /^(1[0-2]|0\d)/),
  4: into('minute', one),
  '04': into('minute', two),
  5: into('second', one),
  '05': into('second', two),
  PM: [/^[AP]M/, storeMeridiem],
  pm: [/^[ap]m/, storeMeridiem],
}

function readerOf(element: string): Reader {
  const known = readers[element]
  if (known) return known
  if (/^[.,]/.test(element))
    return [element[1] === '9' ? /^([.,]\d+)?/ : new RegExp(`^[.,]\\d{${element.length - 1}}`), storeFraction]
  const digits = element.slice(3).replaceAll('00', '([0-5]\\d|60)')
  return [new RegExp(`^(${element.startsWith('Z') ? 'Z|' : ''}[-+]([01]\\d|2[0-4])${digits})`), storeOffset]
}

function storeOffset(text: string, reading: Reading): void {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number)
  const size = hours * 3600 + minutes * 60 + seconds
  if (text === 'Z') reading.zoneName = 'UTC'
  else reading.offset = text.startsWith('-') ? 0 - size : size
}

/** Go's `time.ParseInLocation` for the local zone; undefined if the text does not fit the layout. */
export function parseTime(layout: string, text: string): Timestamp | undefined {
  const reading: Reading = { year: 0, month: unset, day: unset, hour: 0, minute: 0, second: 0, nanosecond: 0 }
  const parts = layout.split(layoutElement)
  let rest = text
  const consume = ([pattern, store]: Reader) => {
    const found = pattern.exec(rest)?.[0]
    if (found !== undefined) store(found, reading)
    rest = rest.slice(found?.length)
    return found !== undefined
  }
  for (const [index, part] of parts.entries()) {
    const wanted = index % 2 === 1 ? [readerOf(part)] : literalReaders(part)
    if (!wanted.every(consume)) return undefined
    // Seconds may have a fraction that the layout does not show.
    const isSeconds = index % 2 === 1 && /^0?5$/.test(part)
    if (isSeconds && !/^[.,]/.test(parts[index + 2] ?? '')) consume([/^[.,]\d+/, storeFraction])
  }
  return rest === '' ? resolve(reading) : undefined
}

/** Spaces stand for any number of them. The rest is taken in short runs, since a pattern cannot be of any length. */
function literalReaders(literal: string): Reader[] {
  return (literal.match(/ +|[^ ]{1,100}/g) ?? []).map((run) => [
    run.startsWith(' ') ? /^(?: +|$)/ : new RegExp(`^${run.replace(/\W/g, '\\$&')}`),
    () => undefined,
  ])
}

function resolve(reading: Reading): Timestamp | undefined {
  if (reading.meridiem === 'PM' && reading.hour < 12) reading.hour += 12
  if (reading.meridiem === 'AM' && reading.hour === 12) reading.hour = 0
  if (reading.yearDay !== undefined) {
    const { year, month, day } = civilOf(timestampOf({ ...reading, month: 1, day: reading.yearDay }, 0))
    const contradicts =
      (reading.month !== unset && reading.month !== month) || (reading.day !== unset && reading.day !== day)
    if (year !== reading.year || contradicts) return undefined
    Object.assign(reading, { month, day })
  }
  if (reading.month === unset) reading.month = 1
  if (reading.day === unset) reading.day = 1
  if (!isValidCivil(reading)) return undefined
  const { offset, zoneName } = reading
  if (zoneName === 'UTC') return timestampOf(reading, 0)
  if (offset !== undefined) {
    const time = timestampOf(reading, offset, zoneName ?? '')
    const local = inZone(time, 'Local')
    return local.offsetSeconds === offset && (zoneName ?? local.zoneName) === local.zoneName ? local : time
  }
  const local = fromLocalClock(reading)
  if (zoneName === undefined || zoneName === local.zoneName) return local
  // Go knows no abbreviation but the local one, and takes the clock for UTC.
  return new Timestamp(
    timestampOf(reading, 0).epochNanoseconds,
    Number(/^GMT(.+)/.exec(zoneName)?.[1] ?? 0) * 3600,
    zoneName,
  )
}
