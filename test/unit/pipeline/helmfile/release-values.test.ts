import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { positionOf, sourceOf } from '../../../../src/base/errors/source.ts'
import { helmfileFunctions } from '../../../../src/lang/template/functions/helmfile.ts'
import { deepEqual } from '../../../../src/lang/values/copy.ts'
import { renderForRelease, resolvePatches } from '../../../../src/pipeline/helmfile/release-patches.ts'
import { CHANGING_FUNCTIONS } from '../../../../src/pipeline/helmfile/rendering/wrap-values.ts'
import { load } from './project.ts'

function withRelease(keys, files = {}, env = {}) {
  const helmfile = `values: [{state: {a: 1}}]\nreleases:\n  - {name: web, chart: c, ${keys}}\n  - {name: db, chart: c, ${keys}}\n`
  return load({ 'helmfile.yaml': helmfile, ...files }, {}, env)
}

describe('documents', () => {
  test('come as values, secrets, then the command line, and files reach helm as text', async () => {
    const files = {
      'a.yaml': 'a: yes # kept\n',
      's.gotmpl': '# sealed\ns: {{ .Release.Name }}\n',
      'cli.gotmpl': 'c: "{{ x }}"\n',
    }
    const { resolve } = await withRelease('secrets: [s.gotmpl], values: [a.yaml, {b: yes}]', files)
    const { documents } = await resolve(0, { extraFiles: ['cli.gotmpl'] })
    expect(documents.map(({ from, secret, source }) => [from, secret, source.text.trim()])).toEqual([
      ['values', false, 'a: yes # kept'],
      ['values', false, 'b: "yes"'],
      ['secrets', true, 's: web'],
      ['command line', false, 'c: "{{ x }}"'],
    ])
  })

  test('are read when asked for, so that a hook can write them', async () => {
    const { host, releaseValues } = await withRelease('values: [late.yaml]')
    writeFileSync(`${host.runtime.cwd}/late.yaml`, 'a: 1')
    expect(await releaseValues()).toEqual({ a: 1 })
  })

  test('keep their origins through a template', async () => {
    const { resolve } = await withRelease('values: [a.gotmpl]', {
      'a.gotmpl': '{{ range until 9 }}\nk{{ . }}: 1\n{{ end }}\nlast: 1\n',
    })
    const { source } = (await resolve()).documents[0]
    expect(positionOf(source.originAt(source.text.indexOf('last'))).line).toBe(4)
  })

  test('an inline secret is decrypted with its keys in the order written', async () => {
    const { resolve, host } = await withRelease('secrets: [{z: 1, a: 2}]')
    expect((await resolve()).documents[0].secret).toBe(true)
    expect(host.secrets.decrypted[0].text).toBe('z: 1\na: 2\n')
  })

  test('a glob with two matches is refused', async () => {
    const { resolve, failureOf } = await withRelease('values: ["v/*"]', { 'v/a': '', 'v/b': '' })
    expect(await failureOf(resolve)).toMatch(/^helmfile.yaml:3: v\/\* matches 2 files/)
  })

  test('a remote file is fetched with the setting for missing refs', async () => {
    const keys = 'values: [https://remote.test/a.yaml], missingFileHandlerConfig: {ignoreMissingGitBranch: true}'
    const { releaseValues, host } = await withRelease(keys, { 'remote/a.yaml': 'a: 1' })
    expect([await releaseValues(), host.remote.fetched[0].ignoreMissingRef]).toEqual([{ a: 1 }, true])
  })

  test('a .tmpl file that holds a template gives a warning', async () => {
    const { resolve, warnings } = await withRelease('values: [v.yaml.tmpl]', { 'v.yaml.tmpl': 'a: "{{ env `X` }}"' })
    await resolve()
    expect(warnings()).toEqual([expect.stringContaining('v.yaml.tmpl is not rendered')])
  })

  test("a change to .Values reaches the release's later files, and no other release", async () => {
    const { releaseValues, state } = await withRelease('values: [a.gotmpl, b.gotmpl]', {
      'a.gotmpl': '{{ $_ := set .Values.state .Release.Name true }}',
      'b.gotmpl': '{{ toYaml .Values.state }}',
    })
    expect(await Promise.all([releaseValues(0), releaseValues(1)])).toEqual([
      { a: 1, web: true },
      { a: 1, db: true },
    ])
    expect(state.values.get('state').size).toBe(1)
  })
})

