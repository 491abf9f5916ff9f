import { describe, expect, test } from 'vitest'
import { helm, kubectl } from '../../rig/environment.ts'
import { writeFiles } from '../../rig/project.ts'
import { encrypt } from './fixtures.ts'
import { key, project, shop } from './shop-project.ts'

/** The values that a diff shows for a variable of the Deployment: the old one, and the new one if it differs. */
function shown(diff, name) {
  const values = ['+', '-'].flatMap((otherSide) => {
    const lines = diff.split('\n').filter((line) => !line.startsWith(otherSide))
    return new RegExp(`name: ${name}\\n.*value: "?(.*?)"?$`, 'm').exec(lines.join('\n'))?.[1] ?? []
  })
  return [...new Set(values)]
}

test('a rollback and an overview hide the secrets of both revisions, also those that the helmfile has dropped', async () => {
  const { cwd, run } = await project({
    'helmfile.yaml.gotmpl': `environments: {default: {secrets: [s.yaml]}}
---
releases:
  - name: shop
    chart: ./web
    values:
      - tag: {{ .Values.tag }}
        env: {WORD: {{ .Values.word }}, PIN: "{{ .Values.pin }}", URL: "db://{{ .Values.word }}@host", PLAIN: plain}
`,
  })
  await encrypt(cwd, 's.yaml', 'word: first-walrus-tusk\npin: 4711\ntag: hidden-tag-one\n', key)
  await run('apply')
  await encrypt(cwd, 's.yaml', 'word: second-narwhal-horn\npin: 9182\ntag: hidden-tag-two\n', key)
  await run('apply', '--set', 'env.PLAIN=edited')
  writeFiles(cwd, { 'helmfile.yaml.gotmpl': shop('') })
  const shownText = [await run('rollback', '--context', '99'), await run('overview')].join('')
  expect(shownText).not.toMatch(/walrus|narwhal|\b4711\b|\b9182\b|hidden-tag/)
  expect(shownText).toContain('edited')
})

test('short and common secrets are hidden where they were put, now and after they are gone', async () => {
  const { cwd, diff, run } = await project({
    'helmfile.yaml.gotmpl': `environments: {default: {secrets: [s.yaml]}}
---
releases:
  - name: shop
    chart: ./web
    values:
      - env:
          COUNT: {{ .Values.count }}
          FLAG: {{ .Values.flag }}
          URL: db://{{ .Values.user }}@host/1
          BASIC: {{ printf "%s:%d" .Values.user .Values.count | b64enc }}
          PLAIN: admin
          SWITCH: true
`,
  })
  await encrypt(cwd, 's.yaml', 'count: 1\nflag: true\nuser: admin\n', key)
  const first = await diff()
  expect(['COUNT', 'FLAG', 'URL', 'BASIC', 'PLAIN', 'SWITCH'].flatMap((name) => shown(first, name))).toEqual([
    '***',
    '***',
    'db://***@host/1',
    '***',
    'admin',
    'true',
  ])
  expect(first).toContain('replicas: 1')
  expect(shown(await diff('--show-secrets'), 'URL')).toEqual(['db://admin@host/1'])
  expect(await diff('--show-secrets', '--output', 'markdown')).not.toContain('db://admin')

  await run('sync')
  await encrypt(cwd, 's.yaml', 'count: 2\nflag: true\nuser: root\n', key)
  const rotated = await diff()
  expect(shown(rotated, 'COUNT')).toEqual(['*** (old secret)', '*** (new secret)'])
  expect(shown(rotated, 'FLAG')).toEqual(['***'])
  expect(shown(rotated, 'URL')).toEqual(['db://***@host/1 (old secret)', 'db://***@host/1 (new secret)'])

  writeFiles(cwd, { 'helmfile.yaml.gotmpl': shop('{env: {COUNT: 7, PLAIN: guest}}') })
  const gone = await diff()
  expect(['COUNT', 'FLAG', 'URL', 'BASIC', 'PLAIN', 'SWITCH'].flatMap((name) => shown(gone, name))).toEqual([
    ...['***', '7', '***', '***', '***'],
    ...['admin', 'guest', 'true'],
  ])
})

