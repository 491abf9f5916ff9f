import { expect, test } from 'vitest'
import { parseAllDocuments } from 'yaml'
import { freshNamespace, helm, kubectl, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { makeProject } from '../../rig/project.ts'
import { chartFiles, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { chartRun, helmfile } from '../../rig/sources/chart-run.ts'

const MAP = 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: map\n'
const CRD =
  'apiVersion: apiextensions.k8s.io/v1\nkind: CustomResourceDefinition\nmetadata:\n  name: things.example.test\n'
const addData = (key) => ({ target: { kind: 'ConfigMap' }, patch: [{ op: 'add', path: `/data/${key}`, value: 'yes' }] })

async function objects(args, cwd, env) {
  const { stdout, stderr, exitCode } = await hf(['template', ...args], { cwd, env })
  expect(exitCode, stderr).toBe(0)
  return parseAllDocuments(stdout).flatMap((document) => document.toJS() ?? [])
}

test("a set of one list item keeps a patched chart's other defaults", async () => {
  const cwd = makeProject({
    ...helmfile([{ chart: './web', jsonPatches: [addData('patched')], set: [{ name: 'ports[1].n', value: 9 }] }]),
    'web/Chart.yaml': 'apiVersion: v2\nname: web\nversion: 1.0.0\n',
    'web/values.yaml': 'ports: [{"n": 1}, {"n": 2, name: b}]\n',
    'web/templates/map.yaml': `${MAP}data: {ports: {{ toJson .Values.ports | quote }} }\n`,
  })
  const [{ data }] = await objects([], cwd, await testEnvironment({ cluster: false, tools: ['kustomize'] }))
  expect(JSON.parse(data.ports)).toEqual([{ n: 1 }, { n: 9, name: 'b' }])
})

test.each([3, 4])("Helm %i's starter chart depends on no cluster", async (major) => {
  const cwd = makeProject(helmfile([{ chart: './web' }]))
  await helm(await testEnvironment({ helm: major, cluster: false }), ['create', 'web'], cwd)
  const [chart] = await chartRun(cwd).prepare()
  expect(chart).toMatchObject({ mayLookUp: false, readsCapabilities: false, readsApiVersions: false })
})

test.each([3, 4])(
  'with Helm %i, a patched chart passes through a post-renderer and is deployed once',
  async (major) => {
    const env = await testEnvironment({ helm: major, tools: ['kustomize'] })
    const namespace = await freshNamespace(env)
    const release = {
      chart: './web',
      namespace,
      jsonPatches: [addData('patched')],
      postRenderer: './my tools/stamp.sh',
      postRendererArgs: ['two words'],
    }
    const cwd = makeProject({
      ...helmfile([release]),
      ...chartFiles('web', 'web', '1.0.0'),
      'my tools/stamp.sh': '#!/bin/sh\nsed "s/chart: web/chart: $1 web/"\n',
    })
    const data = { chart: 'two words web-1.0.0', patched: 'yes' }
    expect(await objects([], cwd, env)).toMatchObject([{ data }])
    const applied = await hf(['apply'], { cwd, env })
    expect(applied.exitCode, applied.stderr).toBe(0)
    expect(JSON.parse(await kubectl(env, ['get', 'configmap/r0-web', '-n', namespace, '-o', 'json'])).data).toEqual(
      data,
    )
    expect((await hf(['diff', '--detailed-exitcode'], { cwd, env })).exitCode).toBe(0)
  },
)

test("a repository's chart takes patches and dependencies, and kubectl stands in for kustomize", async () => {
  const server = await startChartRepository()
  for (const name of ['web', 'side']) server.publish(name, '1.0.0')
  const dependencies = ['kept', 'dropped'].map((alias) => ({ chart: 'team/side', version: '^1', alias }))
  const release = {
    chart: 'team/web',
    dependencies,
    values: [{ dropped: { enabled: false } }],
    jsonPatches: [addData('patched')],
  }
  const cwd = makeProject(helmfile([release], { repositories: [{ name: 'team', url: server.url }] }))
  const found = await objects([], cwd, await testEnvironment({ cluster: false }))
  expect(found.map(({ data }) => data)).toEqual(['kept-1.0.0', 'web-1.0.0'].map((chart) => ({ chart, patched: 'yes' })))
})

test('patches reach CRDs, and may lie in files that they name', async () => {
  const label = {
    apiVersion: 'builtin',
    kind: 'PatchTransformer',
    metadata: { name: 'a' },
    path: 'label.yaml',
    target: { name: '.*' },
  }
  const release = {
    chart: './web',
    transformers: [label],
    jsonPatches: [{ target: { kind: 'ConfigMap' }, path: 'ops.yaml' }],
  }
  const cwd = makeProject({
    ...helmfile([release]),
    ...chartFiles('web', 'web', '1.0.0', { 'crds/things.yaml': CRD }),
    'label.yaml': '- {op: add, path: /metadata/labels, value: {seen: here}}',
    'ops.yaml': '- {op: remove, path: /data}',
  })
  const found = await objects(['--include-crds'], cwd, await testEnvironment({ cluster: false, tools: ['kustomize'] }))
  expect(found.map(({ kind, metadata, data }) => [kind, metadata.labels.seen, data])).toEqual([
    ['CustomResourceDefinition', 'here', undefined],
    ['ConfigMap', 'here', undefined],
  ])
})

test("the digest notices a kustomization's base and a patch, and not the folder", async () => {
  const env = await testEnvironment({ cluster: false, tools: ['kustomize'] })
  const digest = async (more) => {
    const files = {
      ...helmfile([{ chart: './overlay', strategicMergePatches: ['patch.yaml'] }]),
      'overlay/kustomization.yaml': 'resources: [../base/map.yaml]',
      'base/map.yaml': MAP,
      'patch.yaml': MAP,
    }
    return (await chartRun(makeProject({ ...files, ...more }), env).prepare())[0].digest
  }
  const changed = `${MAP}data: {a: b}`
  const [first, same, ...others] = await Promise.all(
    [{}, {}, { 'base/map.yaml': changed }, { 'patch.yaml': changed }].map(digest),
  )
  expect(same).toBe(first)
  expect(others).not.toContain(first)
})

test("a patch that fits nothing fails in kustomize's words, naming the release", async () => {
  const cwd = makeProject({
    ...helmfile([{ chart: './web', strategicMergePatches: ['patch.yaml'] }]),
    ...chartFiles('web', 'web', '1.0.0'),
    'patch.yaml': MAP,
  })
  const { exitCode, stderr } = await hf(['template'], { cwd, env: await testEnvironment({ cluster: false }) })
  expect([exitCode, stderr]).toEqual([
    1,
    expect.stringMatching(/kustomize failed: .*no matches for Id ConfigMap[\s\S]*in release r0/),
  ])
})
