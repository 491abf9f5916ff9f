import { relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { renderHook } from '../../../../src/pipeline/helmfile/hooks.ts'
import { fetchDirectory, outputDirectory, valuesFilePath } from '../../../../src/pipeline/helmfile/output-path.ts'
import { load } from './project.ts'

async function withHook(hook) {
  const helmfile = `values: [{a: 1}]\nreleases:\n  - {name: web, chart: ./c, version: 1.10, set: [{name: s}], hooks: [${hook}]}\n`
  const loaded = await load({ 'helmfile.yaml': helmfile }, { namespace: 'shop' })
  const { state, release, host } = loaded
  const render = (more) =>
    renderHook(release.spec.hooks[0], { state, release, event: 'postsync', command: 'sync', ...more }, host)
  return { ...loaded, render }
}

describe('a hook', () => {
  test("sees the whole release under Go's names", async () => {
    const { render } = await withHook(`{command: "{{ .HelmfileCommand }}", args: [
      "{{ .Release.Version }} {{ .Release.Namespace }} {{ .Release.Wait }} {{ (index .Release.SetValues 0).Name }}",
      "{{ .Release.Labels.name }} {{ .Release.ChartPath }} {{ .Values.a }} {{ .Namespace }} {{ .Event.Name }}"]}`)
    expect(await render()).toEqual({ command: 'sync', args: ['1.10 shop <nil> s', 'web c 1 shop postsync'] })
  })

  test('learns of a failure', async () => {
    const { render } = await withHook(
      '{command: c, args: ["{{ .Event.Error }} {{ if .Event.Error }}{{ .Event.Error.Error }}{{ end }}"]}',
    )
    expect([(await render()).args, (await render({ error: 'boom' })).args]).toEqual([['<nil> '], ['boom boom']])
  })

  test('of the state has no release and no values', async () => {
    const { render } = await withHook('{command: "{{ keys . | sortAlpha }}"}')
    expect((await render({ release: undefined })).command).toBe('[Environment Event HelmfileCommand Namespace]')
  })

  test.each([
    ['{filename: "{{ .Release.Name }}.yaml"}', { args: ['apply', '-f', 'web.yaml'] }],
    ['{kustomize: base}', { args: ['apply', '-k', 'base'] }],
    [
      '[{kind: A, name: "{{ .Release.Name }}"}, "kind: B"]',
      { args: ['apply', '-f', '-'], input: 'kind: A\nname: web\n---\nkind: B\n' },
    ],
  ])('with kubectlApply: %s runs kubectl', async (target, expected) => {
    expect(await (await withHook(`{kubectlApply: ${target}}`)).render()).toEqual({ command: 'kubectl', ...expected })
  })

  test.each(['{kubectlApply: {}}', '{kubectlApply: {filename: a, kustomize: b}}', '{args: [a]}'])(
    '%s is refused',
    async (hook) => {
      const { render, failureOf } = await withHook(hook)
      expect(await failureOf(render)).toMatch(/^helmfile.yaml:3: .*kubectlApply/)
    },
  )
})

test('output paths start beside the state, and have defaults and templates', async () => {
  const files = { 'ops/h.yaml.gotmpl': 'releases: [{name: web, chart: c, namespace: n, kubeContext: k}]\n' }
  const { state, release, host } = await load(files, { file: 'ops/h.yaml.gotmpl' })
  const paths = await Promise.all([
    outputDirectory(state, release, host, { outputDir: 'out' }),
    outputDirectory(state, release, host, {
      outputDir: 'out',
      template: '{{ .OutputDir }}/{{ .State.Path }}/{{ .Release.Namespace }}',
    }),
    valuesFilePath(state, release, host, undefined),
    valuesFilePath(state, release, host, '{{ .Environment.Name }}.yaml'),
    fetchDirectory(state, release, host, { outputDir: 'out', chartName: 'c' }),
  ])
  expect(
    paths.map((path) =>
      relative(host.runtime.cwd, path)
        .replaceAll('\\', '/')
        .replace(/[0-9a-f]{8}/, 'HASH'),
    ),
  ).toEqual([
    'ops/out/h.yaml-HASH-web',
    'ops/out/h.yaml.gotmpl/n',
    'ops/h.yaml-HASH/web.yaml',
    'ops/default.yaml',
    'ops/out/n/k/web/c/latest',
  ])
})
