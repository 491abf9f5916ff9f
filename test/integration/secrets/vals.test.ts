import { spawn } from 'node:child_process'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { programOutput } from '../../../src/base/system/program.ts'
import { fromPlain, toPlain } from '../../../src/lang/values/plain.ts'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { freePort } from '../../rig/ports.ts'
import { makeProject } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { ensureTool } from '../../rig/tools.ts'
import { ageKey, encrypt, sourcesIn, spyOn } from './fixtures.ts'

const TOKEN = 'throwaway-root-token-1'
const servers = []
let backends = {}

async function serve(tool, argsFor, probe) {
  const port = await freePort()
  servers.push(spawn(await ensureTool(tool), argsFor(port), { env: isolatedVariables(), stdio: 'ignore' }))
  const url = `http://127.0.0.1:${port}`
  await vi.waitFor(async () => expect((await fetch(url + probe)).ok).toBe(true), { timeout: 120_000, interval: 200 })
  return url
}

async function post(url, headers, body) {
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })
  expect(response.ok, await response.text()).toBe(true)
}

beforeAll(async () => {
  const [bao, moto] = await Promise.all([
    serve(
      'openbao',
      (port) => ['server', '-dev', `-dev-listen-address=127.0.0.1:${port}`, `-dev-root-token-id=${TOKEN}`],
      '/v1/sys/health',
    ),
    serve('moto', (port) => ['--host', '127.0.0.1', '--port', String(port)], '/moto-api/'),
  ])
  const shop = { data: { password: 'vault-walrus-11', port: 5432, more: { token: 'vault-walrus-12' } } }
  await vi.waitFor(() => post(`${bao}/v1/secret/data/shop`, { 'X-Vault-Token': TOKEN }, shop), { timeout: 30_000 })
  const aws = (service, target, body) => {
    const Authorization = `AWS4-HMAC-SHA256 Credential=dummy/20260101/us-east-1/${service}/aws4_request, Signature=0`
    return post(moto, { Authorization, 'X-Amz-Target': target, 'Content-Type': 'application/x-amz-json-1.1' }, body)
  }
  await aws('ssm', 'AmazonSSM.PutParameter', { Name: '/shop/key', Type: 'SecureString', Value: 'ssm-walrus-21' })
  await aws('secretsmanager', 'secretsmanager.CreateSecret', {
    Name: 'shop/db',
    SecretString: '{"pw":"aws-walrus-31"}',
  })
  await aws('secretsmanager', 'secretsmanager.CreateSecret', { Name: 'shop/word', SecretString: '*aws-walrus-32' })
  backends = {
    VAULT_ADDR: bao,
    VAULT_TOKEN: TOKEN,
    AWS_ENDPOINT_URL: moto,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'dummy',
    AWS_SECRET_ACCESS_KEY: 'dummy',
    AWS_EC2_METADATA_DISABLED: 'true',
  }
})

afterAll(() => {
  for (const server of servers) server.kill('SIGKILL')
})

async function setUp(files = {}, env = {}) {
  const folder = makeProject(files)
  const spy = spyOn('vals', await ensureTool('vals'))
  const opened = sourcesIn(folder, { ...backends, PATH: spy.PATH, ...env })
  const resolve = async (...texts) =>
    toPlain(fromPlain(await opened.sources.resolve(texts.map((text) => ({ text, directory: folder })))))
  return { folder, spy, resolve, ...opened }
}

test('the local backends answer in process, as the real vals does', async () => {
  const key = await ageKey()
  const data = 'db: {user: shop, port: 5432, on: true, list: [1, two], deep: {k: v}}\nwhich: user\n'
  const files = { 'word.txt': 'tulip\n', 'sub/data.yaml': data, 'd.json': '{"a": {"b": 1.5}}' }
  const { folder, spy, resolve, runtime } = await setUp(files, { SOPS_AGE_KEY: key.identity, WHO: 'ann', MAP: 'a: b' })
  await encrypt(folder, 's.yaml', data, key)
  await encrypt(folder, 's.env', 'A=one\nB=two\n', key)
  const inline = Buffer.from((await encrypt(folder, 's.json', '{"a": {"b": "json"}}', key)).text)
  await encrypt(folder, 's.bin', 'any\nbytes', key)
  const texts = [
    'ref+echo://one/two/',
    'secretref+echo://a/b/c#/a/b',
    'ref+echo://a/b/c#a',
    'ref+file://word.txt',
    'ref+file://./word.txt?encode=base64',
    `ref+file://${folder}/word.txt`,
    ...['db', 'db/port', 'db/on', 'db/list', 'db/deep/k', 'db/absent', 'absent/more'].flatMap((path) => [
      `ref+file://sub/data.yaml#/${path}`,
      `ref+sops://s.yaml#/${path}`,
    ]),
    'ref+file://d.json#/a/b',
    'ref+sops://s.json#/a/b',
    'ref+sops://s.env',
    'ref+sops://s.bin?encode=base64',
    `ref+sops://${inline.toString('base64').replaceAll('+', '-').replaceAll('/', '_')}?key_type=base64&format=json#/a/b`,
    'ref+envsubst://$WHO-$UNSET_ONE',
    'ref+envsubst://$MAP#/a',
    'x://ref+echo://ann+:ref+file://sub/data.yaml#/db/port+/shop',
    'ref+echo://one ref+echo://two, "ref+echo://three"',
    'ref+file://sub/data.yaml#/db/ref+file://sub/data.yaml#/which',
    'port ref+file://sub/data.yaml#/db/absent',
    'ref+echo://x',
  ]
  const ours = await resolve(...texts)
  expect(spy.calls()).toEqual([])

  const args = ['eval', '-o', 'json', '-fail-on-missing-key-in-map=false']
  const theirs = await programOutput(await ensureTool('vals'), args, { ...runtime, input: JSON.stringify({ texts }) })
  const byText = (answers) => texts.map((text, index) => [text.slice(0, 70), answers[index]])
  expect(byText(ours)).toEqual(byText(JSON.parse(theirs).texts))
})

