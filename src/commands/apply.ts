import { ExitCode } from '../base/errors/user-error.ts'
import { carryOut } from '../pipeline/deploy/carry-out.ts'
import { type DeployMode, isGated, type PlanDeployOptions, planDeploy } from '../pipeline/deploy/plan-deploy.ts'
import type { DiffOptions } from './diff.ts'
import type { CommandResult } from './result.ts'
import { type Session, warnAboutCleanup } from './session.ts'

export interface ApplyOptions extends PlanDeployOptions, Pick<DiffOptions, 'base' | 'skipDiffValidationOnInstall'> {
  readonly skipCleanup?: boolean
  readonly retainValuesFiles?: boolean
}

/** Plans every selected release, and only then deploys those that changed. */
export function apply(options: ApplyOptions, session: Session): Promise<CommandResult> {
  return deploy('apply', options, session)
}

/** Deploys every selected release. */
export function sync(options: ApplyOptions, session: Session): Promise<CommandResult> {
  return deploy('sync', options, session)
}

async function deploy(mode: DeployMode, options: ApplyOptions, session: Session): Promise<CommandResult> {
  if (options.skipCleanup || options.retainValuesFiles) warnAboutCleanup(session)
  const gate = isGated(options) ? (await import('../pipeline/gate/gate.ts')).openGate(options, session) : undefined
  const verification = options.verify
    ? await (await import('./valet/verify.ts')).prepareVerification(options.verify, deploy, session)
    : undefined
  const planned = await planDeploy(mode, options, session, gate?.sealer)
  const { plan, outcome } = await carryOut(planned, session, {
    gate,
    verify: async (services) => verification?.(planned.plan, services),
  })
  const exitCode = options.detailedExitcode && outcome?.releases.length ? ExitCode.changed : ExitCode.ok
  return { exitCode, plan, outcome }
}
