import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { hf } from '../../rig/hf.ts'
import { startWebServer } from '../../rig/sources/web-server.ts'
import { recordingKubectl, workflowBench } from '../../rig/valet.ts'

const note = (word, more = '') => `{bash: {inline: "echo ${word} >> trace"}${more}}`
const trace = (bench) => bench.read('trace')?.trim().split('\n')
const standIns = recordingKubectl

test('setup, steps and cleanupSteps run in that order, each after a line with the time', async () => {
  const bench = workflowBench({
    'w.yaml': `cleanupSteps: [${note('c')}]\nsteps: [${note('b', ', id: main')}]\nsetup: [${note('a')}]`,
  })
  expect(await bench.run()).toBe('')
  expect(trace(bench)).toEqual(['a', 'b', 'c'])
  expect(bench.log.messages('info')[1]).toMatch(/^\[\d{4}-\d\d-\d\dT[\d:]{8}Z\] step 1 \(main\): run echo b >> trace$/)
})

test('a failure names its step, shows the output, and ends the run without the cleanup', async () => {
  const bench = workflowBench({
    'w.yaml': `steps:\n  - {bash: {path: quiet.sh}}\n  - {id: check, bash: {path: loud.sh}}\n  - ${note('x')}\ncleanupSteps: [${note('y')}]`,
    'quiet.sh': 'echo not shown',
    'loud.sh': 'echo out; echo err >&2; exit 4',
  })
  expect(await bench.run()).toContain(
    'w.yaml:3: step 2 (check) failed: run loud.sh\nbash ended with exit code 4:\nout\nerr',
  )
  expect(bench.log.messages('info').join()).not.toContain('not shown')
  expect(trace(bench)).toBeUndefined()
})

const isRunning = (pid) =>
  /^[^Z]/.test(
    execFileSync('sh', ['-c', `ps -o stat= -p ${pid} || true`])
      .toString()
      .trim(),
  )

test('a script that is stopped takes its children with it', async () => {
  const bench = workflowBench({ 'w.yaml': 'steps: [{bash: {inline: "sleep 600 & echo $! > pid; wait"}}]' })
  const running = bench.run()
  await vi.waitFor(() => expect(bench.read('pid')).toMatch(/\d\n/), { timeout: 10_000 })
  bench.abort()
  expect(await running).not.toBe('')
  await vi.waitFor(() => expect(isRunning(bench.read('pid').trim())).toBe(false), { timeout: 10_000 })
})

test('a script has a time limit, and a process that it leaves behind is not waited for', async () => {
  const bench = workflowBench({
    'w.yaml': `steps:
      - bash: {inline: "sleep 600 & echo $! > pid"}
      - bash: {inline: "kill $(cat pid)"}
      - bash: {inline: "sleep 600; true", timeout: 50ms}`,
  })
  expect(await bench.run()).toMatch(/step 3 failed: .*\nbash did not end within 50ms/)
})

test("a referenced workflow's steps need all their flags; the root's never do", async () => {
  const files = {
    'w.yaml': `flags: [a]\nsteps: [${note('root', ', flags: [never]')}, {workflow: {path: inner.yaml}}]`,
    'inner.yaml': `steps: [${note('a', ', flags: [a]')}, ${note('ab', ', flags: [a, b]')}, ${note('bc', ', flags: [b, c]')}]`,
  }
  const bench = workflowBench(files)
  expect(await bench.run({ flags: ['x,b'] })).toBe('')
  expect(trace(bench)).toEqual(['root', 'a', 'ab'])
  expect(bench.log.messages('warn')).toEqual(['flags leave out a step only in a referenced workflow'])
})

test('a reference gives values to its workflow, under those from further out, and they meet requiredValues', async () => {
  const files = {
    'w.yaml': 'values: {A: root}\nsteps: [{workflow: {path: inner.yaml, values: {A: ref, B: ref, Empty: ""}}}]',
    'inner.yaml': 'requiredValues: [B, Empty, Late]\nvalues: {B: inner, C: inner}\nsteps: [{applyTemplate: {path: t}}]',
    t: 'a: {{ .A }} {{ .B }} {{ .C }}',
  }
  const bench = workflowBench(files, { standIns })
  expect(await bench.run()).toMatch(/^inner.yaml:1: the value Late is required.*in step 1 at w.yaml:2/s)
  expect(await bench.run({ values: ['Late=cmd:false'] })).toBe('')
  expect(bench.read('sent')).toBe('a: root ref inner')
})

test('workflows that refer to each other are refused', async () => {
  const bench = workflowBench({
    'w.yaml': 'steps: [{workflow: {path: other.yaml}}]',
    'other.yaml': 'steps: [{workflow: {path: ./w.yaml}}]',
  })
  expect(await bench.run()).toMatch(/^other.yaml:1: .*w.yaml refers to itself/)
})

