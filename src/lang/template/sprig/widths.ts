import { UserError } from '../../../base/errors/user-error.ts'
import { byteLength, fromBytes, sliceBytes, toBytes } from '../../go/bytes.ts'
import { type FunctionTable, fn } from '../signature.ts'
import { joinText } from './strings.ts'

// These count bytes, as Sprig does, and may cut a character in two.

const ellipsis = '...'

/** One character for each byte. */
function spread(text: string): string {
  return toBytes(text).toString('latin1')
}

function gather(bytes: string): string {
  return fromBytes(Buffer.from(bytes, 'latin1'))
}

function substring(start: number, end: number, text: string): string {
  const length = byteLength(text)
  const [from, to] = start < 0 ? [0, end] : [start, end < 0 || end > length ? length : end]
  if (from > to || to > length) throw new UserError(`the bounds ${from} and ${to} do not fit a text of ${length} bytes`)
  return sliceBytes(text, from, to)
}

function abbreviate(bytes: string, offset: number, width: number): string {
  if (bytes.length <= width) return bytes
  const room = width - ellipsis.length
  const start = Math.min(offset, bytes.length - room)
  if (start <= 4) return bytes.slice(0, room) + ellipsis
  return ellipsis + abbreviate(bytes.slice(start), 0, room)
}

function abbreviateBoth(offset: number, width: number, text: string): string {
  return width < (offset > 0 ? 7 : 4) ? text : gather(abbreviate(spread(text), offset, width))
}

function wrap(limit: number, lineEnd: string, text: string, breaksWords: boolean): string {
  const width = Math.max(limit, 1)
  const bytes = spread(text)
  const lines: string[] = []
  let start = 0
  while (bytes.length - start > width) {
    const lastSpace = bytes.slice(start, start + width + 1).lastIndexOf(' ')
    if (bytes[start] === ' ') start++
    else if (lastSpace < 0 && breaksWords) {
      lines.push(bytes.slice(start, start + width))
      start += width
    } else {
      const space = lastSpace < 0 ? bytes.indexOf(' ', start + width) : start + lastSpace
      if (space < 0) break
      lines.push(bytes.slice(start, space))
      start = space + 1
    }
  }
  return gather(joinText([...lines, bytes.slice(start)], spread(lineEnd || '\n')))
}

const byteSpaces = /[\t-\r \x85\xa0]+/

export const widthFunctions: FunctionTable = {
  substr: fn(['int', 'int', 'string'], substring),
  trunc: fn(['int', 'string'], (count, text) => (count < 0 ? sliceBytes(text, count) : sliceBytes(text, 0, count))),
  abbrev: fn(['int', 'string'], (width, text) => abbreviateBoth(0, width, text)),
  abbrevboth: fn(['int', 'int', 'string'], abbreviateBoth),
  wrap: fn(['int', 'string'], (width, text) => wrap(width, '\n', text, false)),
  wrapWith: fn(['int', 'string', 'string'], (width, lineEnd, text) => wrap(width, lineEnd, text, true)),
  // Sprig takes each byte for a character in these two, which garbles text that is not ASCII.
  nospace: fn(['string'], (text) => (byteSpaces.test(spread(text)) ? spread(text).split(byteSpaces).join('') : text)),
  initials: fn(['string'], (text) =>
    spread(text)
      .split(byteSpaces)
      .map((word) => word.charAt(0))
      .join(''),
  ),
}
