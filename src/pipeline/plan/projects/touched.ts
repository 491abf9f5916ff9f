/**
 * Says which environments of a project a change touches, without running a hook or an `exec`. Each environment is
 * surveyed at the head, and at the base too if it reads a changed file. It is touched if the two surveys differ, or if a
 * file changed that it uses unread, such as one of its charts.
 *
 * A program can read anything. So an environment with a `prepare` hook or an `exec`, or one that does not load, may
 * also be touched by a changed file of the project that no environment is seen to read.
 *
 * For example, every environment has the hook `./generate.sh`. An edit of `env/live.yaml` touches `live` alone, and so
 * does an edit of the helmfile under `environments.live`. An edit of `inputs/list.txt`, which nothing names, may touch all.
 */

import { basename, dirname, join } from 'node:path'
import { isInside, kindOfPath, relativeInside } from '../../../base/paths.ts'
import { lazy } from '../../../base/system/once.ts'
import { type Changes, changesSince } from '../../../clients/git/changes.ts'
import type { Repository } from '../../../clients/git/repository.ts'
import type { LoadOptions } from '../../helmfile/project.ts'
import { MAX_ENVIRONMENTS } from '../../helmfile/survey.ts'
import type { ReleaseFlags } from '../../release/flags.ts'
import type { Services } from '../../release/services.ts'
import { variableAtBase } from '../revision/absolute-paths.ts'
import { openRevision } from '../revision/revision.ts'
import { type Footprint, footprintOf } from './footprint.ts'
import { changedAmong, Reach } from './reach.ts'

/** A change, with what it takes to follow it through the repository. */
export interface Change extends Changes {
  readonly repository: Repository
  readonly reach: Reach
  readonly flags: ReleaseFlags & { readonly environments?: readonly string[] | undefined }
  readonly services: Services
}

export interface ProjectToSurvey {
  readonly path: string
  readonly options: LoadOptions
  /** Where it is loaded from. */
  readonly cwd: string
}

export interface SurveyedEnvironment {
  readonly name: string
  /** False for `default` in a helmfile that declares only others. */
  readonly isDeclared: boolean
  readonly touched: 'yes' | 'maybe' | 'no'
  readonly head: Footprint
  /** Undefined if the base has no such helmfile. */
  base(): Promise<Footprint | undefined>
  /** The changed files that it is seen to depend on. */
  readonly claimed: readonly string[]
}

/** Files for people and for the repository's own tools, which no hook is taken to read unless it names them. */
const PAPERWORK = /\.(md|rst|adoc|png|jpe?g|gif|svg)$|(^|[\\/])(\.git\w+|LICENSE|CODEOWNERS)($|[\\/])/

export async function changeSince(
  ref: string,
  repository: Repository,
  flags: Change['flags'],
  services: Services,
): Promise<Change> {
  const [changes, reach] = await Promise.all([
    changesSince(ref, repository),
    Reach.of(repository, services.runtime.env),
  ])
  return { ...changes, repository, reach, flags, services }
}

/** The changed files in git that a project might read, by its text alone. */
export function withinReach(path: string, { reach, tracked }: Change, changed = tracked): string[] {
  return changedAmong(reach.from([dirname(path)], dirname(path)), changed)
}

/**
 * `default`, the project's own environment if it names one, and each that either side declares. `foreign` are changed
 * files that belong to another project, so that a program is not suspected of reading them.
 */
export async function surveyChange(
  project: ProjectToSurvey,
  change: Change,
  foreign: readonly string[] = [],
): Promise<SurveyedEnvironment[]> {
  const sides = sidesOf(project, change)
  const surveyed: (Pick<SurveyedEnvironment, 'name' | 'head' | 'base'> & Evidence)[] = []
  const declared = new Set<string>()
  // A set also visits what is added to it along the way.
  const names = new Set(['default', project.options.environment || 'default', ...(change.flags.environments ?? [])])
  for (const name of names) {
    const head = await sides.head(name)
    const base = lazy(() => sides.base(name))
    const evidence = await evidenceOf(head, base, change)
    surveyed.push({ name, head, base, ...evidence })
    for (const other of [...head.declared, ...(evidence.earlier?.declared ?? [])]) {
      declared.add(other)
      if (names.size < MAX_ENVIRONMENTS) names.add(other)
    }
  }
  const readByAny = new Set(surveyed.flatMap(({ read }) => read))
  const known = new Set([...foreign, ...readByAny, ...surveyed.flatMap(({ used }) => used)])
  const hasStrayFile = lazy(() => strayFiles(withinReach(project.path, change), known, change).length > 0)
  return surveyed.map(({ name, head, base, earlier, read, used, named, reached }) => {
    const isSure = earlier?.digest !== head.digest || used.length > 0
    const isSuspect = (): boolean =>
      named.length > 0 ||
      reached.some((path) => !readByAny.has(path)) ||
      (read.length > 0 && !head.isExact) ||
      ((head.hasPrepareHooks || !head.isExact) && hasStrayFile())
    const touched = isSure ? 'yes' : isSuspect() ? 'maybe' : 'no'
    const isDeclared = declared.size === 0 || declared.has(name)
    return { name, isDeclared, touched, head, base, claimed: [...read, ...used, ...named, ...reached] }
  })
}