test('a registry is a folder or a URL, a path is a template, and a bad status is a failure', async () => {
  const server = await startWebServer()
  server.files.set('/flows/blue.yaml', `steps: [${note('web')}]`)
  const bench = workflowBench({
    'config.yaml': `registries: {web: {directory: {path: "${server.url}/flows"}}, disk: {directory: {path: shared}}}`,
    'shared/one.yaml': `steps: [${note('disk')}]`,
    'w.yaml':
      'steps: [{workflow: {registry: web, path: "{{ .Team }}.yaml"}}, {workflow: {registry: disk, path: one.yaml}}]',
  })
  const options = { globalConfigPath: 'config.yaml' }
  expect(await bench.run({ ...options, values: ['Team=blue'] })).toBe('')
  expect(server.count('blue.yaml')).toBe(1)
  expect(await bench.run({ ...options, registry: 'web', file: 'blue.yaml' })).toBe('')
  expect(await bench.run({ registry: 'shared', file: 'one.yaml' })).toBe('')
  expect(await bench.run({ file: `${server.url}/flows/blue.yaml` })).toBe('')
  expect(trace(bench)).toEqual(['web', 'disk', 'web', 'disk', 'web'])
  expect(await bench.run({ ...options, values: ['Team=red'] })).toContain('/flows/red.yaml answered 404')
})

const application = {
  'config.yaml': 'registries: {apps: {directory: {path: apps}}}',
  'apps/shop.yaml': `name: shop
requiredValues: [Namespace]
resources:
  - namespace: {labels: {team: blue}}
  - manifests: {paths: [a.yaml, b.yaml]}
  - {template: {path: t.yaml, values: {Who: template}}, values: {Where: resource}}
  - {manifest: {path: never.yaml}, flags: [extras]}
  - secret: {name: login, entries: {password: {envVar: SHOP_LOGIN}}}`,
  'apps/a.yaml': 'kind: A\n',
  'apps/b.yaml': 'kind: B\n',
  'apps/t.yaml': 'kind: {{ .Who }}-{{ .Where }}\n',
}

test("uninstall takes an application's resources in reverse, from its registry, and needs no secret", async () => {
  const bench = workflowBench(
    { ...application, 'w.yaml': 'steps: [{uninstall: {registry: apps, path: shop.yaml, values: {Namespace: shop}}}]' },
    { standIns },
  )
  expect(await bench.run({ globalConfigPath: 'config.yaml' })).toBe('')
  expect(bench.read('sent').match(/(?<=^kind: ).*/gm)).toEqual(['Secret', 'template-resource', 'A', 'B', 'Namespace'])
  expect(new Set(bench.calls())).toEqual(new Set(['kubectl delete --ignore-not-found -f -']))
})

test('a dry run lists the steps and prints the manifests, but starts no program and shows no secret', async () => {
  const bench = workflowBench(
    {
      ...application,
      'secret.yaml': 'apiVersion: v1\nkind: Secret\nmetadata: {name: plain}\nstringData: {pin: "1234"}\n',
      'w.yaml': `values: {Namespace: "cmd:touch ran"}
steps: [${note('x')}, {apply: {path: secret.yaml}}, {install: {registry: apps, path: shop.yaml}}]`,
    },
    { standIns, env: { SHOP_LOGIN: 'correct-horse-9' } },
  )
  expect(await bench.run({ dryRun: true, globalConfigPath: 'config.yaml' })).toBe('')
  expect(bench.printed()).toContain('name: $(touch ran)')
  expect(bench.printed()).toMatch(/pin: '\*\*\*'.*password: '\*\*\*'/s)
  expect(bench.log.messages('info').at(-1)).toBe('Dry run: 7 steps would run')
  expect([bench.calls(), bench.read('trace'), bench.read('ran')]).toEqual([[], undefined, undefined])
})

test('a resource gets three tries', async () => {
  const bench = workflowBench(
    { 'w.yaml': 'steps: [{apply: {namespace: {name: shop}}}]' },
    { standIns: { kubectl: 'echo not yet >&2; exit 1' } },
  )
  expect(await bench.run()).toContain('not yet')
  expect(bench.calls()).toHaveLength(3)
})

const made = { a: '', b: '', c: '', d: '', 'inner.yaml': 'steps: [{apply: {path: b}}, {apply: {path: c}}]' }

test('a teardown undoes setup and steps last first, through references, and runs nothing else', async () => {
  const bench = workflowBench(
    {
      ...made,
      'w.yaml': `setup: [{apply: {path: a}}]
steps: [{workflow: {path: inner.yaml}}, ${note('x')}, {delete: {path: a}}, {apply: {path: d}}]
cleanupSteps: [{apply: {path: a}}]`,
    },
    { standIns },
  )
  expect(await bench.tearDown()).toBe('')
  expect(bench.calls()).toEqual(['d', 'c', 'b', 'a'].map((path) => `kubectl delete --ignore-not-found -f ${path}`))
  expect(trace(bench)).toBeUndefined()
})

