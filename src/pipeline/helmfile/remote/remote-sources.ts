import { lazy } from '../../../base/system/once.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import type { SecretSources } from '../../../secrets/sources/sources.ts'
import type { RemoteSources } from '../loader-context.ts'
import { isRemote } from './location.ts'

/** Make one for a whole run: it fetches each source once. Nothing heavy is loaded until an address turns up. */
export function createRemoteSources(runtime: Runtime, secrets: Pick<SecretSources, 'protect'>): RemoteSources {
  const modules = lazy(async () => new (await import('./modules.ts')).Modules(runtime, secrets))
  return { isRemote, fetch: async (location, options) => (await modules()).fetch(location, options) }
}
