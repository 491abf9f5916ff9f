import { closeSync, fstatSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { cacheHome } from '../../base/system/cache-home.ts'
import { digestOf } from '../../base/system/digest.ts'
import { programOutput } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { writeWhole } from '../../base/system/write-whole.ts'

export interface HelmVersion {
  readonly major: 3 | 4
  readonly minor: number
  readonly patch: number
}

/** A smaller file is a script or a shim, whose version cannot be cached: it may start another helm tomorrow. */
const SMALLEST_REAL_HELM = 10_000_000
/** Go writes the main package's name into a program, near its end. */
const HELMS_BUILD_INFO = 'path\thelm.sh/helm/v'
const CHUNK_BYTES = 2 ** 21
/** A shim may first download helm. */
const MAX_VERSION_CALL_MS = 10 * 60_000

export function isAtLeast(version: HelmVersion, major: number, minor: number): boolean {
  return version.major > major || (version.major === major && version.minor >= minor)
}

export function formatVersion({ major, minor, patch }: HelmVersion): string {
  return `${major}.${minor}.${patch}`
}

/** Asks helm once for each binary, and remembers the answer on disk: starting helm costs as much as a render. */
export async function readHelmVersion(binary: string, runtime: Runtime): Promise<HelmVersion> {
  const memo = memoPath(binary, runtime)
  const remembered = memo && parseVersion(readOrEmpty(memo))
  if (remembered) return remembered

  const text = await programOutput(binary, ['version', '--short'], { ...runtime, timeoutMs: MAX_VERSION_CALL_MS })
  const version = parseVersion(text)
  if (!version) throw new UserError(`hf needs Helm 3 or 4, but ${binary} says it is "${text.trim()}"`)
  if (memo && isHelmItself(binary)) remember(memo, `v${formatVersion(version)}\n`, runtime)
  return version
}

function parseVersion(text: string): HelmVersion | undefined {
  const match = /\bv([34])\.(\d+)(?:\.(\d+))?/.exec(text)
  if (!match) return undefined
  return { major: match[1] === '3' ? 3 : 4, minor: Number(match[2]), patch: Number(match[3] ?? 0) }
}

function memoPath(binary: string, runtime: Runtime): string | undefined {
  const real = realpathSync(binary)
  const { size, mtimeMs, ctimeMs } = statSync(real)
  if (size < SMALLEST_REAL_HELM || !basename(real).startsWith('helm')) return undefined
  return join(cacheHome(runtime), 'helm-versions-v2', digestOf([real, size, mtimeMs, ctimeMs]))
}

/** A version manager's shim can be as large as helm, and have its name. */
function isHelmItself(binary: string): boolean {
  try {
    const file = openSync(binary, 'r')
    try {
      return holdsText(file, HELMS_BUILD_INFO)
    } finally {
      closeSync(file)
    }
  } catch {
    return false
  }
}

/** It searches from the end. */
function holdsText(file: number, text: string): boolean {
  const chunk = Buffer.alloc(CHUNK_BYTES + text.length)
  for (let end = fstatSync(file).size; end > 0; end -= CHUNK_BYTES) {
    const length = readSync(file, chunk, 0, chunk.length, Math.max(0, end - CHUNK_BYTES))
    if (chunk.subarray(0, length).includes(text)) return true
  }
  return false
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

function remember(path: string, text: string, runtime: Runtime): void {
  try {
    writeWhole(path, text)
  } catch (error) {
    runtime.log.debug(`cannot remember helm's version: ${error}`)
  }
}
