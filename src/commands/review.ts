import { realpathSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { suggest } from '../base/errors/suggest.ts'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { kindOfPath } from '../base/paths.ts'
import { mergeBaseWithDefault } from '../clients/git/changes.ts'
import { noAnswer } from '../clients/git/checkout.ts'
import { Repository } from '../clients/git/repository.ts'
import { withResult } from '../pipeline/deploy/result.ts'
import { defaultNameIn, NoHelmfileError } from '../pipeline/helmfile/loading/discover.ts'
import { hasChanges, type Plan, planTitle } from '../pipeline/plan/plan.ts'
import { type Scope, scopeOf } from '../pipeline/plan/projects/scope.ts'
import { type Change, changeSince, surveyChange } from '../pipeline/plan/projects/touched.ts'
import { failOnRisk } from '../pipeline/plan/risks/level.ts'
import { layoutFor, printPlans } from '../pipeline/report/print-plan.ts'
import type { DiffOptions } from './diff.ts'
import type { CommandResult, Reviewed } from './result.ts'
import type { Session } from './session.ts'
import { reviewProject } from './shared/review-project.ts'

export interface ReviewOptions extends DiffOptions {
  /** Only these environments, in place of the session's one. */
  readonly environments?: readonly string[] | undefined
  /** Take the helmfile of the working directory if it has one, and otherwise look only below it. */
  readonly staysInFolder?: boolean | undefined
}

/** Compares each project and environment that the change touches with the base, and prints them as one review. */
export async function review(given: ReviewOptions, session: Session): Promise<CommandResult> {
  const { runtime } = session
  await layoutFor(given, session)
  const path = namedProject(given, session)
  const folder = path && kindOfPath(path) === 'file' ? dirname(path) : (path ?? runtime.cwd)
  const repository = await Repository.around(folder, runtime)
  if (!repository) throw new UserError(`there is no change to review: ${folder} is not in a git repository`)
  const against = given.against || (await mergeBaseWithDefault(repository))
  const environments = given.environments ?? (session.options.environment ? [session.options.environment] : undefined)
  const options = { ...given, against, environments, failOnRisk: undefined }
  const change = await changeSince(against, repository, options, session)
  const scope = await scopeFor(path, options, change, session)
  await requireDeclared(environments ?? [], scope, change)

  const comparison = { kind: 'revision', ref: against, commit: change.commit } as const
  const reviews: Reviewed[] = []
  const errors: unknown[] = []
  for (const project of scope.projects) {
    const done = await reviewProject(project, { options, comparison, isAlone: scope.found === 1 }, session)
    reviews.push(...done.reviews)
    errors.push(...done.errors)
  }
  for (const project of scope.missing) {
    const notes = [`A changed helmfile is deleted or not checked out, and any releases of it keep running: ${project}`]
    const plan = { project, environment: 'default', comparison, releases: [], notes, doesNotLoad: true }
    reviews.push({ project, environment: plan.environment, plan })
  }

  const plans = reviews.flatMap(({ plan }) => plan ?? [])
  await withResult(async (result: { reviews?: Reviewed[]; plan?: Plan | undefined }) => {
    result.reviews = reviews
    const failures = reviews.flatMap((one) =>
      one.failure && !one.plan ? { environment: planTitle(one), message: one.failure } : [],
    )
    await printPlans(plans, failures, options, session)
    if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
    failOnRisk(plans, given.failOnRisk)
  })
  return { exitCode: options.detailedExitcode && plans.some(hasChanges) ? ExitCode.changed : ExitCode.ok, reviews }
}

function namedProject(
  { staysInFolder }: ReviewOptions,
  { options: { file }, runtime, host }: Session,
): string | undefined {
  if (file === '-' || (file && host.remote.isRemote(file)))
    throw new UserError('only a helmfile in a git checkout has an earlier revision to compare with')
  const name = file || (staysInFolder ? defaultNameIn(runtime.cwd) : undefined)
  if (!name) return undefined
  const path = resolve(realpathSync(runtime.cwd), name)
  if (!kindOfPath(path)) throw new NoHelmfileError(`the helmfile ${name} does not exist`)
  return path
}

async function scopeFor(
  path: string | undefined,
  given: ReviewOptions,
  change: Change,
  session: Session,
): Promise<Scope> {
  const { options, runtime } = session
  if (path) {
    const project = { path, options, cwd: runtime.cwd, name: undefined }
    return { projects: [{ ...project, environments: await surveyChange(project, change) }], found: 1, missing: [] }
  }
  const folder = given.staysInFolder ? realpathSync(runtime.cwd) : change.repository.root
  const scope = await scopeOf(folder, options, change)
  if (scope.found + scope.missing.length === 0) throw new NoHelmfileError(`there is no helmfile in ${folder} or below`)
  return scope
}

/** A misspelt environment must not pass for one that the change leaves alone. */
async function requireDeclared(names: readonly string[], scope: Scope, { repository }: Change): Promise<void> {
  const surveyed = scope.projects.flatMap(({ environments }) => environments)
  const declared = [...new Set(surveyed.flatMap(({ name, isDeclared }) => (isDeclared ? name : [])))]
  const hasReleases = (name: string): boolean => surveyed.some((one) => one.name === name && one.head.releases.length)
  for (const name of names.filter((one) => one !== 'default' && !declared.includes(one) && !hasReleases(one))) {
    if (surveyed.some((one) => one.name === name && !one.head.isExact)) continue
    // The projects that the change cannot reach are not loaded, so only their text can tell.
    const search = ['grep', '-lzwF', '-e', name, '--', '*.yaml', '*.yml', '*.gotmpl']
    if (scope.projects.length < scope.found && (await repository.list(search).catch(noAnswer))) continue
    throw new UserError(`the environment "${name}" is not declared`, {
      exitCode: ExitCode.noMatch,
      hint: suggest(name, declared) ?? (declared.length > 0 ? `there are ${declared.join(', ')}` : undefined),
    })
  }
}
