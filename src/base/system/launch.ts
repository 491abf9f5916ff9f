import { accessSync, constants, statSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { UserError } from '../errors/user-error.ts'
import { isWindows, type Runtime, type Variables } from './runtime.ts'

/** Where a program is looked for and started. */
export type Place = Pick<Runtime, 'cwd' | 'env' | 'platform'>

/** What to give to `spawn`. */
export interface Launch {
  readonly command: string
  readonly args: readonly string[]
  readonly options: { readonly windowsHide: true; readonly windowsVerbatimArguments?: true }
}

/** The absolute path of a program: `name` itself if it holds a folder, else its first match on PATH. */
export function findProgram(name: string, place: Place): string | undefined {
  const { cwd, env } = place
  const listed = isWindows(place) ? windowsVariable(env, 'PATH')?.replaceAll('"', '').split(';') : env.PATH?.split(':')
  const folders = /[\\/]/.test(name) ? [] : (listed ?? []).filter(Boolean)
  const stems = folders.length > 0 ? folders.map((folder) => resolve(cwd, join(folder, name))) : [resolve(cwd, name)]
  const endings = isWindows(place) ? windowsEndings(name, env) : ['']
  return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find(isExecutable)
}

/** Node by itself ignores PATHEXT and starts no batch file, such as gcloud's `docker-credential-gcloud.cmd`. */
export function launchOf(command: string, args: readonly string[], place: Place): Launch {
  const path = (isWindows(place) && findProgram(command, place)) || command
  if (!isWindows(place) || !/\.(cmd|bat)$/i.test(path)) return { command: path, args, options: { windowsHide: true } }
  if (args.some((arg) => /[\r\n]/.test(arg))) {
    throw new UserError(`cannot run ${command}: a batch file cannot be given an argument with a line break`)
  }
  return {
    command: windowsVariable(place.env, 'COMSPEC') || 'cmd.exe',
    args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${[path, ...args].map(batchWord).join(' ')}"`],
    options: { windowsHide: true, windowsVerbatimArguments: true },
  }
}

/**
 * Keeps a text one word that cmd.exe does not interpret. A quote is doubled, since cmd.exe knows no `\"`, and so are the
 * backslashes before one. `%` cannot be escaped on a command line, so an expansion to nothing follows each, which keeps
 * it from starting a variable's name: `a&%B%` becomes `"a&%%cd:~,%B%%cd:~,%"`. A plain word gets no quotes, since batch
 * files often compare `%1` with one.
 */
function batchWord(text: string): string {
  if (/^[\w#$*+./:?@-]+$/.test(text)) return text
  const escaped = text.replace(/(\\+)("|$)/g, '$1$1$2').replaceAll('"', '""')
  return `"${escaped.replaceAll('%', '%%cd:~,%')}"`
}

/** As in Go, a name with no ending never stands for itself: such a file is usually a script for sh. */
function windowsEndings(name: string, env: Variables): string[] {
  const listed = (windowsVariable(env, 'PATHEXT') || '.com;.exe;.bat;.cmd').toLowerCase().split(';').filter(Boolean)
  return [...(extname(name) ? [''] : []), ...listed.map((ending) => ending.replace(/^\.?/, '.'))]
}

/** Windows ignores the case of a variable's name, but a copy of the environment does not. */
function windowsVariable(env: Variables, name: string): string | undefined {
  return env[name] ?? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1]
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
