import { UserError } from '../../base/errors/user-error.ts'
import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import { resourceOf } from '../../manifest/parse.ts'
import { describeFailure } from '../../pipeline/track/describe.ts'
import { milliseconds } from '../format/fields.ts'
import type { StepContext } from '../step.ts'
import { poll } from './retry.ts'

export const POD_WAIT = '5m'

/** How long controllers get to create their pods. With no pods the wait passes, so it must not start too early. */
const CREATION_MS = 5000
const MAX_EXPLAINED = 5

/**
 * Waits until every pod has succeeded or has its containers ready. An empty namespace means all. A pod that had failed
 * before the wait, such as an evicted one or an old Job's, will never be ready, and does not count.
 */
export async function waitForPods(namespace: string, limit: string, context: StepContext): Promise<void> {
  const { signal } = context.runtime
  const cluster = await context.cluster()
  const limitMs = milliseconds(limit)
  const start = Date.now()
  const list = (): Promise<JsonObject[]> => cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace }, { signal })
  const uidOf = (pod: JsonObject): string => textAt(pod, 'metadata', 'uid')
  const failedBefore = new Set((await list()).filter((pod) => textAt(pod, 'status', 'phase') === 'Failed').map(uidOf))
  await poll({ limitMs: Math.min(CREATION_MS, limitMs), intervalMs: 100, signal }, () => podsExist(namespace, cluster))

  let waiting: JsonObject[] = []
  const areReady = await poll({ limitMs: limitMs - (Date.now() - start), intervalMs: 500, signal }, async () => {
    waiting = (await list()).filter((pod) => !isReady(pod) && !failedBefore.has(uidOf(pod)))
    return waiting.length === 0
  })
  if (areReady) return
  const names = waiting.map(resourceOf).map((pod) => `${pod.namespace}/${pod.name}`)
  const causes = await explain(waiting.slice(0, MAX_EXPLAINED), cluster, context)
  throw new UserError([`these pods are not ready after ${limit}: ${names.join(', ')}`, ...causes].join('\n'))
}

function isReady(pod: JsonObject): boolean {
  const containers = listAt(pod, 'status', 'conditions').find((one) => textAt(one, 'type') === 'ContainersReady')
  return textAt(pod, 'status', 'phase') === 'Succeeded' || textAt(containers, 'status') === 'True'
}

async function podsExist(namespace: string, cluster: Cluster): Promise<boolean> {
  const lists = ['Deployment', 'StatefulSet', 'DaemonSet'].map((kind) =>
    cluster.list({ apiVersion: 'apps/v1', kind, namespace }).catch(ignoreStatus(403)),
  )
  return (await Promise.all(lists)).flat().every((workload) => {
    const number = (...path: string[]): number => Number(textAt(workload, ...path))
    const isSeen = number('status', 'observedGeneration') >= number('metadata', 'generation')
    return isSeen && number('status', 'updatedReplicas') >= Math.min(1, number('spec', 'replicas'))
  })
}

/** Asks the rollout tracker why these pods are not ready, with their events and last log lines. */
async function explain(
  pods: readonly JsonObject[],
  cluster: Cluster,
  { runtime: { signal }, redactor }: StepContext,
): Promise<string[]> {
  const { trackManifest } = await import('../../pipeline/track/track-manifest.ts')
  // A pod that carries Helm's hook annotation is still just a pod here.
  const resources = pods.map((pod) => ({ ...resourceOf(pod), hooks: [] }))
  const { failures } = await trackManifest({ cluster, resources, namespace: '', redactor, signal, timeoutSeconds: 1 })
  return failures.map(describeFailure)
}
