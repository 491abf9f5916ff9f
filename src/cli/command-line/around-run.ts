import { UserError } from '../../base/errors/user-error.ts'
import type { CommandResult } from '../../commands/result.ts'
import type { Session } from '../../commands/session.ts'
import { withResult } from '../../pipeline/deploy/result.ts'
import type { Release } from '../../pipeline/helmfile/project.ts'

/** Helmfile's variables that have no effect here, and why. */
const IGNORED_VARIABLES = {
  HELMFILE_USE_HELM_STATUS_TO_CHECK_RELEASE_EXISTENCE: "hf reads Helm's records itself",
  HELMFILE_DISABLE_RUNNER_UNIQUE_ID: 'hf gives the programs that it logs no ID',
  HELMFILE_OTEL_METRICS_PER_RELEASE: 'hf sends no metrics',
  HELMFILE_V1MODE: 'use --dialect v1',
  HELMFILE_HELM4: 'hf asks helm for its version',
}

/** Runs a command under the global flags and variables that concern no single command. */
export async function aroundRun(
  session: Session,
  run: (session: Session) => Promise<CommandResult>,
): Promise<CommandResult> {
  const { options, runtime } = session
  if (options.otelTracing)
    runtime.log.warn('--otel-tracing and HELMFILE_OTEL_TRACING have no effect: hf sends no traces')
  for (const [name, reason] of Object.entries(IGNORED_VARIABLES)) {
    if (runtime.env[name]) runtime.log.warn(`${name} has no effect: ${reason}`)
  }
  if (!options.allowFailedReleases) return run(session)

  const leftOut: Release[] = []
  const done = await run({ ...session, leftOut })
  if (leftOut.length === 0) return done
  return withResult(async (result) => {
    Object.assign(result, { plan: done.plan, outcome: done.outcome })
    throw new UserError(`these releases were left out, for want of a chart: ${leftOut.map(({ id }) => id).join(', ')}`)
  })
}
