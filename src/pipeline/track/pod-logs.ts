import { setTimeout as sleep } from 'node:timers/promises'
import { dig, type Json, type JsonObject, textAt } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import type { Cluster, ContainerRef } from '../../clients/cluster/cluster.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { containerStatuses, countAt, nameOf, uidOf } from './objects.ts'
import { PodSecrets } from './pod-secrets.ts'
import type { LogLine } from './result.ts'

export interface LogOptions {
  /** Gets the new pods' output as it is written (`trackLogs`). */
  readonly follow?: ((line: LogLine) => void) | undefined
  /** How many last lines a failure carries. Default 20. */
  readonly tailLines?: number | undefined
}

/** Each stream takes a connection, and nobody could read more at once. */
const MAX_STREAMS = 20
const TAIL_TIMEOUT_MS = 10_000
const DRAIN_MS = 2000

/** Reads pods' logs. They only ever add to a report, so one that cannot be read is no error. */
export class PodLogs {
  readonly #cluster: Cluster
  readonly #secrets: PodSecrets
  readonly #options: LogOptions
  readonly #stopped: AbortSignal
  readonly #finalTails = new Once<Promise<string[]>>()
  readonly #followed = new Set<string>()
  readonly #streams = new Map<string, Promise<void>>()

  constructor(
    { cluster, redactor }: { cluster: Cluster; redactor: Redactor },
    options: LogOptions,
    stopped: AbortSignal,
  ) {
    this.#cluster = cluster
    this.#secrets = new PodSecrets(cluster, redactor)
    this.#options = options
    this.#stopped = stopped
  }

  /** The last lines of the container's latest run. Those of a run that has ended are kept, since its pod may go. */
  tail(pod: JsonObject, container: string): Promise<string[]> {
    const status = containerStatuses(pod).find((one) => textAt(one, 'name') === container)
    const previous = !isStarted(status) && dig(status, 'lastState', 'terminated') !== undefined
    if (!previous && !isStarted(status)) return Promise.resolve([])
    const read = async (): Promise<string[]> => {
      const options = {
        tailLines: this.#options.tailLines ?? 20,
        previous,
        signal: AbortSignal.timeout(TAIL_TIMEOUT_MS),
      }
      const [text] = await Promise.all([
        this.#cluster.podLog(refOf(pod, container), options).catch(() => ''),
        this.#secrets.protect(pod, container, options.signal),
      ])
      return text.trim() === '' ? [] : text.trimEnd().split(/\r?\n/)
    }
    return dig(status, 'state', 'running') ? read() : this.#finalTails.get(runOf(pod, status), read)
  }

  /** Starts to follow each run of the pod's containers that is not followed yet. */
  follow(pod: JsonObject): void {
    const { follow } = this.#options
    if (!follow) return
    for (const status of containerStatuses(pod).filter(isStarted)) {
      const run = runOf(pod, status)
      if (this.#followed.has(run) || this.#streams.size >= MAX_STREAMS) continue
      this.#followed.add(run)
      const stream = this.#stream(pod, textAt(status, 'name'), follow).catch(() => {})
      this.#streams.set(
        run,
        stream.finally(() => this.#streams.delete(run)),
      )
    }
  }

  /** Gives followed logs a moment to deliver what was written last. */
  async drain(): Promise<void> {
    if (this.#streams.size === 0) return
    const pause = sleep(DRAIN_MS, undefined, { signal: this.#stopped }).catch(() => {})
    await Promise.race([Promise.all(this.#streams.values()), pause])
  }

  async #stream(pod: JsonObject, container: string, follow: (line: LogLine) => void): Promise<void> {
    await this.#secrets.protect(pod, container, this.#stopped)
    for await (const text of await this.#cluster.followPodLog(refOf(pod, container), this.#stopped)) {
      follow({ pod: nameOf(pod), container, text })
    }
  }
}

/** The container that has exited with an error and is not running again, if there is one. */
export function failedContainer(pod: JsonObject): string | undefined {
  const hasFailed = (status: Json): boolean =>
    countAt(status, dig(status, 'state', 'waiting') ? 'lastState' : 'state', 'terminated', 'exitCode') !== 0
  return textAt(containerStatuses(pod).find(hasFailed), 'name') || undefined
}

/** The container whose log best explains why a pod is not ready. */
export function suspectContainer(pod: JsonObject): string | undefined {
  const unready = containerStatuses(pod).find((status) => isStarted(status) && dig(status, 'ready') !== true)
  return failedContainer(pod) ?? (textAt(unready, 'name') || undefined)
}

function isStarted(status: Json | undefined): boolean {
  return (dig(status, 'state', 'running') ?? dig(status, 'state', 'terminated')) !== undefined
}

function runOf(pod: JsonObject, status: Json | undefined): string {
  return `${uidOf(pod)}/${textAt(status, 'name')}/${countAt(status, 'restartCount')}`
}

function refOf(pod: JsonObject, container: string): ContainerRef & { container: string } {
  return { namespace: textAt(pod, 'metadata', 'namespace'), pod: nameOf(pod), container }
}
