// Layering: how the parts and bases of one helmfile become one spec.
//
// The file is split at `---` lines into parts, which are read in order. Each part is rendered with the state values
// that the earlier ones loaded, and laid over its own `bases`, whose lists it extends. It is then merged into the
// earlier parts, whose lists it replaces (`--layering append` extends releases, repositories, helmfiles and hooks
// instead). Last, the values that it declares are loaded for the next part.
//
// Example:
//   values: [{tag: v2}]
//   repositories: [A]
//   ---
//   bases: [base.yaml]     # which has repositories: [B]
//   repositories: [C]
// The second part and its base can read `.Values.tag`. The repositories are [B, C], or [A, B, C] with `append`.

import { resolve } from 'node:path'
import type { Origin, SourceFile } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { locateOne } from '../files.ts'
import { environmentShape, stateShape } from '../format/helmfile-keys.ts'
import { APPEND, mergeRecords, REPLACE } from '../format/merge.ts'
import { expandGlob } from '../glob.ts'
import { originOf } from '../places.ts'
import type { Dialect, Environment } from '../project.ts'
import { isTemplate } from '../rendering/renderer.ts'
import type { EnvironmentSpec, StateSpec } from '../spec.ts'
import { isRenderedByName } from '../values-text.ts'
import type { Attempt } from './attempt.ts'
import { contestedKey } from './dialects.ts'
import { loadEnvironment } from './environment.ts'
import { emptyEnvironment, overlay } from './layers.ts'
import { appendRule, type Part, readPart } from './part.ts'
import { checkTopKeys, splitParts } from './raw-text.ts'
import { readInScope, type Scope } from './scope.ts'

/** A helmfile with its parts and bases merged and its state values loaded. Its releases are still as written. */
export interface ParsedHelmfile {
  readonly spec: StateSpec
  readonly environment: Environment
  /** It is the output of `build`, so its releases are not as written but resolved. */
  readonly isSnapshot?: boolean
}

/** State values from outside the file. */
export interface Given {
  /** The parent's, under `inherits: [environments]`. */
  readonly inherited?: Environment | undefined
  /** From the command line, or the `values` of the parent's entry. */
  readonly overrides?: Environment | undefined
}

/** Undefined for a helmfile that is to be skipped, since it does not declare the environment. */
export async function loadHelmfile(file: SourceFile, given: Given, scope: Scope): Promise<ParsedHelmfile | undefined> {
  const { attempt } = scope
  const { environment: name, dialect } = attempt
  const { inherited, overrides } = given
  let spec: StateSpec = {}
  let environment = inherited ?? emptyEnvironment(name)
  for (const text of partsOf(file, attempt)) {
    const context = overlay(environment, overrides, dialect)
    const part = await withBases(await readPart({ ...text, context, overrides }, scope), context, scope)
    spec = addPart(spec, replacesNoHelmfiles(spec, part, scope) ? { ...part, helmfiles: undefined } : part, attempt)
    for (const declared of part.environments?.keys() ?? []) attempt.declaredEnvironments.add(declared)
    if (name !== 'default' && spec.environments?.size && !spec.environments.has(name)) return undefined
    const { missingFileHandler, missingFileHandlerConfig } = spec
    environment = await loadEnvironment({ ...part, missingFileHandler, missingFileHandlerConfig }, context, scope)
  }
  const isUndeclared = name !== 'default' && !spec.environments?.size && !inherited && !overrides
  return isUndeclared ? undefined : { spec, environment }
}

function partsOf(file: SourceFile, attempt: Attempt): Pick<Part, 'source' | 'isRendered'>[] {
  if (attempt.dialect === 'v1') checkTopKeys(file, attempt)
  const isRendered =
    attempt.dialect === 'v0' || isRenderedByName(file.path) || attempt.host.runtime.env.HELMFILE_RENDER_YAML === 'true'
  if (!isRendered && isTemplate(file.text)) attempt.unrendered.add(file)
  return splitParts(file).map((source) => ({ source, isRendered }))
}

/**
 * Whether this part's `helmfiles` matches no file, and is allowed to. Helmfile expands globs before it merges parts, so
 * such a list is empty and does not replace the earlier one.
 */
