import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { relativeInside } from '../../../base/paths.ts'
import { lazy, Once } from '../../../base/system/once.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { type Changes, changesSince } from '../../../clients/git/changes.ts'
import { exportCommit } from '../../../clients/git/export.ts'
import { Repository } from '../../../clients/git/repository.ts'
import { otherNameOf } from '../../helmfile/other-name.ts'
import type { LoadOptions } from '../../helmfile/project.ts'

/** The repository at another commit, in a temporary folder. */
export interface Revision {
  readonly commit: string
  readonly root: string
  /** The root of the user's repository, which `root` is a copy of. */
  readonly checkout: string
  /** The working directory's counterpart in the copy. */
  readonly cwd: string
  /** Whether it has the helmfile that the options name, or else any default one. */
  readonly hasHelmfile: boolean
  readonly options: LoadOptions
  /** The copy's version of a file named on the command line, or the user's file if the copy has none. */
  counterpart(path: string): string
  /** Removes the temporary folder's name from a message. */
  tidy(text: string): string
  /** The tracked files that may differ between the commit and the checkout, relative to the root. */
  touchedFiles(): Promise<readonly string[]>
  changes(): Promise<Changes>
  /** A second copy that also has the checkout's untracked files, unless there are none. */
  withUntracked(): Promise<Revision | undefined>
}

const DEFAULT_NAMES = ['helmfile.yaml', 'helmfile.yaml.gotmpl', 'helmfile.d', 'charts.yaml']

export async function openRevision(
  ref: string,
  options: LoadOptions,
  projectPath: string,
  runtime: Runtime,
  copies = new Once<Promise<string>>(),
): Promise<Revision> {
  if (options.file === '-')
    throw new UserError('a helmfile from standard input has no earlier revision to compare with')
  const path = realpathSync(projectPath)
  const folder = statSync(path).isDirectory() ? path : dirname(path)
  const repository = await Repository.around(folder, runtime)
  if (!repository) throw new UserError(`cannot compare with ${ref}: ${folder} is not in a git repository`)
  const commit = await repository.commitOf(ref)
  if (!commit) throw new UserError(`git knows no revision "${ref}"`, { hint: 'in a shallow clone, fetch it first' })

  // Unlike `git diff`, this leaves the index alone.
  const touchedFiles = lazy(() => repository.list(['diff-index', '--name-only', '-z', commit, '--']))
  const changes = lazy(() => changesSince(commit, repository))
  const exported = async (extraFiles: readonly string[]): Promise<Revision> => {
    const copy = (): Promise<string> => exportCommit(repository, commit, extraFiles, runtime)
    const root = await (extraFiles.length > 0 ? copy() : copies.get(`${commit} ${repository.root}`, copy))
    const withUntracked = async (): Promise<Revision | undefined> => {
      const untracked = await repository.list(['ls-files', '-z', '--others', '--exclude-standard'])
      return untracked.length > 0 ? exported(untracked) : undefined
    }
    const places = placesIn(root, repository.root, { path, folder }, options, runtime)
    return { commit, root, checkout: repository.root, touchedFiles, changes, withUntracked, ...places }
  }
  return exported([])
}

function placesIn(
  root: string,
  originalRoot: string,
  { path, folder }: { readonly path: string; readonly folder: string },
  options: LoadOptions,
  runtime: Runtime,
): Omit<Revision, 'commit' | 'root' | 'checkout' | 'touchedFiles' | 'changes' | 'withUntracked'> {
  const moved = (original: string): string | undefined => {
    const inside = relativeInside(originalRoot, original)
    return inside === undefined ? undefined : join(root, inside)
  }
  const userCwd = realpathSync(runtime.cwd)
  const cwd = moved(userCwd) ?? root
  mkdirSync(cwd, { recursive: true })
  const names = options.file ? [path, otherNameOf(path) ?? []].flat().flatMap((name) => moved(name) ?? []) : []
  const file = names.find((name) => existsSync(name)) ?? names[0]

  const counterpart = (given: string): string => {
    const original = [resolve(folder, given), resolve(userCwd, given)].find((one) => existsSync(one))
    const own = original && moved(original)
    return own && existsSync(own) ? own : (original ?? given)
  }
  return {
    cwd,
    hasHelmfile: file ? existsSync(file) : DEFAULT_NAMES.some((name) => existsSync(join(cwd, name))),
    options: { ...options, file, stateValuesFiles: options.stateValuesFiles?.map(counterpart) },
    counterpart,
    tidy: (text) => text.replaceAll(`${root}/`, ''),
  }
}
