import { type ChildProcess, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { stringify } from 'yaml'
import { runProgram } from '../../src/base/system/program.ts'
import { selfSignedCertificate } from './certificate.ts'
import { freePort } from './ports.ts'
import { ensureTool, type ToolName } from './tools.ts'

export interface TestCluster {
  /** Its context `test` uses a token. The user `certified` is an administrator too, by a client certificate. */
  readonly kubeconfig: string
  readonly server: string
  /** Kills the API server. The data stays. */
  stopApiServer(): Promise<void>
  /** Starts it again on the same port, and waits until it is ready. */
  startApiServer(): Promise<void>
  stop(): Promise<void>
}

/** What every pod has logged. */
export const POD_LOG = 'fatal: cannot reach the database'

const NODE = { apiVersion: 'v1', kind: 'Node', metadata: { name: 'node', labels: { 'kubernetes.io/os': 'linux' } } }
const TLS = '--tls-cert-file=tls.crt --tls-private-key-file=tls.key'
const CONTROLLER =
  '--kubeconfig=kubeconfig --leader-elect=false --secure-port=0 --kube-api-qps=200 --kube-api-burst=400'

/** Starts a real control plane on loopback, with its files in `folder`. kwok plays the kubelet by `kwok-stages.yaml`. */
export async function startCluster(folder: string): Promise<TestCluster> {
  const [api, etcd, peer, kubelet] = [await freePort(), await freePort(), await freePort(), await freePort()]
  const server = `https://127.0.0.1:${api}`
  const store = `http://127.0.0.1:${etcd}`
  writeClusterFiles(folder, server)
  const programs = new Programs(folder)
  const startApiServer = async () => {
    await programs.start(
      'kube-apiserver',
      `--etcd-servers=${store} --bind-address=127.0.0.1 --advertise-address=127.0.0.1 --secure-port=${api} ${TLS}
      --endpoint-reconciler-type=none --token-auth-file=tokens.csv --client-ca-file=client.crt --authorization-mode=RBAC
      --service-account-issuer=test --service-account-key-file=tls.key --service-account-signing-key-file=tls.key
      --service-cluster-ip-range=198.18.0.0/16 --kubelet-preferred-address-types=InternalIP
      --disable-admission-plugins=ServiceAccount,TaintNodesByCondition`,
    )
    await programs.untilKubectl('get --raw /readyz')
  }
  try {
    await programs.start(
      'etcd',
      `--data-dir=data --listen-client-urls=${store} --advertise-client-urls=${store}
      --listen-peer-urls=http://127.0.0.1:${peer} --unsafe-no-fsync`,
    )
    await startApiServer()
    await programs.start('kube-controller-manager', `${CONTROLLER} --controllers=*,-node-lifecycle-controller`)
    await programs.start('kube-scheduler', CONTROLLER)
    await programs.start(
      'kwok',
      `--kubeconfig=kubeconfig --config=stages.yaml --config=logs.yaml --manage-all-nodes ${TLS}
      --server-address=127.0.0.1:${kubelet} --node-port=${kubelet}`,
    )
    await programs.untilKubectl('apply --validate=false --filename node.json')
    await programs.untilKubectl('wait --for condition=Ready node/node')
    await programs.untilKubectl('get serviceaccount default')
  } catch (error) {
    await programs.stopAll()
    throw error
  }
  return {
    kubeconfig: join(folder, 'kubeconfig'),
    server,
    startApiServer,
    stopApiServer: () => programs.stop('kube-apiserver'),
    stop: () => programs.stopAll(),
  }
}

function writeClusterFiles(folder: string, server: string): void {
  const serving = selfSignedCertificate('cluster.test')
  const client = selfSignedCertificate('certified', 'system:masters')
  const token = randomBytes(16).toString('hex')
  const logFile = join(folder, 'pod.log')
  const files = {
    'tls.crt': serving.cert,
    'tls.key': serving.key,
    'client.crt': client.cert,
    'tokens.csv': `${token},admin,1,system:masters\n`,
    'node.json': JSON.stringify(NODE),
    'pod.log': `${new Date().toISOString()} stdout F ${POD_LOG}\n`,
    'stages.yaml': readFileSync(join(import.meta.dirname, 'kwok-stages.yaml')),
    'logs.yaml': stringify({
      apiVersion: 'kwok.x-k8s.io/v1alpha1',
      kind: 'ClusterLogs',
      metadata: { name: 'all' },
      spec: { logs: [{ logsFile: logFile, previousLogsFile: logFile }] },
    }),
    kubeconfig: stringify({
      apiVersion: 'v1',
      kind: 'Config',
      'current-context': 'test',
      clusters: [{ name: 'test', cluster: { server, 'certificate-authority-data': btoa(serving.cert) } }],
      users: [
        { name: 'admin', user: { token } },
        {
          name: 'certified',
          user: { 'client-certificate-data': btoa(client.cert), 'client-key-data': btoa(client.key) },
        },
      ],
      contexts: [{ name: 'test', context: { cluster: 'test', user: 'admin' } }],
    }),
  }
  mkdirSync(folder, { recursive: true })
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { mode: 0o600 })
}

/** The cluster's processes. Each logs to a file of its own name. */
class Programs {
  readonly #running = new Map<ToolName, ChildProcess>()
  readonly #place: { cwd: string; env: Record<string, string> }
  readonly #killAll = () => {
    for (const child of this.#running.values()) child.kill('SIGKILL')
  }

  constructor(folder: string) {
    this.#place = { cwd: folder, env: { HOME: folder, KUBECONFIG: join(folder, 'kubeconfig') } }
    process.once('exit', this.#killAll)
  }

  async start(name: ToolName, flags: string): Promise<void> {
    const log = openSync(this.#logOf(name), 'a')
    const child = spawn(await ensureTool(name), flags.split(/\s+/), { ...this.#place, stdio: ['ignore', log, log] })
    closeSync(log)
    this.#running.set(name, child)
  }

  async stop(name: ToolName): Promise<void> {
    const child = this.#running.get(name)
    this.#running.delete(name)
    if (child?.kill('SIGKILL')) await once(child, 'exit')
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.#running.keys()].map((name) => this.stop(name)))
    process.off('exit', this.#killAll)
  }

  async untilKubectl(command: string): Promise<void> {
    const deadline = Date.now() + 150_000
    for (;;) {
      const { exitCode, stderr } = await runProgram(await ensureTool('kubectl'), command.split(' '), this.#place)
      if (exitCode === 0) return
      for (const [name, child] of this.#running) {
        if (child.exitCode === null) continue
        throw new Error(`${name} stopped:\n${readFileSync(this.#logOf(name), 'utf8').slice(-2000)}`)
      }
      if (Date.now() > deadline) throw new Error(`the test cluster did not come up: kubectl ${command}: ${stderr}`)
      await sleep(300)
    }
  }

  #logOf(name: ToolName): string {
    return join(this.#place.cwd, `${name}.log`)
  }
}
