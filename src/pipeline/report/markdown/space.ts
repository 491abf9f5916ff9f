// Fits a report into the size limit of a comment. The report is a tree of pieces, each of which can shrink and stay
// valid Markdown. Sibling pieces share their space evenly: they are served smallest first, and each may take an equal
// part of what is left. If there is not even a useful minimum for each, the last ones are replaced by a count.
//
// Example: three diffs of 100, 900 and 5000 bytes share 1500 (leaving aside the gaps between them).
//    100  may take 1500 / 3, and is shown whole
//    900  may take 1400 / 2, and is cut to 700
//   5000  may take the other 700

/** Markdown that can shrink and stay valid. */
export interface Piece {
  readonly whole: string
  /** A version of at most `bytes`. Called only if the whole does not fit. Empty if nothing worth reading fits. */
  cut(bytes: number): string
}

export const PARAGRAPH = '\n\n'

/** The bytes reserved for the markup that a custom `join` adds, such as `<details>`. */
const MAX_FRAME = 120

export function sizeOf(text: string): number {
  return Buffer.byteLength(text)
}

export function fit(piece: Piece, bytes: number): string {
  if (sizeOf(piece.whole) <= bytes) return piece.whole
  const text = bytes > 0 ? piece.cut(bytes) : ''
  return sizeOf(text) <= bytes ? text : ''
}

/** A piece that cannot shrink: it is shown whole or left out. */
export function rigid(whole: string): Piece {
  return { whole, cut: () => '' }
}

/** `frame` stays, and what it holds shrinks. */
export function framed(inner: Piece, frame: (text: string) => string): Piece {
  return {
    whole: frame(inner.whole),
    cut(bytes) {
      const text = fit(inner, bytes - sizeOf(frame('')))
      return text && frame(text)
    },
  }
}

export interface Sharing {
  /** The fewest bytes worth giving a piece. If not all can have that many, the last ones are left out. */
  readonly least: number
  /** Stands for the pieces that were left out. */
  omitted(number: number): string
  /** Puts the texts together. Default: as paragraphs. */
  readonly join?: (texts: readonly string[]) => string
}

/** Pieces that share the space evenly. What a small one does not need goes to the larger ones. */
export function shared(pieces: readonly Piece[], { least, omitted, join = paragraphs }: Sharing): Piece {
  const whole = join(pieces.map((piece) => piece.whole))
  const needs = pieces.map((piece) => sizeOf(piece.whole) + PARAGRAPH.length)
  return {
    whole,
    cut(bytes) {
      const frame = join === paragraphs ? 0 : MAX_FRAME
      const room = bytes - frame - sizeOf(omitted(pieces.length)) - PARAGRAPH.length
      let [number, used] = [0, 0]
      for (const need of needs) {
        used += Math.min(need, least)
        if (used > room) break
        number++
      }
      const texts = fillEvenly(pieces.slice(0, number), room).filter(Boolean)
      const rest = pieces.length - texts.length
      return paragraphs([texts.length > 0 ? join(texts) : '', rest > 0 ? omitted(rest) : ''])
    },
  }
}

export function fillEvenly(pieces: readonly Piece[], bytes: number): string[] {
  const smallestFirst = pieces
    .map((piece, index) => ({ piece, index, need: sizeOf(piece.whole) }))
    .sort((a, b) => a.need - b.need)
  const texts = pieces.map(() => '')
  let room = bytes
  for (const [done, { piece, index }] of smallestFirst.entries()) {
    const text = fit(piece, Math.floor(room / (pieces.length - done)) - PARAGRAPH.length)
    texts[index] = text
    room -= sizeOf(text) + PARAGRAPH.length
  }
  return texts
}

export function paragraphs(texts: readonly string[]): string {
  return texts.filter(Boolean).join(PARAGRAPH)
}
