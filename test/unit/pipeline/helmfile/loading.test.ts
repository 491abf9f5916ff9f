import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { loadProject } from '../../../../src/pipeline/helmfile/load.ts'
import { failure, hostFor, load, releasesNamed } from './project.ts'

describe('parts', () => {
  const files = { 'helmfile.yaml': `${releasesNamed('logs', 'web', 'dns')}---\n${releasesNamed('web')}` }

  test('a later list of releases replaces an earlier one, with a warning that names what is dropped', async () => {
    const { names, warnings } = await load(files)
    expect([names, warnings()]).toEqual([['web'], [expect.stringContaining('drops logs, dns;')]])
  })

  test('--layering append joins releases and repositories', async () => {
    const part = (name) => `repositories: [{name: ${name}}]\n${releasesNamed(name)}`
    const { names, state, warnings } = await load(
      { 'helmfile.yaml': `${part('a')}---\n${part('b')}` },
      { layering: 'append' },
    )
    expect([names, state.repositories.map(({ name }) => name), warnings()]).toEqual([['a', 'b'], ['a', 'b'], []])
  })

  test('false, zero and empty never clear an earlier setting, but fill a gap', async () => {
    const helmfile = `
      helmDefaults: {wait: true, timeout: 5, args: [--a], atomic: false}
      ---
      helmDefaults: {wait: false, timeout: 0, args: [], atomic: true, createNamespace: false}`
    expect((await load({ 'helmfile.yaml': helmfile })).state.helmDefaults).toMatchObject({
      wait: true,
      timeout: 5,
      args: ['--a'],
      atomic: true,
      createNamespace: false,
    })
  })

  test("a part's change to .Values is gone in the next part", async () => {
    const helmfile =
      'values: [{a: {}}]\n---\n# {{ set .Values.a "b" 1 }}\n---\nvalues: [{seen: {{ toJson .Values }} }]\n'
    expect((await load({ 'helmfile.yaml.gotmpl': helmfile })).values).toEqual({ a: {}, seen: { a: {} } })
  })

  test("helm gets the last part's context, and templates the first part's", async () => {
    const part = (context) => `environments: {default: {kubeContext: ${context}}}\n---\n`
    const { state, release } = await load({ 'helmfile.yaml': part('one') + part('two') + releasesNamed('web') })
    expect([state.environment.kubeContext, release.kubeContext, release.id]).toEqual(['one', 'two', 'web'])
  })
})

describe('bases', () => {
  test('under fallback the including part still wins', async () => {
    const { values } = await load({
      'helmfile.yaml': 'bases: [b.yaml]\nenvironments: {default: {values: [{a: own}]}}\n',
      'b.yaml': 'environments: {default: {mergeStrategy: fallback, values: [{a: base, b: base}]}}\n',
    })
    expect(values).toEqual({ a: 'own', b: 'base' })
  })

  test('the later part of a base sees its earlier one, and only its last declarations count', async () => {
    const base = 'values: [{a: 1}]\n---\nvalues: [{b: {{ .Values.a }} }]\n'
    expect((await load({ 'helmfile.yaml': 'bases: [b.gotmpl]\n', 'b.gotmpl': base })).values).toEqual({ b: 1 })
  })

  test('may be remote', async () => {
    const files = { 'helmfile.yaml': 'bases: [https://remote.test/b.yaml]\n', 'remote/b.yaml': releasesNamed('far') }
    expect((await load(files)).names).toEqual(['far'])
    expect(await failure(files, {}, { HELMFILE_DISABLE_INSECURE_FEATURES: '1' })).toContain('forbids remote files')
  })
})

