/**
 * Decides which projects a review surveys. Start reading this folder here. Each step is dearer than the one before, and
 * is spent only on what that one left:
 *
 * 1. `discover.ts` finds the projects, by names and text.
 * 2. `reach.ts` keeps those that the change can reach, by text.
 * 3. `touched.ts` surveys their environments with `footprint.ts`, which loads helmfiles and starts no program.
 * 4. `commands/review.ts` compares the touched environments as `diff --against` does, with their hooks and with helm.
 *
 * For example, among 50 projects of 4 environments, a change edits `apps/shop/env/live.yaml`. One project is loaded, and
 * one environment is rendered.
 */

import { basename, dirname, relative, sep } from 'node:path'
import { isInside, kindOfPath } from '../../../base/paths.ts'
import { otherNameOf } from '../../helmfile/other-name.ts'
import type { LoadOptions } from '../../helmfile/project.ts'
import { defaultRootOf, type FoundProject, findProjects } from './discover.ts'
import { changedAmong } from './reach.ts'
import {
  type Change,
  type ProjectToSurvey,
  type SurveyedEnvironment,
  strayFiles,
  surveyChange,
  withinReach,
} from './touched.ts'

export interface SurveyedProject extends ProjectToSurvey {
  /** Its path in the repository. Unset where the user named it, or where it is the only one and needs no name. */
  readonly name: string | undefined
  readonly environments: readonly SurveyedEnvironment[]
}

export interface Scope {
  readonly projects: readonly SurveyedProject[]
  /** How many there are, reached or not. */
  readonly found: number
  /** Changed helmfiles with a default name that are not on the disk, by their path in the repository. */
  readonly missing: readonly string[]
}

/** The projects in `folder` that the change can reach. */
export async function scopeOf(folder: string, options: LoadOptions, change: Change): Promise<Scope> {
  const { repository, services, tracked, untracked } = change
  const all = await findProjects(repository)
  const found = all.filter(({ path }) => isInside(folder, path))
  const changed = [...tracked, ...untracked]
  const nameOf = (path: string): string => relative(repository.root, path).split(sep).join('/')
  const survey = async ({ path, hasDefaultName }: FoundProject): Promise<SurveyedProject> => {
    // The files of `helmfile.d` take relative paths from the folder that Helmfile was started in.
    const cwd = basename(path) === 'helmfile.d' ? dirname(path) : services.runtime.cwd
    const project = { path, options: { ...options, file: path }, cwd }
    const needsNoName = hasDefaultName && dirname(path) === repository.root && found.filter(isCertain).length === 1
    const environments = await surveyChange(project, change, changedAmong(foldersOfOthers(path, all), tracked))
    return { ...project, name: needsNoName ? undefined : nameOf(path), environments }
  }
  const isCertain = ({ path, hasDefaultName, included }: FoundProject): boolean =>
    hasDefaultName || included.some(defaultRootOf) || changedAmong([path, ...included], changed).length > 0

  const projects: SurveyedProject[] = []
  for (const one of found.filter(isCertain)) {
    if (withinReach(one.path, change, changed).length > 0) projects.push(await survey(one))
  }
  // A file that only looks like a helmfile may be a leftover. It counts if it alone explains a changed file.
  const stray = strayFiles(tracked, new Set(projects.flatMap(claimedBy)), change)
  for (const one of found.filter((other) => !isCertain(other))) {
    if (isReadByAnother(one.path, projects) || withinReach(one.path, change, stray).length === 0) continue
    const project = await survey(one)
    if (claimedBy(project).some((path) => stray.includes(path))) projects.push(project)
  }
  const roots = new Set(tracked.flatMap((path) => defaultRootOf(path) ?? []))
  const isGone = (path: string): boolean => !kindOfPath(path) && otherNameOf(path) !== undefined
  return {
    projects: projects.filter(({ path }) => !isReadByAnother(path, projects) || isAtTop(path, change)),
    found: found.length,
    missing: [...roots]
      .filter((path) => isInside(folder, path) && isGone(path) && !projects.flatMap(claimedBy).includes(path))
      .map(nameOf),
  }
}

function claimedBy({ environments }: SurveyedProject): string[] {
  return environments.flatMap(({ claimed }) => claimed)
}

/** A helmfile whose path a template computes is known to be included only once its parent has been loaded. */
function isReadByAnother(path: string, projects: readonly SurveyedProject[]): boolean {
  const reads = ({ environments }: SurveyedProject, file: string): boolean =>
    environments.some(({ head }) => head.read.some((one) => one === file || defaultRootOf(one) === file))
  const own = projects.find((project) => project.path === path)
  return projects.some((other) => other !== own && reads(other, path) && !(own && reads(own, other.path)))
}

function isAtTop(path: string, { repository }: Change): boolean {
  return dirname(path) === repository.root && defaultRootOf(path) !== undefined
}

/** The folders of the other projects, except those that hold this one. */
function foldersOfOthers(path: string, all: readonly FoundProject[]): string[] {
  const folders = all.flatMap((other) => (other.hasDefaultName ? dirname(other.path) : []))
  return folders.filter((folder) => !isInside(folder, path))
}
