import { join } from 'node:path'
import { type ProgramResult, runProgram } from '../../src/base/system/program.ts'
import type { Variables } from '../../src/base/system/runtime.ts'
import { isolatedVariables } from './runtime.ts'

export const repositoryRoot = join(import.meta.dirname, '..', '..')

/** The command line under test: the committed bundle under `npm test`, else the sources. */
export const cliEntry = join(
  repositoryRoot,
  process.env.HF_TEST_BUNDLE === '1' ? 'dist/cli/index.js' : 'src/cli/main.ts',
)

export interface HfOptions {
  readonly cwd: string
  /** The whole environment, usually from `testEnvironment()`. */
  readonly env?: Variables
  readonly input?: string
  /** Aborting sends SIGINT. */
  readonly signal?: AbortSignal
}

export function hf(args: readonly string[], options: HfOptions): Promise<ProgramResult> {
  return runProgram(process.execPath, [cliEntry, ...args], { ...options, env: options.env ?? isolatedVariables() })
}
