import { join, resolve } from 'node:path'
import { homeOf } from './home.ts'
import type { Runtime } from './runtime.ts'

/** The folder for everything that hf keeps between runs. Losing it costs only time. */
export function cacheHome({ cwd, env }: Pick<Runtime, 'cwd' | 'env'>): string {
  if (env.HF_CACHE_HOME) return resolve(cwd, env.HF_CACHE_HOME)
  // A folder of our own, because Helmfile may still use the same setting.
  if (env.HELMFILE_CACHE_HOME) return resolve(cwd, env.HELMFILE_CACHE_HOME, 'hf')
  const home = homeOf(env)
  if (process.platform === 'win32') return join(env.LOCALAPPDATA || join(home, 'AppData', 'Local'), 'hf')
  if (process.platform === 'darwin') return join(home, 'Library', 'Caches', 'hf')
  return join(env.XDG_CACHE_HOME || join(home, '.cache'), 'hf')
}
