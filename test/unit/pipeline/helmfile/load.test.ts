import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { positionOf } from '../../../../src/base/errors/source.ts'
import { renderHook } from '../../../../src/pipeline/helmfile/hooks.ts'
import { failure, load, releasesNamed } from './project.ts'

const web = releasesNamed('web')

describe('a project is read by the rules of 0.x', () => {
  test.each([
    ['for a template in a plain .yaml', 'releases:\n  - name: {{ "web" }}\n    chart: c\n'],
    ['for a template on a line of its own', '{{ if true }}\nreleases: [{name: web, chart: c}]\n{{ end }}\n'],
    ['for environments and releases in one part', `environments:\n  default:\n${web}`],
    ['for environments after releases', `${web}---\nenvironments:\n  default:\n`],
    ['for charts', 'charts: [{name: web, chart: c}]\n'],
    ['for context', `context: east\n${web}`],
    ["for one of Tiller's keys", `helmDefaults: {tillerless: false}\n${web}`],
    ['for two merge keys', 'templates: {a: &a {name: web}, b: &b {chart: c}}\nreleases:\n  - <<: *a\n    <<: *b\n'],
    ['for a template in the path of a values file', `values: ["{{ .Environment.Name }}.yaml"]\n${web}`],
    ['for keys that only a template gives', '{{ readFile "releases.txt" }}\n'],
  ])('%s', async (_, helmfile) => {
    const { project, names } = await load({ 'helmfile.yaml': helmfile, 'default.yaml': '', 'releases.txt': web })
    expect([project.dialect, names]).toEqual(['v0', ['web']])
  })

  test('for charts.yaml', async () => {
    expect((await load({ 'charts.yaml': web })).project.dialect).toBe('v0')
  })

  test('for an environment whose quoted name is a template', async () => {
    const helmfile = `environments:\n  "{{ .Environment.Name }}":\n---\n${web}`
    expect((await load({ 'helmfile.yaml': helmfile }, { environment: 'live' })).names).toEqual(['web'])
  })

  test('as a whole, when only one sub-helmfile needs it', async () => {
    const { project, values } = await load({
      'helmfile.yaml': 'values: [{flag: yes}]\nhelmfiles: [old.yaml]\n',
      'old.yaml': 'charts: [{name: web, chart: c}]\n',
    })
    expect([project.states.map(({ dialect }) => dialect), values]).toEqual([['v0', 'v0'], { flag: true }])
  })

  test('without running a program twice or repeating a warning', async () => {
    const { host, warnings } = await load({
      'helmfile.yaml.gotmpl': `# {{ exec "sh" (list "-c" "echo ran >> log") }}\nmissingFileHandler: Warn\nhelmfiles: [gone.yaml, old.yaml]\n`,
      'old.yaml': 'charts: []\n',
    })
    expect(readFileSync(`${host.runtime.cwd}/log`, 'utf8')).toBe('ran\n')
    expect(warnings()).toEqual(['skipping the missing sub-helmfile gone.yaml'])
  })

  test('and a failure says why those rules applied', async () => {
    const message = await failure({ 'helmfile.yaml': 'releases:\n  - name: {{ requiredEnv "STAGE" }}\n    chart: c\n' })
    expect(message).toMatch(/^helmfile.yaml:2: .*STAGE.*rules of Helmfile 0.x because of helmfile.yaml:2/s)
  })
})