export function strayFiles(changed: readonly string[], known: ReadonlySet<string>, { repository }: Change): string[] {
  return changed.filter((path) => !known.has(path) && !PAPERWORK.test(path.slice(repository.root.length)))
}

type Side = (environment: string) => Promise<Footprint | undefined>

function sidesOf(
  { path, options, cwd }: ProjectToSurvey,
  { commit, repository, flags, services }: Change,
): { head(environment: string): Promise<Footprint>; base: Side } {
  const { host, runtime } = services
  const opened = lazy(() => openRevision(commit, options, path, { ...runtime, cwd }, services.copies))
  return {
    head: (environment) =>
      footprintOf(
        { ...options, environment },
        { host, flags, root: repository.root, place: { cwd, env: runtime.env } },
      ),
    async base(environment) {
      const revision = await opened()
      if (!revision.hasHelmfile) return undefined
      const { root, checkout } = revision
      const variables = Object.entries(runtime.env).map(([name, value]) => [
        name,
        variableAtBase(name, value, revision),
      ])
      const place = { cwd: revision.cwd, env: Object.fromEntries(variables) }
      const atBase = { ...flags, values: flags.values?.map(revision.counterpart) }
      const found = await footprintOf({ ...revision.options, environment }, { host, flags: atBase, root, place })
      const inCheckout = (one: string): string =>
        isInside(root, one) ? join(checkout, relativeInside(root, one) ?? '') : one
      // What the base read from the checkout, by an absolute path, is the head's version and shows no change.
      const unseen = found.read.filter((one) => !isInside(root, one)).map((one) => ({ path: one, directory: cwd }))
      return { ...found, read: found.read.map(inCheckout), used: unseen }
    },
  }
}

/** The changed files that concern one environment, by how they do. */
interface Evidence {
  /** The base's footprint, or the head's if the two cannot differ. */
  readonly earlier: Footprint | undefined
  /** They are in its digest. */
  readonly read: readonly string[]
  /** They are its charts, scripts and the like. */
  readonly used: readonly string[]
  /** Their names stand in its commands, scripts or references. */
  readonly named: readonly string[]
  /** A path in what it uses leads to them. */
  readonly reached: readonly string[]
}

async function evidenceOf(
  head: Footprint,
  base: () => Promise<Footprint | undefined>,
  { tracked, untracked, reach }: Change,
): Promise<Evidence> {
  const changed = [...tracked, ...untracked]
  // The base can only differ if the head read a changed file, or if a wildcard no longer finds a deleted one.
  const mayDiffer = changedAmong(head.read, changed).length > 0 || tracked.some((path) => !kindOfPath(path))
  const earlier = mayDiffer ? await base() : head
  const used = [...head.used, ...(earlier && earlier !== head ? earlier.used : [])]
  const paths = [...new Set(used.map(({ path }) => path))]
  const reached = [...new Set(used.map(({ directory }) => directory))].flatMap((directory) => {
    const start = used.flatMap((one) => (one.directory === directory ? one.path : []))
    return reach.from(start, directory, { onlySpecific: true })
  })
  const texts = head.hasPrepareHooks || !head.isExact ? paths.map((path) => reach.textOf(path)) : []
  const said = [...head.words, ...texts.filter((text) => text.startsWith('#!'))].join('\n')
  return {
    earlier,
    read: changedAmong([...head.read, ...(earlier?.read ?? [])], changed),
    used: changedAmong(paths, changed),
    named: tracked.filter((path) => said.includes(basename(path))),
    reached: changedAmong(reached, tracked),
  }
}
