import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { POD_LOG } from '../../rig/cluster.ts'
import { helm, kubectl } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { encrypt } from './fixtures.ts'
import { key, project, shop } from './shop-project.ts'

test("a generated password is hidden in the chart's notes, on a deploy and in status", async () => {
  const { env, namespace, run } = await project({
    'helmfile.yaml': shop(''),
    'web/templates/_password.tpl':
      '{{ define "password" }}{{ $_ := set .Values "made" (.Values.made | default (randAlphaNum 20)) }}{{ .Values.made }}{{ end }}',
    'web/templates/secret.yaml':
      'apiVersion: v1\nkind: Secret\nmetadata: {name: shop}\ndata: {password: {{ include "password" . | b64enc }}}\n',
    'web/templates/NOTES.txt': 'Log in with {{ include "password" . }} today\n',
  })
  for (const args of [['sync'], ['--enable-live-output', 'sync'], ['status']]) {
    expect(await run(...args)).toContain('Log in with *** today')
  }
  expect(await helm(env, ['get', 'notes', 'shop', '-n', namespace])).toMatch(/Log in with \w{20} today/)
})

test("a secret is hidden in a failed pod's log", async () => {
  const { cwd, env, namespace } = await project({
    'helmfile.yaml': shop('{tag: crash, env: {WORD: "ref+file://word.txt"}}'),
    'word.txt': POD_LOG.slice('fatal: '.length),
  })
  const { exitCode, stdout, stderr } = await hf(['-n', namespace, 'sync', '--track', '--track-logs'], { cwd, env })
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('fatal: ***')])
  expect(stdout + stderr).not.toContain(POD_LOG)
})

test('so is what the pod reads from a Secret that no release owns', async () => {
  const pod = { containers: [{ name: 'main', image: 'app:crash', envFrom: [{ secretRef: { name: 'outside' } }] }] }
  const { cwd, env, namespace } = await project({
    'pod.json': JSON.stringify({ apiVersion: 'v1', kind: 'Pod', metadata: { name: 'one' }, spec: pod }),
  })
  const entry = `--from-literal=WORD=${POD_LOG.slice('fatal: '.length)}`
  await kubectl(env, ['create', 'secret', 'generic', 'outside', '-n', namespace, entry])
  await kubectl(env, ['apply', '-n', namespace, '-f', join(cwd, 'pod.json')])
  const { exitCode, stderr } = await hf(['-n', namespace, '-f', 'pod.json', 'track', '--track-logs'], { cwd, env })
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('fatal: ***')])
  expect(stderr).not.toContain(POD_LOG)
})

test('short and common secrets are hidden in what helm, hooks and templates say', async () => {
  const hook =
    '{events: [presync], showlogs: true, command: echo, args: ["as {{ .Values.user }} with {{ .Values.pin }}"]}'
  const { cwd, env, namespace, run } = await project({
    'helmfile.yaml': `environments: {default: {secrets: [s.yaml]}}\n---\n${shop('v.yaml.gotmpl', `, hooks: [${hook}]`)}`,
    'v.yaml.gotmpl': `said: as {{ .Values.user }} with {{ .Values.pin }}
{{ if .Values | get "fail" "" }}{{ fail (print "as " .Values.user " with " .Values.pin) }}{{ end }}`,
    'web/templates/NOTES.txt': 'Log in {{ .Values.said }}',
    'web/templates/fail.yaml': '{{ if .Values.fail }}{{ fail .Values.said }}{{ end }}',
  })
  await encrypt(cwd, 's.yaml', 'user: admin\npin: 1\n', key)
  const failing = async (...args) => (await hf(['-n', namespace, ...args], { cwd, env })).stderr
  const synced = await run('sync')
  const outputs = await Promise.all([
    run('status'),
    failing('diff', '--set', 'fail=1'),
    failing('--state-values-set', 'fail=yes', 'template'),
  ])
  expect(synced).toMatch(/logs \| as \*{3} with \*{3}\n[\s\S]*NOTES:\nLog in \*{3}/)
  expect(outputs[0]).toContain('Log in ***')
  expect(outputs[1]).toMatch(/fail.yaml:1:.*as \*{3} with \*{3}/)
  expect(outputs[2]).toMatch(/v.yaml.gotmpl:2:.*as \*{3} with \*{3}/)
  expect([synced, ...outputs].join('')).not.toContain('admin')
})

test('the notes of a release that another tool deployed hide the secrets of the helmfile', async () => {
  const { cwd, env, namespace, run } = await project({
    'helmfile.yaml': shop('{env: {WORD: "ref+echo://new-walrus-2"}}'),
    'web/templates/NOTES.txt': 'Log in with {{ .Values.env.WORD }} today',
  })
  await helm(env, ['install', 'shop', './web', '-n', namespace, '--set', 'env.WORD=old-walrus-1'], cwd)
  expect(await run('status')).toContain('Log in with *** today')
})

test('so they do where it is short and rotated, or cannot be read', async () => {
  const { cwd, env, namespace, run } = await project({
    'helmfile.yaml': shop('{pin: "ref+echo://r8Y", word: "ref+echo://new-walrus-2"}'),
    'unread.yaml': shop('{word: "ref+file://absent.txt"}'),
    'web/templates/NOTES.txt': 'Log in with {{ .Values.word }} and {{ .Values.pin }} today',
  })
  await helm(env, ['install', 'shop', './web', '-n', namespace, '--set', 'word=old-walrus-1,pin=q7Z'], cwd)
  expect(await run('status')).toContain('Log in with *** and *** today')
  expect(await run('-f', 'unread.yaml', 'status')).toContain('Log in with *** and')
})

test('status hides the stored secrets when an extra argument makes helm print the values', async () => {
  const { run } = await project({ 'helmfile.yaml': shop('{word: "ref+echo://new-walrus-2"}') })
  await run('sync')
  const output = await run('status', '--args', '--output=json')
  expect(output).toContain('"word":"***"')
  expect(output).not.toContain('walrus')
})

test("a hook is given helm's error without its secrets", async () => {
  const hook = `{events: [postsync], command: sh, args: [-c, 'printf %s "$0" >error.txt', '{{ .Event.Error }}']}`
  const { cwd, env, namespace } = await project({
    'helmfile.yaml': shop('{word: "ref+echo://new-walrus-2"}', `, hooks: [${hook}]`),
    'web/templates/fail.yaml': '{{ fail (print "bad " .Values.word) }}',
  })
  await hf(['-n', namespace, 'sync'], { cwd, env })
  expect(readFileSync(join(cwd, 'error.txt'), 'utf8')).toContain('bad ***')
})
