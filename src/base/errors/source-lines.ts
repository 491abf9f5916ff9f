import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'

const FRAME = /(file:\/\/\S+\.js):(\d+):\d+/g

/**
 * A stack trace with the bundle's places replaced by those in the sources. Node can do that too, but only if it reads
 * each source map as the code loads, which every start would pay for. `folder` is the URL of the bundle's files.
 */
export function withSourceLines(stack: string, folder = import.meta.url.replace(/[^/]*$/, '')): string {
  return stack.replace(FRAME, (frame, file: string, line: string) =>
    file.startsWith(folder) ? (sourceLineOf(file, Number(line)) ?? frame) : frame,
  )
}

function sourceLineOf(file: string, line: number): string | undefined {
  try {
    const map = new SourceMap(JSON.parse(readFileSync(new URL(`${file}.map`), 'utf8')))
    const entry = map.findEntry(line - 1, 0)
    if (!('originalSource' in entry) || entry.generatedLine !== line - 1) return undefined
    return `${entry.originalSource.replace(/^(\.\.\/)+/, '')}:${entry.originalLine + 1}`
  } catch {
    // The place in the bundle still helps, and the bug that is being reported matters more than this one.
    return undefined
  }
}
