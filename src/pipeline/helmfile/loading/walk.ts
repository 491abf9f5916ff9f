import { basename, dirname, relative, sep } from 'node:path'
import { displayPath } from '../../../base/errors/describe.ts'
import type { Origin, SourceFile } from '../../../base/errors/source.ts'
import { placing, UserError, within } from '../../../base/errors/user-error.ts'
import { deepEqual } from '../../../lang/values/copy.ts'
import { locate } from '../files.ts'
import { originOf } from '../places.ts'
import type { Environment, HelmfileState } from '../project.ts'
import { Renderer } from '../rendering/renderer.ts'
import { contradict, parseSelector } from '../selectors.ts'
import type { StateSpec, SubHelmfile } from '../spec.ts'
import { assembleState } from './assemble.ts'
import type { Attempt } from './attempt.ts'
import { helmfilesAt } from './discover.ts'
import { checkSubHelmfile, type Selection, selectionOfChild, withParentKeys } from './from-parent.ts'
import { type Given, loadHelmfile, type ParsedHelmfile } from './helmfile.ts'
import { emptyEnvironment } from './layers.ts'
import type { Scope } from './scope.ts'
import { isSnapshot, readSnapshots } from './snapshot.ts'
import { loadValuesList } from './values-list.ts'

/** How a file or folder comes into the project: by the command line, or by an entry of `helmfiles`. */
export interface Inclusion {
  readonly selection: Selection
  readonly workingDirectory: string
  readonly origin?: Origin | undefined
  readonly ancestors: readonly Visit[]
  /** The state values from outside, for the state that `scope` is loading. */
  given(scope: Scope, workingDirectory: string): Promise<Given>
  /** Adds what the state inherits. */
  complete(spec: StateSpec): StateSpec
}

interface Visit {
  readonly path: string
  readonly given: Given
}

const MAX_INCLUDE_DEPTH = 32
const MAX_LOADS = 10_000

/** The states of a file or folder and of all that they include, in the order of deployment. */
export async function loadStatesAt(path: string, inclusion: Inclusion, attempt: Attempt): Promise<HelmfileState[]> {
  const paths = helmfilesAt(path)
  const states: HelmfileState[] = []
  for (const one of paths) {
    states.push(...(await loadStates(attempt.read(one, inclusion.origin), one, paths.length > 1, inclusion, attempt)))
  }
  return states
}

export async function loadStates(
  file: SourceFile,
  path: string,
  hasSiblings: boolean,
  inclusion: Inclusion,
  attempt: Attempt,
): Promise<HelmfileState[]> {
  attempt.host.runtime.signal.throwIfAborted()
  const workingDirectory = hasSiblings ? inclusion.workingDirectory : dirname(path)
  const { scope, occurrence } = openScope(path, dirname(path), inclusion, attempt)
  const placement = {
    path,
    folderInProject: relative(dirname(inclusion.ancestors[0]?.path ?? path), dirname(path))
      .split(sep)
      .join('/'),
    occurrence,
    hasSiblings,
    workingDirectory,
    ...inclusion.selection,
    origin: { file, offset: 0 },
  }
  const given = await inclusion.given(scope, workingDirectory)
  refuseCycle({ path, given }, inclusion, attempt)

  if (isSnapshot(file)) {
    const states: HelmfileState[] = []
    for (const { helmfile, directory = scope.directory } of readSnapshots(file, given.overrides, attempt)) {
      const own = openScope(path, directory, inclusion, attempt)
      states.push(await assembleState(helmfile, { ...placement, occurrence: own.occurrence }, own.scope))
    }
    return states
  }

  const loaded = await loadHelmfile(file, given, scope)
  const helmfile = loaded && { ...loaded, spec: inclusion.complete(loaded.spec) }
  if (!helmfile) {
    attempt.skippedStates.push(path)
    attempt.host.runtime.log.debug(`skipping ${path}, which does not declare the environment ${attempt.environment}`)
    return []
  }
  const parent = { ...inclusion, workingDirectory, ancestors: [...inclusion.ancestors, { path, given }] }
  const children: HelmfileState[] = []
  for (const entry of helmfile.spec.helmfiles ?? [])
    children.push(...(await loadChildren(entry, helmfile, parent, scope)))
  return [...children, await assembleState(helmfile, placement, scope)]
}

