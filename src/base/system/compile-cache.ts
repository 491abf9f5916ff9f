import { existsSync } from 'node:fs'
import module from 'node:module'
import { join } from 'node:path'
import { cacheHome } from './cache-home.ts'
import type { Runtime } from './runtime.ts'

/**
 * Keeps the code that is imported from here on in compiled form, where Node can (22.8 and later). Filling that cache
 * takes time, so a machine on which hf has never kept anything, such as a fresh runner, is spared it.
 */
export function keepCompiledCode(place: Pick<Runtime, 'cwd' | 'env'>): void {
  const home = cacheHome(place)
  if (existsSync(home)) module.enableCompileCache?.(join(home, 'compiled-v1'))
}
