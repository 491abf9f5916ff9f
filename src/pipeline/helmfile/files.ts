import { dirname, isAbsolute, relative } from 'node:path'
import { reading } from '../../base/errors/cannot-read.ts'
import type { Origin, SourceFile } from '../../base/errors/source.ts'
import { placing, UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { withoutCredentials } from '../../base/url-credentials.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import { readSourceFile } from '../../lang/values/text-file.ts'
import { checkChoice } from './format/choices.ts'
import { MISSING_FILE_HANDLERS } from './format/release-keys.ts'
import { expandGlob } from './glob.ts'
import type { LoaderContext } from './loader-context.ts'
import type { ValuesEntry } from './spec.ts'

/** A file that a helmfile names, and what to do if it is not there. */
export interface FileRequest {
  /** A path, a glob or a remote address. */
  readonly location: string
  readonly directory: string
  /** Names it in messages, such as "values file". */
  readonly role: string
  readonly origin: Origin | undefined
  readonly handler?: string | undefined
  readonly ignoreMissingRef?: boolean | undefined
}

/** The absolute paths of the matches. Empty only if the handler allows a missing file. */
export async function locate(wanted: FileRequest, host: LoaderContext): Promise<string[]> {
  const { location, directory, origin, ignoreMissingRef = false } = wanted
  if (location === '') throw new UserError(`the path of this ${wanted.role} is empty`, { origin })
  const paths = host.remote.isRemote(location)
    ? await fetchRemote(location, { ignoreMissingRef, origin }, host)
    : expandGlob(directory, location, origin)
  if (paths.length === 0) reportMissing(wanted, host)
  return paths
}

/** For the places that take one file only. */
export async function locateOne(wanted: FileRequest, host: LoaderContext): Promise<string | undefined> {
  const paths = await locate(wanted, host)
  if (paths.length < 2) return paths[0]
  throw new UserError(`${wanted.location} matches ${paths.length} files, but a ${wanted.role} must be one file`, {
    origin: wanted.origin,
    hint: 'list each file by itself',
  })
}

/** Reads a file that `origin` names, so that a failure points there. */
export function readNamedFile(path: string, origin: Origin | undefined): SourceFile {
  return placing(origin, () => reading(path, () => readSourceFile(path)))
}

export function refuseEntry({ origin, value }: Extract<ValuesEntry, { kind: 'invalid' }>): never {
  throw new UserError(`this item must be a path or a map${value === null ? ', but it is empty' : ''}`, { origin })
}

async function fetchRemote(
  location: string,
  options: { ignoreMissingRef: boolean; origin: Origin | undefined },
  host: LoaderContext,
): Promise<string[]> {
  if (parseGoBoolean(host.runtime.env.HELMFILE_DISABLE_INSECURE_FEATURES)) {
    throw new UserError('HELMFILE_DISABLE_INSECURE_FEATURES forbids remote files', { origin: options.origin })
  }
  const path = await host.remote.fetch(location, options)
  return path !== undefined && placing(options.origin, () => kindOfPath(path)) ? [path] : []
}

function reportMissing(
  { location, directory, role, origin, handler = 'Error' }: FileRequest,
  host: LoaderContext,
): void {
  checkChoice('missingFileHandler', handler, MISSING_FILE_HANDLERS, origin)
  const { log } = host.runtime
  const shown = host.remote.isRemote(location) ? withoutCredentials(location) : location
  const skipping = `skipping the missing ${role} ${shown}`
  if (handler === 'Warn') log.warn(skipping, origin)
  else if (handler === 'Info') log.info(skipping)
  else if (handler === 'Debug') log.debug(skipping)
  else {
    const isRelative = shown === location && !location.startsWith('/')
    const hint = isRelative ? `the path starts in ${folderName(directory, origin, host.runtime.cwd)}` : undefined
    throw new UserError(`the ${role} ${shown} does not exist`, { origin, hint })
  }
}

/** Never an absolute path, since a review may publish it. */
function folderName(directory: string, origin: Origin | undefined, cwd: string): string {
  if (!origin || !isAbsolute(origin.file.path)) return relative(cwd, directory) || 'the working directory'
  const path = relative(dirname(origin.file.path), directory)
  return path ? `${path}, seen from this file` : "this file's folder"
}
