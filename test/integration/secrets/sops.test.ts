import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { sourceOf } from '../../../src/base/errors/source.ts'
import { parseYaml } from '../../../src/lang/yaml/parse.ts'
import { placeholderSecretSources } from '../../../src/secrets/sources/placeholder.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'
import { ageKey, encrypt, sops, sourcesIn, spyOn } from './fixtures.ts'

const YAML = `# about the file
db:
  # about the key
  password: tulip-garden-7 # beside it
  port: 5432
  ratio: 0.25
  whole: 3.0
  big: 9007199254740993
  enabled: true
  disabled: false
  words: ["yes", "007", "1e3", "null", "", " padded ", "é日本😀", "a: b", "2024-01-02"]
  nothing: null
  empty: {}
  none: []
list:
  # in a list
  - one
  - name: two
    token: "multi\\nline\\n"
  - [nested, 3]
region_unencrypted: {name: eu-west-visible, zones: 3, spot: true, share: 0.5}
`
const JSON_TEXT =
  '{"b": {"text": "<a> & \\"b\\"", "n": 12, "f": 1.5, "t": true, "z": null}, "a": ["x", 1], "9": "nine"}'

const key = await ageKey()

const dataOf = (text, dialect = 'helm') => parseYaml(sourceOf({ path: 'plain', text }), dialect)

async function setUp(env = { SOPS_AGE_KEY: key.identity }) {
  const folder = makeProject()
  const spy = spyOn('sops', await ensureTool('sops'))
  return { folder, spy, ...sourcesIn(folder, { PATH: spy.PATH, ...env }) }
}

describe('age is decrypted in process, to what the real sops gives', () => {
  test.each([
    ['s.yaml', []],
    ['s.yaml', ['--encrypted-regex', '^(password|token)$']],
    ['s.yaml', ['--unencrypted-regex', '(?i)^LIST$']],
    ['s.yaml', ['--encrypted-suffix', 'word']],
    ['s.yml', ['--unencrypted-suffix', 'db']],
    ['s.json', []],
    ['s.json', ['--encrypted-regex', 'text']],
  ])('%s %j', async (name, flags) => {
    const text = name.endsWith('.json') ? JSON_TEXT : YAML
    const { folder, sources, spy } = await setUp()
    const plain = await sources.decrypt(await encrypt(folder, name, text, key, flags))
    const real = await sops(folder, ['decrypt', name], { SOPS_AGE_KEY: key.identity })
    for (const dialect of ['helm', 'v3']) expect(dataOf(plain.text, dialect)).toEqual(dataOf(real, dialect))
    expect(plain.secret).toBe(true)
    expect(spy.calls()).toEqual([])
  })

  test.each([
    ['s.hcl', 'values {\n  password = "tulip-garden-7"\n}\n'],
    ['s.yaml.gotmpl', 'password: tulip-garden-7{{ .Release.Name }}\n'],
    ['s.env', 'PASSWORD=tulip-garden-7\nOTHER=a=b\n'],
  ])('%s byte for byte, with its values hidden', async (name, text) => {
    const { folder, sources, spy, redactor } = await setUp()
    expect((await sources.decrypt(await encrypt(folder, name, text, key))).text).toBe(text)
    expect(redactor.redact('password is tulip-garden-7')).toBe('password is ***')
    expect(spy.calls()).toEqual([])
  })

  test('anchors and merge keys, which sops signs as it would any key', async () => {
    const text = 'base: &b {a: &t tulip-1, b: tulip-2}\none: {b: own, <<: *b}\nlist:\n  - <<: [*b, {c: *t}]\n'
    const { folder, sources, spy } = await setUp()
    const file = await encrypt(folder, 's.yaml', text, key)
    const plain = await sources.decrypt(file)
    const real = await sops(folder, ['decrypt', 's.yaml'], { SOPS_AGE_KEY: key.identity })
    for (const dialect of ['helm', 'v3']) expect(dataOf(plain.text, dialect)).toEqual(dataOf(real, dialect))
    await expect(sources.decrypt({ ...file, text: file.text.replace(/^ +b: ENC.*\n/m, '') })).rejects.toThrow('MAC')
    expect(spy.calls()).toEqual([])
  })

  test('a file for several recipients, with the key of the last', async () => {
    const { folder, sources, spy } = await setUp()
    const both = { recipient: `${(await ageKey()).recipient},${key.recipient}` }
    for (const [name, text] of Object.entries({ 's.yaml': 'a: b\n', 's.env': 'A=b\n' }))
      expect((await sources.decrypt(await encrypt(folder, name, text, both))).text).toBe(text)
    expect(spy.calls()).toEqual([])
  })

  test('mac_only_encrypted lets a plain value change, and no encrypted one go', async () => {
    const { folder, sources, spy } = await setUp()
    writeFiles(folder, { '.sops.yaml': 'creation_rules:\n  - mac_only_encrypted: true\n' })
    const file = await encrypt(folder, 's.yaml', YAML, key)
    const edited = await sources.decrypt({ ...file, text: file.text.replace('eu-west-visible', 'moved') })
    expect(edited.text).toContain('moved')
    await expect(sources.decrypt({ ...file, text: file.text.replace(/^ +port:.*\n/m, '') })).rejects.toThrow('MAC')
    expect(spy.calls()).toEqual([])
  })

  test('what the file leaves unencrypted is no secret', async () => {
    const { folder, sources, redactor } = await setUp()
    await sources.decrypt(await encrypt(folder, 's.yaml', YAML, key))
    expect(redactor.redact('tulip-garden-7 in eu-west-visible')).toBe('*** in eu-west-visible')
    expect(redactor.shortSecrets).toContain('5432')
  })

  test('the key may be in SOPS_AGE_KEY_FILE or the default file, among others', async () => {
    const config = temporaryFolder()
    writeFiles(config, { 'sops/age/keys.txt': `# old\n${(await ageKey()).identity}\n# new\n${key.identity}\n` })
    const file = await encrypt(makeProject(), 's.yaml', 'a: b\n', key)
    for (const env of [{ XDG_CONFIG_HOME: config }, { SOPS_AGE_KEY_FILE: join(config, 'sops/age/keys.txt') }]) {
      const { sources, spy } = await setUp(env)
      expect((await sources.decrypt(file)).text).toBe('a: b\n')
      expect(spy.calls()).toEqual([])
    }
  })
})

