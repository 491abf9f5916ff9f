import { join } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { noAnswer } from './checkout.ts'
import type { Repository } from './repository.ts'

/** How a checkout differs from a commit. The paths are absolute, and a submodule counts as one. */
export interface Changes {
  readonly commit: string
  /** Added, edited or deleted, whether committed or not. A rename gives both names. */
  readonly tracked: readonly string[]
  /** Files that git neither tracks nor ignores. */
  readonly untracked: readonly string[]
}

/** Where a clone records its default branch, and then the usual names. */
const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master']

export async function changesSince(ref: string, repository: Repository): Promise<Changes> {
  const commit = await repository.commitOf(ref)
  if (!commit) throw new UserError(`git knows no revision "${ref}"`, { hint: 'in a shallow clone, fetch it first' })
  const [committed, status] = await Promise.all([
    repository.list(['diff-tree', '-r', '-z', '--name-only', '--no-renames', commit, 'HEAD', '--']),
    // Unlike `git diff`, this tells an edit from a new timestamp without writing the index.
    repository.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']),
  ])
  const pathsWhere = (isUntracked: boolean): string[] =>
    status.flatMap((line) => (line.startsWith('??') === isUntracked ? line.slice(3) : []))
  const absolute = (paths: readonly string[]): string[] => [...new Set(paths)].map((one) => join(repository.root, one))
  return { commit, tracked: absolute([...committed, ...pathsWhere(false)]), untracked: absolute(pathsWhere(true)) }
}

/** The commit at which the checked-out branch parted from the default branch. */
export async function mergeBaseWithDefault(repository: Repository): Promise<string> {
  for (const branch of DEFAULT_BRANCHES) {
    const tip = await repository.commitOf(branch)
    if (!tip) continue
    const commit = await repository.git(['merge-base', tip, 'HEAD']).catch(noAnswer)
    if (commit) return commit.trim()
    throw new UserError(`git finds no commit that HEAD shares with ${branch}`, {
      hint: 'in a shallow clone, run git fetch --unshallow; or name the base with --against REF',
    })
  }
  throw new UserError(`cannot tell the default branch: git knows none of ${DEFAULT_BRANCHES.join(', ')}`, {
    hint: 'name the base with --against REF',
  })
}
