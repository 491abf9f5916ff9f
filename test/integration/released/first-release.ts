// What the first release of hf leaves in a cluster, made in either of two ways: by its own bundle, taken from git, or
// from samples.json, which is a recording of that. `HF_RECORD_SAMPLES=1` records it anew.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { programOutput, runProgram } from '../../../src/base/system/program.ts'
import { readHistory } from '../../../src/clients/cluster/releases.ts'
import { connect } from '../../rig/connect.ts'
import { kubectl, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { git } from '../../rig/origin.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

const COMMIT = 'f4f35d7'
const SAMPLES = join(import.meta.dirname, 'samples.json')
/** The digests in the samples depend on it. */
const SAMPLE_NAMESPACE = 'first-release'
const IS_RECORDING = process.env.HF_RECORD_SAMPLES === '1'

/** A shallow clone lacks it, and so does an archive of the sources. */
export const hasHistory = spawnSync('git', ['cat-file', '-e', `${COMMIT}:dist`], { cwd: repositoryRoot }).status === 0

export const SECRETS = { 'long.txt': 'tangerine-falcon-42', 'short.txt': 'admin' }

/** The values of each release after the last deploy. No key gives a secret away, so only the labels can. */
export const DEPLOYED = {
  shop: { word: 'one' },
  mail: { word: 'two' },
  vault: { word: 'ref+file://long.txt', other: 'ref+file://short.txt' },
  spare: { word: 'one' },
}
/** The change that is sealed: against the cluster in `live.json`, and against the commit in `offline.json`. */
export const SEALED = { ...DEPLOYED, shop: { word: 'sealed' } }

const CHART = {
  'note/Chart.yaml': '{apiVersion: v2, name: note, version: 1.0.0}\n',
  'note/templates/note.yaml':
    'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ .Release.Name }}\ndata: {{ toJson .Values }}\n',
}

async function newProject(namespace: string) {
  const env = await testEnvironment()
  const { cluster } = await connect(env)
  const cwd = makeProject({ ...CHART, ...SECRETS })
  const declare = (releases): void => {
    const list = Object.entries(releases).map(([name, values]) => ({
      name,
      namespace,
      chart: './note',
      values: [values],
    }))
    writeFiles(cwd, { 'helmfile.yaml': `releases: ${JSON.stringify(list)}\n` })
  }
  declare(DEPLOYED)
  git(cwd, 'init', '--initial-branch=main')
  git(cwd, 'remote', 'add', 'origin', 'https://git.test/acme/deploy')
  git(cwd, 'add', '--all')
  // With a fixed date the commit is the very one that the samples name.
  const date = '2020-01-01T00:00:00Z'
  const commit = ['-c', 'user.name=test', '-c', 'user.email=test@example.test', 'commit', '--message=A change']
  await programOutput('git', commit, { cwd, env: { ...env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } })
  // A cluster that is kept running still has what the last run left.
  await cluster.apply({ apiVersion: 'v1', kind: 'Namespace', metadata: { name: namespace } })
  await kubectl(env, ['delete', 'secrets,configmaps,leases', '--all', '--namespace', namespace])
  const history = (name: string) => readHistory(cluster, { name, namespace })
  return { cwd, env, cluster, namespace, declare, history }
}

export async function leftByItsBundle() {
  const project = await newProject(IS_RECORDING ? SAMPLE_NAMESPACE : uniqueName())
  const { cwd, env, declare } = project
  const folder = temporaryFolder('released')
  git(repositoryRoot, 'archive', `--output=${join(folder, 'dist.tar')}`, COMMIT, 'dist')
  await programOutput('tar', ['-xf', 'dist.tar'], { cwd: folder, env })
  const released = async (line: string): Promise<void> => {
    const args = [join(folder, 'dist', 'cli', 'index.js'), ...line.split(' ')]
    const { exitCode, stderr } = await runProgram(process.execPath, args, { cwd, env })
    if (exitCode !== 0) throw new Error(`the first release failed at ${line}: ${stderr}`)
  }
  declare({ ...DEPLOYED, mail: { word: 'one' } })
  await released('apply')
  declare(DEPLOYED)
  await released('apply')
  declare(SEALED)
  await released('-l name=shop diff --plan-file ../live.json')
  await released('-l name=shop diff --against HEAD --plan-file ../offline.json')
  if (IS_RECORDING) await record(project)
  return project
}

async function record({ cwd, env, namespace }): Promise<void> {
  const { items } = JSON.parse(await kubectl(env, ['get', 'secrets,configmaps', '-n', namespace, '-o', 'json']))
  const objects = items
    .filter(({ metadata }) => metadata.name !== 'kube-root-ca.crt')
    .map(({ metadata: { name, labels, annotations }, ...rest }) => ({
      ...rest,
      metadata: { name, labels, annotations },
    }))
  const plan = (name: string) => JSON.parse(readFileSync(join(cwd, '..', name), 'utf8'))
  const samples = { objects, live: plan('live.json'), offline: plan('offline.json') }
  writeFileSync(SAMPLES, `${JSON.stringify(samples, undefined, 2)}\n`)
}

export async function leftAsRecorded() {
  const project = await newProject(SAMPLE_NAMESPACE)
  const { objects, live, offline } = JSON.parse(readFileSync(SAMPLES, 'utf8'))
  const apply = ['apply', '--server-side', '--field-manager=helm', '--namespace', SAMPLE_NAMESPACE, '-f', '-']
  await kubectl(project.env, apply, JSON.stringify({ apiVersion: 'v1', kind: 'List', items: objects }))
  // The API server chooses these two, so they cannot be restored: the cluster's UID, and when a record was written.
  const [{ deployed }] = live.plans[0].releases
  const [{ modified }] = await project.history('shop')
  deployed.cluster = await project.cluster.identity()
  deployed.revision = deployed.revision.replace(/@\d+$/, `@${Math.floor(modified.getTime() / 1000)}`)
  writeFiles(project.cwd, { '../live.json': JSON.stringify(live), '../offline.json': JSON.stringify(offline) })
  return project
}
