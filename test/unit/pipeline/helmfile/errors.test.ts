import { describe, expect, test } from 'vitest'
import { selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { failure, load, releasesNamed, text } from './project.ts'

describe('an error names the line that the user wrote', () => {
  test('with an excerpt, a caret and the nearest key', async () => {
    const helmfile = 'releases:\n  - name: web\n    chart: ./chart\n    namspace: shop\n'
    expect(`${await failure({ 'helmfile.yaml': helmfile })}\n`).toBe(
      text(`
        helmfile.yaml:4: unknown key "namspace" in release
          4 |     namspace: shop
            |     ^
          hint: did you mean "namespace"?`),
    )
  })

  test('in a later part', async () => {
    const helmfile = 'values: []\n---\nhelmDefaults:\n  wait: true\n---\nrelease: []\n'
    expect(await failure({ 'helmfile.yaml': helmfile })).toMatch(/^helmfile.yaml:6: .*did you mean "releases"/s)
  })

  test('for bad YAML that a template produced after a loop', async () => {
    const helmfile = `
      releases:
      {{- range until 40 }}
        - name: web-{{ . }}
          chart: ./chart
      {{- end }}
        - name: last
         chart: ./chart`
    expect(await failure({ 'helmfile.yaml.gotmpl': helmfile })).toMatch(/^helmfile.yaml.gotmpl:7: invalid YAML/)
  })

  test('for a key inside a loop', async () => {
    const helmfile = `
      releases:
      {{- range until 3 }}
        - name: web-{{ . }}
          chart: ./chart
          timeout: {{ if eq . 2 }}soon{{ else }}1{{ end }}
      {{- end }}`
    expect(await failure({ 'helmfile.yaml.gotmpl': helmfile })).toMatch(
      /^helmfile.yaml.gotmpl:5: timeout must be a number/,
    )
  })

  test('with the chain of sub-helmfiles, bases and values files', async () => {
    const message = await failure({
      'helmfile.yaml': 'helmfiles:\n  - ok.yaml\n  - apps/web.yaml\n',
      'ok.yaml': releasesNamed('ok'),
      'apps/web.yaml': '# web\nbases:\n  - base.yaml\n',
      'apps/base.yaml': 'values:\n  - {a: 1}\n  - broken.yaml.gotmpl\n---\nnamespace: x\n',
      'apps/broken.yaml.gotmpl': 'a: 1\nb: {{ uper "x" }}\n',
    })
    const places = message.split('\n').filter((line) => !line.includes('|'))
    expect(places).toEqual([
      expect.stringMatching(/^apps\/broken.yaml.gotmpl:2: .*uper/),
      '  in a values file named at apps/base.yaml:3',
      '  in a base named at apps/web.yaml:3',
      '  included from helmfile.yaml:3',
      '  hint: did you mean "upper"?',
    ])
  })

  test('for a template in an inherited key, and the release that inherits it', async () => {
    const helmfile = `
      templates:
        app:
          chart: ./chart
          namespace: "{{ .Release.Nmae }}"
      releases:
        - name: web
          inherit: [{template: app}]`
    const message = await failure({ 'helmfile.yaml': helmfile })
    expect(message).toMatch(/^helmfile.yaml:4: .*Nmae/)
    expect(message).toContain('in the release declared at helmfile.yaml:6')
    expect(message).not.toContain('0.x')
  })

  test("for a release's values file, and the line that names it", async () => {
    const { resolve, failureOf } = await load({
      'helmfile.yaml': 'releases:\n  - name: web\n    chart: c\n    values:\n      - a.yaml.gotmpl\n',
      'a.yaml.gotmpl': 'a: 1\nb: {{ .Values.missing }}\n',
    })
    expect(await failureOf(resolve)).toMatch(/^a.yaml.gotmpl:2: .*in a file named at helmfile.yaml:5/s)
  })

  test.each([
    ['values: ["a\\0b"]', 'a path cannot hold a NUL character'],
    [`values: [${'a'.repeat(300)}]`, 'its name is too long'],
    ['values: [.]', 'is a directory'],
    ['bases: [.]', 'is a directory'],
  ])('for a path that the system refuses (%#)', async (line, cause) => {
    const message = await failure({ 'helmfile.yaml': `kubeVersion: x\n${line}\n` })
    expect(message).toMatch(/^helmfile\.yaml:2: /)
    expect(message).toContain(cause)
  })

  test.each(['set: [{name: a, file: "\\0"}]', 'set: [{name: a, values: [.nan]}]'])('for %s', async (line) => {
    const { failureOf, resolve } = await load({ 'helmfile.yaml': `releases:\n- name: a\n  chart: c\n  ${line}\n` })
    expect(await failureOf(resolve)).toMatch(/^helmfile\.yaml:4: /)
  })

  test("for a sub-helmfile's selector, but not for one of the command line", async () => {
    const files = (selector) => ({
      'helmfile.yaml': `helmfiles:\n- path: sub.yaml\n  selectors: [${selector}]\n`,
      'sub.yaml': releasesNamed('a'),
    })
    const { project, failureOf } = await load(files('web'))
    const expected = /^helmfile\.yaml:3: "web" is not a valid selector/
    expect(await failureOf(() => selectReleases(project.states[0]))).toMatch(expected)
    expect(await failure(files('web'), { selectors: ['a=b'] })).toMatch(expected)
    expect(await failure(files('a=b'), { selectors: ['web'] })).toMatch(/^"web" is not/)
  })

  test('without quoting a decrypted line', async () => {
    const message = await failure({
      'helmfile.yaml': 'environments:\n  default:\n    secrets: [s.yaml]\n',
      's.yaml': '# sealed\npassword: tulip\npassword: [tulip\n',
    })
    expect(message).toMatch(/^s.yaml:\d/)
    expect(message).not.toContain('tulip')
  })
})

describe('a helmfile is refused', () => {
  const release = (keys) => `releases:\n  - name: web\n    chart: c\n    ${keys}\n`
  test.each([
    ['when it is empty', '# nothing\n', /:1: this helmfile has no top-level key/],
    ['when a release has no chart', 'releases:\n  - name: web\n', /:2: the release web has no chart/],
    ['for a quoted boolean', release('wait: "true"'), /:4: wait must be true or false.*remove the quotes/s],
    ['for a quoted number', release('timeout: "3"'), /:4: timeout must be a number/],
    ['for a list in a map key', release('labels: [a]'), /:4: labels must be a map, not a list/],
    ['for a map in a text key', release('namespace: {a: b}'), /:4: namespace must be text/],
    ['for text in a list key', release('needs: db'), /:4: needs must be a list/],
    ['for a key given twice', release('chart: d'), /:4: .*already defined/],
    ['for an unknown update strategy', release('updateStrategy: reinstal'), /:4: .*reinstallIfForbidden/s],
    ['for an unknown template', `templates: {app: {}}\n${release('inherit: [{template: ap}]')}`, /:5: .*mean "app"/s],
    [
      'for a key that except cannot drop',
      `templates: {a: {}}\n${release('inherit: [{template: a, except: [hooks]}]')}`,
      /:5: "hooks"/,
    ],
    ['for a boolean template that gives text', release('installedTemplate: maybe'), /:4: installedTemplate must give/],
    ['for a name that never settles', 'releases:\n  - {name: "{{ .Release.Name }}x", chart: c}\n', /:2: .*6 rounds/],
    ['for an unknown merge strategy', 'environments:\n  default:\n    mergeStrategy: fallbak\n', /:3: .*"fallback"/s],
    ['for an empty item of values', 'values:\n  - a: 1\n  -\n', /:3: this item must be a path or a map/],
    ['for an anchor under a key of its own', 'x-common: &a {}\nreleases: []\n', /:1: .*under templates or values/s],
    ['for a missing base', 'bases:\n  - gone.yaml\n', /:2: cannot read .*gone.yaml: it does not exist/],
    [
      'for a missing sub-helmfile',
      'helmfiles:\n  - apps/*.yaml\n',
      /:2: the sub-helmfile apps\/\*.yaml does not exist/,
    ],
    ['for a sub-helmfile with no path', 'helmfiles:\n  - selectors: [a=b]\n', /:2: this sub-helmfile has no path/],
    ['for two ways to select', 'helmfiles:\n  - path: a\n    selectors: [a=b]\n    selectorsInherited: true\n', /:4: /],
    ['for a key that cannot be inherited', 'helmfiles:\n  - {path: a, inherits: [hooks]}\n', /:2: "hooks" is not/],
    ['for a bad glob', 'values: ["a[.yaml"]\n', /:1: a\[.yaml is not a valid glob/],
  ])('%s', async (_, helmfile, expected) => {
    expect(await failure({ 'helmfile.yaml': helmfile })).toMatch(expected)
  })

  test('when a base has bases', async () => {
    const files = { 'helmfile.yaml': 'bases: [a.yaml]\n', 'a.yaml': '# a\nbases: [b.yaml]\n' }
    expect(await failure(files)).toMatch(/^a.yaml:2: a base cannot have bases/)
  })

  test('when a values file holds a list', async () => {
    const files = { 'helmfile.yaml': 'values: [a.yaml]\n', 'a.yaml': '# a\n- b\n' }
    expect(await failure(files)).toMatch(/^a.yaml:2: a values file must hold a map, not a list/)
  })

  test.each([
    ['namespace', '--namespace'],
    ['kubeContext', '--kube-context'],
    ['chart', '--chart'],
  ])('when it sets %s and the command line does too', async (key, flag) => {
    expect(await failure({ 'helmfile.yaml': `${key}: a\n` }, { [key]: 'b' })).toContain(
      `helmfile.yaml:1: ${flag} cannot`,
    )
  })
})

describe('cycles are refused by name', () => {
  test('among sub-helmfiles', async () => {
    const files = {
      'helmfile.yaml': 'helmfiles: [a.yaml]\n',
      'a.yaml': 'helmfiles: [sub/b.yaml]\n',
      'sub/b.yaml': 'helmfiles:\n  - ../a.yaml\n',
    }
    expect(await failure(files)).toMatch(/^sub\/b.yaml:2: .* cycle: a.yaml -> sub\/b.yaml -> a.yaml/)
  })

  test.each(['.', '"*.yaml"', 'helmfile.yaml'])('when a helmfile includes %s', async (path) => {
    expect(await failure({ 'helmfile.yaml': `helmfiles: [${path}]\n` })).toContain('helmfile.yaml -> helmfile.yaml')
  })

  test('also when the values differ each time round', async () => {
    const helmfile =
      'helmfiles:\n  - path: helmfile.yaml.gotmpl\n    values: [{n: {{ .Values | get "n" 0 | add1 }} }]\n'
    expect(await failure({ 'helmfile.yaml.gotmpl': helmfile })).toContain('in a cycle')
  })

  test('but a recursion that ends is none', async () => {
    const helmfile = `
      {{ $n := .Values | get "n" 0 }}
      {{ if lt $n 2 }}
      helmfiles: [{path: helmfile.yaml.gotmpl, values: [{n: {{ add1 $n }} }]}]
      {{ end }}
      releases: [{name: r{{ $n }}, chart: c}]`
    expect((await load({ 'helmfile.yaml.gotmpl': helmfile })).names).toEqual(['r2', 'r1', 'r0'])
  })

  test('among templates', async () => {
    const helmfile = `
      templates:
        a: {inherit: [{template: b}]}
        b: {inherit: [{template: a}]}
      releases:
        - {name: web, inherit: [{template: a}]}`
    expect(await failure({ 'helmfile.yaml': helmfile })).toMatch(/^helmfile.yaml:3: .*a -> b -> a/)
  })
})

describe('limits', () => {
  test('nesting of sub-helmfiles', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [`${n}.yaml`, `helmfiles: [${n + 1}.yaml]\n`]),
    )
    expect(await failure(files, { file: '0.yaml' })).toContain('nested more than 32 deep')
  })

  test('templates that double at each level', async () => {
    const levels = Array.from(
      { length: 40 },
      (_, n) => `  t${n}: {inherit: [{template: t${n + 1}}, {template: t${n + 1}}]}`,
    )
    const helmfile = `templates:\n${levels.join('\n')}\n  t40: {needs: [x]}\nreleases: [{inherit: [{template: t0}]}]\n`
    expect(await failure({ 'helmfile.yaml': helmfile })).toContain('more than 1000 templates')
  })
})
