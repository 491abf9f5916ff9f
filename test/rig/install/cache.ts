import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, messageOf } from '../../../src/base/errors/user-error.ts'
import { cacheHome } from '../../../src/base/system/cache-home.ts'
import { programOutput } from '../../../src/base/system/program.ts'
import type { Variables } from '../../../src/base/system/runtime.ts'

export interface Target {
  /** Fill this folder. It becomes `home` in one step when the install has succeeded. */
  readonly staging: string
  readonly home: string
}

const toolsHome = process.env.HF_TEST_TOOLS ?? `${cacheHome({ cwd: process.cwd(), env: process.env })}-test-tools`

/** The cache folder called `key`, filled by `install` if no process has done so yet. */
export async function installedOnce(key: string, install: (target: Target) => Promise<void>): Promise<string> {
  const home = join(toolsHome, `${process.platform}-${process.arch}`, key)
  if (existsSync(home)) return home
  mkdirSync(dirname(home), { recursive: true })
  const started = Date.now()
  const progress = (state: string) =>
    process.stderr.write(`test tools: ${state} ${key} (${Math.round((Date.now() - started) / 1000)} s)\n`)
  progress('installing')
  const ticker = setInterval(() => progress('still installing'), 30_000)
  const unlock = await lock(`${home}.lock`)
  const staging = mkdtempSync(`${home}.part-`)
  try {
    if (!existsSync(home)) {
      await install({ staging, home })
      renameSync(staging, home)
    }
    progress('installed')
  } catch (cause) {
    if (!existsSync(home)) throw new Error(`cannot install the test tool ${key}: ${messageOf(cause)}`, { cause })
  } finally {
    clearInterval(ticker)
    rmSync(staging, { recursive: true, force: true })
    unlock()
  }
  return home
}

/** Runs an installer's program in the user's own environment, which knows their registry mirrors. */
export function run(command: string, args: readonly string[], cwd: string, env: Variables = {}): Promise<string> {
  return programOutput(command, args, { cwd, env: { ...process.env, ...env }, signal: AbortSignal.timeout(3_600_000) })
}

export function writeExecutable(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { mode: 0o755 })
}

/** A script that starts `command` with some variables set. */
export function writeLauncher(path: string, command: readonly string[], env: Record<string, string>): void {
  const words = [...Object.entries(env).map(([name, value]) => `${name}=${value}`), ...command]
  const quoted = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`)
  writeExecutable(path, `#!/bin/sh\nexec /usr/bin/env ${quoted.join(' ')} "$@"\n`)
}

/** The lock only saves work: were two processes to get it, the rename would still let just one of them win. */
async function lock(path: string): Promise<() => void> {
  const unlock = () => rmSync(path, { force: true })
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' })
      return unlock
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
    await sleep(500)
    if (!holderLives(path)) unlock()
  }
}

function holderLives(lockFile: string): boolean {
  try {
    const pid = Number(readFileSync(lockFile, 'utf8'))
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}
