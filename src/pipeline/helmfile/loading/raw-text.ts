import { type Source, type SourceFile, sliceSource, sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { isTemplate } from '../rendering/renderer.ts'
import type { Attempt } from './attempt.ts'

const SEPARATOR = '\n---\n'
const KEY_OR_SEPARATOR = /^(?:([a-zA-Z]+):|---[ \t]*$)/gm

/** Splitting comes before rendering, and takes only a line that holds `---` and nothing else. */
export function splitParts(file: SourceFile): Source[] {
  let start = 0
  return file.text.split(SEPARATOR).map((text) => {
    const part = sliceSource(sourceOf(file), start, start + text.length)
    start += text.length + SEPARATOR.length
    return part
  })
}

/** Helmfile 1 checks the order of keys on the raw text, so a key inside a false condition counts too. */
export function checkTopKeys(file: SourceFile, attempt: Attempt): void {
  const marks = [...file.text.matchAll(KEY_OR_SEPARATOR)].map((match) => ({ key: match[1], offset: match.index }))
  const refuse = (offset: number, message: string, hint: string): never => {
    attempt.suspectLegacy(true, { file, offset })
    throw new UserError(message, { origin: { file, offset }, hint })
  }
  if (!marks.some(({ key }) => key)) {
    const message = 'this helmfile has no top-level key'
    if (isTemplate(file.text)) refuse(0, message, 'at least one key must stand outside the templates')
    throw new UserError(message, { origin: { file, offset: 0 }, hint: 'write releases: at the start of a line' })
  }
  const releases = marks.find(({ key }) => key === 'releases')
  if (!releases) return
  const late = marks.find(({ key, offset }) => offset > releases.offset && (key === 'bases' || key === 'environments'))
  if (late) refuse(late.offset, `${late.key} must come before releases`, 'move it up')
  const environments = marks.find(({ key }) => key === 'environments')
  if (
    environments &&
    !marks.some(({ key, offset }) => !key && offset > environments.offset && offset < releases.offset)
  ) {
    refuse(releases.offset, 'environments and releases cannot stand in one part', 'put a line of --- between them')
  }
}

/**
 * Warns of `---` followed by a space or a comment. It looks like a separator, and is one to YAML, but starts no new
 * part. The missing value that results is hard to trace back to it.
 */
export function warnOfFalseSeparator(part: Source, { host }: Attempt): void {
  const declared = part.text.search(/^(environments|values|bases):/m)
  const line = declared < 0 ? null : /^---[ \t]/m.exec(part.text.slice(declared))
  if (!line || !part.text.includes('Values', declared + line.index)) return
  const message = 'this line starts no new part, since a space or a comment follows its "---"'
  host.runtime.log.warn(message, part.originAt(declared + line.index))
}
