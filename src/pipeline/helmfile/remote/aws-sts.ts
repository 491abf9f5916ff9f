import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import type { Runtime, Variables } from '../../../base/system/runtime.ts'
import { parseUrl } from '../../../clients/http/address.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import { Http } from '../../../clients/http/http.ts'
import { type AwsCredentials, complete, refusalIn, signedHeaders, textsIn } from './aws-request.ts'

/** Trades a token, such as that of a pod's service account on EKS, for a role. `role` has a profile's keys. */
export async function webIdentityRole(role: Variables, tokenFile: string, runtime: Runtime): Promise<AwsCredentials> {
  const form = formFor('AssumeRoleWithWebIdentity', role)
  form.set('WebIdentityToken', readAwsToken(tokenFile, runtime))
  const request = { body: String(form), headers: { 'content-type': 'application/x-www-form-urlencoded' } }
  return credentialsIn(await new Http(runtime).send(serviceFor(role, runtime).url, request), role)
}

export async function assumedRole(role: Variables, source: AwsCredentials, runtime: Runtime): Promise<AwsCredentials> {
  const form = formFor('AssumeRole', role)
  if (role.external_id) form.set('ExternalId', role.external_id)
  const { url, region } = serviceFor(role, runtime)
  url.search = String(form)
  const credentials = signedHeaders(url, { service: 'sts', region }, source)
  return credentialsIn(await new Http(runtime).send(url, { credentials }), role)
}

export function readAwsToken(path: string, { cwd }: Runtime): string {
  try {
    return readFileSync(resolve(cwd, path), 'utf8').trim()
  } catch (cause) {
    throw new UserError(`cannot read the token for an AWS role: ${messageOf(cause)}`, { cause })
  }
}

function formFor(Action: string, { role_arn: RoleArn = '', role_session_name: name }: Variables): URLSearchParams {
  return new URLSearchParams({ Action, Version: '2011-06-15', RoleArn, RoleSessionName: name || 'hf' })
}

function serviceFor(role: Variables, { env }: Runtime): { url: URL; region: string } {
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || role.region || 'us-east-1'
  const own = `https://sts.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`
  return { url: parseUrl(env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL || own), region }
}

function credentialsIn({ status, body }: Answer, role: Variables): AwsCredentials {
  const field = (name: string): string | undefined => textsIn(String(body), name)[0]
  const credentials = complete(field('AccessKeyId'), field('SecretAccessKey'), field('SessionToken'))
  if (credentials) return credentials
  throw new UserError(
    `cannot assume the role ${role.role_arn}: STS answered ${status} ${refusalIn(String(body))}`.trim(),
  )
}
