import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { Repeats } from './measure.ts'
import { requirePlatform } from './platform-project.ts'
import { PLATFORM_SCENARIOS, SCENARIOS, type Scenario } from './scenarios.ts'

export interface BenchOptions extends Repeats {
  readonly sizes: readonly number[]
  /** Helmfile takes minutes for each run at 300 releases, so it can be kept to the smaller sizes. */
  readonly peerUpTo: number
  readonly scenarios: readonly Scenario[]
  readonly withFloor: boolean
  readonly cli: string
  /** The folder of a project of real charts, which is measured in place of the starter charts. */
  readonly platform: string | undefined
  readonly charts: readonly string[]
  readonly copies: number
}

const CHART_SOURCES = ['folders', 'repository']

export function readOptions(args: string[]): BenchOptions {
  const { values } = parseArgs({
    args,
    options: {
      sizes: { type: 'string', default: '30,300' },
      runs: { type: 'string', default: '5' },
      budget: { type: 'string', default: '8' },
      scenarios: { type: 'string' },
      platform: { type: 'string' },
      charts: { type: 'string', default: CHART_SOURCES.join() },
      copies: { type: 'string', default: '10' },
      'peer-up-to': { type: 'string', default: 'Infinity' },
      'no-floor': { type: 'boolean', default: false },
      cli: { type: 'string', default: join(import.meta.dirname, '..', 'dist', 'cli', 'index.js') },
    },
  })
  const platform = values.platform && resolve(process.env.INIT_CWD ?? '', values.platform)
  if (platform) requirePlatform(platform)
  const scenarios = platform ? PLATFORM_SCENARIOS : SCENARIOS
  const known = scenarios.map(({ name }) => name)
  const wanted = chosen(values.scenarios ?? known.join(), known, 'scenario')
  return {
    sizes: [...new Set(values.sizes.split(',').map((size) => atLeast(2, size, '--sizes')))],
    runs: atLeast(1, values.runs, '--runs'),
    budgetSeconds: atLeast(0, values.budget, '--budget'),
    peerUpTo: atLeast(0, values['peer-up-to'], '--peer-up-to'),
    scenarios: scenarios.filter(({ name }) => wanted.includes(name)),
    withFloor: !values['no-floor'],
    cli: resolve(values.cli),
    platform,
    charts: chosen(values.charts, CHART_SOURCES, 'source of charts'),
    copies: atLeast(1, values.copies, '--copies'),
  }
}

function chosen(text: string, known: readonly string[], what: string): string[] {
  const wanted = text.split(',')
  const unknown = wanted.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`there is no ${what} "${unknown}"; choose from ${known.join(', ')}`)
  return wanted
}

function atLeast(least: number, text: string, flag: string): number {
  if (Number(text) >= least) return Number(text)
  throw new Error(`${flag} takes a number of at least ${least}, not "${text}"`)
}
