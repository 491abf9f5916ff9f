import { stringify } from 'yaml'
import type { Variables } from '../../../src/base/system/runtime.ts'
import { Helm } from '../../../src/clients/helm/helm.ts'
import { HelmSlots } from '../../../src/clients/helm/slots.ts'
import { storeRoot } from '../../../src/clients/store/layout.ts'
import { listRefs } from '../../../src/clients/store/refs.ts'
import { Tools } from '../../../src/clients/tools/tools.ts'
import type { Chart } from '../../../src/pipeline/charts/chart.ts'
import { type ChartOptions, Charts } from '../../../src/pipeline/charts/charts.ts'
import { loadProject } from '../../../src/pipeline/helmfile/load.ts'
import { realContext } from '../../../src/pipeline/helmfile/modes.ts'
import { resolveReleaseValues } from '../../../src/pipeline/helmfile/release-values.ts'
import { createRemoteSources } from '../../../src/pipeline/helmfile/remote/remote-sources.ts'
import { testRuntime } from '../runtime.ts'

/** One run of the chart code, with no command around it. Runs that are given the same `env` share a store. */
export function chartRun(cwd: string, env: Variables = {}, options: ChartOptions = {}) {
  const runtime = testRuntime({ cwd, env })
  const protectedTexts: string[] = []
  const refuse = () => Promise.reject(new Error('this test has no secrets'))
  const secrets = {
    decrypt: refuse,
    resolve: async (references: readonly unknown[]) => (references.length > 0 ? refuse() : []),
    variable: (name: string) => runtime.env[name],
    protect: (text: string) => void protectedTexts.push(text),
  }
  const host = realContext({ runtime, secrets, remote: createRemoteSources(runtime, secrets) })
  const charts = new Charts(host, { ...options, tools: new Tools(runtime) })
  const helm = new Helm('helm', { major: 4, minor: 1, patch: 4 }, runtime, new HelmSlots())

  /** The chart of every release, prepared all at once. */
  async function prepare(): Promise<Chart[]> {
    const project = await loadProject({}, host)
    const targets = project.states.flatMap((state) => state.releases.map((release) => ({ state, release })))
    return Promise.all(
      targets.map(async ({ state, release }) => {
        const values = await resolveReleaseValues(state, release, host, { extraFiles: [] })
        return charts.prepare({ project, state, release, values, helm, includeCrds: true })
      }),
    )
  }
  return {
    runtime,
    protectedTexts,
    prepare,
    versions: async () => (await prepare()).map((chart) => chart.version),
    fetch: (location: string, ignoreMissingRef = false) =>
      host.remote.fetch(location, { ignoreMissingRef, origin: undefined }),
  }
}

/** `public` or `private` for each stored entry. */
export function storedParts(env: Variables): string[] {
  return listRefs(storeRoot({ cwd: '.', env })).map((ref) => ref.part)
}

/** A helmfile from its keys. Releases get the names r0, r1 and so on. */
export function helmfile(releases: readonly object[], rest: object = {}): { 'helmfile.yaml': string } {
  const named = releases.map((release, index) => ({ name: `r${index}`, ...release }))
  return { 'helmfile.yaml': stringify({ ...rest, releases: named }) }
}
