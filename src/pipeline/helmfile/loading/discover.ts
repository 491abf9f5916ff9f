import { realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { compareBytes } from '../../../lang/go/bytes.ts'
import { locate } from '../files.ts'
import { expandGlob } from '../glob.ts'
import type { Attempt } from './attempt.ts'

const DEFAULT_NAMES = ['helmfile.yaml', 'helmfile.yaml.gotmpl', 'helmfile.d']
const LEGACY_NAME = 'charts.yaml'

/** A class of its own so that an entry can list the helmfiles that exist, in its own words. */
export class NoHelmfileError extends UserError {
  /** Files in the working directory that could be meant. */
  readonly nearby: readonly string[]
  readonly suggestion: string | undefined

  constructor(
    message: string,
    { nearby = [], suggestion }: Partial<Pick<NoHelmfileError, 'nearby' | 'suggestion'>> = {},
  ) {
    super(message, {
      hint: suggestion ?? (nearby[0] ? `to use ${nearby[0]}, pass -f ${nearby[0]}` : 'name a file or folder with -f'),
    })
    this.nearby = nearby
    this.suggestion = suggestion
  }
}

/** The name of the helmfile that a command takes in this folder without being told, if there is one. */
export function defaultNameIn(folder: string): string | undefined {
  return [...DEFAULT_NAMES, LEGACY_NAME].find((name) => kindOfPath(join(folder, name)))
}

/** The file or folder that a load begins with. */
export async function findRoot(attempt: Attempt): Promise<string> {
  const { options, host } = attempt
  const { cwd } = host.runtime
  if (!options.file) return defaultRoot(cwd, attempt)
  const literal = host.remote.isRemote(options.file) ? undefined : resolve(cwd, options.file)
  const [path] = literal
    ? [literal]
    : await locate({ location: options.file, directory: cwd, role: 'helmfile', origin: undefined }, host)
  if (path && kindOfPath(path)) return path
  const neighbours = expandGlob(dirname(path ?? cwd), '*').map((other) => basename(other))
  throw new NoHelmfileError(`the helmfile ${options.file} does not exist`, {
    suggestion: suggest(basename(options.file), neighbours),
  })
}

/**
 * The file itself, or the helmfiles directly in a folder, sorted by name. Links to the folder are resolved, so that
 * `..` in a helmfile starts from its real location.
 */
export function helmfilesAt(path: string): string[] {
  const isFolder = kindOfPath(path) === 'directory'
  const folder = realpathSync(isFolder ? path : dirname(path))
  if (!isFolder) return [join(folder, basename(path))]
  const matches = ['*.y*ml', '*.y*ml.gotmpl'].flatMap((pattern) => expandGlob(folder, pattern))
  return [...new Set(matches)].filter((match) => kindOfPath(match) === 'file').sort(compareBytes)
}

function defaultRoot(cwd: string, attempt: Attempt): string {
  const exists = (name: string): boolean => kindOfPath(join(cwd, name)) === (name.endsWith('.d') ? 'directory' : 'file')
  const [first, second] = DEFAULT_NAMES.filter(exists)
  if (first && second)
    throw new UserError(`both ${first} and ${second} exist`, { hint: 'remove one, or choose with -f' })
  if (first) return join(cwd, first)
  if (exists(LEGACY_NAME)) {
    if (attempt.dialect === 'v0') return join(cwd, LEGACY_NAME)
    attempt.suspectLegacy(true, undefined)
  }
  throw new NoHelmfileError(`there is no helmfile.yaml, helmfile.yaml.gotmpl or helmfile.d in ${cwd}`, {
    nearby: ['helmfile.yml', 'helmfile.yml.gotmpl', LEGACY_NAME].filter(exists),
  })
}