describe('a project is not read by the rules of 0.x', () => {
  test('when it is valid for Helmfile 1, whatever 0.x would make of it', async () => {
    const helmfile = 'releases:\n  - {name: web, chart: c, values: [{a: yes, b: "{{ .Environment.Name }}"}]}\n'
    const { project, releaseValues } = await load({ 'helmfile.yaml': helmfile })
    expect([project.dialect, await releaseValues()]).toEqual(['v1', { a: 'yes', b: '{{ .Environment.Name }}' }])
  })

  test('when 0.x would only overlook the mistake', async () => {
    const message = await failure({
      'helmfile.yaml': 'bases: [base.yaml]\nenvironments:\n  default:\n    values: [gone.yaml]\n',
      'base.yaml': 'environments:\n  default: {}\n',
    })
    expect(message).toMatch(/^helmfile.yaml:4: the state values file gone.yaml does not exist/)
    expect(message).toMatch(/hint: the path starts in this file's folder$/)
  })

  test('for a typo beside a release template', async () => {
    const message = await failure({ 'helmfile.yaml': 'releases:\n  - {name: "{{ .Release.Chart }}", chrt: c}\n' })
    expect(message).toMatch(/unknown key "chrt".*did you mean "chart"/s)
  })

  test('under --dialect v1', async () => {
    const message = await failure({ 'helmfile.yaml': `environments:\n  default:\n${web}` }, { dialect: 'v1' })
    expect(message).toMatch(/^helmfile.yaml:3: environments and releases cannot stand in one part/)
  })
})

describe('by the rules of 0.x', () => {
  const v0 = { dialect: 'v0' }

  test('a part reads its own values, even below a missing key', async () => {
    const helmfile = `
      environments:
        default: {values: [{site: {host: h}}]}
      releases:
        - name: {{ .Values.site.host }}-{{ .Environment.Values.site.host }}
          chart: c`
    expect((await load({ 'helmfile.yaml': helmfile })).names).toEqual(['h-h'])
  })

  test('a part with bases reads neither their values nor its own', async () => {
    const helmfile =
      'bases: [b.yaml]\nvalues: [{a: own}]\nreleases: [{name: {{ .Values | get "a" "unseen" }}, chart: c}]\n'
    expect((await load({ 'helmfile.yaml': helmfile, 'b.yaml': 'values: [{a: base}]\n' }, v0)).names).toEqual(['unseen'])
  })

  test('an earlier base keeps its settings and its environments', async () => {
    const layer = (word) => `namespace: ${word}\nenvironments: {default: {values: [{from: ${word}}]}}\n`
    const files = { 'helmfile.yaml': `bases: [a.yaml, b.yaml]\n${web}`, 'a.yaml': layer('a'), 'b.yaml': layer('b') }
    const { release, values } = await load(files, v0)
    expect([release.namespace, values]).toEqual(['a', { from: 'a' }])
  })

  test('a null overwrites between layers', async () => {
    const helmfile = 'values: [{a: 1}]\nenvironments: {default: {values: [{a: null}]}}\n'
    expect((await load({ 'helmfile.yaml': helmfile }, v0)).values).toEqual({ a: null })
  })

  test("Tiller's keys give one warning", async () => {
    const helmfile =
      'helmDefaults: {tillerNamespace: x, tls: true}\nreleases: [{name: a, chart: c, tillerless: true}]\n'
    expect((await load({ 'helmfile.yaml': helmfile })).warnings()).toEqual([expect.stringContaining('Tiller is gone')])
  })

  test('a state values template gets an empty .Values, unless it fails without them', async () => {
    const { values } = await load(
      {
        'helmfile.yaml': 'values: [{a: 1}]\n---\nvalues: [old.gotmpl, new.gotmpl]\n',
        'old.gotmpl': 'old: {{ .Values | get "a" "unseen" }}',
        'new.gotmpl': 'new: {{ .Values.a }}',
      },
      v0,
    )
    expect(values).toEqual({ a: 1, old: 'unseen', new: 1 })
  })

  test('only selectors know the built-in labels, which commonLabels beat', async () => {
    const helmfile = 'commonLabels: {namespace: common}\nreleases: [{name: web, chart: c, labels: {chart: own}}]\n'
    const { release } = await load({ 'helmfile.yaml': helmfile }, v0)
    expect(release.spec.labels).toEqual({ chart: 'own', namespace: 'common' })
    expect(release.labels).toEqual({ chart: 'c', name: 'web', namespace: 'common' })
  })

  test('a helmfile still cannot repeat a key', async () => {
    expect(await failure({ 'helmfile.yaml': 'namespace: a\nnamespace: b\n' }, v0)).toMatch(
      /^helmfile.yaml:2: .*already defined/,
    )
  })

  test('helmDefaults beats context', async () => {
    const { release } = await load({ 'helmfile.yaml': `context: old\nhelmDefaults: {kubeContext: new}\n${web}` })
    expect(release.kubeContext).toBe('new')
  })

  test('charts and releases exclude each other', async () => {
    expect(await failure({ 'helmfile.yaml': `charts: [{name: a}]\n${web}` })).toContain('use only one')
  })

  test('programs can be skipped', async () => {
    const helmfile = 'releases: [{name: a{{ exec "no-such-program" (list) }}, chart: c}]\n'
    const env = { HELMFILE_SKIP_INSECURE_TEMPLATE_FUNCTIONS: 'true' }
    expect((await load({ 'helmfile.yaml': helmfile }, v0, env)).names).toEqual(['a'])
  })
})

describe('in a plain .yaml an escaped expression', () => {
  const files = {
    'helmfile.yaml': `
      templates:
        app: &app
          chart: stable/{{\`{{ .Release.Name }}\`}}
          installedTemplate: '{{\`{{ eq .Release.Name "web" }}\`}}'
          values:
            - config/{{\`{{ .Release.Name }}\`}}/{{ "{{ .Environment.Name }}" }}.yaml
            - inline: "{{\`{{ .Release.Name }}\`}}"
          hooks:
            - command: echo
              args: ["{{\`{{.HelmfileCommand}}\`}} {{\`{{.Release.Name}}\`}}", "{{\`{{.State.Status}}\`}}"]
      releases:
        - {<<: *app, name: web}`,
    'config/web/default.yaml': 'found: true\n',
  }

  test('is expanded in release keys and paths, but not in inline values', async () => {
    const { project, release, releaseValues } = await load(files)
    expect([project.dialect, release.chart, release.installed]).toEqual(['v1', 'stable/web', true])
    expect(await releaseValues()).toEqual({ found: true, inline: '{{`{{ .Release.Name }}`}}' })
  })

  test('is expanded in the paths that are no release templates', async () => {
    const escaped = (expression) => `{{\`{{ ${expression} }}\`}}`
    const { project, values, release } = await load({
      'helmfile.yaml': `
        environments:
          default:
            values:
              - env/${escaped('.Environment.Name')}.yaml
        ---
        releases:
          - name: web
            chart: c
            jsonPatches: ["${escaped('.Release.Name')}.yaml", "{{ .Release.Name }}.yaml"]
            set: [{name: a, file: "${escaped('.Release.Name')}.txt"}]`,
      'env/default.yaml': 'found: true\n',
    })
    const paths = [...release.spec.jsonPatches.map(({ path }) => path), release.spec.set[0].file]
    expect([project.dialect, values]).toEqual(['v1', { found: true }])
    expect(paths).toEqual(['web.yaml', '{{ .Release.Name }}.yaml', 'web.txt'])
  })

  test('is expanded in a hook, unless it is meant for another program', async () => {
    const { state, release, host } = await load(files)
    const { args } = await renderHook(
      release.spec.hooks[0],
      { state, release, event: 'prepare', command: 'diff' },
      host,
    )
    expect(args).toEqual(['diff web', '{{.State.Status}}'])
  })
})

describe('a quoted template in a plain .yaml', () => {
  const warningsFor = async (keys) =>
    (await load({ 'helmfile.yaml': `releases:\n  - chart: c\n    ${keys}\n` })).host.runtime.log.entries

  test('gives a warning where only Helmfile could have rendered it', async () => {
    const [{ message, origin }] = await warningsFor(`set: [{name: url, value: 'https://{{ env "HOST" }}'}]`)
    expect([message, positionOf(origin).line]).toEqual([expect.stringContaining('--dialect v0'), 3])
  })

  test.each([
    `name: '{{ env "HOME" }}'`,
    'values: [{a: "{{ .Values.forTheChart }}"}]',
    'hooks: [{command: "{{ .Environment.Name }}"}]',
  ])('gives none for %s', async (keys) => {
    expect(await warningsFor(keys)).toEqual([])
  })
})

test('HELMFILE_GO_YAML_V3=false gives the older YAML rules alone', async () => {
  const { project, values } = await load(
    { 'helmfile.yaml': 'values: [{a: on}]\n' },
    {},
    { HELMFILE_GO_YAML_V3: 'false' },
  )
  expect([project.dialect, values]).toEqual(['v1', { a: true }])
})

test.each([
  ['{{ default "x" (env "TAG") }}', 1],
  ['{{ "TAG" | env }}', 1],
  ['{{ .Values.tag }}', 1],
  ['{{ .Values.image.env }}', 0],
  ['{{ .Release.Name }}', 0],
])("a quoted template gives a warning unless it may be for a chart's tpl: %s", async (action, count) => {
  const helmfile = `values: [{tag: v1}]\n---\nreleases: [{name: a, chart: ./c, values: [{x: '${action}'}]}]\n`
  expect((await load({ 'helmfile.yaml': helmfile })).warnings()).toHaveLength(count)
})

test.each([
  ['--- ', 1],
  ['--- # releases', 1],
  ['---', 0],
])('%j between values and the template that reads them gives %i warnings', async (separator, count) => {
  const helmfile = `values: [{name: a}]\n${separator}\nreleases:\n- {name: {{ .Values.name }}, chart: c}\n`
  const { names, warnings } = await load({ 'helmfile.yaml.gotmpl': helmfile })
  expect(names).toEqual(['a'])
  expect(warnings()).toEqual(Array(count).fill(expect.stringContaining('starts no new part')))
})
