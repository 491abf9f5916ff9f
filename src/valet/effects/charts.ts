import { resolve } from 'node:path'
import { sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { mergePlain } from '../../lang/values/merge.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import { loadProject } from '../../pipeline/helmfile/load.ts'
import { resolveReleaseValues } from '../../pipeline/helmfile/release-values.ts'
import type { Files } from '../files.ts'
import type { StepContext } from '../step.ts'

export interface WantedChart {
  /** As a helmfile would name it. */
  readonly chart: string
  readonly version?: string
  readonly repository?: { readonly name: string; readonly url: string } | undefined
}

/** The path to give to helm. The chart is asked for as a release's is, so it comes from the same store. */
export async function locateChart({ chart, version, repository }: WantedChart, context: StepContext): Promise<string> {
  const { host, runtime } = context
  const release = { name: 'chart', chart: repository || chart.includes('://') ? chart : resolve(runtime.cwd, chart) }
  const helmfile = { repositories: repository ? [repository] : [], releases: [{ ...release, version }] }
  try {
    const standardInput = toYaml(fromPlain(helmfile), 'v3')
    const options = { file: '-', standardInput, dialect: 'v1', ignoreLock: true } as const
    const [state] = (await loadProject(options, host)).states
    const [only] = state?.releases ?? []
    if (!state || !only) throw new Error('a helmfile with one release loaded without it')
    const values = await resolveReleaseValues(state, only, host, { extraFiles: [] })
    const helm = await context.helm()
    const prepared = await (await context.charts()).prepare({ state, release: only, values, helm, includeCrds: true })
    return await prepared.locate((path, args) => helm.output(['template', only.name, path, ...args]))
  } catch (error) {
    // Drop the error's location, which is in a generated helmfile that the user never wrote.
    throw error instanceof UserError ? new UserError(error.message, { hint: error.hint, cause: error }) : error
  }
}

/** Later files win. */
export async function mergeValuesFiles(below: ValueMap, paths: readonly string[], files: Files): Promise<ValueMap> {
  let merged = below
  for (const path of paths) {
    const values = parseYaml(sourceOf(await files.source(path)), 'helm') ?? new Map()
    if (!(values instanceof Map)) throw new UserError(`${path} must hold a map of values`)
    merged = mergePlain(merged, values)
  }
  return merged
}

/** Values may be secret, so they reach helm in a file and not as arguments. */
export function valuesFile(values: ValueMap, { runtime }: StepContext): string {
  return runtime.scratch.file('values.yaml', toYaml(values, 'v2'))
}
