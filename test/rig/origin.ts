import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { repositoryRoot } from './hf.ts'
import { type Files, makeProject, writeFiles } from './project.ts'
import { systemPath } from './system-path.ts'
import { temporaryFolder } from './temporary.ts'

export function git(folder: string, ...args: string[]): string {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.test']
  const env = { PATH: systemPath(), GIT_CONFIG_NOSYSTEM: '1' }
  return execFileSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** A folder with these files and the charts `chart/` and `web/` of the recorded cases. */
export function projectWithCharts(files: Files): string {
  const folder = makeProject()
  for (const chart of ['chart', 'web']) {
    cpSync(join(repositoryRoot, 'test', 'conformance', chart), join(folder, chart), { recursive: true })
  }
  writeFiles(folder, files)
  return folder
}

/** A git repository that plays the one on GitHub. Its first commit, on `main`, is `projectWithCharts(files)`. */
export class Origin {
  readonly folder: string

  constructor(files: Files) {
    this.folder = projectWithCharts(files)
    git(this.folder, 'init', '--initial-branch=main')
    git(this.folder, 'config', 'uploadpack.allowAnySHA1InWant', 'true')
    this.commit('main', {})
  }

  /** Commits to a branch, which starts from `main` if it is new, and gives the commit. */
  commit(branch: string, files: Files): string {
    const exists = git(this.folder, 'branch', '--list', branch) !== ''
    if (branch !== 'main') git(this.folder, 'switch', ...(exists ? [] : ['--create']), branch)
    writeFiles(this.folder, files)
    git(this.folder, 'add', '--all')
    git(this.folder, 'commit', '--allow-empty', `--message=A change on ${branch}`)
    git(this.folder, 'switch', 'main')
    return this.head(branch)
  }

  head(ref: string): string {
    return git(this.folder, 'rev-parse', ref)
  }

  /** Makes `refs/pull/NUMBER/merge` as GitHub does, and gives the `pull_request` event's payload. */
  pullRequest(number: number, branch: string, headRepository = 'acme/deploy') {
    git(this.folder, 'switch', '--detach', 'main')
    git(this.folder, 'merge', '--no-ff', '--no-edit', branch)
    git(this.folder, 'update-ref', `refs/pull/${number}/merge`, 'HEAD')
    git(this.folder, 'switch', 'main')
    const head = { ref: branch, sha: this.head(branch), repo: { full_name: headRepository } }
    const base = { ref: 'main', sha: this.head('main'), repo: { full_name: 'acme/deploy' } }
    return { number, pull_request: { number, head, base } }
  }

  /** Merges a branch into `main`, and gives the `push` event's payload. */
  merge(branch: string) {
    const before = this.head('main')
    git(this.folder, 'merge', '--no-ff', '--no-edit', branch)
    return { ref: 'refs/heads/main', before, after: this.head('main') }
  }

  /** What actions/checkout leaves by default: one commit, and none of its parents. */
  checkout(ref: string): string {
    const folder = temporaryFolder('checkout')
    git(folder, 'init', '--initial-branch=main')
    git(folder, 'remote', 'add', 'origin', pathToFileURL(this.folder).href)
    git(folder, 'fetch', '--depth=1', 'origin', `${ref}:refs/remotes/origin/checked-out`)
    git(folder, 'checkout', '--detach', 'FETCH_HEAD')
    return folder
  }
}
