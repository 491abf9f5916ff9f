/**
 * A review shows what changes in the handling of releases (`handling.ts`), and its seal lists what it showed. A deploy
 * demands that each item which changed since the last one got from its old state to its new one by steps that were shown.
 *
 * For example, a direct push changes `migrate.sh` from A to B, and a pull request then from B to C. Its review showed
 * B to C, but nothing leads from A to B, so the deploy is refused. A review against the cluster compares with what is
 * deployed, and so shows C whatever came before.
 */

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { groupBy } from '../../base/group-by.ts'
import { isChanged } from '../plan/plan.ts'
import type { DeployStep } from '../plan/step.ts'
import { lastCommitOf } from '../release/labels/commit.ts'
import type { ChangedItem, Handling } from './handling.ts'
import type { HandlingChange } from './seal.ts'

export interface SinceDeployed {
  /** Of the releases whose last commit is known. */
  readonly changed: readonly ChangedItem[]
  /** All the items of the other releases that the plan changes. */
  readonly uncompared: readonly ChangedItem[]
}

const NOUNS = {
  hook: 'hook',
  file: 'script or file that is run',
  setting: 'setting',
  verify: 'file of the verification',
}
const MAX_NAMED = 8
const MAX_TEXT = 400
/** How far back a shallow clone is fetched. A label holds only the start of a hash, which git cannot ask for. */
const MAX_DEPTH = 200

/** What differs from the commit that last deployed each release, or found it unchanged. */
export async function sinceDeployed(steps: readonly DeployStep[], handling: Handling): Promise<SinceDeployed> {
  const groups = groupBy(steps, ({ located: { latest } }) => (latest && lastCommitOf(latest)) ?? '')
  const changed: ChangedItem[] = []
  const unknown: DeployStep[] = []
  const namesOf = (some: readonly DeployStep[]): string[] => some.map(({ located }) => located.release.name)
  for (const [start, group] of groups) {
    const commit = /^[\da-f]+$/.test(start) ? await commitFor(start, handling).catch(ignoreUserError) : undefined
    if (commit) changed.push(...(await handling.changes(commit, { names: namesOf(group), verifies: true })))
    else unknown.push(...group.filter(({ plan }) => isChanged(plan)))
  }
  const scope = { names: namesOf(unknown), verifies: true }
  return { changed, uncompared: unknown.length > 0 ? await handling.changes(undefined, scope) : [] }
}

async function commitFor(start: string, handling: Handling): Promise<string | undefined> {
  const repository = await handling.repository()
  const known = await repository?.commitOf(start)
  if (known || !repository) return known
  if ((await repository.git(['rev-parse', '--is-shallow-repository'])).trim() !== 'true') return undefined
  const head = (await repository.commitOf('HEAD')) ?? 'HEAD'
  await repository.fetching(['fetch', '--no-tags', '--no-recurse-submodules', `--depth=${MAX_DEPTH}`, 'origin', head])
  return repository.commitOf(start)
}

/** A note for each change, with all the releases that share it. */
export function notesOn(changed: readonly ChangedItem[], uncompared: readonly ChangedItem[] = []): string[] {
  const said = [
    ...changed.map((item) => ({ item, verb: item.to ? (item.from ? 'changed' : 'is new') : 'is removed' })),
    // A first install would list every default of the helmfile, and the change that set them is in the review.
    ...uncompared
      .filter(({ kind, isExempt }) => kind !== 'setting' && !isExempt)
      .map((item) => ({ item, verb: 'takes part in the deploy' })),
  ]
  const groups = groupBy(said, ({ item }) => JSON.stringify([item.name, item.to]))
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return []
    const { kind, name, text = '', to } = first.item
    const releases = [...new Set([first, ...others].flatMap(({ item }) => item.release || []))]
    const rest = releases.length > MAX_NAMED ? ` and ${releases.length - MAX_NAMED} more` : ''
    const owners = releases.length > 0 ? ` of ${releases.slice(0, MAX_NAMED).join(', ')}${rest}` : ''
    const value = to && text ? ` = ${text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text}` : ''
    return `A ${NOUNS[kind]} ${first.verb}: ${name}${owners}${value}`
  })
}

/** The changes that no chain of shown steps leads to. A step from nothing showed the item whole. */
export function unshown(changes: readonly ChangedItem[], shown: readonly HandlingChange[]): ChangedItem[] {
  const steps = groupBy(shown, ({ release, name }) => `${release}\0${name}`)
  return changes.filter(({ release, name, from, to, isExempt }) => {
    const own = steps.get(`${release}\0${name}`) ?? []
    const reached = new Set([from])
    for (const state of reached) {
      for (const step of own) if (step.from === state || step.from === '') reached.add(step.to)
    }
    return !isExempt && !reached.has(to)
  })
}

export function objectionToUnshown({ kind, release, name, from, to }: ChangedItem): [title: string, reason: string] {
  const what = {
    hook: `its ${name}`,
    file: `the file ${name}`,
    setting: `its setting ${name}`,
    verify: `the verify file ${name}`,
  }
  const verb = to ? (from ? 'changed' : 'is new') : 'was removed'
  return [release || 'the deploy', `${what[kind]} ${verb}, and no review showed that`]
}
