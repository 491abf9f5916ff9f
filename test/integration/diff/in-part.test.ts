import { chmodSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { answerWith, startWebServer } from '../../rig/sources/web-server.ts'

const releases = (...lines) => `releases:\n${lines.map((line) => `  - {${line}}\n`).join('')}`
const shop = (tag) => `name: shop, chart: ./web, values: [{tag: ${tag}}]`

async function review(before, after) {
  const { folder } = new Origin(before)
  const scripts = Object.keys(before).filter((name) => name.endsWith('.sh'))
  for (const name of scripts) chmodSync(join(folder, name), 0o755)
  git(folder, 'commit', '--all', '--allow-empty', '--message=Modes')
  writeFiles(folder, after)
  const env = await testEnvironment({ cluster: false })
  return { folder, ...(await hf(['diff', '--against', 'HEAD'], { cwd: folder, env })) }
}

test('the same pin needs no chart, and a chart that cannot be had shows its version and values', async () => {
  const [same, locked] = [await startWebServer(), await startWebServer({ otherwise: answerWith(401) })]
  const helmfile = (version, values) =>
    `repositories: [{name: same, url: "${same.url}"}, {name: locked, url: "${locked.url}"}]\n${releases(
      'name: cache, chart: same/cache, version: 1.0.0',
      'name: wrapper, chart: ./wrapper',
      `name: db, chart: locked/db, version: ${version}, values: [{${values}}]`,
    )}`
  const { exitCode, stdout, stderr } = await review(
    {
      'helmfile.yaml': helmfile('1.0.0', 'replicas: 1, password: old-walrus'),
      'wrapper/Chart.yaml': `{apiVersion: v2, name: wrapper, version: 1.0.0, dependencies: [{name: db, version: 1.0.0, repository: "${locked.url}"}]}`,
    },
    { 'helmfile.yaml': helmfile('2.0.0', 'replicas: 3, password: new-walrus') },
  )
  expect(exitCode, stderr).toBe(0)
  expect(same.requests).toEqual([])
  expect(stdout).toMatch(
    /^2 releases unchanged · 1 not reviewed, 1 touched[\s\S]*1\.0\.0 → 2\.0\.0[\s\S]*replicas: 1 → 3[\s\S]*answered 401/,
  )
  expect(stdout + stderr).not.toMatch(/walrus|to upgrade/)
})

test('what the change broke fails at its line, also behind an old failure or a placeholder, and the rest is shown', async () => {
  const ledger = (values) => `name: ledger, chart: ./web, values: [${values}], secrets: [private.yaml]`
  const idle = 'name: idle, chart: ./web, secrets: [private.yaml]'
  const mail = 'name: mail, chart: ./web, values: [mail.yaml.gotmpl]'
  const { exitCode, stdout, stderr } = await review(
    { 'helmfile.yaml': releases(shop('v1'), ledger(''), idle) },
    {
      'helmfile.yaml': releases(
        shop('v2'),
        ledger('ledgre.yaml'),
        idle,
        mail,
        'name: json, chart: ./web, values: [json.gotmpl]',
      ),
      'mail.yaml.gotmpl': 'app: {{ requiredEnv "DB_PASSWORD" }}\ntag: {{ .Values.misspelt }}\n',
      'json.gotmpl': '{{ $text := requiredEnv "SETTINGS" }}\napp: {{ (mustFromJson $text).app }}\n',
    },
  )
  expect(exitCode).toBe(1)
  expect(stderr).toContain('helmfile.yaml:3: the values file ledgre.yaml does not exist')
  expect(stderr).toContain('mail.yaml.gotmpl:2')
  expect(stdout).toMatch(/1 to upgrade.*4 not reviewed, 2 broken/)
  expect(stdout).toMatch(/not touched by this change: idle/)
  expect(stdout).toContain('json does not render with placeholders')
  expect(stdout).toContain('got placeholders: DB_PASSWORD, SETTINGS')
  expect(stdout).toContain('app:v2')
})

test('programs that lack a cloud are notes, a hook gets no made-up name, and repeated warnings become one', async () => {
  const helmfile = (tag) => `hooks: [{events: [prepare], command: touch, args: ['{{ requiredEnv "SPACE" }}']}]
${releases(
  `name: shop, chart: ./web, missingFileHandler: Warn, values: [a.yaml, b.yaml, c.yaml, {tag: ${tag}, env: {VPC: {{ exec "./vpc.sh" (list) }} }}]`,
)}`
  const { folder, exitCode, stdout, stderr } = await review(
    { 'helmfile.yaml.gotmpl': helmfile('v1'), 'vpc.sh': '#!/bin/sh\necho no luck >&2\nexit 1\n' },
    { 'helmfile.yaml.gotmpl': helmfile('v2') },
  )
  expect(exitCode, stderr).toBe(0)
  expect(stdout).toMatch(/vpc\.sh.*no luck[\s\S]*hook "touch" was not run[\s\S]*app:v2/)
  expect(existsSync(join(folder, 'unset-space'))).toBe(false)
  expect(stderr.match(/skipping.*/g)).toEqual([expect.stringContaining('and 2 more like it: b.yaml, c.yaml')])
})

test('a hook or an exec that the change broke fails the review', async () => {
  const files = {
    'helmfile.yaml': releases(
      shop('v1'),
      'name: hooked, chart: ./web, hooks: [{events: [prepare], command: ./tag.sh}]',
      'name: asking, chart: ./web, values: [asking.gotmpl]',
    ),
    'asking.gotmpl': 'tag: {{ exec "./tag.sh" (list) }}',
    'tag.sh': '#!/bin/sh\necho v1\n',
  }
  const { exitCode, stdout } = await review(files, { 'tag.sh': '#!/bin/sh\nexit 3\n' })
  expect(exitCode).toBe(1)
  expect(stdout).toContain('2 not reviewed, 2 broken')
})
