import { toJson } from '../lang/values/json.ts'
import type { Value, ValueMap } from '../lang/values/value.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import { loadProject } from '../pipeline/helmfile/load.ts'
import { mergedValues } from '../pipeline/helmfile/loading/layers.ts'
import type { HelmfileState } from '../pipeline/helmfile/project.ts'
import type { Session } from './session.ts'

export interface PrintEnvOptions {
  /** `yaml` or `json`. */
  readonly output?: string
}

/** Prints each state's values, with secrets decrypted. */
export async function printEnv(options: PrintEnvOptions, session: Session): Promise<void> {
  const { states } = await loadProject(session.options, session.host)
  if (options.output === 'json') {
    const items = states.map((state) => toJson(describe(state), { indent: 2 }).replace(/^/gm, '  '))
    session.printUnmasked(`[\n${items.join(',\n')}\n]\n`)
  } else {
    session.printUnmasked(states.map((state) => toYaml(describe(state), state.yamlRules)).join('---\n'))
  }
}

function describe({ path, environment, dialect }: HelmfileState): ValueMap {
  const { name, kubeContext } = environment
  const fields = {
    filePath: path,
    name,
    values: mergedValues(environment, dialect),
    ...(kubeContext && { kubeContext }),
  }
  return new Map<string, Value>(Object.entries(fields))
}