test('so is one that is the key of a map', async () => {
  const { cwd, diff, run } = await project({
    'helmfile.yaml.gotmpl': shop('{users: { {{ fetchSecretValue "ref+file://user.txt" }}: a, guest: b }}'),
    'web/templates/users.yaml': `kind: ConfigMap
apiVersion: v1
metadata: {name: users, labels: {admin: plain}}
data: {{ toJson (.Values.users | default (dict "guest" "b")) }}
`,
    'user.txt': 'admin',
  })
  const users = (output) =>
    output
      .match(/^.*: (a|b|plain)$/gm)
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .sort()
  expect(users(await diff())).toEqual(['+ ***: a', '+ admin: plain', '+ guest: b'])
  await run('sync')
  writeFiles(cwd, { 'user.txt': 'root' })
  expect(users(await diff())).toEqual(['+ *** (new secret): a', '- *** (old secret): a', 'admin: plain', 'guest: b'])
  writeFiles(cwd, { 'helmfile.yaml.gotmpl': shop('') })
  expect(users(await diff())).toEqual(['- ***: a', 'admin: plain', 'guest: b'])
})

test('so are those of files that are encrypted as a whole', async () => {
  const { cwd, diff } = await project({
    'helmfile.yaml.gotmpl': `environments: {default: {secrets: [s.hcl]}}\n---\n${shop(
      '{env: {A: {{ .Values.db.user }}, B: {{ .Values.db.n }}, C: "{{ trim .Values.text }}", PLAIN: "{admin 1}"}}',
      ', secrets: [s.yaml.gotmpl]',
    )}`,
  })
  await encrypt(
    cwd,
    's.hcl',
    'values {\n  db = {\n    user = "admin"\n    n = 1\n  }\n  text = <<EOT\nab\nEOT\n}\n',
    key,
  )
  await encrypt(cwd, 's.yaml.gotmpl', '# pin\nenv:\n  D: ab {{ .Release.Name }}\n  E: 1\n', key)
  const output = await diff()
  expect(['A', 'B', 'C', 'D', 'E', 'PLAIN'].flatMap((name) => shown(output, name))).toEqual([
    ...['***', '***', '***', '*** shop', '***'],
    '{admin 1}',
  ])
})

test('a chart that refuses the changed value still has its short secret hidden', async () => {
  const { diff } = await project({
    'helmfile.yaml': shop('{env: {USER: "ref+echo://admin", OTHER: guest}}'),
    'web/values.schema.json': '{"properties": {"env": {"properties": {"USER": {"enum": ["admin"]}}}}}',
  })
  const output = await diff()
  expect([...shown(output, 'USER'), ...shown(output, 'OTHER')]).toEqual(['***', 'guest'])
})

const CONFIG_MAP =
  'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ .Values.name | default "conf" | lower }}\ndata:\n'
const changedLines = (diff) => diff.match(/^[-+] .*/gm).map((line) => line.replace(/ +/, ' '))

test('so is one that a chart lowers for a name, decodes from base64, or prints with an exponent', async () => {
  const { cwd, diff } = await project({
    'helmfile.yaml': shop('', ', secrets: [s.yaml]'),
    'web/templates/conf.yaml': `${CONFIG_MAP}  a: {{ b64dec .Values.coded }}\n  b: "{{ .Values.round }}"\n  c: x{{ .Values.name }}\n`,
  })
  await encrypt(cwd, 's.yaml', `name: q7Zx\ncoded: ${btoa('r8Yw5')}\nround: 3000000\n`, key)
  const output = await diff()
  expect(output).toMatch(/name: \*{3}\n.*data:\n.*a: \*{3}\n.*b: \*{3}\n.*c: \*{3}\n/)
  expect(output).not.toMatch(/q7zx|r8Yw5/i)
})

test('an ordinary change shows in a file that holds secrets, and in a branch that a secret chooses', async () => {
  const file = '    user {{ .Values.user }} {{ .Values.pin }}\n    level {{ .Values.level }}\n'
  const { cwd, diff, run } = await project({
    'helmfile.yaml': shop('{level: info}', ', secrets: [s.yaml]'),
    'web/templates/conf.yaml': `${CONFIG_MAP}  file: |\n${file}  mode: {{ ternary .Values.level "off" .Values.isOn }}\n`,
  })
  await encrypt(cwd, 's.yaml', 'user: reporting-walrus\npin: q7Zx\nisOn: true\n', key)
  await run('sync')
  writeFiles(cwd, { 'helmfile.yaml': shop('{level: debug}', ', secrets: [s.yaml]') })
  const output = await diff()
  expect(changedLines(output).sort()).toEqual(['+ level debug', '+ mode: debug', '- level ***', '- mode: info'])
  expect(output).not.toMatch(/walrus|q7Zx/)
})