test('a teardown works in the cluster that a step ensured, and leaves that cluster', async () => {
  const ensure = (name) => `{ensureCluster: {kind: {name: ${name}}}}`
  const bench = workflowBench(
    {
      ...made,
      'w.yaml': `steps: [${ensure('one')}, {apply: {path: a}}, {apply: {path: b}}, ${ensure('two')}, {apply: {path: c}}]`,
    },
    { standIns: { ...standIns, kind: '' } },
  )
  expect(await bench.tearDown()).toBe('')
  expect(bench.calls().map((call) => call.split(' ').at(-1))).toEqual(['--name=two', 'c', '--name=one', 'b', 'a'])
})

test.each([
  ['deletes the cluster that it created', '', ['create', 'export', 'delete']],
  ['leaves the cluster that was there', 'echo demo', ['export']],
])('--teardown-on-finish %s, and keeps the failure', async (_, listing, calls) => {
  const bench = workflowBench(
    { ...made, 'w.yaml': 'cluster: {kind: {name: demo}}\nsteps: [{bash: {inline: exit 1}}, {apply: {path: a}}]' },
    { standIns: { ...standIns, kind: listing } },
  )
  expect(await bench.run({ teardownOnFinish: true })).toContain('step 1 failed')
  expect(bench.calls().map((call) => call.split(' ')[1])).toEqual(['get', ...calls])
})

test('--teardown-on-finish leaves the objects of a step if it could not ask which were there', async () => {
  const bench = workflowBench(
    { ...made, 'w.yaml': 'steps: [{apply: {path: a}}]' },
    { standIns: { kubectl: '[ "$1" != get ] || { echo Forbidden >&2; exit 1; }' } },
  )
  expect(await bench.run({ teardownOnFinish: true })).toBe('')
  expect(bench.calls().map((call) => call.split(' ')[1])).toEqual(['get', 'apply'])
  expect(JSON.stringify(bench.log.entries)).toContain('the teardown will leave them all')
})

test('secrets reach neither an argument list, nor the log, nor an error', async () => {
  const secrets = { API_TOKEN: 'tok-8f3a91c2', PLAIN: 'entry-77d0b2e4', UNREAD_PASSWORD: 'pw-41c9e07b' }
  const bench = workflowBench(
    {
      'w.yaml': `values: {Login: "env:API_TOKEN", DbPassword: "cmd:cat db"}
steps:
  - createSecret: {name: a, entries: {b: {envVar: PLAIN}, c: {file: key}}}
  - patch: {kubeType: secret, name: a, path: t}
  - bash: {inline: "cat sent patched db key; echo $UNREAD_PASSWORD $PLAIN; exit 1"}`,
      t: 'data: {a: {{ b64enc .Login }}, b: {{ .DbPassword }}}\n',
      db: 'db-5be2f6a0\n',
      key: 'file-03c8d1aa\n',
    },
    { env: secrets, standIns: { kubectl: 'if [ $1 = patch ]; then cp "$7" patched; else cat >> sent; fi' } },
  )
  const error = await bench.run()
  expect(error).toContain('kind: Secret')
  expect(bench.read('patched')).toBe(`data: {a: ${btoa(secrets.API_TOKEN)}, b: db-5be2f6a0}\n`)
  const seen = [error, ...bench.calls(), ...bench.log.messages()].join('\n')
  for (const secret of [...Object.values(secrets), 'db-5be2f6a0', 'file-03c8d1aa']) {
    expect(seen).not.toContain(secret)
    expect(seen).not.toContain(btoa(secret).slice(0, 12))
  }
})

test('--step waits for Enter before each step, with flags on either side of the command', async () => {
  const bench = workflowBench({ 'w.yaml': `requiredValues: [A]\nsteps: [${note('a')}, ${note('b')}, ${note('c')}]` })
  const args = ['-v', 'A=1', 'workflow', 'run', '-f', join(bench.cwd, 'w.yaml'), '-s']
  const { exitCode, stderr } = await hf(args, { cwd: bench.cwd, input: '\n\n' })
  expect(stderr).toContain('the input ended while --step was waiting')
  expect([exitCode, trace(bench)]).toEqual([1, ['a', 'b']])
})

test('a Secret in an applied file is hidden when kubectl quotes it', async () => {
  const bench = workflowBench(
    {
      'w.yaml': 'steps: [{apply: {path: s.yaml}}]',
      's.yaml': 'kind: Secret\nmetadata: {name: a}\nstringData: {pin: pin-7c41e0d9}\n',
    },
    { standIns: { kubectl: 'cat "$3" >&2; exit 1' } },
  )
  expect(await bench.run()).toContain('{pin: ***}')
})
