import { needsAmong } from '../helmfile/order.ts'
import type { Release } from '../helmfile/project.ts'
import type { Selection } from '../release/selected-release.ts'
import { targetsOf } from '../release/selection.ts'
import { keyOf, Shard } from '../release/shard.ts'
import { isChanged, type Plan, type ReleasePlan } from './plan.ts'
import { holdsOthers } from './remaining-objects.ts'

/** As GitHub's `strategy.matrix` takes it. */
export interface Matrix {
  readonly include: readonly MatrixEntry[]
}

export interface MatrixEntry {
  /** Unique, and fit to name an artifact. */
  readonly name: string
  readonly environment: string
  readonly shard: string
}

/** GitHub's limit. */
export const MAX_JOBS = 256

/** A release with something to do or to tell. One that is no longer declared has only its plan. */
interface Work {
  readonly plan: ReleasePlan
  readonly release: Release | undefined
}

/**
 * Splits the changes of a plan into at most so many shards, which can be deployed side by side. The `touched` releases
 * may change only with the cluster and the keys, so some shard has to seal them.
 */
export function shardsOf(
  plan: Plan,
  selections: readonly Selection[],
  most: number,
  touched: readonly ReleasePlan[] = [],
): Omit<MatrixEntry, 'name'>[] {
  const targets = targetsOf(selections)
  const work = plan.releases
    .map((one, index) => ({ plan: one, release: targets[index]?.release }))
    .filter((one) => isChanged(one.plan) || one.plan.risks?.length || touched.includes(one.plan))
  return balanced(groupsOf(work, tiesAmong(work, selections)), most).map((members) => ({
    environment: plan.environment,
    shard: Shard.textOf(
      plan.environment,
      members.flatMap(({ release }) => release ?? []),
      members.flatMap((one) => (one.release ? [] : one.plan)),
    ),
  }))
}

export function matrixOf(shards: readonly Omit<MatrixEntry, 'name'>[]): Matrix {
  const counts = new Map<string, number>()
  const include = shards.map((entry) => {
    const stem = entry.environment.replace(/[^\w.-]/g, '_')
    counts.set(stem, (counts.get(stem) ?? 0) + 1)
    return { name: `${stem}-${counts.get(stem)}`, ...entry }
  })
  return { include }
}

/** Lists of work that must stay together. */
function tiesAmong(work: readonly Work[], selections: readonly Selection[]): (readonly Work[])[] {
  const byRelease = new Map(work.map((one) => [one.release, one]))
  const busy = selections
    .map(({ state, releases }) => ({ state, releases: releases.filter((release) => byRelease.has(release)) }))
    .filter(({ releases }) => releases.length > 0)
  const workOf = (releases: readonly Release[]): Work[] => releases.flatMap((one) => byRelease.get(one) ?? [])
  const declared = work.filter(({ release }) => release)
  const needs = busy.flatMap(({ state, releases }) =>
    [...needsAmong(state, releases)].map(([release, awaited]) => workOf([release, ...awaited])),
  )
  // A shard cannot tell apart releases that differ only in their context.
  const namesakes = declared.map(({ release: own }) =>
    declared.filter(({ release }) => release && own && release.name === own.name && keyOf(release) === keyOf(own)),
  )
  // Each helmfile waits for the whole of the one before it.
  return [...needs, ...namesakes, busy.length > 1 ? declared : [], removalsWithHeirs(work)]
}

/** Pruning comes last, so that a release which takes over a pruned one's objects has them by then. */
function removalsWithHeirs(work: readonly Work[]): Work[] {
  const removed = work.filter(({ release }) => !release)
  // Whether a namespace or CRD is still in use depends on every other change.
  if (removed.some(({ plan }) => plan.changes.some(holdsOthers))) return [...work]
  const objects = new Set(removed.flatMap(({ plan }) => plan.changes.map(({ kind, name }) => `${kind}/${name}`)))
  const mayInherit = ({ name, action, changes }: ReleasePlan): boolean =>
    removed.some(({ plan }) => plan.name === name || (plan.action === 'uninstall' && action === 'install')) ||
    changes.some((one) => one.change === 'add' && objects.has(`${one.kind}/${one.name}`))
  return work.filter(({ release, plan }) => !release || mayInherit(plan))
}

function groupsOf(work: readonly Work[], ties: readonly (readonly Work[])[]): Work[][] {
  const groupOf = new Map(work.map((one) => [one, [one]]))
  for (const tie of ties) {
    const joined = [...new Set(tie.map((one) => groupOf.get(one) ?? []))].flat()
    for (const one of joined) groupOf.set(one, joined)
  }
  return [...new Set(groupOf.values())]
}

/** The largest group first, each to the shard that has the least so far. */
function balanced(groups: readonly Work[][], most: number): Work[][] {
  const shards = Array.from({ length: Math.min(most, groups.length) }, (): Work[] => [])
  for (const group of groups.toSorted((a, b) => b.length - a.length)) {
    shards.reduce((least, shard) => (shard.length < least.length ? shard : least)).push(...group)
  }
  return shards
}
