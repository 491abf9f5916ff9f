import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { startChartRepository } from '../../rig/sources/chart-repository.ts'

const chart = (name, more = '') => ({
  [`${name}/Chart.yaml`]: `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`,
  [`${name}/templates/all.yaml`]: `apiVersion: v1
kind: ConfigMap
metadata: {name: {{ .Release.Name }}}
data:
  values: {{ toJson .Values | quote }}
  version: {{ .Chart.Version }}
${more}`,
})
const HELMFILE = `environments:
  default: {values: [env.yaml]}
---
releases:
  - {name: plain, chart: ./web, values: [plain.yaml]}
  - {name: named, chart: ./web, values: [named.yaml.gotmpl]}
  - {name: keyed, chart: ./web, values: [keyed.yaml.gotmpl]}
  - name: inline
    chart: ./web
    values:
      - colour: blue
        size: 1
    set:
      - name: speed
        value: slow
  - {name: edited, chart: ./edited}
  - {name: bumped, chart: ./bumped}
  - {name: included, chart: ./web, values: [included.yaml.gotmpl]}
  - name: store
    chart: ./web
    installed: {{ .Values.store }}
  - name: wiki
    chart: ./web
    condition: wiki.enabled
  - {name: secret, chart: ./web, values: [secret.yaml.gotmpl]}
  - {name: still, chart: ./web, values: [{a: 1}], needs: [store]}
`
const ENVIRONMENT = 'unused: a\nshop:\n  version: "1.0"\nkeyed:\n  pool: fork\nstore: true\nwiki:\n  enabled: false\n'
const SECRET = '{{ requiredEnv "TOKEN" }}: one\n'

test("a value is followed through a parent's templates", async () => {
  const cwd = new Origin({
    ...chart('web'),
    'helmfile.yaml.gotmpl': `environments: {default: {values: [env.yaml]}}
---
helmfiles:
  - path: apps.yaml.gotmpl
    values:
      - {{ toYaml .Values | nindent 8 }}
      - renamed: {{ .Values.size }}
`,
    'apps.yaml.gotmpl': `releases:
  - {name: shop, chart: ./web, values: [{tag: {{ .Values.tag }} }]}
  - {name: mail, chart: ./web, values: [{count: {{ .Values.renamed }} }]}
`,
    'env.yaml': 'tag: v1\nsize: 1\n',
  }).checkout('main')
  writeFiles(cwd, { 'env.yaml': 'tag: v2\nsize: 2\n' })
  const env = await testEnvironment({ cluster: false })
  const { stdout, exitCode } = await hf(['review', '--against', 'HEAD', '--fail-on-risk', 'medium'], { cwd, env })
  expect(stdout.match(/because of .*/g)).toEqual(['because of tag in env.yaml:1', 'because of size in env.yaml:2'])
  expect(exitCode).toBe(0)
})

