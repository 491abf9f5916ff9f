import { setTimeout as sleep } from 'node:timers/promises'
import { dig, type JsonObject, listAt, textAt } from '../../base/json.ts'
import { withoutControls } from '../../base/system/controls.ts'
import { Once } from '../../base/system/once.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { ClusterError } from '../../clients/cluster/cluster-error.ts'
import { groupOf } from '../../manifest/resource.ts'
import { describeResource } from './describe.ts'
import { judgeByReadyCondition } from './judge.ts'
import { conditionOf } from './objects.ts'
import type { ResourceStatus, RolloutFailure } from './result.ts'
import { isKindOf, refOf, selectCustomResources, type TargetChoice, type TrackedResource } from './targets.ts'
import type { Verdict } from './verdict.ts'

const POLL_MS = 1000

interface Reading {
  readonly target: TrackedResource
  /** Unset while it has neither a `Ready` nor a `Stalled` condition. */
  readonly verdict?: Verdict
  /** Reading it again would tell nothing new. */
  readonly isSettled: boolean
}

/**
 * The custom resources that `trackResources` does not name. Only the object shows whether its kind reports `Ready` or
 * `Stalled`, so each is read once helm has exited. That takes no watch, and so no permission that helm does not need.
 * One that is not ready is a warning, since many take long by design; it fails only if `trackKinds` names its kind.
 */
export class CustomResources {
  readonly #cluster: Cluster
  readonly #signal: AbortSignal
  readonly #requiredKinds: readonly string[]
  readonly #definitions = new Once<Promise<boolean>>()
  #readings: Reading[]

  constructor(cluster: Cluster, choice: TargetChoice, signal: AbortSignal) {
    this.#cluster = cluster
    this.#signal = signal
    this.#requiredKinds = choice.filter?.trackKinds ?? []
    this.#readings = selectCustomResources(choice).map((target) => ({ target, isSettled: false }))
  }

  /** Polls until all are settled. After `overdue`, it waits only for the kinds that `trackKinds` names. */
  async follow({ overdue, deadline }: { overdue: number; deadline: number }, onRead: () => void): Promise<void> {
    const isAwaited = (one: Reading): boolean =>
      !one.isSettled && (Date.now() < overdue || (one.verdict !== undefined && this.#isRequired(one)))
    for (;;) {
      this.#readings = await Promise.all(this.#readings.map((one) => (one.isSettled ? one : this.#read(one))))
      onRead()
      if (this.hasFailed || Date.now() >= deadline || !this.#readings.some(isAwaited)) return
      await sleep(POLL_MS, undefined, { signal: this.#signal }).catch(() => this.#signal.throwIfAborted())
    }
  }

  get statuses(): ResourceStatus[] {
    return this.#readings.flatMap(({ target, verdict }) => {
      if (!verdict) return []
      const state = verdict.ready ? 'ready' : verdict.problems.length > 0 ? 'failed' : 'progressing'
      return { ...refOf(target), state, detail: verdict.detail }
    })
  }

  get failures(): RolloutFailure[] {
    return this.#unready(true).map(({ target, verdict: { problems, detail } }) => ({
      resource: refOf(target),
      reason: problems[0]?.reason ?? 'NotReady',
      message: problems[0]?.message ?? detail,
      events: [],
      logs: [],
    }))
  }

  get hasFailed(): boolean {
    return this.#unready(true).some(({ verdict }) => verdict.problems.length > 0)
  }

  get warnings(): string[] {
    return this.#unready(false).map(({ target, verdict: { problems, detail } }) => {
      const [stalled] = problems
      const state = stalled ? `is stalled (${stalled.reason}: ${stalled.message})` : `is not ready (${detail})`
      return `${describeResource(target)} ${withoutControls(state)}. Name it in trackResources to make that a failure`
    })
  }

  #unready(isRequired: boolean): { target: TrackedResource; verdict: Verdict }[] {
    return this.#readings.flatMap((one) =>
      one.verdict && !one.verdict.ready && this.#isRequired(one) === isRequired ? { ...one, verdict: one.verdict } : [],
    )
  }

  #isRequired({ target }: Reading): boolean {
    return this.#requiredKinds.some(isKindOf(target))
  }

  async #read(last: Reading): Promise<Reading> {
    const { target } = last
    let live: JsonObject | undefined
    try {
      live = await this.#cluster.get(target, { signal: this.#signal })
    } catch (error) {
      if (!(error instanceof ClusterError)) throw error
      return { ...last, isSettled: error.status === 403 }
    }
    if (conditionOf(live, 'Ready') ?? conditionOf(live, 'Stalled')) {
      const verdict = judgeByReadyCondition(live ?? {})
      return { target, verdict, isSettled: verdict.ready || verdict.problems.length > 0 }
    }
    return { target, isSettled: !live || !(await this.#mayReport(target)) }
  }

  /** Whether the kind's CRD allows status conditions. If not, as for most kinds, there is nothing to wait for. */
  #mayReport({ apiVersion, kind }: TrackedResource): Promise<boolean> {
    const ask = async (): Promise<boolean> => {
      const name = `${(await this.#cluster.resourceType(apiVersion, kind))?.plural}.${groupOf(apiVersion)}`
      const ref = { apiVersion: 'apiextensions.k8s.io/v1', kind: 'CustomResourceDefinition', namespace: '', name }
      const versions = listAt(await this.#cluster.get(ref, { signal: this.#signal }), 'spec', 'versions')
      const version = versions.find((one) => apiVersion.endsWith(`/${textAt(one, 'name')}`))
      const fields = dig(version, 'schema', 'openAPIV3Schema', 'properties', 'status', 'properties')
      return (
        dig(fields, 'conditions') !== undefined || (!fields && dig(version, 'subresources', 'status') !== undefined)
      )
    }
    return this.#definitions.get(`${apiVersion}/${kind}`, () => ask().catch(() => true))
  }
}
