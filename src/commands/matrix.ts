import { ExitCode, UserError } from '../errors/user-error.ts'
import { type MatrixEntry, MOST_JOBS, matrixOf, shardsOf } from '../plan/matrix.ts'
import { loadProject } from '../state/load.ts'
import { lazy } from '../system/once.ts'
import { type DiffOptions, planSelections } from './diff.ts'
import type { Session } from './session.ts'

export interface MatrixOptions extends DiffOptions {
  /** The most for one environment. */
  readonly shards?: number
}

const DEFAULT_SHARDS = 4

/** Prints the changed work of each environment as the jobs of a GitHub Actions matrix. */
export async function matrix(options: MatrixOptions, session: Session, named: readonly string[]): Promise<void> {
  const { shards: wanted = DEFAULT_SHARDS } = options
  const environments = named.length > 0 ? [...new Set(named)] : [session.options.environment]
  if (wanted < 1) throw new UserError('--shards takes a number from 1 up', { exitCode: ExitCode.usage })
  const most = Math.min(wanted, Math.floor(MOST_JOBS / environments.length))
  if (most === 0) throw new UserError(`a matrix has at most ${MOST_JOBS} jobs`, { exitCode: ExitCode.usage })

  const shards: Omit<MatrixEntry, 'name'>[] = []
  for (const environment of environments) {
    const { plan, selections, touched } = await planSelections(options, inEnvironment(environment, session))
    shards.push(...shardsOf(plan, selections, most, touched))
  }
  const result = matrixOf(shards)
  session.witness?.split?.(result)
  session.print(`${JSON.stringify(result)}\n`)
}

/** The environments share their charts and connections, but not what `exec` printed. */
function inEnvironment(environment: string | undefined, session: Session): Session {
  const options = { ...session.options, environment }
  const host = { ...session.host, execResults: new Map() }
  return { ...session, options, host, project: lazy(() => loadProject({ ...options, onlyNeededSecrets: true }, host)) }
}
