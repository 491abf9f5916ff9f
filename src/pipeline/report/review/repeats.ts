// Finds edits that repeat across objects, so that a review shows them once. An object's changed lines are split into
// edits, and each edit gets a signature: the end of its path, and its lines without indentation. `diffs.ts` moves an
// edit whose signature occurs in three or more objects out of their diffs, into "Repeated".
//
// Example: a chart upgrade changes the label `chart: web-1.0` to `chart: web-1.1` on a Service, a ConfigMap and a
// Deployment, and also the Deployment's image. The label's edit has the same signature under `.metadata.labels` and
// `.spec.template.metadata.labels`, so it is shown once for all three. The Deployment's own diff keeps only the image.

import type { DiffLine } from '../hunks.ts'

/** Changed lines that belong together: a field's old and new value, or a block that came or went. */
export interface Edit {
  /** The same for the same edit in another object, at whatever depth. */
  readonly signature: string
  readonly lines: readonly DiffLine[]
}

/** The last two steps of a path, which tell one variable's `value` from another's. */
const PATH_END = /(?:\.[\w-]+|\[[^\]]*\]){1,2}$/
const MAX_END_LENGTH = 200

export function editsIn(lines: readonly DiffLine[]): Edit[] {
  const runs: DiffLine[][] = []
  for (const [index, line] of lines.entries()) {
    if (line.sign === ' ') continue
    if ((lines[index - 1]?.sign ?? ' ') === ' ') runs.push([])
    runs.at(-1)?.push(line)
  }
  return runs.flatMap(splitByField).map((edit) => ({ signature: signatureOf(edit), lines: edit }))
}

export function dedented(lines: readonly DiffLine[]): DiffLine[] {
  const indent = lines.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), 1000)
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}

/**
 * Makes each field's old and new line an edit of its own, since a version label that repeats everywhere often stands
 * right next to the real change.
 */
function splitByField(run: readonly DiffLine[]): DiffLine[][] {
  const byPath = new Map<string, DiffLine[]>()
  for (const line of run) {
    if (!byPath.has(line.path)) byPath.set(line.path, [])
    byPath.get(line.path)?.push(line)
  }
  const pairs = [...byPath.values()].filter((same) => same.length === 2 && same[0]?.sign !== same[1]?.sign)
  const paired = new Set(pairs.flat())
  const rest = run.filter((line) => !paired.has(line))
  return rest.length > 0 ? [...pairs, rest] : pairs
}

function signatureOf(lines: readonly DiffLine[]): string {
  const end = PATH_END.exec(lines[0]?.path.slice(-MAX_END_LENGTH) ?? '')?.[0]
  return [end, ...dedented(lines).map(({ sign, text }) => sign + text)].join('\n')
}
