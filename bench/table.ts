import type { Contender } from './contender.ts'
import type { Measurement } from './measure.ts'
import type { Scenario } from './scenarios.ts'

export interface Row {
  readonly scenario: Scenario
  /** How many, and of what. */
  readonly releases: string
  readonly cells: ReadonlyMap<Contender['name'], Measurement>
}

const NOTHING = '–'
const HEADINGS = [
  'Releases',
  'Scenario',
  'hf',
  'Floor',
  'Helmfile',
  'Times faster (target)',
  'hf memory',
  'Helm processes: hf / floor / Helmfile',
]

export function markdownTable(rows: readonly Row[]): string {
  const alignments = HEADINGS.map((heading) => (heading === 'Scenario' ? '---' : '---:'))
  return [HEADINGS, alignments, ...rows.map(columnsOf)].map((columns) => `| ${columns.join(' | ')} |`).join('\n')
}

function columnsOf({ scenario, releases, cells }: Row): string[] {
  const [hf, floor, helmfile] = [cells.get('hf'), cells.get('floor'), cells.get('helmfile')]
  return [
    releases,
    scenario.title,
    ...[hf, floor, helmfile].map((cell) => (cell ? `${cell.seconds.toFixed(cell.seconds < 10 ? 2 : 1)} s` : NOTHING)),
    hf && helmfile ? `${(helmfile.seconds / hf.seconds).toFixed(1)} (${scenario.target})` : NOTHING,
    hf?.peakBytes ? `${Math.round(hf.peakBytes / 1e6)} MB` : NOTHING,
    [hf, floor, helmfile].map((cell) => cell?.helmProcesses ?? NOTHING).join(' / '),
  ]
}