function openScope(
  path: string,
  directory: string,
  { origin }: Inclusion,
  attempt: Attempt,
): { scope: Scope; occurrence: number } {
  const { host, dialect, yamlRules } = attempt
  const occurrence = attempt.countLoad(path)
  if (occurrence >= MAX_LOADS)
    throw new UserError(`${basename(path)} is included more than ${MAX_LOADS} times`, { origin })
  const renderer = new Renderer(host, { path, occurrence, directory, dialect, yamlRules }, 'load')
  renderer.inputs.add({ kind: 'file', path })
  return { scope: { attempt, renderer, directory }, occurrence }
}

async function loadChildren(
  entry: SubHelmfile,
  helmfile: ParsedHelmfile,
  parent: Inclusion,
  scope: Scope,
): Promise<HelmfileState[]> {
  const { attempt, directory } = scope
  checkSubHelmfile(entry)
  const origin = originOf(entry, 'path')
  const handler = (helmfile.spec.missingFileHandler ?? 'Error') === 'Error' ? 'Error' : 'Warn'
  const wanted = { location: entry.path ?? '', directory, role: 'sub-helmfile', origin, handler }
  const isExcluded = contradictsCommandLine(entry, attempt)
  if (isExcluded && attempt.host.remote.isRemote(wanted.location)) return []
  const paths = await locate(wanted, attempt.host)
  // A folder with no helmfile counts as missing, since a submodule that is not checked out looks like that.
  const helmfiles = attempt.noteMatches(wanted, paths.flatMap(helmfilesAt))
  if (isExcluded) {
    attempt.skippedStates.push(...helmfiles)
    return []
  }

  const inclusion: Inclusion = {
    ...parent,
    selection: selectionOfChild(entry, parent.selection, attempt),
    origin,
    complete: (spec) => withParentKeys(spec, helmfile.spec, entry.inherits),
    given: async (child) => ({
      inherited: entry.inherits?.includes('environments') ? helmfile.environment : undefined,
      overrides: await overridesOf(entry, { ...child, directory }),
    }),
  }
  const states: HelmfileState[] = []
  try {
    for (const path of paths) states.push(...(await loadStatesAt(path, inclusion, attempt)))
  } catch (error) {
    throw within(error, 'included from', origin)
  }
  return states
}

function contradictsCommandLine(entry: SubHelmfile, { options }: Attempt): boolean {
  if (!options.selectors?.length || !entry.selectors?.length) return false
  const own = placing(originOf(entry, 'selectors'), () => entry.selectors?.map(parseSelector) ?? [])
  return contradict(options.selectors.map(parseSelector), own)
}

async function overridesOf({ values: entries }: SubHelmfile, scope: Scope): Promise<Environment | undefined> {
  if (!entries?.length) return undefined
  const context = emptyEnvironment(scope.attempt.environment)
  return { ...context, values: await loadValuesList({ entries, context }, scope) }
}

/** Including a file again with different values is no cycle, since a template in it may end the recursion. */
function refuseCycle({ path, given }: Visit, { ancestors, origin }: Inclusion, attempt: Attempt): void {
  const isTooDeep = ancestors.length > MAX_INCLUDE_DEPTH
  const start = ancestors.findLastIndex((visit) => visit.path === path && (isTooDeep || isSame(visit.given, given)))
  if (start >= 0) {
    const paths = [...ancestors.slice(start).map((visit) => visit.path), path]
    const cycle = paths.map((one) => displayPath(one, attempt.host.runtime.cwd)).join(' -> ')
    throw new UserError(`these helmfiles include each other in a cycle: ${cycle}`, { origin })
  }
  if (isTooDeep) throw new UserError(`helmfiles cannot be nested more than ${MAX_INCLUDE_DEPTH} deep`, { origin })
}

function isSame(a: Given, b: Given): boolean {
  return deepEqual(a.overrides?.values, b.overrides?.values) && deepEqual(a.inherited?.values, b.inherited?.values)
}
