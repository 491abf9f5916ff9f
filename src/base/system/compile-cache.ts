import { existsSync } from 'node:fs'
import module from 'node:module'
import { join } from 'node:path'
import { cacheHome } from './cache-home.ts'
import type { Runtime } from './runtime.ts'

/**
 * Turns on Node's compile cache (22.8 and later) for the code imported from here on. Filling it takes time, so it is
 * skipped on a machine where hf has no cache folder yet, such as a fresh runner.
 */
export function keepCompiledCode(place: Pick<Runtime, 'cwd' | 'env'>): void {
  const home = cacheHome(place)
  if (existsSync(home)) module.enableCompileCache?.(join(home, 'compiled-v1'))
}
