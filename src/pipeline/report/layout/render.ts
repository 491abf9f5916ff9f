// Runs a team's template. Where it prints a section or a diff, it gets a slot in place of the text. What it wrote itself
// is then measured, and the slots share the rest of the room, so a comment that is too long loses lines of diffs and
// never the end of a table or a fold.

import Handlebars from 'handlebars/dist/cjs/handlebars.js'
import { urlPart } from '../account/texts.ts'
import { fillEvenly, type Piece, sizeOf } from '../markdown/space.ts'
import { apportion, CUT_NOTE, layOut, type ReviewParts } from '../markdown.ts'
import { isPlain } from '../markdown-text.ts'
import { codeAnywhere, Flexible, fieldsOf, Markup } from './fields.ts'
import { type Layout, layoutError } from './parse.ts'

/** No text of a user's holds this character, since control characters are spelled out. */
const SLOT = '\0'
const TOO_LONG = '\n<sub>The comment template gave more than fits, so this is the standard layout.</sub>\n'

type Slot = ReturnType<Flexible['section']>

/** Gives the review in at most so many bytes, or whole. It fails at once if the template does. */
export function customReport(layout: Layout, parts: ReviewParts, hide: (text: string) => string) {
  const { frame, slots } = run(layout, fieldsOf(parts, hide))
  const filled = (texts: readonly string[]): string => frame.map((text, index) => text + (texts[index] ?? '')).join('')
  const whole = filled(slots.map(({ piece }) => piece.whole))
  return (limit?: number): string => {
    if (limit === undefined || sizeOf(whole) <= limit) return whole
    const note = `\n\n${CUT_NOTE}\n`
    const room = limit - sizeOf(filled([]) + note)
    return room < 0 ? layOut(parts, limit - sizeOf(TOO_LONG)) + TOO_LONG : filled(shrunk(slots, room)) + note
  }
}

function run({ file, program }: Layout, fields: object): { frame: string[]; slots: Slot[] } {
  const slots: Slot[] = []
  const printing = (quote: (text: string) => string) => (given: unknown, options: { loc: hbs.AST.SourceLocation }) => {
    const print = (value: unknown): string => {
      if (typeof value === 'string') return quote(value)
      if (Array.isArray(value)) return value.map(print).join(', ')
      if (value instanceof Markup || typeof value === 'number' || typeof value === 'boolean') return String(value)
      if (value instanceof Flexible) return slots.push(value.section()) > 0 ? SLOT : ''
      if (value) throw layoutError(file, options.loc.start, 'this has several fields: name one of them')
      throw layoutError(file, options.loc.start, 'there is no such field here', 'reach an outer one with ../ or @root.')
    }
    return print(given)
  }
  const onText = (change: (text: string) => string) => (value: unknown) =>
    typeof value === 'string' ? new Markup(change(value)) : value
  const helpers = {
    print: printing((text) => (/^[a-z\d]/i.test(text) && isPlain(`a${text}`) ? text : codeAnywhere(text))),
    printRaw: printing(String),
    eq: (a: unknown, b: unknown) => a === b,
    code: onText(codeAnywhere),
    encode: onText(urlPart),
  }
  const text = Handlebars.compile(structuredClone(program))(fields, { helpers })
  // A comment's first line after the marker is the place of the seal, which no template may write.
  return { frame: text.replace(/^(?=<!--)/, '\n').split(SLOT), slots }
}

/** The sections get their usual shares, and the diffs of single objects share the rest evenly. */
function shrunk(slots: readonly Slot[], bytes: number): string[] {
  const sections = slots.flatMap(({ piece, share }) => (share === undefined ? [] : { piece, share }))
  const pieces = slots.flatMap(({ piece, share }) => (share === undefined ? piece : []))
  const together: Piece = {
    whole: pieces.map(({ whole }) => whole).join(SLOT),
    cut: (room) => fillEvenly(pieces, room).join(SLOT),
  }
  const ordered = sections.toSorted((a, b) => a.share - b.share)
  const texts = apportion([...ordered, { piece: together, share: 1 }], bytes)
  const diffs = texts.at(-1)?.split(SLOT) ?? []
  const ofSections = sections.map((section) => texts[ordered.indexOf(section)])
  return slots.map(({ share }) => (share === undefined ? diffs : ofSections).shift() ?? '')
}