test('a short password that a template takes out of a secret document is hidden', async () => {
  const { diff } = await project({
    'helmfile.yaml': shop('v.yaml.gotmpl'),
    'v.yaml.gotmpl': 'env: {PW: {{ (fetchSecretValue "ref+file://db.json" | fromJson).password }}, PLAIN: q7Zx}',
    'db.json': '{"username": "shop", "password": "q7Zx"}',
  })
  const output = await diff()
  expect([...shown(output, 'PW'), ...shown(output, 'PLAIN')]).toEqual(['***', 'q7Zx'])
})

test('a short secret that only reuseValues keeps stays hidden', async () => {
  const { cwd, diff, run } = await project({ 'helmfile.yaml': shop('{env: {PIN: "ref+echo://q7Zx"}}') })
  await run('sync')
  writeFiles(cwd, { 'helmfile.yaml': shop('{env: {MORE: one}}', ', reuseValues: true') })
  const output = await diff()
  expect([...shown(output, 'PIN'), ...shown(output, 'MORE')]).toEqual(['***', 'one'])
})

describe.each([3, 4])('on Helm %i', (version) => {
  test('a secret that is no longer used stays hidden, also after a rollback by hand and on uninstall', async () => {
    const { cwd, env, namespace, diff, run } = await project(
      { 'helmfile.yaml': shop('{env: {WORD: "db://ref+echo://old-walrus-1+@host", KEPT: one}}') },
      { helm: version },
    )
    const labels = () => kubectl(env, ['get', 'secrets', '-n', namespace, '-l', 'status=deployed', '--show-labels'])
    await run('apply')
    expect(await labels()).toContain('hf-action/secrets=v1.1.1')

    writeFiles(cwd, { 'helmfile.yaml': shop('{env: {KEPT: two}}') })
    const dropped = await run('apply', '--context', '99')
    expect([...shown(dropped, 'WORD'), ...shown(dropped, 'KEPT')]).toEqual(['***', 'one', 'two'])
    expect(await labels()).not.toContain('hf-action/secrets')

    await helm(env, ['rollback', 'shop', '-n', namespace])
    writeFiles(cwd, { 'helmfile.yaml': shop('', ', installed: false') })
    const removed = await diff()
    expect(shown(removed, 'WORD')).toEqual(['***'])
    expect(dropped + removed).not.toContain('walrus')
  })
})

test('in a release that another tool deployed, what stood in the place of a secret is hidden wherever it went', async () => {
  const copy =
    '"kind: ConfigMap\\napiVersion: v1\\nmetadata: {name: copy}\\ndata: {a: {{ .Values.env.WORD | b64enc }} }"'
  const { cwd, env, namespace, diff } = await project({
    'old.yaml': `env: {WORD: old-walrus-1, PIN: "481", DB_PASSWORD: gone-walrus-2, OTHER: gone-walrus, KEPT: one}\nextra: [${copy}]\n`,
    'helmfile.yaml': shop('{env: {WORD: "ref+echo://new-walrus-3", PIN: "ref+echo://592", KEPT: two}}'),
  })
  await helm(env, ['install', 'shop', './web', '-n', namespace, '-f', 'old.yaml'], cwd)
  const output = await diff()
  expect(output).toContain('name: copy')
  expect(output).not.toMatch(new RegExp(`walrus|\\b(481|592)\\b|${btoa('old-walrus-1')}`))
  expect(shown(output, 'KEPT')).toEqual(['one', 'two'])
})

test('a release that is taken over unchanged gets its record too', async () => {
  const { cwd, env, namespace, diff, run } = await project({
    'helmfile.yaml': shop('{env: {WORD: "ref+echo://old-walrus-1"}}'),
  })
  await helm(env, ['install', 'shop', './web', '-n', namespace, '--set', 'env.WORD=old-walrus-1'], cwd)
  await run('apply')
  writeFiles(cwd, { 'helmfile.yaml': shop('') })
  expect(shown(await diff(), 'WORD')).toEqual(['***'])
})

test('a secret that a patch brings in stays hidden when the patch goes', async () => {
  const patch = `{apiVersion: apps/v1, kind: Deployment, metadata: {name: shop, annotations: {a: "ref+echo://old-walrus-1", b: "ref+echo://481"}}}`
  const { cwd, diff, run } = await project(
    { 'helmfile.yaml': shop('', `, strategicMergePatches: [${patch}]`) },
    { tools: ['kustomize'] },
  )
  const applied = await run('apply')
  writeFiles(cwd, { 'helmfile.yaml': shop('') })
  for (const output of [applied, await diff()]) expect(output).toMatch(/a: \*\*\*\n.*b: \*\*\*/)
})
