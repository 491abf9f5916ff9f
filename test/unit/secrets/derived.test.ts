import { expect, test } from 'vitest'
import { loadProject } from '../../../src/pipeline/helmfile/load.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { realSecretSources } from '../../../src/secrets/sources/real.ts'
import { hostFor } from '../pipeline/helmfile/project.ts'

const env = { DB_PASSWORD: 'wal$rus<9>:tusk-4242', API_TOKEN: Buffer.from('narwhal-7\u00e9').toString('base64') }

/** What a reader sees of the text that a template gives. */
async function shown(action) {
  const helmfile = `values:\n  - text: {{ ${action} | toJson }}\n`
  const host = hostFor({ 'helmfile.yaml.gotmpl': helmfile }, env)
  const redactor = new Redactor()
  const secrets = realSecretSources({ runtime: host.runtime, redactor, secretVariables: [] })
  const { states } = await loadProject({}, { ...host, secrets })
  return redactor.redact(states[0].values.get('text'))
}

test.each([
  'env "API_TOKEN" | b64dec',
  'env "DB_PASSWORD" | replace "$" "$$"',
  'env "DB_PASSWORD" | js',
  'env "DB_PASSWORD" | b32enc',
  'env "DB_PASSWORD" | trunc 12 | swapcase',
  'env "DB_PASSWORD" | splitList ":" | last',
  '(env "DB_PASSWORD" | split ":")._0',
  'printf "salt%s" (env "DB_PASSWORD") | sha256sum',
])('what a template makes from a secret is hidden: %s', async (action) => {
  expect(await shown(action)).toBe('***')
})

test.each([
  ['printf "db://shop:%s@db.internal" (env "DB_PASSWORD")', 'db://shop:***@db.internal'],
  ['printf "%s@db.internal" (env "DB_PASSWORD") | splitList "@" | last', 'db.internal'],
  ['printf "replicas: 22\\npw: %s" (env "DB_PASSWORD") | replace "$" "$$"', 'replicas: 22\npw: ***'],
  ['get "a" (env "DB_PASSWORD") (dict "a" "ordinary-1")', 'ordinary-1'],
  ['ternary (env "DB_PASSWORD") "ordinary-1" false', 'ordinary-1'],
  ['env "DB_PASSWORD" | kindOf', 'string'],
])('what only stood beside a secret stays readable: %s', async (action, expected) => {
  expect(await shown(action)).toBe(expected)
})

test('a secret in base64 is hidden where a chart has decoded it', () => {
  const redactor = new Redactor()
  const secret = Buffer.from('narwhal-77').toString('base64')
  redactor.add(secret)
  expect(redactor.redact(`db://${secret}@host`)).toBe('db://***@host')
  expect(redactor.redact('password: narwhal-77')).toBe('password: ***')
})