function replacesNoHelmfiles(earlier: StateSpec, part: StateSpec, { attempt, directory }: Scope): boolean {
  const handler = part.missingFileHandler ?? earlier.missingFileHandler ?? 'Error'
  if (!earlier.helmfiles?.length || handler === 'Error') return false
  const exists = (path = ''): boolean => attempt.host.remote.isRemote(path) || expandGlob(directory, path).length > 0
  if (part.helmfiles?.some(({ path }) => exists(path))) return false
  for (const { path = '' } of part.helmfiles ?? []) attempt.noteMatches({ location: path, directory }, [])
  return true
}

function addPart(earlier: StateSpec, part: StateSpec, attempt: Attempt): StateSpec {
  const merged = mergeRecords(earlier, part, stateShape, REPLACE)
  if (attempt.options.layering === 'append') {
    const { releases, repositories, helmfiles, hooks } = mergeRecords(earlier, part, stateShape, APPEND)
    return { ...merged, releases, repositories, helmfiles, hooks }
  }
  if (!earlier.releases?.length || !part.releases?.length) return merged
  const kept = new Set(part.releases.map(({ name }) => name))
  const dropped = earlier.releases.map(({ name }) => name).filter((name) => !kept.has(name))
  if (dropped.length > 0) {
    const message = `these releases replace those of an earlier part, which drops ${dropped.join(', ')}`
    attempt.host.runtime.log.warn(`${message}; --layering append keeps them`, originOf(part, 'releases'))
  }
  return merged
}

/** Lays a part over its bases. Each base is rendered with `context`, and does not see the other bases' values. */
async function withBases(part: StateSpec, context: Environment, scope: Scope): Promise<StateSpec> {
  const layers: StateSpec[] = []
  for (const [index, location] of (part.bases ?? []).entries()) {
    const origin = originOf(part, 'bases', index)
    const file = readInScope(scope, await locateBase(location, origin, scope), origin)
    try {
      layers.push(await loadBase(file, context, scope))
    } catch (error) {
      throw within(error, 'in a base named at', origin)
    }
  }
  const { attempt } = scope
  return [...layers, part].reduce((lower, upper) => {
    attempt.ambiguity ??= contestedKey(lower, upper, attempt.environment)
    return layOver(lower, upper, attempt.dialect)
  })
}

async function locateBase(location: string, origin: Origin | undefined, scope: Scope): Promise<string> {
  const { attempt, directory } = scope
  const path = resolve(directory, location)
  if (!attempt.host.remote.isRemote(location)) return path
  return (await locateOne({ location, directory, role: 'base', origin }, attempt.host)) ?? path
}

/**
 * Returns what a base declares; the including part loads those values. They are loaded here only so that the base's own
 * later parts can read them.
 */
async function loadBase(file: SourceFile, outer: Environment, scope: Scope): Promise<StateSpec> {
  let spec: StateSpec = {}
  let context = outer
  let previous: StateSpec = {}
  for (const text of partsOf(file, scope.attempt)) {
    context = await loadEnvironment(previous, context, scope)
    previous = await readPart({ ...text, context, overrides: undefined }, scope)
    if (previous.bases?.length) {
      throw new UserError('a base cannot have bases of its own', {
        origin: originOf(previous, 'bases'),
        hint: 'list them in the helmfile that includes it',
      })
    }
    spec = addPart(spec, previous, scope.attempt)
  }
  return spec
}

function layOver(lower: StateSpec, upper: StateSpec, dialect: Dialect): StateSpec {
  const merged = mergeRecords(lower, upper, stateShape, appendRule(dialect))
  if (dialect === 'v0' || !lower.environments || !upper.environments) return merged
  const environments = new Map(lower.environments)
  for (const [name, declared] of upper.environments) {
    environments.set(name, joinEnvironments(environments.get(name) ?? {}, declared))
  }
  return { ...merged, environments }
}

function joinEnvironments(lower: EnvironmentSpec, upper: EnvironmentSpec): EnvironmentSpec {
  const joined = mergeRecords(lower, upper, environmentShape, APPEND)
  // The upper layer must win. Under `fallback` the first entry wins, so its entries go first.
  if (joined.mergeStrategy !== 'fallback') return joined
  return { ...joined, values: [...(upper.values ?? []), ...(lower.values ?? [])] }
}
