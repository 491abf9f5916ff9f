import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { lacksSurroundings } from '../../../secrets/sources/surroundings.ts'
import type { HelmfileState, Release } from '../../helmfile/project.ts'
import type { Hook } from '../../helmfile/spec.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { HookWatch, Services } from '../../release/services.ts'

/** A `prepare` or `cleanup` hook that a review went on without. */
export interface FailedHook {
  readonly error: UserError
  readonly hook: Hook
  readonly state: HelmfileState
  /** Unset for a state's own hook. */
  readonly release: Release | undefined
}

const HAS_PLACEHOLDER = 'its command line holds a placeholder'
const MAX_SCRIPT_LENGTH = 100_000

/** Services under which a hook that fails is only recorded. */
export function watchingHooks(services: Services): { services: Services; failedHooks: readonly FailedHook[] } {
  const failedHooks: FailedHook[] = []
  const hookWatch: HookWatch = {
    // A hook may change things, such as a namespace, and must not do so under a made-up name.
    objectionTo: (words) => (services.host.secrets.record?.isPlainIn(words.join(' ')) ? HAS_PLACEHOLDER : undefined),
    onFailure(error, hook, { state, release, event }) {
      // Helmfile only warns of this one.
      if (release && event === 'cleanup') throw error
      failedHooks.push({ error, hook, state, release })
    },
  }
  return { services: { ...services, hookWatch }, failedHooks }
}

export function isHookOf({ state, release }: SelectedRelease, failed: FailedHook): boolean {
  return failed.release ? failed.release === release : failed.state === state
}

/** Whether the change made it fail: it did not at the base, and it lacks nothing that only a deploy has. */
export function isBrokenByChange({ error, hook }: FailedHook, atBase: readonly FailedHook[]): boolean {
  if (lacksSurroundings(error.message) || error.message.endsWith(HAS_PLACEHOLDER)) return false
  // What a program prints may differ from run to run, so only the hook and its exit code are compared.
  const outcome = ({ message }: UserError): string => /exit code \d+/.exec(message)?.[0] ?? message
  return !atBase.some(
    (old) => old.hook.command === hook.command && old.hook.name === hook.name && outcome(old.error) === outcome(error),
  )
}

/** Whether it might have written a file of this name: its arguments or its script mention it. */
export function mayWrite({ hook: { command = '', args = [] }, state }: FailedHook, name: string): boolean {
  const scripts = [command, ...args]
    .filter((word) => /^[\w./-]{1,200}$/.test(word))
    .map((word) => resolve(state.directory, word))
    .filter((path) => kindOfPath(path) === 'file')
    .map((path) => readFileSync(path, 'utf8').slice(0, MAX_SCRIPT_LENGTH))
  return [...args, ...scripts].some((text) => text.includes(name))
}
