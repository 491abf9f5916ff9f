import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { freshNamespace, kubectl, testEnvironment } from '../../rig/environment.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { makeProject } from '../../rig/project.ts'
import { ageKey, encrypt } from './fixtures.ts'

/** How a helmfile's template reads the secret of each source. */
const SOURCES = {
  environment: '.Values.environment',
  hcl: '.Values.hcl',
  file: '(fetchSecretValue "ref+file://file.txt")',
  sops: '(fetchSecretValue "ref+sops://referred.yaml#/word")',
  vals: '(fetchSecretValue "ref+tfstate://state.json/output.word")',
  substituted: '(fetchSecretValue "ref+envsubst://$WORD")',
  named: '(requiredEnv "DB_PASSWORD")',
  listed: '(requiredEnv "LICENCE")',
  repository: '(requiredEnv "LOGIN")',
}
/** These reach the chart without a template. */
const DIRECT = ['release', 'set', 'data']
const NAMES = [...Object.keys(SOURCES), ...DIRECT]

const ENCODINGS = [
  'print',
  'b64enc',
  'printf "u:%s" | b64enc',
  'printf "us:%s!" | b64enc',
  'toJson',
  'toJson | b64enc',
  'quote',
  'toYaml',
  'urlquery',
  'indent 4',
  'printf "db://shop:%s@host/db"',
]
const encoded = (secret) => `(list ${ENCODINGS.map((encoding) => `(${secret} | ${encoding})`).join(' ')})`

const CHART = `{{- $all := list }}
{{- range $secret := .Values.plain }}{{ $all = concat $all ${encoded('$secret')} }}{{ end }}
{{- range .Values.derived }}{{ $all = concat $all . }}{{ end }}
apiVersion: v1
kind: Secret
metadata: {name: data}
data: {word: {{ .Values.plain.data | b64enc }}}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Values.configName }}
  annotations: {all: {{ toJson $all | quote }} }
data:
  file: {{ printf "size: %s\\n%s" .Values.size (toYaml (dict "all" $all)) | toJson }}
  {{- range $index, $text := $all }}
  k{{ $index }}: {{ toJson $text }}
  {{- end }}
---
apiVersion: v1
kind: PodTemplate
metadata: {name: pod}
template:
  spec:
    containers: [{name: main, image: app, args: {{ toJson $all }}, env: [{name: A, value: {{ toJson (join " " $all) }} }]}]
`

function filesFor(secrets, namespace, size) {
  const values = `size: ${size}
configName: config-${size}
plain:
  data: ${JSON.stringify(secrets.data)}
${Object.entries(SOURCES)
  .map(([name, read]) => `  ${name}: {{ toJson ${read} }}\n`)
  .join('')}derived:
${Object.values(SOURCES)
  .map((read) => `  - {{ toJson ${encoded(read)} }}\n`)
  .join('')}`
  return {
    'helmfile.yaml.gotmpl': `environments: {default: {secrets: [environment.yaml, environment.hcl]}}
---
repositories: [{name: unused, url: "http://127.0.0.1:1", username: u, password: {{ requiredEnv "LOGIN" | toJson }} }]
releases:
  - name: shop
    namespace: ${namespace}
    chart: ./sinks
    values: [values.yaml.gotmpl]
    secrets: [release.yaml]
    set: [{name: plain.set, value: "ref+file://set.txt"}]
    hooks: [{events: [presync], showlogs: true, command: cat, args: [file.txt, set.txt]}]
`,
    'values.yaml.gotmpl': values,
    'file.txt': secrets.file,
    'set.txt': secrets.set,
    'state.json': JSON.stringify({ version: 4, outputs: { word: { value: secrets.vals, type: 'string' } } }),
    'sinks/Chart.yaml': 'apiVersion: v2\nname: sinks\nversion: 1.0.0\n',
    'sinks/templates/all.yaml': CHART,
    'sinks/templates/NOTES.txt': `{{ range $secret := .Values.plain }}{{ join "\\n" ${encoded('$secret')} }}\n{{ end }}`,
    'sinks/templates/fail.yaml': '{{ if .Values.fail }}{{ fail (toJson (omit .Values.plain "data")) }}{{ end }}',
  }
}

async function encryptedFor(secrets, key) {
  const folder = makeProject()
  const plain = {
    'environment.yaml': JSON.stringify({ environment: secrets.environment }),
    'environment.hcl': `values {\n  hcl = ${JSON.stringify(secrets.hcl)}\n}\n`,
    'referred.yaml': JSON.stringify({ word: secrets.sops }),
    'release.yaml': JSON.stringify({ plain: { release: secrets.release } }),
  }
  const files = Object.entries(plain).map(async ([name, text]) => [name, (await encrypt(folder, name, text, key)).text])
  return Object.fromEntries(await Promise.all(files))
}

