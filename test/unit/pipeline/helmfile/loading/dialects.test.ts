import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { failure, load } from '../project.ts'

const readsOwnValues = `
  values: [{cache: true}]
  releases:
    - {name: shop{{ exec "sh" (list "-c" "echo ran >>log") }}, chart: ./chart}
  {{- if .Values | get "cache" false }}
    - {name: cache, chart: ./chart}
  {{- end }}`
const branchesOnNo = `
  values: [{cache: no}]
  ---
  releases:
  {{- if .Values.cache }}
    - {name: cache, chart: ./chart}
  {{- end }}`
const branchesInComment = `
  releases:
  # {{ if false }}
    - {name: cache, chart: ./chart}
  # {{ end }}`

test.each([
  ['helmfile.yaml.gotmpl', readsOwnValues, 'would install cache'],
  ['helmfile.yaml.gotmpl', branchesOnNo, 'would not install cache'],
  ['helmfile.yaml', branchesInComment, 'would not install cache'],
])('%s with other releases in 0.x gets a warning, unless the dialect is chosen (%#)', async (name, text, said) => {
  const { warnings, project } = await load({ [name]: text })
  expect(warnings()).toEqual([expect.stringContaining(said)])
  expect(project.doubts.map((doubt) => doubt.name)).toEqual(['cache'])
  expect((await load({ [name]: text }, { dialect: 'v1' })).warnings()).toEqual([])
})

const cacheIs = (enabled: boolean) => `environments: {default: {values: [{cache: {enabled: ${enabled}}}]}}`
const withBases = (first: string, second: string, release: string) => ({
  'first.yaml': first,
  'second.yaml': second,
  'helmfile.yaml': `bases: [first.yaml, second.yaml]\n---\nreleases: [{name: cache, chart: ./chart, ${release}}]`,
})

test.each([
  [cacheIs(true), cacheIs(false), 'condition: cache.enabled'],
  ['templates: {app: {installed: true}}', 'templates: {app: {installed: false}}', 'inherit: [{template: app}]'],
  ['helmDefaults: {kubeContext: east}', 'helmDefaults: {kubeContext: west}', 'installed: true'],
  ['namespace: east', 'namespace: west', 'installed: true'],
])('a release that depends on which of two bases wins gets a warning: %s', async (first, second, release) => {
  const { warnings } = await load(withBases(first, second, release))
  expect(warnings()).toContainEqual(expect.stringMatching(/0\.x would install \S*cache/))
})

test('two bases that set the same key and agree on the releases get no warning', async () => {
  const { warnings } = await load(withBases(cacheIs(true), cacheIs(false), 'installed: true'))
  expect(warnings()).toEqual([])
})

test('the second load runs no program again', async () => {
  const { host } = await load({ 'helmfile.yaml.gotmpl': readsOwnValues })
  expect(readFileSync(join(host.runtime.cwd, 'log'), 'utf8')).toBe('ran\n')
})

test('a part that fails for want of its own values says why they did not load', async () => {
  const text = 'values: [absent.yaml]\nreleases: [{name: {{ .Values.name }}, chart: ./chart}]\n'
  for (const name of ['helmfile.yaml', 'helmfile.yaml.gotmpl'])
    expect(await failure({ [name]: text })).toMatch(/its environment did not load: .*absent\.yaml/)
})

test('only the releases after a leaking override, and of its template, are named', async () => {
  const { project } = await load({
    'helmfile.yaml': `
      templates:
        idle: {installed: false, chart: ./chart}
        nested: {inherit: [{template: idle}]}
        other: {installed: false, chart: ./chart}
      releases:
        - {name: first, inherit: [{template: idle}]}
        - {name: second, inherit: [{template: idle}], installed: true}
        - {name: third, inherit: [{template: nested}]}
        - {name: fourth, inherit: [{template: other}]}
        - {name: fifth, inherit: [{template: idle}], installed: false}`,
  })
  expect(project.doubts.map(({ name }) => name)).toEqual(['third', 'fifth'])
})
