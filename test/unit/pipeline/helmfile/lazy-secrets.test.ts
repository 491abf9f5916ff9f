import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { openSecretsOfHooks } from '../../../../src/pipeline/helmfile/hook-secrets.ts'
import { renderHook } from '../../../../src/pipeline/helmfile/hooks.ts'
import { load } from './project.ts'

const SECRETS = {
  'db.yaml': 'db: {password: p, replicas: [{pin: 1}]}\nextra: {enabled: true}\nsops: {}\n',
  'api.yaml': 'api: {token: t}\nsops: {}\n',
}
/** What sops makes of a file that it encrypts as a whole. The stand-in for sops hands it back, and it is YAML too. */
const WHOLE = '{"data": "d", "sops": {}}'
const TWO = 'releases: [{name: a, chart: ./c, values: [a.gotmpl]}, {name: b, chart: ./c, values: [b.gotmpl]}]\n'
const head = (secrets = 'db.yaml, api.yaml') =>
  `environments: {default: {values: [{db: {host: h}, tag: t}], secrets: [${secrets}]}}\n---\n`
const release = (more = '') => `releases: [{name: a, chart: ./chart, ${more}}]\n`
const reading = (action) => release(`values: [{x: {{ ${action} | toJson }} }]`)
const counting = (more = '') =>
  `exec ${JSON.stringify(process.execPath)} (list "-e" "require('fs').appendFileSync('runs', 'x')" ${more})`

async function loaded(body, files = {}, options = {}) {
  const all = { 'helmfile.yaml.gotmpl': (options.head ?? head()) + body, ...SECRETS, ...files }
  const result = await load(all, { onlyNeededSecrets: true, ...options })
  const opened = () => [...new Set(result.host.secrets.decrypted.map(({ path }) => basename(path)))].sort()
  return { ...result, opened, runs: () => readFileSync(join(result.host.runtime.cwd, 'runs'), 'utf8') }
}

const withTemplate = (text, options) => loaded(release('values: [v.yaml.gotmpl]'), { 'v.yaml.gotmpl': text }, options)

test.each([
  ['.Values.tag', 't', []],
  ['.Values.db.host', 'h', []],
  ['get "db.port" 1 .Values', 1, []],
  ['hasKey .Values "extra"', true, []],
  ['len .Values.db', 3, []],
  ['.Values.db.password', 'p', ['db.yaml']],
  ['.Values.db.replicas', [{ pin: 1 }], ['db.yaml']],
  ['.Environment.Values.api', { token: 't' }, ['api.yaml']],
  ['getOrNil "api.token" .StateValues', 't', ['api.yaml']],
  ['merge (dict) .Values.api', { token: 't' }, ['api.yaml']],
  ['tpl "{{ .Values.api.token }}" .', 't', ['api.yaml']],
  ['toJson .Values | contains "password"', true, ['api.yaml', 'db.yaml']],
])('a helmfile or a values file that reads %s decrypts only what that takes', async (action, value, files) => {
  for (const project of [await loaded(reading(action)), await withTemplate(`x: {{ ${action} | toJson }}`)]) {
    expect([(await project.releaseValues()).x, project.opened()]).toEqual([value, files])
  }
})

test('loading decrypts nothing for values files, hooks and sub-helmfiles that have not asked yet', async () => {
  const body = `${release('values: [v.yaml.gotmpl]')}hooks: [{events: [prepare], command: echo}]
helmfiles: [{path: child.yaml, inherits: [environments]}]\n`
  const files = { 'child.yaml': release(), 'v.yaml.gotmpl': 'x: {{ .Values.db.password }}' }
  expect((await loaded(body, files)).opened()).toEqual([])
})

test('a sub-helmfile opens a file that it inherits', async () => {
  const files = { 'child.yaml.gotmpl': release('namespace: {{ .Values.api.token }}') }
  const project = await loaded('helmfiles: [{path: child.yaml.gotmpl, inherits: [environments]}]\n', files)
  expect([project.release.namespace, project.opened()]).toEqual(['t', ['api.yaml']])
})

test('a condition opens the file that holds it', async () => {
  const { release: only, opened } = await loaded(release('condition: extra.enabled'))
  expect([only.enabled, opened()]).toEqual([true, ['db.yaml']])
})

test('a value that the command line overrides needs no key', async () => {
  const project = await withTemplate('x: {{ .Values.db.password }}', { stateValuesSet: ['db.password=mine'] })
  expect([await project.releaseValues(), project.opened()]).toEqual([{ x: 'mine' }, []])
})

test("what a release's template changes in the state values is kept, with the secrets", async () => {
  const keys = 'values: [v.yaml.gotmpl], namespace: \'{{`{{ $_ := set .Values "tag" "new" }}`}}\''
  const project = await loaded(release(keys), { 'v.yaml.gotmpl': 'x: {{ .Values.tag }}-{{ .Values.api.token }}' })
  expect(await project.releaseValues()).toEqual({ x: 'new-t' })
})