/** Every secret is made of these words, which no encoding but base64 changes. */
const WORD = /Zq[a-z]{3}\d\d/

function leaksIn(text) {
  const decoded = [...text.matchAll(/[\w+/]{9,}/g)].flatMap(([run]) =>
    [0, 1, 2, 3].map((skip) => Buffer.from(run.slice(skip), 'base64').toString('latin1')),
  )
  const lines = [...text.split('\n').filter((line) => !line.startsWith('::add-mask::')), ...decoded]
  return lines.filter((line) => WORD.test(line)).map((line) => line.slice(0, 200))
}

const gap = fc.constantFrom('', '-', ' ', '\n', '"', "'", '&', '<', '/', '+', ': ', 'é', '#', '=', '@')
const word = fc.stringMatching(new RegExp(`^${WORD.source}$`))
const secret = fc.tuple(fc.array(fc.tuple(word, gap), { maxLength: 4 }), word).map((parts) => parts.flat(2).join(''))
const secretSets = fc.record(Object.fromEntries(NAMES.map((name) => [name, secret])))

test('random secrets from every source, in every position and encoding, reach no sink', async () => {
  const [old, fresh] = fc.sample(secretSets, { seed: 4, numRuns: 2, unbiased: true })
  const key = await ageKey()
  const base = { ...(await testEnvironment({ tools: ['vals'] })), SOPS_AGE_KEY: key.identity }
  const envFor = ({ named, listed, repository, substituted }) => ({
    ...base,
    WORD: substituted,
    DB_PASSWORD: named,
    LICENCE: listed,
    LOGIN: repository,
  })
  const namespace = await freshNamespace(base)
  const origin = new Origin({ ...filesFor(old, namespace, 'small'), ...(await encryptedFor(old, key)) })
  const headSha = origin.commit('change', {
    ...filesFor(fresh, namespace, 'large'),
    ...(await encryptedFor(fresh, key)),
  })
  const github = await startGitHub({ gitFolder: origin.folder })
  github.repository.addPull({ number: 7, headSha, baseSha: origin.head('main') })
  const payload = origin.pullRequest(7, 'change')
  const workspace = origin.checkout('refs/pull/7/merge')

  const sinks = {}
  const step = async (name, secrets, more, inputs = {}) => {
    const given = { workspace, event: 'pull_request', payload, github, env: envFor(secrets), ...more }
    const { log, summary, outputs } = await runActionStep({ ...given, inputs: { 'secret-env': 'LICENCE', ...inputs } })
    const report = outputs.summary ? readFileSync(outputs.summary, 'utf8') : ''
    const comments = github.repository.comments.map(({ body }) => body)
    sinks[name] = [log, summary, report, ...Object.values(outputs), ...comments].join('\n')
  }
  const terminal = async (name, ...args) => {
    const { stdout, stderr } = await hf(['--secret-env', 'LICENCE', ...args], { cwd: workspace, env: envFor(fresh) })
    sinks[name] = stdout + stderr
  }
  await step('deploy', old, { workspace: origin.checkout('main'), event: 'push', payload: { ref: 'refs/heads/main' } })
  await Promise.all([step('review', fresh, {}), terminal('debug', '--debug', 'diff')])
  await Promise.all([step('base', fresh, {}, { against: 'base' }), terminal('json', 'diff', '--output', 'structured')])
  await Promise.all([
    step('template', fresh, {}, { command: 'template' }),
    terminal('error', 'diff', '--set', 'fail=1'),
  ])
  await Promise.all([
    step('build', fresh, {}, { command: 'build', args: '--embed-values' }),
    terminal('explain', 'explain', 'plain'),
  ])
  await Promise.all([step('print-env', fresh, {}, { command: 'print-env' }), terminal('sync', 'sync')])

  expect(leaksIn(await kubectl(base, ['get', 'configmap', 'config-large', '-n', namespace, '-o', 'yaml']))).not.toEqual(
    [],
  )
  // This one is plain text in the repository, and only a render shows that it goes into a Secret.
  for (const name of ['build', 'explain']) sinks[name] = sinks[name].replace(/^ *(plain\.)?data: .*/gm, '')
  for (const [name, text] of Object.entries(sinks)) {
    expect.soft(leaksIn(text.replace(/^::add-mask::.*/gm, '')).slice(0, 5), name).toEqual([])
    expect.soft(text, name).toMatch(/\*{3}|\(secret\)/)
  }
  expect(sinks.review).toContain('size: large')
  expect(sinks.sync).toMatch(/logs \| \*\*\*[\s\S]*NOTES:/)
})