describe('the real sops is started once for anything else', () => {
  test.each([
    ['a date', 'day: 2024-01-02T03:04:05Z\na: tulip-garden-7\n', [], {}],
    ['two documents', 'a: tulip-garden-7\n---\nb: c\n', [], {}],
    ['a text that looks like a merge key', 'a: tulip-garden-7\nb_unencrypted: |\n  <<: *c\n', [], {}],
    ['key groups', 'a: tulip-garden-7\n', [], { groups: true }],
    ['a key command', 'a: tulip-garden-7\n', [], { command: true }],
  ])('%s', async (_, text, flags, { groups, command }) => {
    const keys = makeProject({ 'print-key': `#!/bin/sh\necho ${key.identity}\n` })
    const env = command ? { SOPS_AGE_KEY_CMD: join(keys, 'print-key') } : undefined
    const { folder, sources, spy, redactor } = await setUp(env)
    writeFiles(folder, { 's.yaml': text })
    const group = `      - age: [${key.recipient}]\n`
    writeFiles(folder, { '.sops.yaml': `creation_rules:\n  - key_groups:\n${group.repeat(groups ? 2 : 1)}` })
    await sops(folder, ['encrypt', ...flags, '--in-place', 's.yaml'])
    const file = { path: join(folder, 's.yaml'), text: readFileSync(join(folder, 's.yaml'), 'utf8') }

    const [first, inline] = await Promise.all([sources.decrypt(file), sources.decrypt({ ...file, path: 'h#1.yaml' })])

    expect(first.text).toContain('a: tulip-garden-7')
    expect(inline.text).toBe(first.text)
    expect(redactor.holdsSecret('tulip-garden-7')).toBe(true)
    expect(spy.calls()).toHaveLength(1)
  })
})

