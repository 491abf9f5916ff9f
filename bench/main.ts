// `npm run bench`: progress on standard error, and a Markdown table on standard output. See docs/performance.md.
import { randomBytes } from 'node:crypto'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { onInterrupt } from '../src/base/system/interrupt.ts'
import type { Runtime } from '../src/base/system/runtime.ts'
import { Scratch } from '../src/base/system/scratch.ts'
import { terminalLog } from '../src/cli/terminal-log.ts'
import { Clusters } from '../src/clients/cluster/clusters.ts'
import { formatVersion, readHelmVersion } from '../src/clients/helm/version.ts'
import { startCluster } from '../test/rig/cluster.ts'
import { ensureTool } from '../test/rig/tools.ts'
import type { Contender } from './contender.ts'
import { floorContender } from './floor.ts'
import { helmfileContender } from './helmfile.ts'
import { hfContender } from './hf.ts'
import { Lane, measureRows } from './measure.ts'
import { readOptions } from './options.ts'
import { platformRows } from './platform.ts'
import { BenchProject } from './project.ts'
import { markdownTable, type Row } from './table.ts'

const options = readOptions(process.argv.slice(2))
const log = terminalLog(process.stderr, { level: 'info', color: false, cwd: process.cwd() })
const { signal } = onInterrupt(log)
const helm = await ensureTool('helm4')
const scratch = new Scratch()
const notes = new Set<string>()
const running = process.env.HF_TEST_KUBECONFIG
const cluster = running ? undefined : await startCluster(scratch.folder('cluster'))
try {
  const home = scratch.folder('home')
  // Nothing else is inherited, so that no setting can lead helm to a real cluster.
  const env = {
    PATH: [dirname(helm), process.env.PATH].join(delimiter),
    HOME: home,
    KUBECONFIG: cluster?.kubeconfig ?? running,
  }
  console.log(await report({ cwd: home, env, log, signal, scratch }))
} finally {
  await cluster?.stop()
  scratch.remove()
}

async function report(runtime: Runtime): Promise<string> {
  const { cwd, env } = runtime
  const peer = options.peerUpTo > 0 ? await helmfileContender(helm, cwd, env) : undefined
  const hf = hfContender(options.cli, cwd, env)
  const own = [hf, ...(options.withFloor ? [floorContender(runtime)] : [])]
  // This also leaves helm's version in hf's cache, as any earlier run would have.
  const versions = [...(await versionsOf(runtime)), ...(peer ? [peer.versions] : [])]
  const rows: Row[] = []
  if (options.platform) {
    if (!peer) notes.add('Helmfile was not run')
    rows.push(...(await platformRows(options.platform, peer ? [hf, peer] : [hf], options, { runtime, notes })))
  }
  for (const size of options.platform ? [] : options.sizes) {
    if (size > options.peerUpTo) notes.add(`Helmfile was not run at ${size} releases`)
    else if (!peer) notes.add('Helmfile is not on PATH')
    rows.push(...(await rowsAt(size, peer && size <= options.peerUpTo ? [...own, peer] : own, runtime)))
  }
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory}, ${type()} ${process.arch}`
  const command = `Command: \`${['npm run bench --', ...process.argv.slice(2)].join(' ')}\``
  const remarks = [machine, versions.join(', '), command, ...notes].map((remark) => `- ${remark}.`)
  return [markdownTable(rows), '', ...remarks].join('\n')
}

async function rowsAt(size: number, contenders: readonly Contender[], runtime: Runtime): Promise<Row[]> {
  const { env } = runtime
  const lanes: Lane[] = []
  for (const contender of contenders) {
    const project = new BenchProject(join(scratch.folder('lane'), `bench-${randomBytes(4).toString('hex')}`), size, env)
    await project.create()
    lanes.push(new Lane(contender, project))
  }
  return measureRows(String(size), lanes, options, { runtime, notes })
}

async function versionsOf(runtime: Runtime): Promise<string[]> {
  const clusters = new Clusters(runtime)
  const { gitVersion } = await (await clusters.connect()).version().finally(() => clusters.close())
  const helmVersion = formatVersion(await readHelmVersion(helm, runtime))
  return [`Node ${process.versions.node}`, `Helm ${helmVersion}`, `Kubernetes ${gitVersion.replace(/^v/, '')}`]
}
