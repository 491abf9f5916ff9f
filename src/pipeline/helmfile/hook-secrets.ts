import { UserError } from '../../base/errors/user-error.ts'
import { type HookOccasion, renderHook } from './hooks.ts'
import { closedFilesOf } from './lazy-secrets/environment.ts'
import { openAll } from './lazy-secrets/secrets-file.ts'
import type { LoaderContext } from './loader-context.ts'
import { inMode } from './modes.ts'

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
      // Programs, files and references may depend on earlier hooks, so this mode asks none of them.
      await renderHook(hook, { ...occasion, event }, inMode(host, 'hookPreview')).catch((error) => {
        if (!(error instanceof UserError)) throw error
        // The render stopped early, so the hook may read any of the files.
        return openAll(closedFilesOf(state.environment))
      })
    }
  }
}
