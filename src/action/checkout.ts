import { existsSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Runtime } from '../base/system/runtime.ts'
import { Repository } from '../clients/git/repository.ts'

/** The git checkout that holds the helmfile, which need not be the workspace's. */
export function checkoutOf(file: string | undefined, runtime: Runtime): Promise<Repository | undefined> {
  const path = resolve(runtime.cwd, file ?? '.')
  if (!existsSync(path)) return Repository.around(runtime.cwd, runtime)
  return Repository.around(statSync(path).isDirectory() ? path : dirname(path), runtime)
}
