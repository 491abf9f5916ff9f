import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../../base/errors/user-error.ts'
import { makeFolder } from '../../base/system/make-folder.ts'

const HEARTBEAT_MS = 2000
const SILENCE_MS = 30_000
const POLL_MS = 50

/**
 * Waits for a lock between processes, and gives the function that frees it. The lock only saves double work: two
 * processes that take over from a dead one at the same instant may both hold it, so writes must be atomic as well.
 */
export async function acquireLock(path: string, signal: AbortSignal): Promise<() => void> {
  makeFolder(dirname(path))
  while (!create(path)) {
    if (isAbandoned(path)) rmSync(path, { force: true })
    else await sleep(POLL_MS, undefined, { signal })
  }
  const heartbeat = setInterval(() => touch(path), HEARTBEAT_MS).unref()
  return () => {
    clearInterval(heartbeat)
    rmSync(path, { force: true })
  }
}

/** Sets a file's time to now, if it can. */
export function touch(path: string): void {
  try {
    utimesSync(path, new Date(), new Date())
  } catch {
    // It is gone or read-only, and then its time does not matter.
  }
}

function create(path: string): boolean {
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' })
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    // On a full disk an empty lock file may be left, and the next process would wait for it.
    if (codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT') rmSync(path, { force: true })
    throw error
  }
}

function isAbandoned(path: string): boolean {
  try {
    if (Math.abs(Date.now() - statSync(path).mtimeMs) > SILENCE_MS) return true
    const [pid, host] = readFileSync(path, 'utf8').split(' ')
    return host === hostname() && !isRunning(Number(pid))
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false
    throw error
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}
