import { isIPv6 } from 'node:net'
import { UserError } from '../../base/errors/user-error.ts'
import { isSecretHeader } from '../../base/secret-names.ts'
import { fenced } from '../../base/system/fenced.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { parseUrl } from '../../clients/http/address.ts'
import type { Answer } from '../../clients/http/exchange.ts'
import { type Forwarded, portForwardArguments, startPortForward } from '../effects/port-forward.ts'
import { sendProbe } from '../effects/probe.ts'
import { retryUserErrors } from '../effects/retry.ts'
import { describeService, type ServiceRef, serviceAddress, serviceRef } from '../effects/service-address.ts'
import { count, duration, milliseconds, namespaceOrValue, requiredText, text, textMap } from '../format/fields.ts'
import { type Fields, mapped, needsOneOf, optional, record } from '../format/shape.ts'
import { shellLine } from '../shell-lines.ts'
import type { StepContext, Task } from '../step.ts'

const fields = {
  service: optional(serviceRef),
  portForward: optional(record({ namespace: namespaceOrValue, deploymentName: requiredText, port: count(8080) })),
  url: text({ template: true, expects: (url) => !/^https?:\/\/./.test(url) && 'an http or https URL' }),
  path: text(),
  host: text(),
  headers: textMap(),
  method: text({ default: 'GET', expects: (method) => !/^[a-z]+$/i.test(method) && 'an HTTP method' }),
  body: text(),
  statusCode: count(200),
  responseBody: text(),
  responseBodySubstring: text(),
  attempts: count(10),
  delay: duration('1s'),
  timeout: duration('1s'),
}

type Curl = Fields<typeof fields>

export const curl = mapped(
  record(fields, needsOneOf('service', 'portForward', 'url')),
  (spec): Task => ({
    description: `expect ${spec.statusCode} from ${spec.method} ${targetOf(spec)}`,
    docs: () => docs(spec),
    run: (context) => run(spec, context),
  }),
)

function targetOf({ service, portForward, url, path }: Curl): string {
  if (service) return `${path || '/'} of the ${describeService(service)}`
  return portForward ? `${path || '/'} of the deployment ${portForward.deploymentName}` : displayAddress(url + path)
}

async function run(spec: Curl, context: StepContext): Promise<void> {
  const { service, portForward, url } = spec
  for (const [name, value] of Object.entries(spec.headers)) {
    if (isSecretHeader(name)) context.redactor.add(value.replace(/^\w+ /, ''))
  }
  if (!service && portForward) return throughPortForward(spec, portForward, context)
  const base = service ? await serviceUrl(service, context) : url
  await untilPassed(spec, context, () => tryOnce(spec, base, context))
}

async function serviceUrl(service: ServiceRef, context: StepContext): Promise<string> {
  const { host, port } = await serviceAddress(service, context)
  return `${schemeOf(service)}://${isIPv6(host) ? `[${host}]` : host}:${port}`
}

function schemeOf({ port }: ServiceRef): string {
  return port.startsWith('https') ? 'https' : 'http'
}

async function throughPortForward(spec: Curl, target: Forwarded, context: StepContext): Promise<void> {
  const forward = await startPortForward(target, context)
  try {
    await untilPassed(spec, context, () => {
      forward.keepAlive()
      return tryOnce(spec, `http://localhost:${forward.localPort}`, context)
    })
  } catch (error) {
    if (!(error instanceof UserError) || !forward.complaint()) throw error
    throw new UserError(`${error.message}\nkubectl port-forward: ${forward.complaint()}`, { cause: error })
  } finally {
    await forward.stop()
  }
}

function untilPassed({ attempts, delay }: Curl, { runtime }: StepContext, work: () => Promise<void>): Promise<void> {
  return retryUserErrors({ attempts: Number(attempts), delayMs: milliseconds(delay), signal: runtime.signal }, work)
}

async function tryOnce(spec: Curl, base: string, { runtime }: StepContext): Promise<void> {
  const { method, body, timeout } = spec
  const headers = Object.fromEntries(headersOf(spec).map(([name, value]) => [name.toLowerCase(), value]))
  const url = parseUrl(urlOf(base, spec.path))
  const answer = await sendProbe({ url, method: method.toUpperCase(), headers, body, timeout }, runtime.signal)
  const mismatch = mismatchOf(spec, answer)
  if (mismatch) throw new UserError(`${displayAddress(answer.url)} ${mismatch}\n${answer.body}`.trimEnd())
}

function urlOf(base: string, path: string): string {
  return path ? `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : base
}

function headersOf({ headers, host }: Curl): [string, string][] {
  return Object.entries({ ...headers, ...(host && { Host: host }) })
}

function mismatchOf(spec: Curl, { status, body }: Answer): string | undefined {
  const [got, whole, part] = [body.toString().trim(), spec.responseBody.trim(), spec.responseBodySubstring.trim()]
  if (status !== Number(spec.statusCode)) return `answered ${status}, not ${spec.statusCode}`
  if (spec.responseBody && got !== whole) return `answered with a body that is not "${whole}":`
  return got.includes(part) ? undefined : `answered with a body that does not contain "${part}":`
}

function docs(spec: Curl): string {
  const { service, portForward, method, body, statusCode, responseBody, responseBodySubstring: part } = spec
  const [preparation, base] = service ? serviceDocs(service) : portForward ? forwardDocs(portForward) : ['', spec.url]
  const request = shellLine([
    'curl',
    base.startsWith('https') ? '-ik' : '-i',
    ...(method === 'GET' && !body ? [] : ['-X', method]),
    ...headersOf(spec).flatMap(([name, value]) => ['-H', `${name}: ${value}`]),
    ...(body ? ['--data-raw', body] : []),
    urlOf(base, spec.path),
  ])
  const expected = (responseBody || part).trim()
  const answer = expected ? ` and a body that ${responseBody ? 'is' : 'contains'}:\n\n${fenced(expected)}` : '.'
  return `${fenced(preparation + request)}\n\nExpect status ${statusCode}${answer}`
}

function serviceDocs(service: ServiceRef): [string, string] {
  return [`# ADDRESS is the host and port of the ${describeService(service)}\n`, `${schemeOf(service)}://$ADDRESS`]
}

function forwardDocs(target: Forwarded): [string, string] {
  return [`${shellLine(['kubectl', ...portForwardArguments(target)])} &\n`, `http://localhost:${target.port}`]
}