test('each release is traced to the changed line that moved it, and a risk fails the review on request', async () => {
  const cwd = new Origin({
    ...chart('web'),
    ...chart('edited'),
    ...chart('bumped'),
    'helmfile.yaml.gotmpl': HELMFILE,
    'env.yaml': ENVIRONMENT,
    'plain.yaml': 'gone: 1\nkept: 1\nimage:\n  tag: v1\nlist:\n- a\n- b\n',
    'named.yaml.gotmpl': 'tag: {{ .Values.shop.version | b64enc }}\n',
    'keyed.yaml.gotmpl': 'pool: {{ (index .Values .Release.Name).pool }}\n',
    'included.yaml.gotmpl': 'text: {{ readFile "text.txt" | quote }}\n',
    'text.txt': 'old',
    'secret.yaml.gotmpl': SECRET,
  }).checkout('main')
  writeFiles(cwd, {
    ...chart('edited', '  more: text\n'),
    // Neither moves an object of any release.
    ...Object.fromEntries(
      ['edited', 'web'].flatMap((name) => [
        [`${name}/templates/off.yaml`, '{{ if .Values.absent }}kind: Pod{{ end }}\n'],
        [`${name}/ci/other.yaml`, 'absent: true\n'],
      ]),
    ),
    'bumped/Chart.yaml': 'apiVersion: v2\nname: bumped\nversion: 1.1.0\n',
    'helmfile.yaml.gotmpl': `${HELMFILE.replace('size: 1', 'size: 2').replace('slow', 'fast')}  - {name: new, chart: ./web}\n`,
    'env.yaml': 'unused: b\nshop:\n  version: "1.1"\nkeyed:\n  pool: threads\nstore: false\nwiki:\n  enabled: true\n',
    'plain.yaml': 'kept: 1\n# A note.\nimage:\n  tag: v2\nlist:\n- a\n- c\n',
    'text.txt': 'new',
    'secret.yaml.gotmpl': SECRET.replace('one', 'two'),
  })
  const env = { ...(await testEnvironment({ cluster: false })), TOKEN: 'x7' }
  const args = ['--secret-env', 'TOKEN', 'diff', '--against', 'HEAD', '--output', 'markdown', '--fail-on-risk', 'high']
  const { exitCode, stdout, stderr } = await hf(args, { cwd, env })

  const rows = [...stdout.matchAll(/^\| \*\*`(\w+)`.* \| (.*) \|$/gm)]
  expect(Object.fromEntries(rows.map(([, name, why]) => [name, why.replaceAll('`', '')])), stderr).toEqual({
    plain: 'image.tag in plain.yaml:4<br>list in plain.yaml:7<br>gone in plain.yaml:1',
    named: 'shop.version in env.yaml:3',
    keyed: 'keyed.pool in env.yaml:5',
    inline: 'size in helmfile.yaml.gotmpl:12<br>speed in helmfile.yaml.gotmpl:15',
    edited: 'edited/templates/all.yaml:7',
    bumped: 'chart 1.0.0 → 1.1.0 in bumped/Chart.yaml:3',
    included: 'text.txt<br>helmfile.yaml.gotmpl<br>env.yaml',
    store: 'store in env.yaml:6',
    wiki: 'wiki.enabled in env.yaml:8',
    secret: 'secret.yaml.gotmpl:1',
    new: 'helmfile.yaml.gotmpl:27',
  })
  expect(stdout).toContain('it is a need of `still`')
  expect(exitCode).toBe(1)
  expect(stderr).toContain('fail-on-risk is high, and these releases reach it: store')
})

test("a chart's version is traced to the helmfile, the environment or the lock file", async () => {
  const repository = await startChartRepository()
  for (const name of ['a', 'b', 'c']) for (const version of ['1.0.0', '1.1.0']) repository.publish(name, version)
  const files = (version) => ({
    'helmfile.yaml.gotmpl': `environments: {default: {values: [env.yaml]}}
---
repositories: [{name: hub, url: "${repository.url}"}]
releases:
  - name: a
    chart: hub/a
    version: ${version}
---
helmfiles: [b.yaml.gotmpl, c.yaml]
`,
    'b.yaml.gotmpl': `environments: {default: {values: [env.yaml]}}
---
repositories: [{name: hub, url: "${repository.url}"}]
releases: [{name: b, chart: hub/b, version: {{ .Values.pin }} }]
`,
    'c.yaml': `repositories: [{name: hub, url: "${repository.url}"}]\nreleases: [{name: c, chart: hub/c, version: ^1.0.0}]\n`,
    'c.lock': `version: 1.1.0\ndependencies:\n- name: c\n  repository: ${repository.url}\n  version: ${version}\n`,
    'env.yaml': `pin: ${version}\n`,
  })
  const cwd = new Origin(files('1.0.0')).checkout('main')
  writeFiles(cwd, files('1.1.0'))
  const { stdout, stderr } = await hf(['diff', '--against', 'HEAD'], {
    cwd,
    env: await testEnvironment({ cluster: false }),
  })
  expect(stdout.match(/(?<=because of chart 1.0.0 → 1.1.0 in ).*/g), stderr + stdout).toEqual([
    'env.yaml:1',
    'c.lock:5',
    'helmfile.yaml.gotmpl:7',
  ])
})
