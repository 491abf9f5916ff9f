import { takesOwnership } from '../../../clients/helm/settings.ts'
import { realSecretSources } from '../../../secrets/sources/real.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import { isChanged } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { nextRevisionFor } from '../../release/next-revision.ts'
import type { DeployRun } from '../run.ts'

/** Tells the run which releases may take objects over, so that one which goes before them does not delete those. */
export function foreseeTakeOvers(steps: readonly DeployStep[], run: DeployRun): void {
  for (const step of steps) {
    const { located, plan, nextRevision } = step
    if (!isChanged(plan) || !located.release.installed || !takesOwnership(located.settings)) continue
    run.handovers.expect(located, nextRevision?.manifest ?? (() => renderEarly(step, run)))
  }
}

/**
 * An early render, only to learn which objects the release has. `sync` evaluates it again in its turn, after its needs,
 * so what programs and secret references answer now is not cached.
 */
async function renderEarly({ located }: DeployStep, { options, services }: DeployRun): Promise<string> {
  const { runtime, redactor, tools, host } = services
  const { resolve } = realSecretSources({ runtime, redactor, tools, secretVariables: [] })
  const execVariables = (await services.access()).variablesOf(located.state)
  const early = servicesInMode(services, 'early', { uncached: { ...host.secrets, resolve }, execVariables })
  return (await nextRevisionFor(located, options, early)).manifest()
}