test('a file that is encrypted as a whole stays closed until any state value is read', async () => {
  const files = {
    'whole.yaml.gotmpl': WHOLE,
    'a.gotmpl': 'x: {{ .Release.Name }}',
    'b.gotmpl': 'x: {{ .Values.data }}',
  }
  const { releaseValues, opened } = await loaded(TWO, files, { head: head('db.yaml, whole.yaml.gotmpl') })
  expect([await releaseValues(0), opened()]).toEqual([{ x: 'a' }, []])
  expect([await releaseValues(1), opened()]).toEqual([{ x: 'd' }, ['whole.yaml.gotmpl']])
})

test('a file that is missing or not encrypted is reported although nothing reads it', async () => {
  await expect(loaded(release(), {}, { head: head('absent.yaml') })).rejects.toThrow('absent.yaml does not exist')
  expect((await loaded(release(), { 'api.yaml': 'api: plain\n' })).opened()).toEqual(['api.yaml'])
})

test('a file that cannot be decrypted fails only the release that reads it, and is named', async () => {
  const project = await loaded(TWO, { 'a.gotmpl': 'x: {{ .Values.tag }}', 'b.gotmpl': 'x: {{ toJson .Values.db }}' })
  project.host.secrets.decrypt = () => Promise.reject(new UserError('there is no key'))
  expect(await project.failureOf(() => project.resolve(1))).toMatch(/no key[\s\S]*secrets file named at helmfile/)
  expect(await project.releaseValues(0)).toEqual({ x: 't' })
})

test.each(['', '(randAlpha 9)'])('no program runs twice because a secret is read after it: %s', async (more) => {
  const text = `{{ ${counting(more)} }}x: {{ .Values.db.password }}{{ .Values.api.token }}`
  const project = await withTemplate(text)
  expect([await project.releaseValues(), project.runs()]).toEqual([{ x: 'pt' }, 'x'])
})

test('all releases see the same random state value, whenever a file is opened', async () => {
  const files = {
    'r.gotmpl': 'r: {{ randAlpha 9 }}',
    'a.gotmpl': 'x: {{ .Values.r }}',
    'b.gotmpl': 'x: {{ .Values.r }}\nt: {{ .Values.api.token }}',
  }
  const { releaseValues } = await loaded(TWO, files, { head: `values: [r.gotmpl]\n${head()}` })
  expect({ ...(await releaseValues(0)), t: 't' }).toEqual(await releaseValues(1))
})

test.each([
  ['{{ .Environment.Name }}', 'apply', []],
  ['{{ .Environment.Values.api.token }}', 'diff', []],
  ['{{ .Environment.Values.api.token }}', 'apply', ['api.yaml']],
  [`{{ ${counting()} }}`, 'sync', ['api.yaml', 'db.yaml']],
])('a later hook with %s has its files opened before %s changes anything', async (argument, command, files) => {
  const hook = { events: ['postsync'], command: 'echo', args: [argument] }
  const { state, host, opened, runs } = await loaded(`hooks: [{{\`${JSON.stringify(hook)}\`}}]\n`)
  await openSecretsOfHooks({ state, command }, host)
  expect(opened()).toEqual(files)
  expect(runs).toThrow('ENOENT')
  const { args } = await renderHook(state.hooks[0], { state, command, event: 'postsync' }, host)
  expect(args[0]).toMatch(/^(default|t|)$/)
})

test('any layering of secrets gives the values of a load that decrypts them all at once', async () => {
  const { map } = fc.letrec((tie) => ({
    map: fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 1, 'x', 'z'),
      tie('map'),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
  }))
  const part = (index, values) =>
    `environments: {default: {values: [${JSON.stringify(values)}], secrets: [s${index}.yaml]}}\n---\n`
  const property = fc.asyncProperty(
    fc.tuple(map, map, map, map),
    fc.constantFrom('get "a" 0 .Values', 'get "b" 0 .Environment.Values'),
    fc.constantFrom('v0', 'v1'),
    async ([first, second, ...secrets], action, dialect) => {
      const files = Object.fromEntries(
        secrets.map((tree, index) => [`s${index}.yaml`, JSON.stringify({ ...tree, sops: {} })]),
      )
      const valuesWith = async (onlyNeededSecrets) => {
        const options = { head: part(0, first) + part(1, second), dialect, onlyNeededSecrets }
        const all = { ...files, 'v.gotmpl': `x: {{ ${action} | toJson }}` }
        return (await loaded(release('values: [v.gotmpl]'), all, options)).releaseValues()
      }
      expect(await valuesWith(true)).toEqual(await valuesWith(false))
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 60 })
})
