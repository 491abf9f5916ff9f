import { realpathSync } from 'node:fs'
import { UserError } from '../../base/errors/user-error.ts'
import { lazy } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { Repository } from './repository.ts'

export interface Head {
  readonly commit: string
  /** Its first parent; empty for the first commit. */
  readonly parent: string
  /** The committer's, in Unix seconds. */
  readonly time: number
  /** Such as `refs/heads/main`. Empty where nothing says. */
  readonly branch: string
}

/** What a deploy knows of the checkout that it runs in. */
export interface Checkout {
  readonly repository: Repository
  /** Such as `acme/deploy`, however the remote is reached. Empty without one. */
  readonly remote: string
  /** Undefined before the first commit. */
  head(): Promise<Head | undefined>
}

/** Undefined outside git. It fails where git is missing, or will not read the repository. */
export async function checkoutAround(folder: string, runtime: Runtime): Promise<Checkout | undefined> {
  const repository = await Repository.around(realpathSync(folder), runtime)
  if (!repository) return undefined
  const urls = await repository.list(['config', '-z', '--get-regexp', '^remote\\..*\\.url$']).catch(noAnswer)
  const entry = urls?.find((one) => one.startsWith('remote.origin.url\n')) ?? urls?.[0]
  const remote = remotePath(entry?.split('\n')[1] ?? '')
  return { repository, remote, head: lazy(() => headOf(repository, runtime).catch(noAnswer)) }
}

/** The host is left out, since ssh reaches it under aliases and on other ports. */
export function remotePath(url: string): string {
  return url
    .replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*|^[^/\\]{2,}?:/i, '')
    .replace(/^\/+|(\.git)?\/*$/g, '')
    .toLowerCase()
}

/** For `.catch()`: git's refusal is no failure where its answer is optional. */
export function noAnswer(error: unknown): undefined {
  if (!(error instanceof UserError)) throw error
  return undefined
}

async function headOf(repository: Repository, { env }: Runtime): Promise<Head> {
  const [names, text] = await Promise.all([
    repository.git(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD']),
    // A shallow clone tells every other command that the commit has no parent.
    repository.git(['cat-file', 'commit', 'HEAD']),
  ])
  const [commit = '', ref = ''] = names.split(/\r?\n/)
  const [header = ''] = text.split('\n\n')
  const ofWorkflow = env.GITHUB_SHA === commit && !env.GITHUB_REF?.startsWith('refs/tags/') ? env.GITHUB_REF : ''
  return {
    commit,
    parent: /^parent (\w+)$/m.exec(header)?.[1] ?? '',
    time: Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0),
    branch: ref.startsWith('refs/') ? ref : (ofWorkflow ?? ''),
  }
}
