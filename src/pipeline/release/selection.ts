import { messageOf } from '../../base/errors/user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Log } from '../../base/system/runtime.ts'
import { openSecretsOfHooks } from '../helmfile/hook-secrets.ts'
import type { Project, Release } from '../helmfile/project.ts'
import { selectReleases } from '../helmfile/select.ts'
import type { NeedsFlags, ReleaseFlags } from './flags.ts'
import { fireHooks, fireHooksOrWarn, type HookOutput, hasHooks, showOutputs } from './hooks.ts'
import type { SelectedRelease, Selection } from './selected-release.ts'
import type { Services } from './services.ts'
import { shardOf } from './shard.ts'

const MAX_HOOKS_AT_ONCE = 16

export function selectionsOf(project: Project, flags: NeedsFlags, log: Log): Selection[] {
  const options = { ...flags, includeNeeds: flags.includeNeeds || flags.includeTransitiveNeeds, log }
  const shard = shardOf(flags)
  const isTaken = (release: Release): boolean => shard?.has(release) ?? true
  return project.states.map((state) => ({ project, state, releases: selectReleases(state, options).filter(isTaken) }))
}

export function targetsOf(selections: readonly Selection[]): SelectedRelease[] {
  return selections.flatMap(({ releases, ...where }) => releases.map((release) => ({ ...where, release })))
}

export function installedTargetsOf(selections: readonly Selection[]): SelectedRelease[] {
  return targetsOf(selections).filter(({ release }) => release.installed)
}

/**
 * Runs of states that can be worked on at once. A state with `prepare` or `cleanup` hooks stands alone, because they
 * may write files that another state's hooks write too.
 */
export function batchesOf(selections: readonly Selection[]): Selection[][] {
  const batches: Selection[][] = []
  let open: Selection[] | undefined
  for (const selection of selections) {
    const hookLists = [selection.state.hooks, ...selection.releases.map((release) => release.spec.hooks)]
    const alone = hookLists.some((hooks) => hasHooks(hooks, 'prepare', 'cleanup'))
    if (alone || !open) {
      open = []
      batches.push(open)
    }
    open.push(selection)
    if (alone) open = undefined
  }
  return batches
}

/** Fires `prepare`, and decrypts what the command's later hooks read. */
export async function firePrepare(
  batch: readonly Selection[],
  command: string,
  flags: ReleaseFlags,
  services: Services,
): Promise<void> {
  await firePrepareAlone(batch, command, flags, services)
  await decryptHookSecrets(batch, command, services)
}

/** Fires each state's `prepare`, then its releases' in parallel. They may log in, or choose the context. */
export async function firePrepareAlone(
  batch: readonly Selection[],
  command: string,
  flags: ReleaseFlags,
  services: Services,
): Promise<void> {
  // Hiding generated secrets in a hook's output takes the cluster, which is known only once the last hook has run.
  const postponed: HookOutput[] = []
  const occasion = { event: 'prepare', command, postponed } as const
  try {
    for (const { state } of batch) await fireHooks({ state, ...occasion }, services)
    await mapInParallel(installedTargetsOf(batch), flags.concurrency || MAX_HOOKS_AT_ONCE, (target) =>
      fireHooks({ ...target, ...occasion }, services),
    )
  } finally {
    await showOutputs(postponed, services)
  }
  if (!batch[0] || !hasAnyHooks(batch[0].project)) return
  for (const { state } of batch) (await services.access()).markPrepared(state)
}

export function hasAnyHooks({ states }: Project): boolean {
  return states.some(({ hooks, releases }) => hooks.length > 0 || releases.some(({ spec }) => spec.hooks?.length))
}

/** Decrypts what the command's later hooks read, while a missing key still leaves everything as it was. */
export async function decryptHookSecrets(
  batch: readonly Selection[],
  command: string,
  { host }: Services,
): Promise<void> {
  for (const owner of [...batch, ...targetsOf(batch)]) await openSecretsOfHooks({ ...owner, command }, host)
}

export async function fireReleaseCleanup(
  batch: readonly Selection[],
  command: string,
  services: Services,
): Promise<void> {
  for (const target of installedTargetsOf(batch))
    await fireHooksOrWarn({ ...target, event: 'cleanup', command }, services)
}

/** Does `work`, then fires each state's `cleanup`, which learns of a failure and cannot hide it. */
export async function withStateCleanup<T>(
  batch: readonly Selection[],
  command: string,
  services: Services,
  work: () => Promise<T>,
): Promise<T> {
  const result = await withCleanupOnFailure(batch, command, services, work)
  for (const { state } of batch) await fireHooks({ state, event: 'cleanup', command }, services)
  return result
}

/** Like `withStateCleanup` for the first part of a longer command: `cleanup` is fired only if `work` fails. */
export async function withCleanupOnFailure<T>(
  batch: readonly Selection[],
  command: string,
  services: Services,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work()
  } catch (failure) {
    const error = messageOf(failure)
    for (const { state } of batch) await fireHooksOrWarn({ state, event: 'cleanup', command, error }, services)
    throw failure
  }
}

/** The frame of a command that changes nothing: for each batch `prepare`, then `work`, then `cleanup`. */
export async function betweenHooks<T>(
  selections: readonly Selection[],
  command: string,
  flags: ReleaseFlags,
  services: Services,
  work: (batch: readonly Selection[]) => Promise<T>,
): Promise<T[]> {
  const results: T[] = []
  for (const batch of batchesOf(selections)) {
    await firePrepare(batch, command, flags, services)
    const tidyWork = (): Promise<T> => work(batch).finally(() => fireReleaseCleanup(batch, command, services))
    results.push(await withStateCleanup(batch, command, services, tidyWork))
  }
  return results
}
