import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { homeOf } from '../../../base/system/home.ts'
import { findProgram, runProgram } from '../../../base/system/program.ts'
import type { Runtime, Variables } from '../../../base/system/runtime.ts'

export interface AwsCredentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken?: string | undefined
}

/** From the address, the variables, a profile's own keys, or the AWS CLI, which knows roles and single sign-on. */
export async function awsCredentials(query: URLSearchParams, runtime: Runtime): Promise<AwsCredentials | undefined> {
  const { env } = runtime
  const named = query.get('aws_profile')
  const profile = awsProfile(named, env)
  // URL parsing turns a `+` in a key into a space, so turn it back.
  const parameter = (name: string): string | undefined => query.get(`aws_access_${name}`)?.replaceAll(' ', '+')
  return (
    complete(parameter('key_id'), parameter('key_secret'), parameter('token')) ??
    (named ? undefined : complete(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN)) ??
    (profile.role_arn
      ? undefined
      : complete(profile.aws_access_key_id, profile.aws_secret_access_key, profile.aws_session_token)) ??
    (await fromAwsCli(named, runtime))
  )
}

/** A profile's settings, from both shared files. */
export function awsProfile(named: string | null, env: Variables): Variables {
  const name = named || env.AWS_PROFILE || 'default'
  const folder = join(homeOf(env), '.aws')
  return {
    ...iniSection(env.AWS_CONFIG_FILE || join(folder, 'config'), name === 'default' ? name : `profile ${name}`),
    ...iniSection(env.AWS_SHARED_CREDENTIALS_FILE || join(folder, 'credentials'), name),
  }
}

function complete(accessKeyId?: string, secretAccessKey?: string, sessionToken?: string): AwsCredentials | undefined {
  return accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined
}

function iniSection(path: string, name: string): Variables {
  const sections = existsSync(path) ? readFileSync(path, 'utf8').split(/^\s*\[/m) : []
  const section = sections.find((text) => text.startsWith(`${name}]`)) ?? ''
  return Object.fromEntries([...section.matchAll(/^(\w+)[ \t]*=[ \t]*(\S+)/gm)].map(([, key, value]) => [key, value]))
}

async function fromAwsCli(profile: string | null, runtime: Runtime): Promise<AwsCredentials | undefined> {
  const aws = findProgram('aws', runtime)
  if (!aws) return undefined
  const args = ['configure', 'export-credentials', '--format', 'process', ...(profile ? [`--profile=${profile}`] : [])]
  const { exitCode, stdout, stderr } = await runProgram(aws, args, { ...runtime, timeoutMs: 60_000 })
  if (exitCode !== 0) runtime.log.debug(`the AWS CLI has no credentials: ${stderr.trim()}`)
  const field = (name: string): string | undefined => new RegExp(`"${name}":\\s*"([^"]+)"`).exec(stdout)?.[1]
  return complete(field('AccessKeyId'), field('SecretAccessKey'), field('SessionToken'))
}
