import { inColumns } from '../report/columns.ts'
import { printableLine } from '../report/lines.ts'
import { tableCode } from '../report/markdown-text.ts'
import type { HistoryEntry } from './entries.ts'
import type { Running } from './running.ts'

/** The first row has the headings. A cell is a list of lines. */
export type Table = readonly (readonly (readonly string[])[])[]

export interface Overview {
  readonly environment: string
  readonly releases: readonly Running[]
  /** Why the environment could not be read, with secrets hidden. */
  readonly failure?: string
}

export function terminalTable(table: Table): string {
  const lines = table.flatMap((row) =>
    Array.from({ length: Math.max(...row.map((cell) => cell.length)) }, (_, line) =>
      row.map((cell) => printableLine(cell[line] ?? '')),
    ),
  )
  return `${inColumns(lines).join('\n')}\n`
}

export function markdownTable([headings = [], ...rows]: Table): string {
  const cells = (row: Table[number]): string[] => row.map((cell) => cell.map(tableCode).join('<br>'))
  const lines = [cells(headings), headings.map(() => '---'), ...rows.map(cells)]
  return lines.map((line) => `| ${line.join(' | ')} |\n`).join('')
}

export function historyTable(entries: readonly HistoryEntry[]): Table {
  const rows = entries.map(({ time, commit, run, kind, result, releases }) => [
    ...[time, commit?.slice(0, 7) ?? '-', run ?? '-', kind, result].map((text) => [text]),
    releases.map(({ release }) => release),
    releases.map(({ version }) => version ?? '?'),
    releases.map(
      ({ revision, restores, worked, uninstalled }) =>
        `${revision}${restores ? `, back to ${restores}` : ''}${worked || result === 'unfinished' ? '' : ', failed'}${uninstalled ? ', uninstalled since' : ''}`,
    ),
  ])
  return [['TIME', 'COMMIT', 'RUN', 'KIND', 'RESULT', 'RELEASES', 'VERSION', 'REVISION'].map((text) => [text]), ...rows]
}

/** A release's namespace often differs between environments, so rows go by its name wherever that is enough. */
export function overviewTable(overviews: readonly Overview[]): Table {
  const isShared = (name: string): boolean =>
    overviews.some(({ releases }) => releases.filter((one) => one.name === name).length > 1)
  const rowOf = ({ kubeContext, namespace, name }: Running): string =>
    isShared(name) ? [kubeContext, namespace, name].filter(Boolean).join('/') : name
  const titles = [...new Set(overviews.flatMap(({ releases }) => releases.map(rowOf)))]
  const rows = titles.map((title) => [
    [title],
    ...overviews.map(({ releases, failure }) => {
      const running = releases.find((one) => rowOf(one) === title)
      return running ? cellOf(running) : [failure ? 'unknown' : '-']
    }),
  ])
  return [[['RELEASE'], ...overviews.map(({ environment }) => [environment])], ...rows]
}

function cellOf({ status, chart, version, images, commit, madeBy, ahead }: Running): string[] {
  const standing = ahead === null ? 'helmfile not compared' : ahead ? 'helmfile is ahead' : 'up to date'
  if (status === 'not installed') return [`${status}, ${standing}`]
  const remarks = [commit?.slice(0, 7), madeBy !== 'deploy' && madeBy, status !== 'deployed' && status, standing]
  return [`${chart} ${version}`, ...images, remarks.filter(Boolean).join(', ')]
}
