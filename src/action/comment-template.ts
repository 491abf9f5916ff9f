// The base's template lays out the comment, so that a pull request cannot hide its own diff. The pull request's copy is
// only checked, never run, and its faults fail the step. A fault that only the base has is a warning, or else the pull
// request that mends it could not be merged. Either way the comment is posted, in the standard layout if need be.

import { lstatSync, realpathSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import type { SourceFile } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { relativeInside } from '../base/paths.ts'
import { Repository } from '../clients/git/repository.ts'
import { decodeText } from '../lang/values/text-file.ts'
import { type Layout, parseLayout } from '../pipeline/report/layout/parse.ts'
import { readLayout } from '../pipeline/report/layout/read.ts'
import { customReport } from '../pipeline/report/layout/render.ts'
import type { ReviewParts } from '../pipeline/report/markdown.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import { fetchBaseCommit } from './github/base-commit.ts'
import type { Job } from './job.ts'
import type { Report } from './publish.ts'

export interface Templated {
  /** Unset: use the standard layout. */
  readonly report?: Report | undefined
  /** For the caller to throw, once the comment is posted. */
  readonly fault?: UserError | undefined
}

export async function templatedReport(name: string, parts: ReviewParts, job: Job): Promise<Templated> {
  const { runtime, redactor } = job
  const reportBy = (layout: Layout): Report => customReport(layout, parts, (text) => redactor.redact(text))
  const path = resolve(realpathSync(runtime.cwd), name)
  const base = await orFault(() => fileAtBase(path, job))
  if (base instanceof UserError) return { fault: base }

  const exists = lstatSync(path, { throwIfNoEntry: false })
  const own = exists && !exists.isFile() ? notAFile(name) : await orFault(() => readLayout(name, runtime.cwd))
  // A sparse checkout lacks the file, and so does the pull request that retires it.
  const fault = own instanceof UserError && (exists || !base) ? own : undefined
  if (!base) {
    if (!fault) runtime.log.warn(`${name} is not in the base yet, so the comment has the standard layout`)
    return { fault }
  }
  const report = await orFault(() => reportBy(parseLayout(base)))
  if (!(report instanceof UserError)) return { report, fault }
  if (own instanceof UserError || own.file.text === base.text) return { fault: fault ?? report }
  runtime.log.warn(
    `the comment has the standard layout, since at the base: ${describeSafely(report, runtime.cwd, redactor)}`,
  )
  return {}
}

/** The path is taken as it is written, since a link on the way to it could be the pull request's. */
async function fileAtBase(path: string, { runtime, event, github }: Job): Promise<SourceFile | undefined> {
  const repository = await Repository.around(runtime.cwd, runtime)
  const inside = repository && relativeInside(repository.root, path)
  if (!repository || !inside) {
    throw new UserError(`the comment template is read from the base commit, and ${path} is in no git checkout`, {
      hint: 'run actions/checkout first, and name a file of that repository',
    })
  }
  const commit = await fetchBaseCommit({ repository, event, github })
  const [entry = ''] = await repository.list([
    'ls-tree',
    '-z',
    commit,
    '--',
    `:(literal)${inside.replaceAll(sep, '/')}`,
  ])
  const blob = /^100\d+ blob (\w+)\t/.exec(entry)?.[1]
  return blob ? decodeText(Buffer.from(await repository.fetching(['cat-file', 'blob', blob])), path) : undefined
}

function notAFile(name: string): UserError {
  return new UserError(`the comment template ${name} is a link or a folder, where a file is expected`)
}

async function orFault<T>(work: () => T | Promise<T>): Promise<T | UserError> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof UserError) return error
    throw error
  }
}
