import { chmodSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { freshNamespace, helm, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git } from '../../rig/origin.ts'
import { listenOnLoopback } from '../../rig/ports.ts'
import { type Files, makeProject, writeFiles } from '../../rig/project.ts'
import { afterThisTest } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'

const VALUES = 'scaling: {max: 5}\nforgotten: 1\nlevel: warn\nmetrics: {port: 9}\nlabels: {team: shop}\n'

function chart(folder: string, version: string, more = ''): Files {
  const isOld = version === '1.0.0'
  return {
    [`${folder}/Chart.yaml`]: `apiVersion: v2\nname: app\nversion: ${version}\n${more}`,
    [`${folder}/values.yaml`]: isOld
      ? '{scaling: {max: 1}, level: info, tag: v1.0.0, strict: false, idle: 1, metrics: {enabled: false, port: 1}, labels: {}}'
      : '{scaling: {pods: {max: 1}}, level: debug, tag: v2.0.0, strict: true, idle: 2, metrics: {enabled: false, port: 2}, labels: {}}',
    [`${folder}/templates/settings.yaml`]: `apiVersion: v1
kind: ConfigMap
metadata: {name: app, labels: {{ toJson .Values.labels }}}
data:
  max: "{{ .Values.scaling.${isOld ? '' : 'pods.'}max }}"
  level: {{ .Values.level }}
  image: app:{{ .Values.tag }}
  mode: {{ if .Values.strict }}hard{{ else }}soft{{ end }}
  computed: "{{ get .Values (print "by" "Name") }}"
  {{- if .Values.metrics.enabled }}
  port: "{{ .Values.metrics.port }} {{ .Values.idle }}"
  {{- end }}
`,
  }
}

function committed(files: Files): string {
  const cwd = makeProject(files)
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'base'],
  ])
    git(cwd, ...args)
  return cwd
}

const LOCAL = {
  'helmfile.yaml': 'releases: [{name: app, chart: ./app, values: [values.yaml]}]',
  'values.yaml': VALUES,
  ...chart('app', '1.0.0'),
}

test('a bump from a repository names the moved value, the defaults, and the notes of each version as text', async () => {
  const env = await testEnvironment({ cluster: false })
  const notes = (text: string): string => `annotations:\n  artifacthub.io/changes: |\n    - "${text}"\n`
  const repository = makeProject({
    ...chart('a', '1.0.0', notes('The first')),
    ...chart('b', '1.1.0', notes('Thanks to @someone </details>')),
    ...chart('c', '1.2.0', `deprecated: true\nkubeVersion: ">=1.25.0-0"\n${notes('The last')}`),
  })
  await helm(env, ['package', 'a', 'b', 'c'], repository)
  await helm(env, ['repo', 'index', '.'], repository)
  const server = createServer(({ url = '' }, response) => response.end(readFileSync(join(repository, url))))
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`
  afterThisTest(() => server.close())
  const helmfile = (version: string): Files => ({
    'helmfile.yaml': `repositories: [{name: r, url: "${url}"}]\nreleases: [{name: app, chart: r/app, version: ${version}, values: [values.yaml]}]`,
  })
  const cwd = committed({ ...helmfile('1.0.0'), 'values.yaml': VALUES })
  writeFiles(cwd, helmfile('1.2.0'))

  const { stdout, stderr } = await hf(['diff', '--against', 'HEAD', '--output', 'markdown'], { cwd, env })
  expect(stdout, stderr).toContain(
    'no longer reads `scaling.max` (`values.yaml:1`). It is probably `scaling.pods.max` now.',
  )
  expect(stdout).toContain('chart `app` is deprecated as of `1.2.0`')
  expect(stdout).not.toContain('forgotten')
  expect(stdout).toContain(`\`\`\`text
Needs a newer Kubernetes:
  >=1.25.0-0
Changed defaults that reach the manifest:
  tag: v1.0.0 → v2.0.0
  strict: false → true
The chart's notes on 1.2.0:
  The last
The chart's notes on 1.1.0:
  Thanks to @someone </details>
\`\`\``)
  const page = await hf(['diff', '--against', 'HEAD', '--output', 'html'], { cwd, env })
  expect(page.stdout).toContain('<li>Thanks to @someone &lt;/details&gt;</li>')
})

