import { chartWithoutLogin } from '../../../base/url-credentials.ts'
import type { Plan, ReleasePlan } from '../../plan/plan.ts'
import { type DiffLine, hunksOf } from '../hunks.ts'
import { printable } from '../lines.ts'
import type { Paint } from '../paint.ts'
import { type Entry, entriesOf } from './entries.ts'
import { apiOf, HEADINGS, objectKeyText } from './headings.ts'
import { structuredEntry } from './structured.ts'

/** One release's output. */
export type Format = (entries: readonly Entry[], release: ReleasePlan, paint: Paint) => string

export const FORMATS = {
  diff: (entries, release, paint) =>
    entries
      .flatMap((entry) => diffText(entry, release.view?.context ?? -1, paint))
      .map((line) => `${line}\n`)
      .join(''),
  simple: (entries, _, paint) => {
    const total = (type: Entry['type']): number => entries.filter((entry) => entry.type === type).length
    const sum = `Plan: ${total('add')} to add, ${total('modify')} to change, ${total('remove')} to destroy, ${total('ownership')} to change ownership.`
    return [...entries.map((entry) => heading(entry, 'simple', paint)), sum, ''].join('\n')
  },
  json: (entries) => `[${entries.map((entry) => JSON.stringify(briefEntry(entry), null, 2)).join(',')}]\n`,
  structured: (entries) => `${JSON.stringify(entries.map(structuredEntry), null, 2)}\n`,
} satisfies Record<string, Format>

/**
 * A plan as Helmfile prints helm-diff's output: release by release, each under a line that names it. With
 * `onlyChanged`, which `--detailed-exitcode` implies there, an unchanged release has that line alone.
 */
export function helmDiffPlan(plan: Plan, format: Format, paint: Paint, onlyChanged: boolean): string {
  return plan.releases
    .filter(({ suppressed, toVersion }) => !suppressed && toVersion !== undefined)
    .map((release) => {
      const { name, chart, namespace, action } = release
      const isUncompared = action === 'install' && release.changes.length === 0
      const text = isUncompared || (onlyChanged && action === 'none') ? '' : format(entriesOf(release), release, paint)
      const line = printable(`Comparing release=${name}, chart=${chartWithoutLogin(chart)}, namespace=${namespace}`)
      return `${line}\n${text}${text && '\n'}`
    })
    .join('')
}

export function briefEntry({ change, type }: Entry): Record<'api' | 'kind' | 'namespace' | 'name' | 'change', string> {
  return {
    api: apiOf(change),
    kind: change.kind,
    namespace: change.namespace,
    name: change.name,
    change: HEADINGS[type].type,
  }
}

function heading({ change, type }: Entry, format: 'diff' | 'simple', paint: Paint): string {
  return paint(HEADINGS[type].color, `${objectKeyText(change)} ${HEADINGS[type][format]}`)
}

function diffText(entry: Entry, context: number, paint: Paint): string[] {
  const title = heading(entry, 'diff', paint)
  if (entry.hidden === 'kind')
    return [title, paint('yellow', `+ Changes suppressed on sensitive content of type ${entry.change.kind}`)]
  const shown = new Set(hunksOf(entry.lines, context).flatMap(({ lines }) => lines))
  const lineText = ({ sign, text }: DiffLine): string =>
    sign === ' ' ? `  ${text}` : paint(sign === '+' ? 'green' : 'red', `${sign} ${text}`)
  const body = entry.lines.flatMap((line, index) => {
    const previous = entry.lines[index - 1]
    if (shown.has(line)) return lineText(line)
    return !previous || shown.has(previous) ? '...' : []
  })
  return [title, ...body]
}
