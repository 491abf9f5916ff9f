import { realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isInside } from '../../base/paths.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'

/**
 * The variables with which git trusts the repository around `folder`, if that lies in the workspace. In a `container:`
 * job another user owns the checkout, and actions/checkout declares it safe only for itself. The setting goes into a
 * file that includes the user's own, because git before 2.38 ignores it on the command line and in variables.
 */
export function trustIn(folder: string, { git, env, scratch }: Runtime): Variables {
  if (!git) return {}
  const workspace = realpathSync(git.workspace)
  const trusted: string[] = []
  for (let path = realpathSync(folder); isInside(workspace, path) && !trusted.includes(path); path = dirname(path))
    trusted.push(path)
  if (trusted.length === 0) return {}
  const xdg = env.XDG_CONFIG_HOME || (env.HOME && join(env.HOME, '.config'))
  const usual = [xdg && join(xdg, 'git', 'config'), env.HOME && join(env.HOME, '.gitconfig')]
  const own = (env.GIT_CONFIG_GLOBAL === undefined ? usual : [env.GIT_CONFIG_GLOBAL]).flatMap((path) => path || [])
  const lines = [
    ...own.map((path) => `[include]\npath = ${quoted(path)}\n`),
    ...trusted.map((path) => `[safe]\ndirectory = ${quoted(path)}\n`),
  ]
  return { GIT_CONFIG_GLOBAL: scratch.file('gitconfig', lines.join('')) }
}

/**
 * The variables with which git logs in to the run's GitHub server, and to no other. A checkout with
 * `persist-credentials: false` has left no login behind. Like actions/checkout, this reaches ssh addresses there by HTTP.
 */
export function loginOf({ git, env }: Runtime): Variables | undefined {
  if (!git?.token) return undefined
  const header = `http.${git.serverUrl}/.extraheader`
  const settings = [
    // An empty value drops the checkout's own header, since GitHub refuses a request with two.
    [header, ''],
    [header, `AUTHORIZATION: Basic ${Buffer.from(`x-access-token:${git.token}`).toString('base64')}`],
    [`url.${git.serverUrl}/.insteadOf`, `git@${new URL(git.serverUrl).hostname}:`],
  ]
  const first = Number(env.GIT_CONFIG_COUNT) || 0
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ])
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) }
}

function quoted(path: string): string {
  const portable = process.platform === 'win32' ? path.replaceAll('\\', '/') : path
  return `"${portable.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}
