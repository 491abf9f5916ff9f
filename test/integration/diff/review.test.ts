import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

/** It has no `default` that loads. Its hook notes each run, with the context of the kubeconfig that it was given. */
const project = (name, inline = 'one') => ({
  [`apps/${name}/helmfile.yaml.gotmpl`]: `environments:
  staging: {values: [env/staging.yaml]}
  live: {values: [env/live.yaml, {word: ${inline}}]}
---
hooks:
  - events: [prepare]
    command: ./hook.sh
    args: ['${name} {{ .Environment.Name }}']
releases:
  - name: ${name}
    chart: ../../chart
    values: [{colour: {{ .Values.colour }}, word: {{ .Values | get "word" "none" }} }]
`,
  [`apps/${name}/hook.sh`]:
    '#!/bin/sh\ncd "$PWD/.." && echo "$1 $(grep -o no-cluster "$KUBECONFIG" | head -n 1)$HELM_KUBETOKEN" >> "$TRACE"\n',
  [`apps/${name}/env/staging.yaml`]: 'colour: grey\n',
  [`apps/${name}/env/live.yaml`]: 'colour: blue\n',
})
/** It writes a manifest, which needs no cluster, and then asks one. Nothing can listen on port 0. */
const ASKING = 'kubectl create configmap a --dry-run=client -o name && kubectl get pods --server https://127.0.0.1:0'
const plain = (chart, more = '') => `releases:\n  - {name: plain, chart: ${chart}${more}}\n`

/** A checkout of a branch that parted from `main`, which has moved on since. */
async function branch(files, before = (_folder) => {}) {
  const origin = new Origin(files)
  const { folder } = origin
  before(folder)
  origin.commit('main', {})
  git(folder, 'branch', 'change')
  origin.commit('main', { 'chart/values.yaml': 'later: true\n' })
  git(folder, 'switch', 'change')
  const outside = temporaryFolder('outside')
  writeFiles(outside, { kubeconfig: 'kind: Config\n' })
  const trace = join(outside, 'trace')
  const base = await testEnvironment({ cluster: false })
  const env = { ...base, TRACE: trace, KUBECONFIG: join(outside, 'kubeconfig'), HELM_KUBETOKEN: 'a-token' }
  const run = async (change, ...args) => {
    rmSync(trace, { force: true })
    git(folder, 'reset', '--hard')
    git(folder, 'clean', '-fd')
    if (typeof change === 'function') change(folder)
    else writeFiles(folder, change)
    const result = await hf(args, { cwd: folder, env })
    const lines = existsSync(trace) ? readFileSync(trace, 'utf8').trim().split('\n') : []
    return { ...result, ran: [...new Set(lines.map((line) => line.replace(/ +/g, ' ')))] }
  }
  return { run, review: (change, ...args) => run(change, 'review', '--output', 'markdown', ...args) }
}

test('only what a change touches is loaded and has its hooks run, with no kubeconfig', async () => {
  const { review, run } = await branch({
    ...project('shop'),
    ...project('mail'),
    'apps/shop/inputs.txt': 'a\n',
    'apps/shop/README.md': 'a\n',
    'edge/helmfile.yaml.gotmpl': `# {{ exec "sh" (list "-c" "echo edge >> $TRACE") }}\n${plain('../web')}`,
  })

  const live = await review({ 'apps/shop/env/live.yaml': 'colour: green\n' })
  expect(live.exitCode, live.stderr).toBe(0)
  expect(live.ran).toEqual(['shop live no-cluster'])
  expect(live.stdout).toContain('green')
  expect(live.stdout).toContain('live of apps/shop/helmfile.yaml.gotmpl')
  expect(live.stdout).toMatch(/default of apps\/shop\S* is taken to be unused/)
  expect(live.stdout).not.toMatch(/mail|later/)

  expect((await review(project('shop', 'two'))).ran).toEqual(['shop live no-cluster'])
  expect((await review({ 'apps/shop/inputs.txt': 'b\n' })).ran).toEqual([
    'shop staging no-cluster',
    'shop live no-cluster',
  ])
  const prose = await review({ 'apps/shop/README.md': 'b\n' })
  expect([prose.exitCode, prose.ran]).toEqual([0, []])
  expect(prose.stdout).toContain('No changes')

  const shared = { 'chart/values.yaml': 'shared: true\n' }
  expect((await review(shared, '-e', 'live')).ran).toEqual(['mail live no-cluster', 'shop live no-cluster'])
  const narrow = await run(shared, '-f', 'apps/mail/helmfile.yaml.gotmpl', '-e', 'staging', 'review')
  expect(narrow.ran).toEqual(['mail staging no-cluster'])
  expect(narrow.stdout).toMatch(/also touches.*: live$/m)

  const typo = await review(shared, '-e', 'lvie')
  expect([typo.exitCode, typo.ran]).toEqual([3, []])
  expect(typo.stderr).toContain('did you mean "live"?')
})

