import { setTimeout as sleep } from 'node:timers/promises'
import { type JsonObject, listAt, textAt } from '../src/base/json.ts'
import type { Runtime } from '../src/base/system/runtime.ts'
import type { Cluster } from '../src/clients/cluster/cluster.ts'
import { ignoreStatus } from '../src/clients/cluster/cluster-error.ts'
import { Clusters } from '../src/clients/cluster/clusters.ts'
import { serveCharts } from './chart-server.ts'
import type { Contender } from './contender.ts'
import { Lane, measureRows, untilQuiet } from './measure.ts'
import type { BenchOptions } from './options.ts'
import { PlatformProject, type PlatformShape } from './platform-project.ts'
import { FIRST_APPLY } from './scenarios.ts'
import type { Row } from './table.ts'

const NODES = 3
const VOLUMES = 50

/**
 * Measures real charts: from folders, from a repository, and in many copies. Their CRDs and cluster roles can be in a
 * cluster only once, so hf, the first contender, deploys them once, and every `diff` compares with that.
 */
export async function platformRows(
  source: string,
  contenders: readonly [Contender, ...Contender[]],
  options: BenchOptions,
  { runtime, notes }: { readonly runtime: Runtime; readonly notes: Set<string> },
): Promise<Row[]> {
  const [hf] = contenders
  let isPrepared = false
  const rowsOf = async (title: string, shape: PlatformShape): Promise<Row[]> => {
    const scenarios = options.scenarios.filter(({ needsGit }) => shape.copies === 1 || needsGit)
    const project = new PlatformProject(source, runtime.scratch.folder('platform'), shape, runtime.env)
    await project.create()
    if (scenarios.some(({ needsDeploy }) => needsDeploy)) {
      if (!isPrepared) await prepareCluster(runtime)
      isPrepared = true
      // The first run brings CRDs, which other charts can see. The second finds those unchanged, and records that.
      for (const _ of [1, 2]) await hf.run(FIRST_APPLY, project).then(untilQuiet)
    }
    const lanes = contenders.map((contender) => new Lane(contender, project, { isDeployed: true }))
    return measureRows(`${project.size}${title}`, lanes, { ...options, scenarios }, { runtime, notes })
  }
  const rows = options.charts.includes('folders') ? await rowsOf(', from folders', { copies: 1 }) : []
  if (options.charts.includes('repository')) {
    const server = await serveCharts(source)
    rows.push(...(await rowsOf(', from a repository', { copies: 1, server }).finally(server.stop)))
  }
  if (options.copies > 1) rows.push(...(await rowsOf(', from folders', { copies: options.copies })))
  return rows
}

async function prepareCluster(runtime: Runtime): Promise<void> {
  const clusters = new Clusters(runtime)
  await addNodesAndVolumes(await clusters.connect()).finally(() => clusters.close())
}

/** Real charts spread their pods over nodes, claim volumes of the default class, and ask for ephemeral storage. */
async function addNodesAndVolumes(cluster: Cluster): Promise<void> {
  const numbered = (prefix: string, count: number): string[] =>
    Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`)
  const isDefault = { 'storageclass.kubernetes.io/is-default-class': 'true' }
  const objects = [
    {
      apiVersion: 'storage.k8s.io/v1',
      kind: 'StorageClass',
      metadata: { name: 'standard', annotations: isDefault },
      provisioner: 'kubernetes.io/no-provisioner',
    },
    ...numbered('node', NODES).map((name) => ({
      apiVersion: 'v1',
      kind: 'Node',
      metadata: { name, labels: { 'kubernetes.io/os': 'linux', 'kubernetes.io/hostname': name } },
    })),
    ...numbered('v', VOLUMES).map((name) => ({
      apiVersion: 'v1',
      kind: 'PersistentVolume',
      metadata: { name },
      spec: {
        storageClassName: 'standard',
        capacity: { storage: '200Gi' },
        accessModes: ['ReadWriteOnce'],
        hostPath: { path: `/volumes/${name}` },
      },
    })),
  ]
  for (const object of objects) await cluster.create(object).catch(ignoreStatus(409))

  // kwok writes a node's status when it first sees the node, so the storage is added after that.
  const nodes = { apiVersion: 'v1', kind: 'Node' }
  const isReady = (node: JsonObject): boolean =>
    listAt(node, 'status', 'conditions').some(
      (one) => textAt(one, 'type') === 'Ready' && textAt(one, 'status') === 'True',
    )
  for (let tries = 0; !(await cluster.list(nodes)).every(isReady); tries++) {
    if (tries > 300) throw new Error("the cluster's nodes do not become ready")
    await sleep(100)
  }
  const storage = { 'ephemeral-storage': '1Ti' }
  for (const node of await cluster.list(nodes)) {
    const ref = { ...nodes, namespace: '', name: textAt(node, 'metadata', 'name') }
    await cluster.patch(ref, { status: { capacity: storage, allocatable: storage } }, { subresource: 'status' })
  }
}
