import { join } from 'node:path'
import { describeOrigin } from '../../base/errors/describe.ts'
import { UserError, within } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { decodeText } from '../../lang/values/text-file.ts'
import { resolveCommandLinePath } from './command-line-path.ts'
import type { LoaderContext } from './loader-context.ts'
import { Attempt, type LegacyClue } from './loading/attempt.ts'
import { commandLineValues } from './loading/command-line-values.ts'
import { ambiguityOf, differingReleases } from './loading/dialects.ts'
import { findRoot } from './loading/discover.ts'
import type { Given } from './loading/helmfile.ts'
import { emptyEnvironment } from './loading/layers.ts'
import { lineAt } from './loading/part.ts'
import type { Scope } from './loading/scope.ts'
import { loadValuesList } from './loading/values-list.ts'
import { type Inclusion, loadStates, loadStatesAt } from './loading/walk.ts'
import { inMode } from './modes.ts'
import type { HelmfileState, LoadOptions, Project } from './project.ts'
import { isTemplate } from './rendering/renderer.ts'
import type { ValuesEntry } from './spec.ts'

interface LoadResult {
  readonly attempt: Attempt
  readonly result: Project | UserError
}

/** Loads every helmfile of a project for one environment. No release's values file is read yet. */
export async function loadProject(options: LoadOptions, host: LoaderContext): Promise<Project> {
  const { attempt, result } = await attemptLoad(options, host)
  if (!(result instanceof UserError)) await doubtDialect(attempt, result)
  attempt.flushMessages(host.runtime.log)
  if (result instanceof UserError) throw result
  return result
}

/**
 * Loads by the rules of Helmfile 1, and again by those of 0.x if that failed in a way that 0.x could explain. The
 * attempt is returned with the result, since it tells how far a failed load got.
 */
export async function attemptLoad(options: LoadOptions, host: LoaderContext): Promise<LoadResult> {
  const { dialect = 'auto' } = options
  const first = await tryToLoad(new Attempt(options, dialect === 'v0' ? 'v0' : 'v1', host))
  const clue = dialect === 'auto' ? legacyClueOf(first) : undefined
  if (!clue) return first

  const second = await tryToLoad(new Attempt(options, 'v0', host))
  if (second.result instanceof UserError) {
    const { environmentFailure: cause } = second.attempt
    const shown = clue.certain ? second.result : first.result
    if (cause && shown instanceof UserError)
      within(shown, `its environment did not load: ${cause.message}`, cause.origin)
    if (!clue.certain) return first
    within(second.result, `read by the rules of Helmfile 0.x${clue.origin ? ' because of' : ''}`, clue.origin)
  } else {
    if (second.result.states.length === 0 && !(first.result instanceof UserError)) return first
    const reason = clue.origin ? ` because of ${describeOrigin(clue.origin, host.runtime.cwd)}` : ''
    host.runtime.log.info(`Reading this project by the rules of Helmfile 0.x${reason}`)
  }
  return second
}

/** Loads a project that 0.x might read differently once more, starting no program, and names the releases that differ. */
async function doubtDialect(attempt: Attempt, project: Project): Promise<void> {
  const { options, host } = attempt
  // Under `replay` this is itself a second load, whose warnings nobody reads.
  if ((options.dialect ?? 'auto') !== 'auto' || project.dialect === 'v0' || host.exec !== 'run') return
  const origin = ambiguityOf(attempt)
  if (!origin) return
  const { result: legacy } = await tryToLoad(new Attempt(options, 'v0', inMode(host, 'otherDialect')))
  if (legacy instanceof UserError) return
  for (const doubt of differingReleases(project, legacy)) attempt.doubt(doubt, origin)
}

function legacyClueOf({ attempt, result }: LoadResult): LegacyClue | undefined {
  if (!(result instanceof UserError)) {
    // Finding no helmfile for the environment may mean that its name is a quoted template, which 0.x renders.
    const [file] = result.states.length === 0 ? attempt.unrendered : []
    return file && { certain: false, origin: { file, offset: file.text.indexOf('{{') } }
  }
  const { origin } = result
  const isUnrendered = origin && attempt.unrendered.has(origin.file) && isTemplate(lineAt(origin))
  return attempt.clue ?? (isUnrendered ? { certain: false, origin } : undefined)
}

async function tryToLoad(attempt: Attempt): Promise<LoadResult> {
  const { environment, dialect, skippedStates, namedFiles, doubts, options } = attempt
  try {
    const { path, states } = await loadRoot(attempt)
    const declaredEnvironments = [...attempt.declaredEnvironments]
    const result = {
      path,
      environment,
      dialect,
      states,
      skippedStates,
      namedFiles,
      declaredEnvironments,
      doubts,
      options,
    }
    return { attempt, result }
  } catch (error) {
    if (error instanceof UserError) return { attempt, result: error }
    throw error
  }
}

async function loadRoot(attempt: Attempt): Promise<{ path: string; states: HelmfileState[] }> {
  const { options, host } = attempt
  const inclusion: Inclusion = {
    selection: { selectors: options.selectors ?? [] },
    workingDirectory: host.runtime.cwd,
    ancestors: [],
    given: givenByCommandLine,
    complete: (spec) => spec,
  }
  if (options.file === '-') {
    const path = join(host.runtime.cwd, '-')
    const file = decodeText(Buffer.from(options.standardInput ?? ''), 'standard input')
    return { path, states: await loadStates(file, path, false, inclusion, attempt) }
  }
  const path = await findRoot(attempt)
  return { path, states: await loadStatesAt(path, inclusion, attempt) }
}

async function givenByCommandLine(scope: Scope, workingDirectory: string): Promise<Given> {
  const { options, host, environment } = scope.attempt
  const overrides = commandLineValues(options)
  const entries = (options.stateValuesFiles ?? []).map((text): ValuesEntry => {
    const found = resolveCommandLinePath({ workingDirectory, directory: scope.directory }, text, host.runtime)
    const origin = { file: { path: '--state-values-file', text }, offset: 0 }
    return { kind: 'path', path: host.remote.isRemote(text) || !kindOfPath(found) ? text : found, origin }
  })
  if (entries.length === 0 && overrides.size === 0) return {}
  const context = emptyEnvironment(environment)
  const values = await loadValuesList({ entries, context }, { ...scope, directory: workingDirectory })
  return { overrides: { ...context, values, overrides } }
}
