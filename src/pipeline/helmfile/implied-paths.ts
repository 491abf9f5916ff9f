// A command line often runs a file without spelling out its path. No shell is run to find out which, so this reads the
// usual forms: `$PWD/ops/migrate.sh`, `cd ops && ./migrate.sh`, `jobs/*.yaml`, `kubectl apply -f jobs/` and `make migrate`.

import { basename, dirname, resolve } from 'node:path'
import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { expandGlob } from './glob.ts'

const SEPARATORS = /[\s=;|&<>()]+/
const CHANGES_FOLDER = ['cd', 'pushd', '-C', '--directory']
const TAKES_FOLDER = ['-f', '--filename', '-k', '--kustomize']
const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile']
/** What stands for a folder that only the shell knows: `$PWD/`, `${ROOT}/` or `$(git rev-parse --show-toplevel)/`. */
const UNKNOWN_FOLDER = /(\$\w+|\$\{[^}]*\}|\$\([^)]*\)|`[^`]*`)\//g
const UNKNOWN = '$/'

/** The existing files and folders that a command, run in `directory`, names or implies. */
export function impliedPaths(line: readonly string[], directory: string): string[] {
  const words = line.join(' ').replace(/["']/g, '').replace(UNKNOWN_FOLDER, UNKNOWN).split(SEPARATORS).filter(Boolean)
  const folders = new Set([directory])
  const found = new Set<string>()
  for (const [index, word] of words.entries()) {
    const before = words[index - 1] ?? ''
    for (const path of matchesOf(word, [...folders], directory)) {
      if (kindOfPath(path) === 'file') found.add(path)
      else if (CHANGES_FOLDER.includes(before)) folders.add(path)
      // `.` would stand for the whole project.
      else if (TAKES_FOLDER.includes(before) && !withParents(directory).includes(path)) found.add(path)
    }
  }
  const runsMake = words.some((word) => basename(word) === 'make')
  const makefiles = runsMake ? [...folders].flatMap((folder) => MAKEFILES.map((name) => resolve(folder, name))) : []
  return [...new Set([...found, ...makefiles.filter((path) => kindOfPath(path) === 'file')])]
}

function matchesOf(word: string, folders: readonly string[], directory: string): string[] {
  const isUnknown = word.startsWith(UNKNOWN)
  const pattern = isUnknown ? word.slice(UNKNOWN.length) : word
  // A bare `*` is more often a part of SQL or of a schedule than a glob.
  if (!/^(?!\/)[\w./@+*-]{1,200}$/.test(pattern) || /^[*/]+$/.test(pattern)) return []
  if (!isUnknown) return folders.flatMap((folder) => readableMatches(folder, pattern))
  const candidates = withParents(directory).map((folder) => readableMatches(folder, pattern))
  return candidates.find((paths) => paths.length > 0) ?? []
}

/** A word need not be a path at all, so a folder that may not be read is no error. */
function readableMatches(folder: string, pattern: string): string[] {
  try {
    return expandGlob(folder, pattern)
  } catch (error) {
    return ignoreUserError(error) ?? []
  }
}

function withParents(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...withParents(dirname(folder))]
}
