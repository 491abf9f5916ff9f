import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { fillPointers, WITHOUT_LFS } from './lfs.ts'
import { pathInside } from './paths.ts'
import { Repository } from './repository.ts'

/** An ignored folder with more files than this, such as node_modules, is linked instead of copied. */
const MAX_FILES_COPIED = 1000
const MAX_COPIED_FILE_BYTES = 20_000_000
const LACKING = join('.git', 'lacking.json')

/**
 * Writes the files of a commit to a temporary folder and gives its path. The checkout and its `.git` stay untouched.
 * Ignored files come along, since they are the machine's set-up (credentials, built charts) and no part of a change.
 */
export async function exportCommit(
  repository: Repository,
  commit: string,
  extraFiles: readonly string[],
  runtime: Runtime,
): Promise<string> {
  const parent = runtime.scratch.folder('revision')
  const root = join(parent, basename(repository.root) || 'root')
  const { links, lacking } = await writeTree(repository, commit, root, runtime)
  writeFileSync(join(root, LACKING), JSON.stringify(lacking.map((path) => relative(root, path))))
  const ignored = await repository.list([
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ])
  for (const path of [...ignored, ...extraFiles]) {
    links.push(...bringAlong(resolve(repository.root, path), resolve(root, path)))
  }
  for (const path of links) keepInCopy(path, repository.root, root)
  linkNeighbours(repository.root, parent)
  return root
}

/** The submodules and files of Git LFS that a copy lacks, because they could not be fetched. */
export function lackingIn(root: string): string[] {
  return JSON.parse(readFileSync(join(root, LACKING), 'utf8'))
}

/** Writes a commit's files, submodules included. Returns the symbolic links among them, and the paths that it lacks. */
async function writeTree(
  repository: Repository,
  commit: string,
  root: string,
  runtime: Runtime,
): Promise<{ links: string[]; lacking: string[] }> {
  const gitFolder = join(root, '.git')
  mkdirSync(gitFolder, { recursive: true })
  const plainIndex = ['index.sparse', 'core.splitIndex', 'core.fsmonitor'].flatMap((key) => ['-c', `${key}=false`])
  const inCopy = (args: readonly string[]): Promise<string> =>
    repository.fetching([...plainIndex, `--work-tree=${root}`, ...args], { GIT_INDEX_FILE: join(gitFolder, 'index') })
  // Unlike `checkout-index`, this keeps to a sparse checkout's patterns, and fetches a partial clone's files at once.
  await inCopy([...WITHOUT_LFS, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit])
  const [entries, unfilled] = await Promise.all([
    repository.list(['ls-tree', '-r', '-z', commit]),
    fillPointers(repository, root, inCopy),
    shareHistory(repository, commit, gitFolder),
  ])
  const links = entries.flatMap((entry) => /^120000 .*?\t(.*)$/s.exec(entry)?.[1] ?? []).map((path) => join(root, path))
  const lacking = unfilled.map((path) => join(root, path))

  for (const entry of entries) {
    const [, pinned, path] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? []
    if (!pinned || !path || !existsSync(join(repository.root, path, '.git'))) continue
    const submodule = new Repository(join(repository.root, path), runtime)
    try {
      await submodule.ensureCommit(pinned)
      const written = await writeTree(submodule, pinned, join(root, path), runtime)
      links.push(...written.links)
      lacking.push(...written.lacking)
    } catch (error) {
      // The helmfile may not need it.
      if (!(error instanceof UserError) || runtime.signal.aborted) throw error
      runtime.log.warn(`cannot fetch the submodule ${path} as the base pins it: ${error.message}`)
      lacking.push(join(root, path))
    }
  }
  return { links, lacking }
}

/** Points a link to an absolute path in the checkout at the copy instead, or it would show the checkout's files. */
function keepInCopy(path: string, checkout: string, root: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return
  const inside = pathInside(checkout, readlinkSync(path))
  if (inside === undefined) return
  rmSync(path)
  symlinkSync(join(root, inside), path)
}

/** Helmfiles run `git rev-parse` and `git describe`, so the copy is a repository that borrows the original's objects. */
async function shareHistory(repository: Repository, commit: string, gitFolder: string): Promise<void> {
  const [common, refs] = await Promise.all([
    repository.git(['rev-parse', '--git-common-dir']).then((path) => resolve(repository.root, path.trim())),
    repository.git(['for-each-ref', '--format=%(objectname) %(refname)']),
  ])
  mkdirSync(join(gitFolder, 'objects', 'info'), { recursive: true })
  mkdirSync(join(gitFolder, 'refs'))
  writeFileSync(join(gitFolder, 'objects', 'info', 'alternates'), `${join(common, 'objects')}\n`)
  writeFileSync(join(gitFolder, 'packed-refs'), refs)
  writeFileSync(join(gitFolder, 'HEAD'), `${commit}\n`)
  if (existsSync(join(common, 'shallow'))) cpSync(join(common, 'shallow'), join(gitFolder, 'shallow'))
}

/**
 * Copies a path that git does not track, so that a hook which rewrites it leaves the checkout alone. A large one is
 * linked instead. Returns the symbolic links among what it copied.
 */
function bringAlong(from: string, to: string): string[] {
  if (lstatSync(to, { throwIfNoEntry: false })?.isDirectory() === false) return []
  mkdirSync(dirname(to), { recursive: true })
  const links: string[] = []
  const filter = (source: string, copy: string): boolean => {
    const entry = lstatSync(source)
    if (entry.isSymbolicLink()) links.push(copy)
    return entry.isFile() || entry.isDirectory() || entry.isSymbolicLink()
  }
  // The temporary folder may lie in an ignored one, which cannot be copied into itself.
  const holdsCopy = pathInside(from, to) !== undefined
  if (!holdsCopy && (existsSync(to) || isSmall(from))) {
    cpSync(from, to, { recursive: true, force: false, verbatimSymlinks: true, filter })
  } else link(from, to)
  return links
}

function isSmall(path: string): boolean {
  const pending = [path]
  for (const next of pending) {
    const entry = lstatSync(next)
    if (entry.size > MAX_COPIED_FILE_BYTES) return false
    const names = entry.isDirectory() ? readdirSync(next) : []
    if (pending.length + names.length > MAX_FILES_COPIED) return false
    pending.push(...names.map((name) => join(next, name)))
  }
  return true
}

/** A helmfile may use `../charts` from a second checkout beside this one. */
function linkNeighbours(root: string, parent: string): void {
  if (dirname(root) === root) return
  try {
    const neighbours = readdirSync(dirname(root)).filter((name) => name !== basename(root))
    for (const name of neighbours.slice(0, MAX_FILES_COPIED)) link(join(dirname(root), name), join(parent, name))
  } catch {
    // A parent folder that cannot be read has nothing that a helmfile could use.
  }
}

function link(target: string, path: string): void {
  // Junctions need no privilege on Windows; elsewhere the type is ignored.
  symlinkSync(target, path, lstatSync(target).isDirectory() ? 'junction' : 'file')
}