test('projects are told from their parts, and are reached through links, dependencies and deleted files', async () => {
  const { review } = await branch(
    {
      'all/helmfile.yaml': 'helmfiles: [../parts/*/helmfile.yaml]\n',
      'parts/a/helmfile.yaml': plain('../../chart', ', values: [a.yaml]'),
      'parts/a/a.yaml': 'word: one\n',
      'odd/stack.yaml': plain('../chart', ', values: [odd.yaml]'),
      'odd/odd.yaml': 'word: one\n',
      'many/helmfile.d/10-a.yaml': plain('../../chart', ', values: [linked.txt]'),
      'elsewhere/real.yaml': 'word: one\n',
      'optional/helmfile.yaml': plain('../chart', ', missingFileHandler: Warn, values: [extra.yaml]'),
      'optional/extra.yaml': 'word: one\n',
      'outer/helmfile.yaml': plain('./own'),
      'outer/own/Chart.yaml':
        'apiVersion: v2\nname: own\nversion: 1.0.0\ndependencies: [{name: lib, version: 1.0.0, repository: "file://../../lib"}]\n',
      'lib/Chart.yaml': 'apiVersion: v2\nname: lib\nversion: 1.0.0\n',
      'lib/templates/map.yaml': 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: one}\n',
      'gone/helmfile.yaml': plain('../web'),
    },
    (folder) => symlinkSync('../../elsewhere/real.yaml', join(folder, 'many/helmfile.d/linked.txt')),
  )
  const { exitCode, stdout, stderr } = await review((folder) => {
    writeFiles(folder, {
      'parts/a/a.yaml': 'word: two\n',
      'odd/odd.yaml': 'word: three\n',
      'elsewhere/real.yaml': 'word: four\n',
      'lib/templates/map.yaml': 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: five}\n',
      'new/anything.yaml': plain('../chart', ', values: [{word: six}]'),
    })
    for (const path of ['optional/extra.yaml', 'gone/helmfile.yaml']) rmSync(join(folder, path))
  })

  expect(exitCode, stderr).toBe(0)
  expect([...new Set(stdout.match(/(?<=default of )[\w/.]+/g))].sort()).toEqual([
    'all/helmfile.yaml',
    'many/helmfile.d',
    'new/anything.yaml',
    'odd/stack.yaml',
    'optional/helmfile.yaml',
    'outer/helmfile.yaml',
  ])
  expect(stdout).toMatch(/keep running:.*gone\/helmfile.yaml/s)
  for (const word of ['two', 'three', 'four', 'five', 'six']) expect(stdout).toContain(word)
})

test('an environment that the change breaks fails the review, and one that was broken before is a note', async () => {
  const { review } = await branch({ ...project('shop'), ...project('mail'), 'apps/mail/env/live.yaml': 'a: [\n' })

  const before = await review({ 'apps/mail/env/live.yaml': 'b: [\n' })
  expect(before.exitCode, before.stderr).toBe(0)
  expect(before.stdout).toContain('loads neither here nor at the base')
  expect(before.stdout).not.toContain('✅')

  const now = await review({ 'apps/shop/env/live.yaml': 'a: [\n', 'apps/shop/env/staging.yaml': 'colour: green\n' })
  expect(now.exitCode).toBe(1)
  expect(now.stderr).toContain('apps/shop/env/live.yaml:')
  expect(now.stderr).not.toContain('no environment was named')
  expect(now.stdout).toContain('green')
})

test('a command that lacks a helmfile or an environment lists them, and chooses none', async () => {
  const { run } = await branch({ ...project('shop'), ...project('mail') })
  const file = await run({}, 'apply')
  expect(file.stderr).toContain('name one with -f: apps/mail/helmfile.yaml.gotmpl, apps/shop/helmfile.yaml.gotmpl')
  const environment = await run({}, '-f', 'apps/shop/helmfile.yaml.gotmpl', 'apply')
  expect(environment.stderr).toContain('name one with -e: staging, live')
  expect([file.exitCode, environment.exitCode, environment.ran]).toEqual([1, 1, []])
})

test('a local chart that renders at neither side has its changed files named, at the line of the checkout', async () => {
  const { review } = await branch({
    'helmfile.yaml': `${plain('./chart')}hooks: [{events: [prepare], command: sh, args: [-c, '${ASKING}']}]\n`,
    'chart/templates/more.yaml': '',
    'chart/templates/strict.yaml': '{{ required "give a password" .Values.password }}\n',
  })
  const { exitCode, stdout, stderr } = await review({ 'chart/templates/more.yaml': '# nothing yet\n' })
  expect(exitCode, stderr).toBe(0)
  expect(stdout).toContain('changed in the chart: templates/more.yaml\n')
  expect(stdout).toContain('declared at helmfile.yaml:2')
  expect(stdout).toMatch(/A hook does not work here.*configmap\/a.*getting credentials: .*hf-review-has-no-cluster/s)
})