test('no template function changes the state values unless it is known to', () => {
  const sample = () =>
    new Map([
      ['a', new Map([['b', ['z', 'y']]])],
      ['list', ['z', 'y', 'z']],
    ])
  const call = { dialect: 'v3' }
  const changing = Object.keys(helmfileFunctions).filter((name) => {
    const { parameters, rest, run } = helmfileFunctions[name]
    const types = [...parameters, ...(rest ? [rest] : [])]
    if (!types.some((type) => ['dict', 'list', 'any'].includes(type))) return false
    return ['map', 'list'].some((kind) => {
      const values = sample()
      const unused = [values, new Map([['new', 1n]])]
      const argumentOf = { string: () => 'a', dict: () => unused.shift(), list: () => values.get('list') }
      const any = () => values.get(kind === 'map' ? 'a' : 'list')
      try {
        run(
          types.map((type) => (argumentOf[type] ?? any)()),
          call,
        )
      } catch {
        // Most of these calls make no sense. Only what they did before failing counts.
      }
      return !deepEqual(values, sample())
    })
  })
  expect(changing.sort()).toEqual(CHANGING_FUNCTIONS.toSorted())
})

describe('references', () => {
  test('of values and set go in one batch, and mark what holds them', async () => {
    const keys =
      'values: [{a: ref+echo://one}, f.yaml, {c: plain}], set: [{name: s, value: "ref+echo://x,y"}], setString: [{name: l, values: [ref+echo://one, 2]}]'
    const { resolve, host } = await withRelease(keys, { 'f.yaml': 'b: [pre-ref+echo://two+-post]\nkept: yes\n' })
    const { documents, assignments, inputs } = await resolve()
    expect(host.secrets.batches).toEqual([['ref+echo://one', 'pre-ref+echo://two+-post', 'ref+echo://x,y']])
    expect(documents.map(({ secret, source }) => [secret, source.text])).toEqual([
      [true, 'a: one\n'],
      [true, 'b:\n  - pre-two-post\nkept: "yes"\n'],
      [false, 'c: plain\n'],
    ])
    expect(assignments.map(({ value, secret }) => [value, secret])).toEqual([
      ['x\\,y', true],
      ['{one,2}', true],
    ])
    expect(inputs).toContainEqual({ kind: 'reference', text: 'ref+echo://one' })
  })

  test('may stand for a whole entry', async () => {
    const { resolve, releaseValues } = await withRelease(`values: ['ref+json://{"a": 1}', ref+echo://f.yaml]`, {
      'f.yaml': 'b: 2',
    })
    expect([await releaseValues(), (await resolve()).documents[0].secret]).toEqual([{ a: 1, b: 2 }, true])
  })

  test('as keys are replaced by their maps, but only where their own value is a map', async () => {
    const { releaseValues } = await withRelease(`values: [{'ref+json://{"a": 1}': {}, 'ref+echo://text': 2}]`)
    expect(await releaseValues()).toEqual({ a: 1, 'ref+echo://text': 2 })
  })

  test('in a template are awaited without running a program twice or repeating a change', async () => {
    const template = `
      {{- $_ := set .Values.state "a" (add .Values.state.a 1) }}
      first: {{ exec "sh" (list "-c" "echo x >> log; wc -l < log") | trim }}
      one: {{ fetchSecretValue "ref+echo://one" }}
      second: {{ exec "sh" (list "-c" "echo x >> log; wc -l < log") | trim }}
      map: {{ dict "k" "ref+echo://two" | expandSecretRefs | toJson }}
      count: {{ .Values.state.a }}`
    const { releaseValues, host } = await withRelease('values: [a.gotmpl]', { 'a.gotmpl': template })
    const expected = { first: 1, one: 'one', second: 2, map: { k: 'two' }, count: 2 }
    expect([await releaseValues(), await releaseValues()]).toEqual([expected, expected])
    expect(readFileSync(`${host.runtime.cwd}/log`, 'utf8')).toBe('x\nx\n')
    expect((await releaseValues(1)).first).toBe(3)
  })
})

