import { UserError } from '../../../base/errors/user-error.ts'
import { textAt } from '../../../base/json.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { parseUrl } from '../../../clients/http/address.ts'
import { type Exchange, exchange, reasonOf } from '../../../clients/http/exchange.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import { type AwsCredentials, complete } from './aws-request.ts'
import { readAwsToken } from './aws-sts.ts'

/** The only hosts that AWS's SDK asks without TLS: loopback, and the agents of ECS and EKS. */
const AGENT_HOST = /^(localhost|127(\.\d+){3}|\[::1\]|169\.254\.170\.23?|\[fd00:ec2::23\])$/
const AGENT_SILENCE_MS = 10_000
/** Outside EC2 nobody answers, and a public bucket should not have to wait for that. */
const INSTANCE_SILENCE_MS = 1000

/** The role of the container (ECS, EKS Pod Identity), or else of the EC2 instance. */
export function machineRole(runtime: Runtime): Promise<AwsCredentials | undefined> {
  const { AWS_CONTAINER_CREDENTIALS_RELATIVE_URI: path, AWS_CONTAINER_CREDENTIALS_FULL_URI: full } = runtime.env
  const address = path ? `http://169.254.170.2${path}` : full
  return address ? containerRole(parseUrl(address), runtime) : instanceRole(runtime)
}

async function containerRole(url: URL, runtime: Runtime): Promise<AwsCredentials> {
  const failure = `cannot get the container's AWS role from ${url.origin}`
  if (url.protocol !== 'https:' && !AGENT_HOST.test(url.hostname)) throw new UserError(`${failure}: it needs TLS`)
  const { AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: file, AWS_CONTAINER_AUTHORIZATION_TOKEN: given } = runtime.env
  const authorization = file ? readAwsToken(file, runtime) : given
  const headers: Exchange['headers'] = authorization ? { authorization } : {}
  return ask({ url, headers, idleMs: AGENT_SILENCE_MS }, runtime)
    .then(credentialsIn)
    .catch((cause) => {
      runtime.signal.throwIfAborted()
      throw new UserError(`${failure}: ${reasonOf(cause)}`, { cause })
    })
}

/** By version 2 of the metadata service, or by version 1 where that gives no session. */
async function instanceRole(runtime: Runtime): Promise<AwsCredentials | undefined> {
  const { env, log, signal } = runtime
  if (env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true') return undefined
  const service = parseUrl(env.AWS_EC2_METADATA_SERVICE_ENDPOINT || 'http://169.254.169.254')
  const call = (path: string, headers: Exchange['headers'], method = 'GET'): Promise<string> =>
    ask({ url: new URL(`/latest/${path}`, service), headers, method, idleMs: INSTANCE_SILENCE_MS }, runtime)
  try {
    const session = await call('api/token', { 'x-aws-ec2-metadata-token-ttl-seconds': '60' }, 'PUT').catch(() => '')
    const headers: Exchange['headers'] = session ? { 'x-aws-ec2-metadata-token': session } : {}
    const [role = ''] = (await call('meta-data/iam/security-credentials/', headers)).split('\n')
    return credentialsIn(await call(`meta-data/iam/security-credentials/${role}`, headers))
  } catch (error) {
    signal.throwIfAborted()
    log.debug(`this machine has no AWS role: ${reasonOf(error)}`)
    return undefined
  }
}

/** These services are on the machine's own link, so no proxy is used. */
async function ask(
  request: Pick<Exchange, 'url' | 'headers' | 'method' | 'idleMs'>,
  { signal }: Runtime,
): Promise<string> {
  const { status, body } = await exchange({ ...request, signal, body: undefined, proxy: undefined, tls: undefined })
  if (status !== 200) throw new UserError(`it answered ${status}`)
  return String(body)
}

function credentialsIn(text: string): AwsCredentials {
  const field = (name: string): string => textAt(jsonIn(text), name)
  const credentials = complete(field('AccessKeyId'), field('SecretAccessKey'), field('Token') || undefined)
  if (!credentials) throw new UserError('its answer holds no keys')
  return credentials
}
