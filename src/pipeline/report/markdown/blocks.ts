import { fenced } from '../../../base/system/fenced.ts'
import type { Sentence } from '../../plan/risks/risk.ts'
import { printable } from '../lines.ts'
import { cutToBytes, inlineCode } from '../markdown-text.ts'
import { count, sentenceText } from '../wording.ts'
import { type Piece, paragraphs, sizeOf } from './space.ts'

const MAX_NAME_LENGTH = 300
const MAX_CUT_LINE_LENGTH = 400

/** A name or path of any origin, short enough not to take the space of others. */
export function shortened(text: string): string {
  return clipped(printable(text), MAX_NAME_LENGTH)
}

export function code(text: string): string {
  return inlineCode(shortened(text))
}

export function sentenceMarkdown(sentence: Sentence): string {
  return sentenceText(sentence, code)
}

export function details(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n<p></p>\n\n${body}\n\n</details>`
}

/** Joins items so that the first `most` are shown, and the others are in a collapsed `<details>`. */
export function foldedAfter(most: number, noun: string, join: (texts: readonly string[]) => string = paragraphs) {
  return (texts: readonly string[]): string => {
    if (texts.length <= most + 2) return join(texts)
    return paragraphs([
      join(texts.slice(0, most)),
      details(count(texts.length - most, `more ${noun}`), join(texts.slice(most))),
    ])
  }
}

/** A code block that loses lines from its end, and says how many. */
export function block(lines: readonly string[], language: string): Piece {
  return {
    whole: fenced(lines.join('\n'), language),
    cut(bytes) {
      const kept = lines.slice(0, bytes).map((line) => clipped(line, MAX_CUT_LINE_LENGTH))
      for (let room = bytes; room > 0; ) {
        const start = cutToBytes(kept.join('\n'), room)
        const rest = lines.length - start.split('\n').length
        const text = fenced(rest > 0 ? `${start}\n… cut: ${count(rest, 'more line')}` : start, language)
        if (sizeOf(text) <= bytes) return text
        room = Math.min(room, sizeOf(start)) - (sizeOf(text) - bytes)
      }
      return ''
    },
  }
}

function clipped(text: string, bytes: number): string {
  return sizeOf(text) <= bytes ? text : `${cutToBytes(text, bytes)}…`
}