describe('assignments', () => {
  test('come as set, setString, env, escaped for helm', async () => {
    const keys = `env: [{name: e, value: TOKEN}], setString: [{name: s, value: 1, file: ignored}, {name: t, file: ignored}],
      set: [{name: "a,b", value: "{x}"}, {name: empty, value: ""}, {name: f, file: note.txt}, {name: l, values: [a, 1.5, {k: v}, null]}]`
    const { resolve, host } = await withRelease(keys, { 'note.txt': '' }, { TOKEN: 'p,q' })
    expect((await resolve()).assignments.map(({ flag, name, value }) => `${flag} ${name}=${value}`)).toEqual([
      '--set a\\,b=\\{x\\}',
      `--set-file f=${host.runtime.cwd}/note.txt`,
      '--set l={a,1.5,\\{"k":"v"\\},null}',
      '--set-string s=1',
      '--set e=p\\,q',
    ])
    expect(host.secrets.variables).toEqual(['TOKEN'])
  })

  test.each([
    ['env: [{name: e, value: UNSET}]', 'helmfile.yaml:3: the variable UNSET is not set'],
    ['set: [{name: f, file: gone}]', 'helmfile.yaml:3: the file gone does not exist'],
  ])('%s is refused', async (keys, expected) => {
    const { resolve, failureOf } = await withRelease(keys)
    expect(await failureOf(resolve)).toContain(expected)
  })
})

describe('templates reach the outside', () => {
  test('and all that they read is recorded', async () => {
    const { resolve, host } = await withRelease('values: [v/a.gotmpl]', {
      'v/a.gotmpl':
        '# {{ env "HOME" }} {{ readFile "n" }} {{ exec "true" (list) }} {{ randAlpha 1 }} {{ include "x" . }}',
      'v/n': '',
      'v/_h.tpl': '{{ define "x" }}{{ end }}',
    })
    const file = (name) => ({ kind: 'file', path: `${host.runtime.cwd}/v/${name}` })
    expect((await resolve()).inputs).toEqual([
      file('a.gotmpl'),
      file('_h.tpl'),
      { kind: 'variable', name: 'HOME' },
      file('n'),
      { kind: 'command', command: 'true' },
      { kind: 'nondeterministic', name: 'randAlpha' },
    ])
    expect(host.secrets.variables).toEqual(['HOME'])
  })

  test.each([
    ['exec "sh" (list "-c" "echo $((6*7)); echo why >&2; exit 4")', /^a.gotmpl:1: .*sh failed with exit code 4: why\n/],
    ['exec "no-such-program" (list)', /cannot run no-such-program: it was not found/],
    ['readFile "gone"', /cannot read gone: it does not exist/],
    ['readDir "a.gotmpl"', /it is not a folder/],
    ['fetchSecretValue "ref+json://1"', /does not name text/],
  ])('%s fails clearly', async (call, expected) => {
    const { resolve, failureOf } = await withRelease('values: [a.gotmpl]', { 'a.gotmpl': `{{ ${call} }}` })
    expect(await failureOf(resolve)).toMatch(expected)
  })

  test.each(['exec "true" (list)', 'readFile "a.gotmpl"', 'readDir "."'])('unless %s is forbidden', async (call) => {
    const env = { HELMFILE_DISABLE_INSECURE_TEMPLATE_FUNCTIONS: 'T' }
    const { resolve, failureOf } = await withRelease('values: [a.gotmpl]', { 'a.gotmpl': `{{ ${call} }}` }, env)
    expect(await failureOf(resolve)).toContain('HELMFILE_DISABLE_INSECURE_TEMPLATE_FUNCTIONS forbids')
  })
})

describe('patches', () => {
  test("see the release's values over the state's, but not its secrets", async () => {
    const keys =
      'values: [{state: {b: 2}}], secrets: [s.yaml], missingFileHandler: Debug, jsonPatches: [p.gotmpl, gone], transformers: [{kind: T}]'
    const { state, release, host, resolve } = await withRelease(keys, {
      's.yaml': 'hidden: 1',
      'p.gotmpl': '{{ toJson .Values }}',
    })
    const { jsonPatches, transformers } = await resolvePatches(state, release, host, await resolve())
    expect([...jsonPatches, ...transformers].map(({ text }) => text)).toEqual(['{"state":{"a":1,"b":2}}', 'kind: T\n'])
  })

  test("a raw manifest gets the release's template objects", async () => {
    const { state, release, host } = await withRelease('namespace: shop')
    const source = sourceOf({ path: 'm.gotmpl', text: '{{ .Release.Namespace }} {{ .Values.state.a }}' })
    expect((await renderForRelease(state, release, host, source, state.directory)).source.text).toBe('shop 1')
  })
})
