import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Runtime } from '../src/base/system/runtime.ts'
import type { Contender, Subject, Work } from './contender.ts'
import { FIRST_APPLY, type Scenario } from './scenarios.ts'
import type { Row } from './table.ts'

export interface Measurement extends Omit<Work, 'output'> {
  readonly seconds: number
}

export interface Repeats {
  readonly runs: number
  /** No further run starts once the runs of one cell have taken this long. */
  readonly budgetSeconds: number
}

const MAX_SETTLING_MS = 10_000

/** A row for each scenario, with a cell for each lane. Why a cell stays empty goes into `notes`. */
export async function measureRows(
  releases: string,
  lanes: readonly Lane[],
  options: Repeats & { readonly scenarios: readonly Scenario[] },
  { runtime, notes }: { readonly runtime: Runtime; readonly notes: Set<string> },
): Promise<Row[]> {
  const rows: Row[] = []
  for (const scenario of options.scenarios) {
    const cells = new Map<Contender['name'], Measurement>()
    for (const lane of lanes) {
      runtime.signal.throwIfAborted()
      const excuse = lane.contender.excuse?.(scenario)
      if (excuse) notes.add(excuse)
      else cells.set(lane.contender.name, await lane.measure(scenario, options))
    }
    const times = [...cells].map(([name, { seconds }]) => `${name} ${seconds.toFixed(2)} s`)
    runtime.log.info(`${scenario.name} of ${releases}: ${times.join(', ')}`)
    rows.push({ scenario, releases, cells })
  }
  return rows
}

/** One contender on one project. */
export class Lane {
  readonly contender: Contender
  readonly #project: Subject
  #isDeployed: boolean

  constructor(contender: Contender, project: Subject, { isDeployed = false } = {}) {
    this.#isDeployed = isDeployed
    this.contender = contender
    this.#project = project
  }

  /** The run of median time, with the highest peak of memory. */
  async measure(scenario: Scenario, { runs, budgetSeconds }: Repeats): Promise<Measurement> {
    if (scenario === FIRST_APPLY) return this.#deploy()
    if (scenario.needsDeploy && !this.#isDeployed) await this.#deploy()
    const all = [await this.#time(scenario)]
    while (all.length < runs && sum(all.map(({ seconds }) => seconds)) < budgetSeconds) {
      all.push(await this.#time(scenario))
    }
    const median = all.toSorted((a, b) => a.seconds - b.seconds)[(all.length - 1) >> 1] as Measurement
    return { ...median, peakBytes: Math.max(...all.map(({ peakBytes }) => peakBytes ?? 0)) }
  }

  async #deploy(): Promise<Measurement> {
    const measurement = await this.#time(FIRST_APPLY)
    this.#isDeployed = true
    await untilQuiet()
    return measurement
  }

  async #time(scenario: Scenario): Promise<Measurement> {
    const tag = await this.#project.prepare(scenario)
    const start = performance.now()
    const { output, ...work } = await this.contender.run(scenario, this.#project)
    const seconds = (performance.now() - start) / 1000
    if (!output.includes(tag)) throw new Error(`${this.contender.name} did not show the change in ${scenario.name}`)
    return { ...work, seconds }
  }
}

/** The cluster's controllers go on working after a deploy, and would slow down whoever comes next. */
export async function untilQuiet(): Promise<void> {
  const stepMs = 250
  const idleMs = (): number => sum(cpus().map(({ times }) => times.idle))
  for (let waited = 0; waited < MAX_SETTLING_MS; waited += stepMs) {
    const before = idleMs()
    await sleep(stepMs)
    if (idleMs() - before > 0.8 * stepMs * cpus().length) return
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
