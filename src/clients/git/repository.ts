import { realpathSync } from 'node:fs'
import { UserError } from '../../base/errors/user-error.ts'
import { type ProgramOptions, programOutput, runProgram } from '../../base/system/program.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'

/** In a partial clone any command may fetch. */
const MAX_CALL_MS = 10 * 60_000

/** A git work tree. */
export class Repository {
  readonly root: string
  readonly #runtime: Runtime

  constructor(root: string, runtime: Runtime) {
    this.root = root
    this.#runtime = runtime
  }

  /** The repository that holds a folder, if any does. */
  static async around(folder: string, runtime: Runtime): Promise<Repository | undefined> {
    const { exitCode, stdout, stderr } = await runProgram('git', ['rev-parse', '--show-toplevel'], {
      ...runtime,
      cwd: folder,
    })
    if (exitCode === 0) return new Repository(realpathSync(stdout.replace(/\r?\n$/, '')), runtime)
    if (stderr.includes('dubious ownership')) throw new UserError(stderr.trim())
    return undefined
  }

  /** The variables that git runs with. */
  get env(): Variables {
    return { ...this.#runtime.env, GIT_TERMINAL_PROMPT: '0' }
  }

  git(args: readonly string[], env: Variables = {}): Promise<string> {
    return programOutput('git', args, this.#options(env))
  }

  /** Output that was asked for with `-z`. */
  async list(args: readonly string[], env: Variables = {}): Promise<string[]> {
    return (await this.git(args, env)).split('\0').filter(Boolean)
  }

  /** The commit that a name stands for, if it is here. */
  async commitOf(ref: string): Promise<string | undefined> {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]
    const { exitCode, stdout } = await runProgram('git', args, this.#options())
    return exitCode === 0 ? stdout.trim() : undefined
  }

  /** Read from the commit itself, because a shallow clone tells every other command that it has none. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.git(['cat-file', 'commit', commit])).split('\n\n')
    return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1] as string)
  }

  #options(more: Variables = {}): ProgramOptions {
    return { ...this.#runtime, cwd: this.root, timeoutMs: MAX_CALL_MS, env: { ...this.env, ...more } }
  }
}
