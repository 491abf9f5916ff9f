import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configMap } from '../../rig/plans.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { chartOf, definition, liveProject } from '../diff/live-project.ts'

const PATCH =
  'strategicMergePatches: [{apiVersion: v1, kind: ConfigMap, metadata: {name: shop}, data: {patched: "yes"}}]'
const KEPT_PASSWORD = `apiVersion: v1
kind: Secret
metadata: {name: shop}
data:
  password: {{ lookup "v1" "Secret" .Release.Namespace "shop" | dig "data" "password" (randAlphaNum 20 | b64enc) }}
`
/** Discovery lists a group a moment after its CRD is established. */
const untilServed = (group: string) => `until kubectl api-versions | grep -qx ${group}/v1; do sleep 0.1; done`
const FOUND = 'is-{{ lookup `v1` `ConfigMap` .Release.Namespace `source` | dig `data` `word` `missing` }}'

const helmfile = (keys) => ({ 'helmfile.yaml': `releases: [{name: shop, chart: ./shop, ${keys}}]` })
const presync = (script) => `hooks: [{events: [presync], command: sh, args: [-c, '${script}']}]`

function textUnder(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return files.map((file) => readFileSync(join(file.parentPath, file.name), 'latin1')).join('\n')
}

test.each([3, 4])('a patched chart keeps the password that it looks up, on Helm %i', async (helm) => {
  const { env, write, apply, run, kubectl } = await liveProject(helm)
  env.HF_CACHE_HOME = temporaryFolder()
  const facts = { old: 'is-{{ .Capabilities.APIVersions.Has `policy/v1beta1` }}' }
  write({ ...helmfile(PATCH), ...chartOf('shop', [configMap('shop', facts)]), 'shop/templates/s.yaml': KEPT_PASSWORD })
  const password = () => kubectl('get', 'secret', 'shop', '-o', 'jsonpath={.data.password}')
  await apply()
  const first = await password()
  expect(await kubectl('get', 'configmap', 'shop', '-o', 'jsonpath={.data}')).toBe('{"old":"is-false","patched":"yes"}')
  expect((await run('diff', '--detailed-exitcode')).exitCode).toBe(0)

  const { stdout, stderr } = await run('sync', '--debug')
  expect(await password()).toBe(first)
  for (const secret of [first, atob(first)])
    expect(stdout + stderr + textUnder(env.HF_CACHE_HOME)).not.toContain(secret)
})

test.each([3, 4])('a patched chart sees the cluster wherever the command has one, on Helm %i', async (helm) => {
  const { namespace, write, run, kubectl } = await liveProject(helm)
  await kubectl('create', 'configmap', 'source', '--from-literal=word=found')
  write({ ...helmfile(PATCH), ...chartOf('shop', [configMap('shop', { word: FOUND })]) })
  expect((await run('template', '--validate')).stdout).toContain('is-found')
  expect((await run('template', '--args=--dry-run=server')).stdout).toContain('is-found')
  expect((await run('template')).stdout).toContain('is-missing')

  write({ 'shop/templates/w.yaml': `{apiVersion: ${namespace}.example.test/v1, kind: Widget, metadata: {name: w} }` })
  const { stdout } = await run('diff')
  expect(stdout).toContain('is-found')
  expect(stdout).not.toContain('No cluster answered')
})

test('a patched chart that looks something up keeps what it makes only on install', async () => {
  const { write, apply, run, kubectl } = await liveProject()
  const once = '{{ if .Release.IsInstall }}{apiVersion: v1, kind: ConfigMap, metadata: {name: once} }{{ end }}'
  write({ ...helmfile(PATCH), ...chartOf('shop', [configMap('shop', { word: FOUND })]), 'shop/templates/o.yaml': once })
  await apply()
  expect((await run('sync')).exitCode).toBe(0)
  expect(await kubectl('get', 'configmap', 'once', '-o', 'name')).toContain('configmap/once')
})

test.each([3, 4])('a chart may look up a kind that its need brings, patched or not, on Helm %i', async (helm) => {
  const { namespace, write, run, kubectl } = await liveProject(helm)
  const group = `${namespace}.example.test`
  const word = `${FOUND}-{{ len (lookup \`${group}/v1\` \`Widget\` .Release.Namespace \`absent\`) }}`
  const waits = presync(untilServed(group))
  await kubectl('create', 'configmap', 'source', '--from-literal=word=found')
  write({
    'helmfile.yaml': `releases:
      - {name: kinds, chart: ./kinds}
      - {name: shop, chart: ./shop, needs: [kinds], ${waits}, ${PATCH}}
      - {name: plain, chart: ./plain, needs: [kinds], ${waits}}`,
    ...chartOf('kinds', [definition(group)]),
    ...chartOf('shop', [configMap('shop', { word })]),
    ...chartOf('plain', [configMap('plain', { word })]),
  })
  const { exitCode, stderr } = await run('apply')
  expect([exitCode, stderr], stderr).toEqual([
    0,
    expect.stringContaining('shop looks up a kind that the cluster lacks'),
  ])
  const words = await kubectl('get', 'configmap', 'shop', 'plain', '-o', 'jsonpath={.items[*].data.word}')
  expect(words).toBe('is-found-0 is-found-0')
})

test('a patched chart finds what a hook has made since the plan, and is never skipped', async () => {
  const { namespace, write, apply, run, kubectl } = await liveProject()
  const hook = presync(`kubectl -n ${namespace} create configmap source --from-literal=word=late`)
  write({ ...helmfile(`${PATCH}, ${hook}`), ...chartOf('shop', [configMap('shop', { word: FOUND })]) })
  await apply()
  expect(await kubectl('get', 'configmap', 'shop', '-o', 'jsonpath={.data.word}')).toBe('is-late')
  await kubectl('delete', 'configmap', 'source')
  expect((await run('diff')).stdout).toContain('is-missing')
})

test('a release is not skipped after a hook changed a file or an API under its plan', async () => {
  const { namespace, write, apply, run, kubectl } = await liveProject()
  const group = `${namespace}.example.test`
  const addsApi = presync(`kubectl create -f crd.json && ${untilServed(group)}`)
  write({
    'helmfile.yaml': `releases:
      - {name: file, chart: ./file, set: [{name: word, file: word.txt}], ${presync('printf hooked >word.txt')}}
      - {name: api, chart: ./api, ${addsApi}}`,
    ...chartOf('file', [configMap('file', { word: 'is-{{ .Values.word }}' })]),
    ...chartOf('api', [configMap('api', { has: `is-{{ .Capabilities.APIVersions.Has \`${group}/v1\` }}` })]),
    'word.txt': 'planned',
    'crd.json': JSON.stringify(definition(group)),
  })
  await apply()
  const labels = await kubectl('get', 'secrets', '-l', 'hf-action/inputs=v1.1.unknown', '-o', 'name')
  expect(labels.trim().split('\n')).toHaveLength(2)
  write({ 'word.txt': 'planned' })
  await kubectl('delete', `crd/widgets.${group}`)
  expect((await run('diff')).stdout).toContain('is-hooked')
})
