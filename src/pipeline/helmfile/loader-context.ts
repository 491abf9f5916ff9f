import type { Origin } from '../../base/errors/source.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { SecretSources } from '../../secrets/sources/sources.ts'

/** Brings helmfiles, bases, values and secrets from git, HTTP and S3 onto the disk. */
export interface RemoteSources {
  /** Whether this is a go-getter address or a plain URL, and not a path. */
  isRemote(location: string): boolean
  /** The local path of the file or folder that it names; undefined for an unknown git ref, where that is allowed. */
  fetch(
    location: string,
    options: { ignoreMissingRef: boolean; origin: Origin | undefined },
  ): Promise<string | undefined>
}

/**
 * Whether templates may start programs. `replay` answers a call, named as in `execResults`, in place of the program.
 */
export type ExecPolicy = 'run' | 'refuse' | { replay(call: string): string }

/**
 * All that the loader reaches besides the project's files. The same files and the same context give the same project.
 * Never build one by hand: `modes.ts` makes the real one and every variant.
 */
export interface LoaderContext {
  readonly runtime: Runtime
  readonly secrets: SecretSources
  readonly remote: RemoteSources
  readonly exec: ExecPolicy
  /**
   * What each `exec` and `envExec` printed, by command, input, folder and occurrence. A second load that is given the
   * same map reuses the answers and starts no program again.
   */
  readonly execResults: Map<string, string>
  /**
   * Makes random, clock and key-making functions give the same result in every run. Such values are for comparing two
   * loads, and must never be deployed.
   */
  readonly deterministic: boolean
}
