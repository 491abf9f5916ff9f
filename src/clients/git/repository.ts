import { realpathSync } from 'node:fs'
import { UserError } from '../../base/errors/user-error.ts'
import { lazy } from '../../base/system/once.ts'
import { type ProgramOptions, programOutput, runProgram } from '../../base/system/program.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import { loginOf, trustIn } from './access.ts'

/** In a partial clone any command may fetch. */
const MAX_CALL_MS = 10 * 60_000

/** A git work tree. */
export class Repository {
  readonly root: string
  readonly #runtime: Runtime
  readonly #trust: () => Variables

  constructor(root: string, runtime: Runtime) {
    this.root = root
    this.#runtime = runtime
    this.#trust = lazy(() => trustIn(root, runtime))
  }

  /** The repository that holds a folder, if any does. It fails if there may be one that git cannot read. */
  static async around(folder: string, runtime: Runtime): Promise<Repository | undefined> {
    const options = new Repository(folder, runtime).#options({ LC_ALL: 'C' })
    const { exitCode, stdout, stderr } = await runProgram('git', ['rev-parse', '--show-toplevel'], options)
    if (exitCode === 0) return new Repository(realpathSync(stdout.replace(/\r?\n$/, '')), runtime)
    if (/not a git repository \(or any|must be run in a work tree/.test(stderr)) return undefined
    throw new UserError(stderr.trim())
  }

  /** The variables that git runs with. */
  get env(): Variables {
    return { ...this.#runtime.env, ...this.#trust(), GIT_TERMINAL_PROMPT: '0' }
  }

  git(args: readonly string[], env: Variables = {}): Promise<string> {
    return programOutput('git', args, this.#options(env))
  }

  /** For a command that may ask a remote. If the checkout's own login does not do, it is tried with the run's token. */
  async fetching(args: readonly string[], env: Variables = {}): Promise<string> {
    try {
      return await this.git(args, env)
    } catch (error) {
      const login = loginOf(this.#runtime)
      if (!login || !(error instanceof UserError) || this.#runtime.signal.aborted) throw error
      return this.git(args, { ...env, ...login })
    }
  }

  /** Fetches a commit from `origin` unless it is here. A shallow clone gets none of its history. */
  async ensureCommit(commit: string): Promise<void> {
    if (await this.commitOf(commit)) return
    const isShallow = (await this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true'
    const depth = isShallow ? ['--depth=1'] : []
    await this.fetching(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit])
  }

  /** Output that was asked for with `-z`. */
  async list(args: readonly string[], env: Variables = {}): Promise<string[]> {
    return (await this.git(args, env)).split('\0').filter(Boolean)
  }

  /** The files of a commit as one text. Those that it lacks are left out. */
  async textOf(commit: string, paths: readonly string[]): Promise<string> {
    const input = paths.map((path) => `${commit}:${path}\n`).join('')
    const output = await programOutput('git', ['cat-file', '--batch=%(objecttype)'], { ...this.#options(), input })
    return output.replace(/^\w+:.* missing$/gm, '')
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
