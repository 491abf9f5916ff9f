import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import { percentDecoded } from '../../../base/url-credentials.ts'
import { parseUrl } from '../../../clients/http/address.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import { awsCredentials, awsProfile } from './aws-credentials.ts'
import { refusalIn, signedHeaders, textsIn } from './aws-request.ts'
import type { Fetching } from './getter.ts'

export interface S3Address {
  readonly bucket: string
  readonly key: string
  readonly region: string | undefined
  /** Unset for Amazon's own service. */
  readonly endpoint: string | undefined
}

/** Reads `s3://bucket/key`, Amazon's two styles of web address, and `https://server/bucket/key`. */
export function parseS3Address(url: URL, env: Variables): S3Address {
  const path = percentDecoded(url.pathname.slice(1))
  const amazon = /^(?:(.+)\.)?s3(?:[.-]([a-z]{2}-[\w-]+))?\.amazonaws\.com(?:\.cn)?$/.exec(url.hostname)
  const region = url.searchParams.get('region') ?? amazon?.[2]
  const isOurs = amazon || url.protocol === 's3:'
  const endpoint = isOurs ? env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined : url.origin
  const named = amazon ? amazon[1] : url.protocol === 's3:' ? url.hostname : undefined
  const [first = '', ...rest] = path.split('/')
  return { bucket: named ?? first, key: named ? path : rest.join('/'), region, endpoint }
}

/** The two S3 calls that fetching needs. Without credentials it asks anonymously. */
export class S3Bucket {
  readonly address: S3Address
  readonly #fetching: Fetching
  readonly #query: URLSearchParams
  #region: string

  readonly credentials = lazy(async () => {
    const found = await awsCredentials(this.#query, this.#fetching.runtime)
    for (const secret of [found?.secretAccessKey, found?.sessionToken]) if (secret) this.#fetching.protect(secret)
    return found
  })

  constructor(url: URL, fetching: Fetching) {
    const { env } = fetching.runtime
    this.address = parseS3Address(url, env)
    this.#fetching = fetching
    this.#query = url.searchParams
    const configured =
      env.AWS_REGION || env.AWS_DEFAULT_REGION || awsProfile(this.#query.get('aws_profile'), env).region
    this.#region = this.address.region || configured || 'us-east-1'
  }

  /** Undefined if there is no such object. */
  async get(key: string, versionId?: string | null): Promise<Buffer | undefined> {
    const answer = await this.#send(key, versionId ? { versionId } : {})
    return answer.status === 404 && textsIn(xmlOf(answer), 'Code')[0] === 'NoSuchKey'
      ? undefined
      : this.#body(answer, key)
  }

  async list(prefix: string, after?: string): Promise<string[]> {
    const answer = await this.#send('', { 'list-type': '2', prefix, ...(after && { 'continuation-token': after }) })
    this.#body(answer, prefix)
    const [next] = textsIn(xmlOf(answer), 'NextContinuationToken')
    return [...textsIn(xmlOf(answer), 'Key'), ...(next ? await this.list(prefix, next) : [])]
  }

  async #send(key: string, parameters: Readonly<Record<string, string>>, mayMove = true): Promise<Answer> {
    const region = this.#region
    const query = Object.entries(parameters).map(([name, value]) => `${name}=${encoded(value)}`)
    const url = parseUrl(`${this.#base()}/${key.split('/').map(encoded).join('/')}`)
    url.search = query.join('&')
    const credentials = await this.credentials()
    const headers = credentials && signedHeaders(url, { service: 's3', region }, credentials)
    const answer = await this.#fetching.http.send(url, { credentials: headers })

    const home = String(answer.headers['x-amz-bucket-region'] ?? textsIn(xmlOf(answer), 'Region')[0] ?? region)
    if (answer.status < 300 || !mayMove || home === region || !/^[a-z\d-]+$/.test(home)) return answer
    this.#region = home
    return this.#send(key, parameters, false)
  }

  #base(): string {
    const { bucket, endpoint } = this.address
    if (endpoint) return `${endpoint.replace(/\/+$/, '')}/${bucket}`
    const host = `s3.${this.#region}.amazonaws.com${this.#region.startsWith('cn-') ? '.cn' : ''}`
    // Amazon's certificate does not cover a bucket with a dot in its name.
    return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`
  }

  #body(answer: Answer, key: string): Buffer {
    if (answer.status === 200) return answer.body
    const reason = refusalIn(xmlOf(answer))
    throw new UserError(`s3://${this.address.bucket}/${key} answered ${answer.status} ${reason}`.trim(), {
      hint: answer.status === 403 ? 'the AWS credentials are missing, expired or not allowed to read it' : undefined,
    })
  }
}

function encoded(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** An object's own content is never read as XML. */
function xmlOf({ status, url, body }: Answer): string {
  return status === 200 && !url.searchParams.has('list-type') ? '' : body.toString()
}
