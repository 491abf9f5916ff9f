import { outputOf } from '../effects/programs.ts'
import { commands } from '../shell-lines.ts'
import type { StepContext, Task } from '../step.ts'

/** A program and its arguments. */
export type CommandLine = readonly [string, ...string[]]

/** One cluster, and how its vendor's program manages it. */
export interface Provider {
  /** Such as `the kind cluster demo`. */
  readonly name: string
  exists(context: StepContext): Promise<boolean>
  create(context: StepContext): Promise<unknown>
  /** For documentation. */
  readonly createLine: CommandLine
  readonly selectLine: CommandLine
  readonly removeLine: CommandLine
  /** `removeLine` succeeds where there is no cluster. */
  readonly removesWhatIsGone?: boolean
}

/** A cloud takes a quarter of an hour to make or remove a cluster. */
export const CLUSTER_LIMIT = '1h'

export async function manage([program, ...args]: CommandLine, { runtime, tools }: StepContext): Promise<string> {
  const path = program === 'kubectl' ? await tools.require(program) : program
  return outputOf(path, args, runtime, { limit: CLUSTER_LIMIT })
}

export function clusterTask(provider: Provider): Task {
  const select = (context: StepContext): Promise<string> => manage(provider.selectLine, context)
  const remove = async (context: StepContext): Promise<void> => {
    if (provider.removesWhatIsGone || (await provider.exists(context))) await manage(provider.removeLine, context)
  }
  return {
    description: `ensure ${provider.name}`,
    docs: () => commands(provider.createLine, provider.selectLine),
    async run(context) {
      if (!(await provider.exists(context))) {
        context.recordUndo?.(remove)
        await provider.create(context)
      }
      await select(context)
    },
    cluster: { select, remove },
  }
}