describe('an error names the file and quotes no secret', () => {
  test.each([
    ['a key removed', (text) => text.replace(/^ +port:.*\n/m, ''), /s\.yaml was changed.*MAC/],
    ['a plain value changed', (text) => text.replace('zones: 3', 'zones: 4'), /s\.yaml was changed.*MAC/],
    ['a value moved', (text) => text.replace('password:', 'passwore:'), /s\.yaml was changed.*db\.passwore/],
    ['a plain value slipped in', (text) => `extra: mine\n${text}`, /s\.yaml was changed.*extra/],
    ['the MAC removed', (text) => text.replace(/^ +mac:.*\n/m, ''), /s\.yaml was changed.*MAC/],
    ['no encryption', () => YAML, /s\.yaml is not encrypted/],
  ])('%s', async (_, tamper, message) => {
    const { folder, sources } = await setUp()
    const file = await encrypt(folder, 's.yaml', YAML, key)
    writeFiles(folder, { 's.yaml': tamper(file.text) })
    const error = await sources.decrypt({ ...file, text: tamper(file.text) }).catch((thrown) => thrown)
    expect(error.message).toMatch(message)
    expect(error.message).not.toContain('tulip')
    await expect(sops(folder, ['decrypt', 's.yaml'], { SOPS_AGE_KEY: key.identity })).rejects.toThrow()
  })

  test('a wrong key, and none', async () => {
    const file = await encrypt(makeProject(), 's.yaml', YAML, key)
    const wrong = await setUp({ SOPS_AGE_KEY: (await ageKey()).identity })
    await expect(wrong.sources.decrypt(file)).rejects.toThrow(/cannot decrypt .*s\.yaml: .*other age keys/)
    await expect((await setUp({})).sources.decrypt(file)).rejects.toThrow(
      /cannot decrypt .*s\.yaml: there is no age key/,
    )
  })
})

test('another helm-secrets backend gets the file through the plugin', async () => {
  const folder = makeProject({ 's.yaml': 'host: db.visible.test\npassword: !vault x\n' })
  const plugin = makeProject({
    'secrets/plugin.yaml': 'name: secrets\nversion: 1.0.0\ncommand: $HELM_PLUGIN_DIR/run\n',
    'secrets/run': '#!/bin/sh\ntest "$1" = decrypt && sed "s/!vault x/tulip-garden-7/" "$2"\n',
  })
  const spy = spyOn('helm', await ensureTool('helm3'))
  const { sources, redactor } = sourcesIn(folder, {
    PATH: spy.PATH,
    HELM_PLUGINS: plugin,
    HELM_SECRETS_BACKEND: 'vault',
  })
  const file = { path: join(folder, 's.yaml'), text: readFileSync(join(folder, 's.yaml'), 'utf8') }
  const [plain] = await Promise.all([sources.decrypt(file), sources.decrypt(file)])
  expect(redactor.redact(plain.text)).toBe('host: db.visible.test\npassword: ***\n')
  expect(spy.calls()).toEqual([`secrets decrypt ${file.path}`])
})

test('stand-ins keep the structure and the types, and change only with their own ciphertext', async () => {
  const folder = makeProject()
  const before = await encrypt(folder, 's.yaml', YAML, key)
  await sops(folder, ['set', 's.yaml', '["db"]["password"]', '"rotated"'], { SOPS_AGE_KEY: key.identity })
  const after = { ...before, text: readFileSync(before.path, 'utf8') }
  const sources = placeholderSecretSources({ runtime: { env: {} }, lifelike: true })
  const [old, fresh] = await Promise.all(
    [before, after].map(async (file) => dataOf((await sources.decrypt(file)).text)),
  )

  const changed = [...old.get('db').keys()].filter(
    (name) => String(old.get('db').get(name)) !== String(fresh.get('db').get(name)),
  )
  expect(changed).toEqual(['password'])
  expect(Object.fromEntries(old.get('db'))).toMatchObject({ enabled: true, disabled: false, nothing: null })
  expect(String(old.get('db').get('port'))).toMatch(/^\d{4}$/)
  expect(old.get('list')).toHaveLength(3)
  expect(old.get('region_unencrypted').get('name')).toBe('eu-west-visible')
})