describe('state values', () => {
  test("an override file loses to the last part's environment, but not to an earlier part's", async () => {
    const environments = 'environments: {default: {values: [{a: environment}]}}\n'
    const valueWith = async (helmfile) =>
      (await load({ 'helmfile.yaml': helmfile, 'o.yaml': 'a: file\n' }, { stateValuesFiles: ['o.yaml'] })).values.a
    expect(await valueWith(environments)).toBe('environment')
    expect(await valueWith(`${environments}---\nreleases: []\n`)).toBe('file')
  })

  test('an override file that is not beside the state is looked for in the working directory', async () => {
    const files = { 'ops/h.yaml': 'values: []\n', 'ops/a.yaml': 'a: ops\n', 'a.yaml': 'a: top\n', 'b.yaml': 'b: top\n' }
    const { values } = await load(files, { file: 'ops/h.yaml', stateValuesFiles: ['a.yaml', 'b.yaml'] })
    expect(values).toEqual({ a: 'ops', b: 'top' })
  })

  test('secrets beat values, are not rendered, and count as inputs', async () => {
    const { values, state, host } = await load({
      'helmfile.yaml': 'environments: {default: {secrets: [s.gotmpl], values: [{a: plain, b: plain}]}}\n',
      's.gotmpl': '# sealed\na: "{{ x }}"\n',
    })
    expect(values).toEqual({ a: '{{ x }}', b: 'plain' })
    expect(state.inputs).toContainEqual({ kind: 'encrypted file', path: `${host.runtime.cwd}/s.gotmpl` })
  })

  test('encrypted HCL is evaluated together with the plain files', async () => {
    const { values } = await load({
      'helmfile.yaml': 'environments: {default: {secrets: [s.hcl], values: [p.hcl, {url: yaml}]}}\n',
      's.hcl': '# sealed\nvalues {\n  token = "t"\n}\n',
      'p.hcl': 'values {\n  url = "x/${hv.token}"\n}\n',
    })
    expect(values).toEqual({ token: 't', url: 'x/t' })
  })

  test('the files of other environments are not touched', async () => {
    const { host } = await load({
      'helmfile.yaml': 'environments: {live: {secrets: [gone.yaml], values: [gone.yaml, 3]}}\n',
    })
    expect(host.secrets.decrypted).toEqual([])
  })

  test('an unknown handler is refused only once a file is missing', async () => {
    const helmfile = (path) => `environments: {default: {missingFileHandler: warn, values: [${path}]}}\n`
    expect((await load({ 'helmfile.yaml': helmfile('a.yaml'), 'a.yaml': 'a: 1' })).values).toEqual({ a: 1 })
    expect(await failure({ 'helmfile.yaml': helmfile('b.yaml') })).toContain('did you mean "Warn"?')
  })
})

describe('sub-helmfiles', () => {
  test('inherits fills gaps, one level deep', async () => {
    const { project } = await load({
      'helmfile.yaml': `
        repositories: [{name: a, url: parent}, {name: b, url: parent}]
        helmDefaults: {wait: true, timeout: 5}
        apiVersions: [p/v1, both/v1]
        kubeVersion: "1.30"
        helmfiles:
          - {path: child.yaml, inherits: [repositories, helmDefaults, apiVersions, kubeVersion]}`,
      'child.yaml': `
        repositories: [{name: a, url: child}]
        helmDefaults: {wait: false, timeout: 9}
        apiVersions: [both/v1, c/v1]
        helmfiles: [grandchild.yaml]
        releases: [{name: web, chart: c}]`,
      'grandchild.yaml': releasesNamed('deep'),
    })
    const [grandchild, child] = project.states
    expect(child.repositories.map(({ name, url }) => `${name} ${url}`)).toEqual(['b parent', 'a child'])
    expect(child.helmDefaults).toMatchObject({ wait: true, timeout: 9 })
    expect(child.releases[0].spec).toMatchObject({ apiVersions: ['p/v1', 'both/v1', 'c/v1'], kubeVersion: '1.30' })
    expect(grandchild.repositories).toEqual([])
  })

  test('a later list of which every file is missing does not replace an earlier one', async () => {
    const helmfile = 'helmfiles: [a.yaml]\n---\nmissingFileHandler: Warn\nhelmfiles: [local/*.yaml]\n'
    expect((await load({ 'helmfile.yaml': helmfile, 'a.yaml': releasesNamed('a') })).names).toEqual(['a'])
  })

  test('those left out for the environment or by a selector are recorded', async () => {
    const { project, host } = await load(
      {
        'helmfile.yaml': 'environments: {live: }\nhelmfiles: [a.yaml, {path: b.yaml, selectors: [team=blue]}]\n',
        'a.yaml': 'environments: {test: }\n',
        'b.yaml': 'not: loaded',
      },
      { environment: 'live', selectors: ['team=red'] },
    )
    expect(project.skippedStates).toEqual(['a.yaml', 'b.yaml'].map((name) => `${host.runtime.cwd}/${name}`))
  })

  test('the files of a folder come in byte order, and command-line paths start where Helmfile stands', async () => {
    const files = Object.fromEntries(
      ['b.yml', 'B.yaml', '.a.yaml', 'a.yaml.gotmpl'].map((name) => [`helmfile.d/${name}`, releasesNamed(name)]),
    )
    const { names, state, host } = await load(files)
    expect(names).toEqual(['.a.yaml', 'B.yaml', 'a.yaml.gotmpl', 'b.yml'])
    expect(state.workingDirectory).toBe(host.runtime.cwd)
  })

  test('.. leaves the real folder of a linked one', async () => {
    const host = hostFor({ 'deep/real/h.yaml': 'values: [../v.yaml]\n', 'deep/v.yaml': 'a: 1\n' })
    symlinkSync(`${host.runtime.cwd}/deep/real`, `${host.runtime.cwd}/link`, 'junction')
    expect((await loadProject({ file: 'link/h.yaml' }, host)).states[0].values.get('a')).toBe(1n)
  })
})

