import { UserError } from '../../base/errors/user-error.ts'
import { type JsonObject, textAt } from '../../base/json.ts'
import type { Cluster, Selection } from '../../clients/cluster/cluster.ts'
import { hasStatus, ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import type { Informer, InformerListener } from '../../clients/cluster/informer.ts'
import { uidOf } from './objects.ts'
import type { TrackedResource, WorkloadType } from './targets.ts'
import type { RelatedObjects } from './verdict.ts'

const POD = { apiVersion: 'v1', kind: 'Pod' }
const REPLICA_SET = { apiVersion: 'apps/v1', kind: 'ReplicaSet' }
const WARNING = { apiVersion: 'v1', kind: 'Event', fieldSelector: 'type=Warning' }
const PULLING = { apiVersion: 'v1', kind: 'Event', fieldSelector: 'reason=Pulling' }
const PODLESS: readonly WorkloadType[] = ['PersistentVolumeClaim', 'Canary', 'custom']

/** The live objects that a rollout is judged by, from watches that it shares with other rollouts. */
export class LiveObjects {
  readonly #cluster: Cluster
  readonly #onChange: InformerListener
  readonly #informers = new Map<string, Informer>()
  readonly #leave: (() => void)[] = []
  readonly #atFirst = new Map<string, ReadonlyMap<string, JsonObject>>()
  #pastEvents = new Set<string>()

  constructor(cluster: Cluster, onChange: InformerListener) {
    this.#cluster = cluster
    this.#onChange = onChange
  }

  async open(targets: readonly TrackedResource[]): Promise<void> {
    const openings = targets.flatMap(({ apiVersion, kind, namespace, shape }) => [
      this.#join({ apiVersion, kind }, namespace),
      !PODLESS.includes(shape) && this.#join(POD, namespace),
      shape === 'Deployment' && this.#join(REPLICA_SET, namespace),
      // Events explain a failure, but most failures show without them.
      this.#join(WARNING, namespace).catch(ignoreStatus(403)),
      !PODLESS.includes(shape) && this.#join(PULLING, namespace).catch(ignoreStatus(403)),
    ])
    await Promise.all(openings).catch((cause) => {
      if (!hasStatus(cause, 403)) throw cause
      throw new UserError(`cannot follow the rollout: ${cause.message}`, {
        cause,
        hint: 'grant get, list and watch on the workloads, replicasets, pods and events, and get on pods/log; or turn tracking off',
      })
    })
    for (const key of targets.map((target) => keyOf(target, target.namespace))) {
      if (!this.#atFirst.has(key)) this.#atFirst.set(key, new Map(this.#informers.get(key)?.objects))
    }
  }

  /** Ignores the `FailedCreate` events that exist now, unless they recur: they concern an earlier revision. */
  forgetPastRefusals(targets: readonly TrackedResource[]): void {
    const events = targets.flatMap((target) => this.warningsAbout(target.namespace, [this.live(target)]))
    this.#pastEvents = new Set(events.filter((event) => event.reason === 'FailedCreate').map(occurrenceOf))
  }

  live(target: TrackedResource): JsonObject | undefined {
    return this.#informers.get(keyOf(target, target.namespace))?.objects.get(target.name)
  }

  /** The object as it was when its kind was first listed. That also works for a target that is added later. */
  before(target: TrackedResource): JsonObject | undefined {
    return this.#atFirst.get(keyOf(target, target.namespace))?.get(target.name)
  }

  /** An object's ReplicaSets, pods and events. They are indexed by owner, so the namespace's size does not matter. */
  around(object: JsonObject | undefined): RelatedObjects {
    const namespace = textAt(object, 'metadata', 'namespace')
    const replicaSets = this.#childrenOf(REPLICA_SET, namespace, [object])
    const pods = this.#childrenOf(POD, namespace, [object, ...replicaSets])
    const pulls = this.#childrenOf(PULLING, namespace, [object, ...pods])
    return { pods, replicaSets, events: [...this.warningsAbout(namespace, [object, ...pods]), ...pulls] }
  }

  warningsAbout(namespace: string, objects: readonly (JsonObject | undefined)[]): JsonObject[] {
    return this.#childrenOf(WARNING, namespace, objects).filter((event) => !this.#pastEvents.has(occurrenceOf(event)))
  }

  /** The error of a watch that is down, which means that the objects may be out of date. */
  get lost(): string | undefined {
    return [...this.#informers.values()].find((informer) => informer.lost)?.lost
  }

  close(): void {
    for (const leave of this.#leave.splice(0)) leave()
  }

  #childrenOf(type: Selection, namespace: string, parents: readonly (JsonObject | undefined)[]): JsonObject[] {
    const informer = this.#informers.get(keyOf(type, namespace))
    return parents.flatMap((parent) => informer?.childrenOf(uidOf(parent)) ?? [])
  }

  #join(type: Selection, namespace: string): Promise<void> {
    const joined = this.#informers.get(keyOf(type, namespace))
    if (joined) return joined.filled
    const informer = this.#cluster.informer({ ...type, namespace })
    this.#informers.set(keyOf(type, namespace), informer)
    this.#leave.push(informer.listen((object) => this.#onChange(object)))
    return informer.filled
  }
}

function keyOf({ apiVersion, kind, fieldSelector = '' }: Selection, namespace: string): string {
  return `${apiVersion}/${kind}/${fieldSelector}/${namespace}`
}

function occurrenceOf(event: JsonObject): string {
  return `${uidOf(event)}/${textAt(event, 'metadata', 'resourceVersion')}`
}
