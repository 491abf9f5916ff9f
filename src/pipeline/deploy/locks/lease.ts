import { messageOf } from '../../../base/errors/user-error.ts'
import { type JsonObject, listAt, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { hasStatus, ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { lastWriteOf } from '../../../clients/cluster/last-write.ts'
import type { ResourceRef } from '../../../manifest/resource.ts'

export const LEASE = { apiVersion: 'coordination.k8s.io/v1', kind: 'Lease' } as const
export const LOCK_LABEL = 'hf-action/lock'

export interface LeaseTerms {
  /** Unique to the run, and readable by whoever has to wait. */
  readonly holder: string
  /** How long a Lease lasts without being renewed. */
  readonly seconds: number
  /** The time at a cluster's API server, in milliseconds. */
  serverTime(cluster: Cluster, namespace: string): Promise<number>
}

export type Attempt =
  | { readonly kind: 'taken' | 'absent' | 'no namespace' }
  | { readonly kind: 'held'; readonly holder: string }
  | { readonly kind: 'refused'; readonly reason: string }

/** The server's times are cut to whole seconds. */
const ROUNDING_MS = 1000

/** One Lease object. It exists only while somebody holds it, or as the trace of a run that did not finish. */
export class Lease {
  /** Set if an earlier holder vanished: until when, by the server's clock, that one may have been at work. */
  abandonedAt: number | undefined
  readonly #cluster: Cluster
  readonly #ref: ResourceRef
  readonly #terms: LeaseTerms
  #held: JsonObject | undefined
  #renewedAt = 0
  #renewing: Promise<unknown> = Promise.resolve()

  constructor(cluster: Cluster, place: Pick<ResourceRef, 'namespace' | 'name'>, terms: LeaseTerms) {
    this.#cluster = cluster
    this.#ref = { ...LEASE, ...place }
    this.#terms = terms
  }

  /** It was not renewed in time, so another run may have taken it. */
  get isOverdue(): boolean {
    return this.#held !== undefined && performance.now() - this.#renewedAt >= this.#terms.seconds * 1000
  }

  /** It takes a single request if the Lease does not exist yet. */
  async take(): Promise<Attempt> {
    for (;;) {
      const created = await this.#attempt(() => this.#write(() => this.#cluster.create(this.#body())))
      const attempt = created ?? (await this.takeOver())
      if (attempt.kind !== 'absent') return attempt
    }
  }

  /** Takes it only if it exists and has lapsed. */
  async takeOver(): Promise<Attempt> {
    for (;;) {
      const attempt = await this.#attempt(async () => {
        const found = await this.#cluster.get(this.#ref)
        if (!found) return { kind: 'absent' }
        const holder = textAt(found, 'spec', 'holderIdentity')
        const end = lastWriteOf(found) + Number(textAt(found, 'spec', 'leaseDurationSeconds')) * 1000 + ROUNDING_MS
        if (holder === this.#terms.holder) return this.#claim(found)
        if (holder && (await this.#terms.serverTime(this.#cluster, this.#ref.namespace)) <= end)
          return { kind: 'held', holder }
        const claimed = await this.#claim(found)
        this.abandonedAt = end
        return claimed
      })
      if (attempt) return attempt
    }
  }

  /** False if it is no longer ours. It throws where the cluster gives no answer. */
  renew(): Promise<boolean> {
    const renewal = this.#renewing.then(() => this.#renewOnce())
    this.#renewing = renewal.catch(() => {})
    return renewal
  }

  /** A trace is a Lease without a holder, which tells the next run that it may recover the release at once. */
  async giveBack({ leaveTrace }: { leaveTrace: boolean }): Promise<void> {
    await this.#renewing
    const resourceVersion = textAt(this.#held, 'metadata', 'resourceVersion')
    this.#held = undefined
    if (!resourceVersion) return
    const trace = { metadata: { resourceVersion }, spec: { holderIdentity: null, renewTime: microTime() } }
    const request = leaveTrace
      ? this.#cluster.patch(this.#ref, trace)
      : this.#cluster.delete(this.#ref, { preconditions: { resourceVersion } })
    await request.catch(ignoreStatus(404, 409))
  }

  async #renewOnce(): Promise<boolean> {
    if (!this.#held) return true
    const attempt = await this.#attempt(() => this.#claim(this.#held))
    if (attempt?.kind === 'taken') return true
    if (!attempt || attempt.kind === 'absent') {
      // A renewal whose answer was lost has moved the version on.
      const found = await this.#cluster.get(this.#ref)
      if (textAt(found, 'spec', 'holderIdentity') === this.#terms.holder)
        return (await this.#claim(found)).kind === 'taken'
      this.#held = undefined
      return !found && !(await this.#hasNamespace())
    }
    // RBAC lets us create the Lease and nothing more. That is no reason to stop the deploy.
    this.#renewedAt = performance.now()
    return true
  }

  /** An uninstall of this very run may have removed the namespace, and the Lease with it. */
  async #hasNamespace(): Promise<boolean> {
    const probe = await this.#attempt(async () => {
      await this.#cluster.create(this.#body(), { dryRun: true })
      return { kind: 'absent' }
    })
    return probe?.kind !== 'no namespace'
  }

  #claim(found: JsonObject | undefined): Promise<Attempt> {
    const metadata = { resourceVersion: textAt(found, 'metadata', 'resourceVersion') }
    return this.#write(() => this.#cluster.patch(this.#ref, { metadata, spec: this.#spec() }))
  }

  async #write(request: () => Promise<JsonObject>): Promise<Attempt> {
    const sent = performance.now()
    this.#held = await request()
    this.#renewedAt = sent
    return { kind: 'taken' }
  }

  /** Undefined where somebody else was quicker. */
  async #attempt(request: () => Promise<Attempt>): Promise<Attempt | undefined> {
    try {
      return await request()
    } catch (error) {
      if (hasStatus(error, 409)) return undefined
      if (!hasStatus(error, 400, 403, 404, 422)) throw error
      const isEnding = listAt(error.details, 'causes').some(
        (cause) => textAt(cause, 'reason') === 'NamespaceTerminating',
      )
      if (isEnding || textAt(error.details, 'kind') === 'namespaces') return { kind: 'no namespace' }
      return textAt(error.details, 'kind') === 'leases' && error.status === 404
        ? { kind: 'absent' }
        : { kind: 'refused', reason: messageOf(error) }
    }
  }

  #body(): JsonObject {
    const { name, namespace } = this.#ref
    return { ...LEASE, metadata: { name, namespace, labels: { [LOCK_LABEL]: 'v1' } }, spec: this.#spec() }
  }

  #spec(): JsonObject {
    const { holder, seconds } = this.#terms
    return { holderIdentity: holder, leaseDurationSeconds: seconds, renewTime: microTime() }
  }
}

function microTime(): string {
  return new Date().toISOString().replace('Z', '000Z')
}