describe('discovery', () => {
  test('two default names are refused', async () => {
    expect(await failure({ 'helmfile.yaml': '', 'helmfile.d/a.yaml': '' })).toContain(
      'both helmfile.yaml and helmfile.d',
    )
  })

  test('helmfile.yml is only suggested', async () => {
    expect(await failure({ 'helmfile.yml': '' })).toContain('pass -f helmfile.yml')
  })

  test('a mistyped name gets the nearest one', async () => {
    expect(await failure({ 'prod.yaml': '' }, { file: 'prd.yaml' })).toContain('did you mean "prod.yaml"?')
  })

  test('standard input has the working directory as its folder', async () => {
    const { values } = await load({ 'a.yaml': 'a: 1' }, { file: '-', standardInput: '\ufeffvalues:\r\n- a.yaml\r\n' })
    expect(values).toEqual({ a: 1 })
  })
})

describe('files as people save them', () => {
  const helmfile = 'values: [v.yaml]\n---\nreleases:\n  - name: {{ .Values.name }}\n    chart: c\n'
  test.each([
    ['with a byte order mark', (content) => `\ufeff${content}`],
    ['with CRLF', (content) => content.replaceAll('\n', '\r\n')],
    ['as UTF-16', (content) => Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['as big-endian UTF-16', (content) => Buffer.from(`\ufeff${content}`, 'utf16le').swap16()],
    ['with no final newline', (content) => content.trimEnd()],
  ])('%s', async (_, save) => {
    const { names, project } = await load({ 'helmfile.yaml.gotmpl': save(helmfile), 'v.yaml': save('name: café\n') })
    expect([names, project.dialect]).toEqual([['café'], 'v1'])
  })

  test('a no-break space and a Markdown fence are named as the cause', async () => {
    const legacy = '```yaml\nenvironments: {default: {}}\nreleases: []\n```\n'
    expect(await failure({ 'helmfile.yaml': legacy })).toContain('Markdown fence')
    expect(await failure({ 'helmfile.yaml': 'helmDefaults:\n  wait:\u00a0true\n  timeout: 1\n' })).toContain(
      'no-break space',
    )
    expect(await failure({ 'helmfile.yaml': 'values: [a.yaml]\n', 'a.yaml': '```yaml\na: 1\n```\n' })).toContain(
      'Markdown fence',
    )
  })

  test('a legacy code page and tabs are named as the cause', async () => {
    expect(await failure({ 'helmfile.yaml': Buffer.from('values: []\n# café\n', 'latin1') })).toMatch(/:2: .*code page/)
    expect(await failure({ 'helmfile.yaml': 'releases:\n\t- name: a\n' })).toMatch(/:2: .*tab/i)
  })
})
