import { UserError } from '../../base/errors/user-error.ts'
import { lazy, Once } from '../../base/system/once.ts'
import { findProgram, runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { CATALOG, type ToolName } from './catalog.ts'
import type { Downloads } from './downloads.ts'
import { runnerToolCache, type ToolCache, userToolCache } from './tool-cache.ts'

export interface ToolOptions {
  /** Install a missing program when it is first needed, into the runner's tool cache. For the action. */
  readonly install?: boolean | undefined
  /** For listing releases. Default: `GITHUB_TOKEN`. */
  readonly githubToken?: string | undefined
}

export interface WantedTool {
  /** The user's own program, by name or path. It is never installed. */
  readonly binary?: string | undefined
  /** Exact, a range or `latest`. Unset: any. */
  readonly version?: string | undefined
}

/** Finds the programs that hf drives, and installs those that are missing. */
export class Tools {
  readonly #runtime: Runtime
  readonly #options: ToolOptions
  readonly #required = new Once<Promise<string>>()

  readonly downloads = lazy(async (): Promise<Downloads> => {
    const { Downloads } = await import('./downloads.ts')
    return new Downloads(this.#runtime, this.#options.githubToken || this.#runtime.env.GITHUB_TOKEN)
  })

  readonly #toolCache = lazy(async (): Promise<ToolCache> => {
    const onRunner = this.#options.install && this.#runtime.env.RUNNER_TOOL_CACHE
    return onRunner ? runnerToolCache(this.#runtime) : userToolCache(this.#runtime)
  })

  constructor(runtime: Runtime, options: ToolOptions = {}) {
    this.#runtime = runtime
    this.#options = options
  }

  /** The program's path: on PATH, installed earlier, or, in the action, installed now. */
  require(name: ToolName, { binary, version }: WantedTool = {}): Promise<string> {
    return this.#required.get(JSON.stringify([name, binary, version]), async () => {
      if (binary && binary !== name) return this.#usersOwn(name, binary)
      if (this.#options.install) return this.install(name, version)
      const found = await this.find(name, version)
      if (found) return found
      throw new UserError(`${[name, version].filter(Boolean).join(' ')} is needed, but is not installed`, {
        hint: `run \`hf init ${[name, version].filter(Boolean).join('@')}\`, or put it on PATH`,
      })
    })
  }

  /** Like `require`, but it installs nothing. */
  async find(name: ToolName, version?: string): Promise<string | undefined> {
    const onPath = findProgram(name, this.#runtime)
    if (onPath && !version) return onPath
    const range = version === 'latest' ? await (await this.downloads()).resolve(name, version) : version || '*'
    const { newestFitting } = await import('./versions.ts')
    if (onPath && newestFitting(name, await this.#versionsOf(name, onPath), range)) return onPath
    const programs = (await this.#toolCache()).programs(name)
    // What other jobs left on a runner must not decide which version this one gets.
    const pinned = this.#options.install && !version ? CATALOG[name].defaultVersion : range
    return programs.get(newestFitting(name, [...programs.keys()], pinned) ?? '')
  }

  /** Installs it unless a fitting one is there. */
  async install(name: ToolName, version?: string): Promise<string> {
    const downloads = this.downloads
    const wanted = version === 'latest' ? await (await downloads()).resolve(name, version) : version
    const found = await this.find(name, wanted)
    if (found) return found
    const exact = await (await downloads()).resolve(name, wanted || CATALOG[name].defaultVersion)
    return (await this.#toolCache()).add(name, exact, await (await downloads()).program(name, exact))
  }

  #usersOwn(name: ToolName, binary: string): string {
    const path = findProgram(binary, this.#runtime)
    if (!path) throw new UserError(`the ${name} binary ${binary} was not found, or is not executable`)
    return path
  }

  /** The version that the program reports, or an empty list if it reports none. */
  async #versionsOf(name: ToolName, path: string): Promise<string[]> {
    const { versionIn } = await import('./versions.ts')
    const options = { ...this.#runtime, timeoutMs: 60_000 }
    const version = versionIn((await runProgram(path, CATALOG[name].versionArgs, options)).stdout)
    return version ? [version] : []
  }
}
