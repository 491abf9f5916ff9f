import { realpathSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { noAnswer } from '../../clients/git/checkout.ts'
import { Repository } from '../../clients/git/repository.ts'
import { NoHelmfileError } from '../../pipeline/helmfile/loading/discover.ts'
import { findProjects } from '../../pipeline/plan/projects/discover.ts'
import { footprintOf } from '../../pipeline/plan/projects/footprint.ts'
import type { CommandResult } from '../result.ts'
import type { Session } from '../session.ts'

/** How the user of an entry names a helmfile and an environment, such as `-f` or `the input file`. */
export interface EntryWords {
  readonly file: string
  readonly environment: string
}

const MAX_LISTED = 20

/**
 * The error of a command that found no helmfile, or that failed for want of an environment, with a hint that lists those
 * that exist. Any other error is returned as it is. Nothing is chosen for the user, and no program of a helmfile starts.
 */
export async function withChoices(
  { error, result }: { readonly error: unknown; readonly result: CommandResult },
  session: Session,
  words: EntryWords,
): Promise<unknown> {
  if (!(error instanceof UserError) || session.runtime.signal.aborted) return error
  // A review has tried each environment, and a deploy that has begun did not lack one.
  if (result.reviews || result.outcome) return error
  const isMissing = error instanceof NoHelmfileError
  const hint = await (isMissing ? helmfileHint(error, session, words) : environmentHint(error, session, words)).catch(
    noAnswer,
  )
  if (!hint) return error
  const { origin, exitCode, cause } = error
  const hinted = new UserError(error.message, { origin, exitCode, cause, hint })
  hinted.chain.push(...error.chain)
  return hinted
}

async function helmfileHint(error: NoHelmfileError, { runtime }: Session, words: EntryWords): Promise<string> {
  const repository = await Repository.around(runtime.cwd, runtime).catch(noAnswer)
  const projects = repository ? await findProjects(repository) : []
  const cwd = realpathSync(runtime.cwd)
  const paths = projects
    .toSorted((a, b) => Number(b.hasDefaultName) - Number(a.hasDefaultName))
    .map(({ path }) => relative(cwd, path).split(sep).join('/'))
  const names = [...new Set([...error.nearby, ...paths])]
  const choice = names.length > 0 ? `name one with ${words.file}: ${listed(names)}` : undefined
  return [error.suggestion, choice].filter(Boolean).join(' Or ') || `name a file or folder with ${words.file}`
}

async function environmentHint(error: UserError, session: Session, words: EntryWords): Promise<string | undefined> {
  const { options, host, runtime } = session
  const isOfProject = error.origin || error.chain.some(({ origin }) => origin) || error.exitCode === ExitCode.noMatch
  if (options.environment || !isOfProject) return undefined
  const surveying = { host, flags: {}, root: runtime.cwd }
  const { declared, failure, read } = await footprintOf(options, { ...surveying, skipsReleases: true })
  const others = declared.filter((name) => name !== 'default')
  if (others.length === 0) return undefined
  // A values file that has failed is not rendered again. That may take long, and the error still holds its data.
  const isInValues = error.origin !== undefined && !read.includes(error.origin.file.path)
  if (declared.includes('default') && !failure && !isInValues) {
    const { faults, releases } = await footprintOf(options, surveying)
    if (faults.length === 0 && releases.length > 0) return undefined
  }
  const choice = `no environment was named, so this is "default"; name one with ${words.environment}: ${listed(others)}`
  return error.hint ? `${error.hint}\n  hint: ${choice}` : choice
}

function listed(names: readonly string[]): string {
  const rest = names.length - MAX_LISTED
  return `${names.slice(0, MAX_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`
}
