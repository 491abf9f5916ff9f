import aws4 from 'aws4'

export interface AwsCredentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken?: string | undefined
}

export interface AwsRequest {
  readonly service: string
  readonly region: string
  /** XML. It makes the request a POST. */
  readonly body?: string | undefined
}

const ENTITY = /&(amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-f]{1,5});/gi
const NAMED_ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export function complete(
  accessKeyId?: string,
  secretAccessKey?: string,
  sessionToken?: string,
): AwsCredentials | undefined {
  return accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined
}

/** The headers that sign a request, by AWS's Signature Version 4. */
export function signedHeaders(
  url: URL,
  { service, region, body }: AwsRequest,
  credentials: AwsCredentials,
): Record<string, string> {
  const posting = body === undefined ? {} : { method: 'POST', body, headers: { 'Content-Type': 'application/xml' } }
  const request = { host: url.host, path: url.pathname + url.search, service, region, ...posting }
  const headers = Object.entries(aws4.sign(request, credentials).headers ?? {})
  return Object.fromEntries(headers.map(([name, value]) => [name, String(value)]))
}

/** The XML inside each element of this name. AWS's answers nest none in another of the same name. */
export function elementsIn(xml: string, name: string): string[] {
  return [...xml.matchAll(new RegExp(`<${name}>(.*?)</${name}>`, 'gs'))].map(([, content = '']) => content)
}

/** The text of each element of this name. */
export function textsIn(xml: string, name: string): string[] {
  return elementsIn(xml, name).map((text) => text.replace(ENTITY, (_, entity: string) => characterOf(entity)))
}

/** Why AWS refused, as `CODE: MESSAGE`. */
export function refusalIn(xml: string): string {
  return [...textsIn(xml, 'Code'), ...textsIn(xml, 'Message')].join(': ')
}

/** With a leading 0, `Number` reads both `65` and `x41`. */
function characterOf(entity: string): string {
  return NAMED_ENTITIES[entity.toLowerCase()] ?? String.fromCodePoint(Number(`0${entity.slice(1)}`))
}
