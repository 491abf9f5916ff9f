import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { makeProject } from '../../../../rig/project.ts'
import { chartRun } from '../../../../rig/sources/chart-run.ts'
import { answerWith, startWebServer } from '../../../../rig/sources/web-server.ts'

const keysInJson = (id) => JSON.stringify({ AccessKeyId: id, SecretAccessKey: `${id}-secret`, Token: 'session' })
const signerOf = ({ headers }) => /Credential=(\w+)/.exec(headers.authorization)?.[1]
const guarded = (header, value, body) => (request, response) =>
  request.headers[header] === value ? response.end(body) : response.writeHead(401).end()

/** One stand-in plays STS, a container's agent, the metadata service, and a bucket that says who asked. */
async function setUp(variables, config = '') {
  const server = await startWebServer()
  const roles = '/latest/meta-data/iam/security-credentials/'
  server.files
    .set('/modules/who.txt', (request, response) => response.end(signerOf(request) ?? 'nobody'))
    .set('/agent', guarded('authorization', 'pod-token', keysInJson('container')))
    .set('/latest/api/token', ({ method }, response) => response.end(method === 'PUT' ? 'ticket' : ''))
    .set(roles, guarded('x-aws-ec2-metadata-token', 'ticket', 'node\n'))
    .set(`${roles}node`, guarded('x-aws-ec2-metadata-token', 'ticket', keysInJson('instance')))
    .set('/', async (request, response) => {
      const form = new URLSearchParams((await text(request)) || request.url.slice(1))
      const caller = form.get('WebIdentityToken') === 'pod-token' ? 'pod' : signerOf(request)
      const id = `${form.get('RoleArn')}_by_${caller}`
      if (!caller) return response.writeHead(403).end('<Code>AccessDenied</Code><Message>not trusted</Message>')
      response.end(`<AccessKeyId>${id}</AccessKeyId><SecretAccessKey>${id}-secret</SecretAccessKey>`)
    })
  const cwd = makeProject({ token: 'pod-token\n', other: 'other', config })
  const own = Object.entries(variables).map(([name, value]) => [name, value.replace('URL', server.url)])
  const run = chartRun(cwd, {
    AWS_ENDPOINT_URL: server.url,
    AWS_EC2_METADATA_SERVICE_ENDPOINT: server.url,
    AWS_EC2_METADATA_DISABLED: 'false',
    AWS_CONFIG_FILE: join(cwd, 'config'),
    ...Object.fromEntries(own),
  })
  return { server, run, who: async () => readFileSync(await run.fetch('s3://modules/who.txt'), 'utf8') }
}

const POD = { AWS_ROLE_ARN: 'reader', AWS_WEB_IDENTITY_TOKEN_FILE: 'token' }
const AGENT = { AWS_CONTAINER_CREDENTIALS_FULL_URI: 'URL/agent', AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: 'token' }
const CHAIN = '[default]\nrole_arn = reader\nsource_profile = base\n[profile base]\n'

test.each([
  ['reader_by_pod', { ...POD, ...AGENT }, ''],
  ['container', AGENT, ''],
  ['instance', {}, ''],
  ['reader_by_ada', {}, `${CHAIN}aws_access_key_id = ada\naws_secret_access_key = made-up`],
  ['reader_by_ci_by_pod', {}, `${CHAIN}role_arn = ci\nweb_identity_token_file = token`],
  ['reader_by_instance', {}, '[default]\nrole_arn = reader\ncredential_source = Ec2InstanceMetadata'],
])('with no AWS CLI, S3 is read as %s', async (identity, variables, config) => {
  const { who, run } = await setUp(variables, config)
  expect(await who()).toBe(identity)
  expect(run.protectedTexts).toContain(`${identity}-secret`)
})

test('a machine with no role asks anonymously, and the metadata service can be switched off', async () => {
  const roleless = await setUp({})
  roleless.server.once('security-credentials', answerWith(404))
  const off = await setUp({ AWS_EC2_METADATA_DISABLED: 'true' })
  expect([await roleless.who(), await off.who(), off.server.count('latest')]).toEqual(['nobody', 'nobody', 0])
})

test.each([
  ['STS answered 403 AccessDenied: not trusted', { ...POD, AWS_WEB_IDENTITY_TOKEN_FILE: 'other' }, ''],
  ['cannot read the token', { ...POD, AWS_WEB_IDENTITY_TOKEN_FILE: 'absent' }, ''],
  ['it answered 401', { ...AGENT, AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: 'other' }, ''],
  ['needs the AWS CLI', {}, '[default]\nsso_session = work'],
  ['its own source_profile', {}, `${CHAIN}role_arn = ci\nsource_profile = default`],
])('a role that cannot be had is an error: %s', async (message, variables, config) => {
  await expect((await setUp(variables, config)).who()).rejects.toThrow(message)
})
