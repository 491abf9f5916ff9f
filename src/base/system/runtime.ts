import type { Origin } from '../errors/source.ts'
import type { Scratch } from './scratch.ts'

export type Variables = Readonly<Record<string, string | undefined>>

/** Messages about the run. They go to standard error, and always through the redactor. */
export interface Log {
  debug(message: string): void
  info(message: string): void
  warn(message: string, origin?: Origin): void
  error(message: string, origin?: Origin): void
  /** Replaces the block of progress lines on a terminal; an empty list removes it. Elsewhere it shows nothing. */
  live(lines: readonly string[]): void
}

/**
 * All that the engine knows of the process it runs in. Only the entries read `process`, so a test or a program that
 * uses the library can run several projects side by side.
 */
export interface Runtime {
  readonly cwd: string
  /** Also the environment of every program that we start. */
  readonly env: Variables
  readonly log: Log
  /** Aborted on SIGINT and SIGTERM. */
  readonly signal: AbortSignal
  readonly scratch: Scratch
  readonly git?: GitAccess | undefined
  /** Whose rules hold for starting and stopping programs. Default: this machine's. */
  readonly platform?: NodeJS.Platform | undefined
  /** Shows a program's prompt. Set only where standard input is a terminal, which that program may then read. */
  readonly prompt?: ((text: string) => void) | undefined
  /** The run's default helm, where that may not be the one on PATH. */
  readonly helmPath?: (() => Promise<string>) | undefined
}

/** What the action lends to hf's own git calls. Hooks and other programs get none of it. */
export interface GitAccess {
  /** Repositories in this folder are trusted, whoever owns their files. */
  readonly workspace: string
  /** The token goes to this server alone. */
  readonly serverUrl: string
  readonly token: string
}

export function isWindows({ platform = process.platform }: Pick<Runtime, 'platform'>): boolean {
  return platform === 'win32'
}

export const silentLog: Log = { debug() {}, info() {}, warn() {}, error() {}, live() {} }
