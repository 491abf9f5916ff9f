import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { homeOf } from '../../../base/system/home.ts'
import { findProgram, runProgram } from '../../../base/system/program.ts'
import type { Runtime, Variables } from '../../../base/system/runtime.ts'
import { machineRole } from './aws-machine-role.ts'
import { type AwsCredentials, complete } from './aws-request.ts'
import { assumedRole, webIdentityRole } from './aws-sts.ts'

/** From the address, the variables, a profile's own keys, the AWS CLI, which also knows single sign-on, or a role. */
export async function awsCredentials(query: URLSearchParams, runtime: Runtime): Promise<AwsCredentials | undefined> {
  const { env } = runtime
  const named = query.get('aws_profile')
  const profile = awsProfile(named, env)
  // URL parsing turns a `+` in a key into a space, so turn it back.
  const parameter = (name: string): string | undefined => query.get(`aws_access_${name}`)?.replaceAll(' ', '+')
  return (
    complete(parameter('key_id'), parameter('key_secret'), parameter('token')) ??
    (named ? undefined : complete(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN)) ??
    (profile.role_arn ? undefined : keysOf(profile)) ??
    (await fromAwsCli(named, runtime)) ??
    (await fromRole(named, runtime))
  )
}

/** In the order of AWS's SDK. `earlier` are the profiles whose `source_profile` has led here. */
async function fromRole(
  named: string | null,
  runtime: Runtime,
  earlier: readonly string[] = [],
): Promise<AwsCredentials | undefined> {
  const { env } = runtime
  if (!named && env.AWS_ROLE_ARN && env.AWS_WEB_IDENTITY_TOKEN_FILE) {
    const role = { role_arn: env.AWS_ROLE_ARN, role_session_name: env.AWS_ROLE_SESSION_NAME }
    return webIdentityRole(role, env.AWS_WEB_IDENTITY_TOKEN_FILE, runtime)
  }
  const name = named || env.AWS_PROFILE || 'default'
  const profile = awsProfile(name, env)
  // Going on would act as the machine, where the user has asked to be somebody else.
  const forCli = ['sso_session', 'sso_start_url', 'credential_process', 'mfa_serial'].find((key) => profile[key])
  if (forCli)
    throw new UserError(`the AWS profile ${name} has ${forCli}, which needs the AWS CLI, installed and logged in`)
  if (!profile.role_arn) return machineRole(runtime)
  if (profile.web_identity_token_file) return webIdentityRole(profile, profile.web_identity_token_file, runtime)
  if (earlier.includes(name)) throw new UserError(`the AWS profile ${name} is its own source_profile, and has no keys`)
  const source = profile.source_profile
    ? (keysOf(awsProfile(profile.source_profile, env)) ??
      (await fromRole(profile.source_profile, runtime, [...earlier, name])))
    : profile.credential_source === 'Environment'
      ? complete(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN)
      : await machineRole(runtime)
  if (!source) throw new UserError(`the AWS profile ${name} has no credentials with which to assume its role`)
  return assumedRole(profile, source, runtime)
}

function keysOf(profile: Variables): AwsCredentials | undefined {
  return complete(profile.aws_access_key_id, profile.aws_secret_access_key, profile.aws_session_token)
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