test('helm is started only to confirm a new suspect, and lint names the old ones too', async () => {
  const base = await testEnvironment({ cluster: false })
  const bin = makeProject({ helm: `#!/bin/sh\necho "$1" >>"$0.log"\nexec "${await ensureTool('helm4')}" "$@"\n` })
  chmodSync(join(bin, 'helm'), 0o755)
  const env = { ...base, PATH: bin + delimiter + base.PATH }
  const cwd = committed(LOCAL)
  const review = async (values: string) => {
    writeFiles(cwd, { 'values.yaml': values })
    writeFiles(bin, { 'helm.log': '' })
    const { stdout } = await hf(['diff', '--against', 'HEAD'], { cwd, env })
    const renders = readFileSync(join(bin, 'helm.log'), 'utf8').match(/^template$/gm)?.length ?? 0
    return { renders, findings: stdout.match(/\S+ \S+ has no effect.*/g) ?? [] }
  }
  expect(await review(VALUES)).toEqual({ renders: 0, findings: [] })
  expect(await review(`${VALUES}# A comment.\n`)).toEqual({ renders: 2, findings: [] })
  expect(await review(VALUES.replace('warn', 'error'))).toEqual({ renders: 2, findings: [] })
  expect(await review(`${VALUES}stirct: false\napiToken: hunter2hunter2\n`)).toEqual({
    renders: 3,
    findings: [
      'stirct (values.yaml:6) has no effect, since chart app does not read it. It is probably meant to be strict.',
      'apiToken (values.yaml:7) has no effect, since chart app does not read it.',
    ],
  })

  // No text of the chart names `byName`, so only helm can tell that it is read.
  writeFiles(cwd, { 'values.yaml': `${VALUES}byName: x\nshared: &shared {a: 1}\n` })
  const { stderr, exitCode } = await hf(['lint', '--set', 'levle=info'], { cwd, env })
  expect(stderr.match(/\S+(?= has no effect)/g), stderr).toEqual(['forgotten', 'levle'])
  expect(stderr).toContain('values.yaml:2')
  expect(exitCode).toBe(0)
})

test('a live review tells the same from the deployed revision, though the chart is random', async () => {
  const env = await testEnvironment({ helm: 3 })
  const random = 'apiVersion: v1\nkind: Secret\nmetadata: {name: app}\nstringData: {key: {{ randAlpha 20 }}}\n'
  const cwd = makeProject({ ...LOCAL, 'app/templates/secret.yaml': random })
  const namespace = await freshNamespace(env)
  await helm(env, ['install', 'app', './app', '-n', namespace, '-f', 'values.yaml'], cwd)
  writeFiles(cwd, { ...chart('app', '1.1.0'), 'values.yaml': `${VALUES}tga: v3\n` })

  const { stdout, stderr } = await hf(['-n', namespace, 'diff'], { cwd, env })
  expect(stdout, stderr).toContain('no longer reads scaling.max (values.yaml:1). It is probably scaling.pods.max now.')
  expect(stdout).toContain('tga (values.yaml:6) has no effect')
  expect(stdout).toContain('reach the manifest:\n    tag: v1.0.0 → v2.0.0\n    strict: false → true\n')
  expect(stdout).not.toContain('forgotten')
})

test('a trial needs no cluster, unless the chart comes out otherwise without one', async () => {
  const env = await testEnvironment()
  const asking = (api) => ({
    'app/templates/api.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: api}\ndata: {has: "{{ .Capabilities.APIVersions.Has "${api}" }}"}\n`,
  })
  const cwd = makeProject(LOCAL)
  const namespace = await freshNamespace(env)
  await helm(env, ['install', 'app', './app', '-n', namespace, '-f', 'values.yaml'], cwd)
  const liveRenders = async (api) => {
    writeFiles(cwd, { ...chart('app', '1.1.0'), ...asking(api) })
    const { stdout, stderr } = await hf(['-n', namespace, 'diff', '--debug'], { cwd, env })
    expect(stdout, stderr).toContain('no longer reads scaling.max (values.yaml:1)')
    expect(stdout).toContain('reach the manifest:\n    tag: v1.0.0 → v2.0.0\n    strict: false → true\n')
    return stderr.match(/helm template .*--dry-run=server/g).length
  }
  expect(await liveRenders('policy/v1')).toBe(1)
  // By itself helm claims this API, which no cluster serves any more.
  expect(await liveRenders('policy/v1beta1')).toBeGreaterThan(1)

  // The value turns a lookup off, so only the render without it asks the cluster.
  const found =
    '{{ if not (get .Values (print `off` `line`)) }}{{ lookup `v1` `Namespace` `` `default` | len }}{{ else }}0{{ end }}'
  writeFiles(cwd, {
    'app/templates/api.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: api}\ndata: {found: "${found}"}\n`,
  })
  const { stdout } = await hf(['-n', namespace, 'diff', '--set', 'offline=true', '--set', 'typo=true'], { cwd, env })
  expect(stdout).toMatch(/typo.* no effect/)
  expect(stdout).not.toMatch(/offline.* no effect/)
})
