import { isIP } from 'node:net'
import { UserError } from '../../base/errors/user-error.ts'
import { parseUrl } from '../../clients/http/address.ts'
import { Http } from '../../clients/http/http.ts'
import { awsCredentials } from '../../pipeline/helmfile/remote/aws-credentials.ts'
import { elementsIn, refusalIn, signedHeaders, textsIn } from '../../pipeline/helmfile/remote/aws-request.ts'
import type { StepContext } from '../step.ts'

export interface DnsRecord {
  readonly hostedZone: string
  readonly domain: string
  /** An address or a host name. */
  readonly target: string
}

type Call = (path: string, body?: string) => Promise<string>

const API_VERSION = '2013-04-01'
const TTL_SECONDS = 30

/** Creates or replaces the record. A load balancer that has only a host name gets a CNAME, since an A cannot hold it. */
export async function upsertRecord({ hostedZone, domain, target }: DnsRecord, context: StepContext): Promise<void> {
  const call = await connect(context)
  const zone = await zoneId(hostedZone.replace(/\.?$/, '.').toLowerCase(), call)
  const type = isIP(target) === 0 ? 'CNAME' : isIP(target) === 4 ? 'A' : 'AAAA'
  const set = element(
    'ResourceRecordSet',
    element('Name', escaped(domain)),
    element('Type', type),
    element('TTL', String(TTL_SECONDS)),
    element('ResourceRecords', element('ResourceRecord', element('Value', escaped(target)))),
  )
  const batch = element('ChangeBatch', element('Changes', element('Change', element('Action', 'UPSERT'), set)))
  const [request, schema] = ['ChangeResourceRecordSetsRequest', `https://route53.amazonaws.com/doc/${API_VERSION}/`]
  await call(`hostedzone/${zone}/rrset/`, `<${request} xmlns="${schema}">${batch}</${request}>`)
}

/** The list starts at the name that is asked for, so a zone of that name is on its first page. */
async function zoneId(name: string, call: Call): Promise<string> {
  const listing = await call(`hostedzonesbyname?dnsname=${encodeURIComponent(name)}`)
  const zone = elementsIn(listing, 'HostedZone').find((one) => textsIn(one, 'Name')[0] === name)
  const [id] = textsIn(zone ?? '', 'Id')
  if (!id) throw new UserError(`Route 53 has no hosted zone named ${name}`)
  return id.replace('/hostedzone/', '')
}

async function connect({ runtime, redactor }: StepContext): Promise<Call> {
  const credentials = await awsCredentials(new URLSearchParams(), runtime)
  if (!credentials) {
    const hint = 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE'
    throw new UserError('there are no AWS credentials', { hint })
  }
  for (const secret of [credentials.secretAccessKey, credentials.sessionToken]) redactor.add(secret ?? '')
  const { env } = runtime
  const endpoint = env.AWS_ENDPOINT_URL_ROUTE_53 || env.AWS_ENDPOINT_URL || 'https://route53.amazonaws.com'
  return async (path, body) => {
    const url = parseUrl(`${endpoint.replace(/\/+$/, '')}/${API_VERSION}/${path}`)
    const headers = signedHeaders(url, { service: 'route53', region: 'us-east-1', body }, credentials)
    const answer = await new Http(runtime).send(url, { credentials: headers, body })
    const text = answer.body.toString()
    if (answer.status < 300) return text
    throw new UserError(`Route 53 answered ${answer.status} ${refusalIn(text)}`.trim())
  }
}

function element(name: string, ...children: readonly string[]): string {
  return `<${name}>${children.join('')}</${name}>`
}

function escaped(text: string): string {
  return text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`)
}
