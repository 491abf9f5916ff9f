import { availableParallelism } from 'node:os'
import { mapInParallel } from '../src/base/system/parallel.ts'
import { programOutput } from '../src/base/system/program.ts'
import type { Runtime } from '../src/base/system/runtime.ts'
import { Clusters } from '../src/clients/cluster/clusters.ts'
import { readReleases } from '../src/clients/cluster/releases.ts'
import type { Contender } from './contender.ts'
import type { BenchProject, BenchRelease } from './project.ts'
import type { Scenario } from './scenarios.ts'

const TEMPLATE = ['template']
const UPGRADE = ['upgrade', '--install', '--create-namespace']
const UPGRADES_AT_ONCE = 4

/** The work that no tool could leave out, with nothing around it. */
export function floorContender(runtime: Runtime): Contender<BenchProject> {
  return {
    name: 'floor',
    async run(scenario, project) {
      const outputs = await leastWork(scenario, new BareSteps(project, runtime), project)
      return { output: outputs.join(''), helmProcesses: outputs.length }
    },
  }
}

/** Gives the output of each helm process. */
async function leastWork({ name }: Scenario, steps: BareSteps, { releases, edited }: BenchProject): Promise<string[]> {
  if (name === 'template') return steps.helm(TEMPLATE, releases, availableParallelism())
  if (name === 'first-apply') return steps.helm(UPGRADE, releases, UPGRADES_AT_ONCE)
  await steps.startNode()
  if (name === 'list') return []
  if (name === 'against') return steps.helm(TEMPLATE, [edited, edited], 2)
  await steps.readReleases()
  if (name === 'diff-none') return []
  const rendered = await steps.helm(TEMPLATE, [edited], 1)
  return name === 'diff-one' ? rendered : [...rendered, ...(await steps.helm(UPGRADE, [edited], 1))]
}

class BareSteps {
  readonly #project: BenchProject
  readonly #runtime: Runtime

  constructor(project: BenchProject, runtime: Runtime) {
    this.#project = project
    this.#runtime = { ...runtime, cwd: project.folder }
  }

  async startNode(): Promise<void> {
    await programOutput(process.execPath, ['--input-type=module', '--eval', ''], this.#runtime)
  }

  async readReleases(): Promise<void> {
    const clusters = new Clusters(this.#runtime)
    await readReleases(await clusters.connect(), this.#project.releases).finally(() => clusters.close())
  }

  helm(verb: readonly string[], releases: readonly BenchRelease[], atOnce: number): Promise<string[]> {
    return mapInParallel(releases, atOnce, (release) =>
      programOutput('helm', [...verb, ...this.#project.helmArguments(release)], this.#runtime),
    )
  }
}