test('Vault and AWS are asked through one vals, each reference once, and the answers are secret', async () => {
  const { spy, resolve, redactor } = await setUp()
  const answers = await Promise.all([
    resolve('ref+vault://secret/shop#/password', 'ref+vault://secret/shop#/port', 'ref+awsssm://shop/key'),
    resolve('ref+vault://secret/shop#/more', 'db://ref+vault://secret/shop#/password+@ref+echo://host'),
    resolve('ref+awssecrets://shop/db#/pw'),
  ])
  expect(answers).toEqual([
    ['vault-walrus-11', '5432', 'ssm-walrus-21'],
    [{ token: 'vault-walrus-12' }, 'db://vault-walrus-11@host'],
    ['aws-walrus-31'],
  ])
  expect(await resolve('ref+awsssm://shop/key')).toEqual(['ssm-walrus-21'])
  expect(spy.calls()).toHaveLength(1)
  expect(redactor.redact(JSON.stringify(answers))).not.toContain('walrus')
})

test('the references of several releases share one vals, and an unselected release asks for none', async () => {
  const env = await testEnvironment({ cluster: false })
  const spy = spyOn('vals', await ensureTool('vals'), env.PATH)
  const cwd = makeProject({
    'c/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n',
    'c/templates/c.yaml': 'got: {{ .Values.v }}\n',
    'helmfile.yaml': `releases:
  - {name: a, chart: ./c, values: [{v: "ref+vault://secret/shop#/password"}]}
  - {name: b, chart: ./c, set: [{name: v, value: "ref+awsssm://shop/key"}]}
  - {name: c, chart: ./c, values: [{v: "ref+awssecrets://shop/db#/pw"}]}
  - {name: d, chart: ./c, values: [{v: "ref+awsssm://absent/key"}]}
`,
  })
  const { stdout, stderr } = await hf(['-l', 'name!=d', 'template'], {
    cwd,
    env: { ...env, ...backends, PATH: spy.PATH },
  })
  expect(stdout.match(/\w+-walrus-\d+/g), stderr).toEqual(['vault-walrus-11', 'ssm-walrus-21', 'aws-walrus-31'])
  expect(spy.calls()).toHaveLength(1)
})

test('one reference gives its text as a value, and the keys of that text as a key', async () => {
  const cwd = makeProject({
    'c/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n',
    'c/templates/c.yaml': 'got: {{ kindOf .Values.whole }} and {{ .Values.spread.a }}\n',
    'm.json': '{"a": "one"}',
    'helmfile.yaml':
      'releases: [{name: a, chart: ./c, values: [{whole: "ref+file://m.json", spread: {"ref+file://m.json": {}}}]}]',
  })
  const { stdout, stderr } = await hf(['template'], { cwd, env: await testEnvironment({ cluster: false }) })
  expect(stdout, stderr).toContain('got: string and one')
})

describe('an error names the reference', () => {
  test.each([
    'ref+awsssm://shop/absent',
    'ref+vault://secret/absent#/a',
    'ref+file://absent.txt',
    'ref+nothing://at/all',
  ])('%s, and the rest of its batch is still answered', async (text) => {
    const { resolve } = await setUp()
    const [bad, good] = await Promise.allSettled([resolve(text), resolve('ref+awsssm://shop/key')])
    expect(bad.reason.message).toContain(`cannot resolve ${text}: `)
    expect(good.value).toEqual(['ssm-walrus-21'])
  })

  test('a missing key is null with a warning, and an error when Helmfile is told so', async () => {
    const texts = ['ref+vault://secret/shop#/absent', 'ref+file://d.yaml#/absent']
    const lenient = await setUp({ 'd.yaml': 'a: b\n' })
    expect(await lenient.resolve(...texts)).toEqual([null, null])
    expect(lenient.runtime.log.messages('warn')).toHaveLength(2)
    const strict = await setUp({ 'd.yaml': 'a: b\n' }, { HELMFILE_VALS_FAIL_ON_MISSING_KEY_IN_MAP: 'true' })
    for (const text of texts) await expect(strict.resolve(text)).rejects.toThrow(`cannot resolve ${text}`)
  })

  test.each([
    ['ref+vault://secret/shop#/password/inner', 'expected a map'],
    ['ref+awssecrets://shop/word#/pw', 'it is no map'],
  ])("without the secret that vals's own complaint quotes: %s", async (text, cause) => {
    const { resolve } = await setUp()
    const error = await resolve(text).catch((thrown) => thrown)
    expect(error.message).toContain(cause)
    expect(error.message).not.toContain('walrus')
  })

  test('a backend that refuses everything is not asked once for each reference', async () => {
    const { resolve, spy } = await setUp({}, { VAULT_TOKEN: 'not-the-token' })
    const results = await Promise.allSettled([1, 2, 3, 4, 5, 6].map((n) => resolve(`ref+vault://secret/s${n}#/a`)))
    expect(results.map(({ status }) => status)).toEqual(Array(6).fill('rejected'))
    expect(spy.calls()).toHaveLength(3)
  })
})
