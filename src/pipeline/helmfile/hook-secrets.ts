import { UserError } from '../../base/errors/user-error.ts'
import { silentLog } from '../../base/system/runtime.ts'
import { type HookOccasion, renderHook } from './hooks.ts'
import { closedFilesOf } from './lazy-secrets/environment.ts'
import { openAll } from './lazy-secrets/secrets-file.ts'
import type { LoaderContext } from './loader-context.ts'

const UNINSTALLING = ['preuninstall', 'postuninstall', 'cleanup']
const DEPLOYING = ['preapply', 'presync', 'postsync', ...UNINSTALLING]

/** The events of each command that may come after it has changed something. */
const LATE_EVENTS: Readonly<Record<string, readonly string[]>> = {
  apply: DEPLOYING,
  sync: DEPLOYING,
  destroy: UNINSTALLING,
  rollback: UNINSTALLING,
}

/** Opens the secrets files that later hooks will read, so that a missing key stops a command before it changes anything. */
export async function openSecretsOfHooks(occasion: Omit<HookOccasion, 'event'>, host: LoaderContext): Promise<void> {
  const { state, release, command } = occasion
  for (const hook of (release ? release.spec.hooks : state.hooks) ?? []) {
    for (const event of hook.events?.filter((one) => LATE_EVENTS[command]?.includes(one)) ?? []) {
      if (closedFilesOf(state.environment).length === 0) return
      await renderHook(hook, { ...occasion, event }, withoutOutside(host)).catch((error) => {
        if (!(error instanceof UserError)) throw error
        // There is no telling what the rest of it reads.
        return openAll(closedFilesOf(state.environment))
      })
    }
  }
}

/** What a program, a file or a reference gives may depend on the hooks before, so none is asked ahead of its time. */
function withoutOutside(host: LoaderContext): LoaderContext {
  const env = { ...host.runtime.env, HELMFILE_DISABLE_INSECURE_TEMPLATE_FUNCTIONS: 'true' }
  const resolve = (): Promise<never> => Promise.reject(new UserError('it is too early for a reference'))
  return { ...host, runtime: { ...host.runtime, env, log: silentLog }, secrets: { ...host.secrets, resolve } }
}
