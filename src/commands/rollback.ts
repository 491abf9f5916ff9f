import { UserError } from '../base/errors/user-error.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import { Repository } from '../clients/git/repository.ts'
import { Deployment } from '../pipeline/deploy/deployment.ts'
import { type ApprovalOptions, concludeDeploy, isApproved } from '../pipeline/deploy/finish-deploy.ts'
import { recordRemoval } from '../pipeline/deploy/labelling/record-removal.ts'
import { uninstall } from '../pipeline/deploy/operations/uninstall.ts'
import type { DeployOptions } from '../pipeline/deploy/options.ts'
import { lockAndReplan } from '../pipeline/deploy/replan/turn.ts'
import { type RunResult, withResult } from '../pipeline/deploy/result.ts'
import { type DeployRun, withRun } from '../pipeline/deploy/run.ts'
import { planReversal, type Reversal, type ReversalOptions } from '../pipeline/deploy/undo/reversal.ts'
import { recordLeaving, rollBack } from '../pipeline/deploy/undo/undo.ts'
import { concernsOf } from '../pipeline/history/concerns.ts'
import { markdownTable, terminalTable } from '../pipeline/history/tables.ts'
import { planOf } from '../pipeline/plan/against-cluster.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { type DeployStep, stepWithoutDiff } from '../pipeline/plan/step.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import {
  batchesOf,
  decryptHookSecrets,
  firePrepareAlone,
  fireReleaseCleanup,
  installedTargetsOf,
  targetsOf,
  withStateCleanup,
} from '../pipeline/release/selection.ts'
import { riskLines } from '../pipeline/report/account/warnings.ts'
import { inlineCode } from '../pipeline/report/markdown-text.ts'
import { printPlan } from '../pipeline/report/print-plan.ts'
import { sentenceText } from '../pipeline/report/wording.ts'
import type { CommandResult } from './result.ts'
import type { Session } from './session.ts'

export interface RollbackOptions extends DeployOptions, ApprovalOptions, ReversalOptions {
  /** Print the targets and the diff, and change nothing. */
  readonly dryRun?: boolean
  /** Run no `prepare` or `cleanup` hook. */
  readonly skipCharts?: boolean
}

const NONE_INSTALLED = 'none of the selected releases is installed'
const NO_CHANGE = 'no release has to change.'

/** Undoes the last deploy that changed any of the selected releases, dependents first. It needs no chart and no values. */
export async function rollback(options: RollbackOptions, session: Session): Promise<CommandResult> {
  const selections = await select(session, options)
  await requireMatch(session, selections)
  const hooked = options.skipCharts ? [] : selections
  for (const batch of batchesOf(hooked)) await firePrepareAlone(batch, 'rollback', options, session)
  let summary: string | undefined
  const ran = await withResult((result) =>
    withStateCleanup(hooked, 'rollback', session, async () => {
      try {
        if (options.uninstallNew) await decryptHookSecrets(selections, 'rollback', session)
        const { enableLiveOutput } = session.options
        const reversal = await withRun({ ...options, enableLiveOutput }, session, (run) =>
          reverseAll(selections, options, run, session, result),
        )
        summary = session.redactor.redact(summaryOf(reversal, result.plan, options))
      } finally {
        await fireReleaseCleanup(hooked, 'rollback', session)
      }
    }),
  )
  return { ...ran, summary }
}

async function reverseAll(
  selections: readonly Selection[],
  options: RollbackOptions,
  run: DeployRun,
  session: Session,
  result: RunResult,
): Promise<Reversal> {
  const { environment } = await session.project()
  const reversal = await showReversal(selections, options, run, session)
  const { steps, targets } = reversal
  result.plan = planOf(environment, steps)
  if (steps.length === 0) return reversal
  await printPlan(result.plan, options, session)
  if (options.dryRun) session.runtime.log.info('Dry run: nothing was changed.')
  if (options.dryRun || !(await isApproved(result.plan, options, session))) return reversal

  // Every target is on record before the first release moves, so that a cancelled rollback can be finished.
  await mapInParallel([...targets], 8, ([{ located }, { record }]) => {
    run.handovers.expect(located, async () => (await record.content()).manifest)
    return recordLeaving(located, record, run)
  })
  const deployment = new Deployment(environment, steps, run, 'rollback')
  await concludeDeploy(deployment, run, session, result, async () => {
    for (const { state } of selections.toReversed()) {
      await deployment.carryOut(state, steps, (step) => reverse(step, reversal, run))
    }
    await recordRemoval(reversal.releases, deployment.outcome(), run)
  })
  return reversal
}

/** Which deploy was the last can be told only while no other is under way, so every release is locked first. */
async function showReversal(
  selections: readonly Selection[],
  options: RollbackOptions,
  run: DeployRun,
  session: Session,
): Promise<Reversal> {
  const { runtime } = run.services
  const found = await locateReleases(installedTargetsOf(selections), run.options, run.services)
  const planned = found.map((one) => stepWithoutDiff(one, false))
  const locked = options.dryRun ? planned : await lockAndReplan(planned, (_, now) => stepWithoutDiff(now, false), run)
  const repository = () => Repository.around(selections[0]?.state.directory ?? runtime.cwd, runtime)
  const selected = targetsOf(selections).map(({ release }) => release)
  const reversal = await planReversal(
    locked.map(({ located }) => located),
    {
      ...options,
      concerns: concernsOf(await session.project(), selected, found),
    },
    repository,
    run.services,
  )
  const { steps, notes, headline, table } = reversal
  if (steps.length === 0 && options.to === undefined) {
    const hint = notes.length > 0 ? `${notes.join('; ')}. --to returns to any deploy in \`hf history\`` : NONE_INSTALLED
    throw new UserError('there is nothing to roll back', { hint })
  }
  for (const note of notes) runtime.log.warn(note)
  session.print(steps.length > 0 ? `${headline}:\n\n${terminalTable(table)}\n` : `${headline}: ${NO_CHANGE}\n`)
  return reversal
}

function summaryOf(
  { headline, steps, table, notes }: Reversal,
  plan: Plan | undefined,
  { dryRun }: RollbackOptions,
): string {
  const parts = [`### Rollback${dryRun ? ', as a dry run' : ''}\n`, `${inlineCode(headline)}\n`]
  const moves = steps.length > 0 ? markdownTable(table) : `${NO_CHANGE}\n`
  const risks = riskLines(plan ? [plan] : []).flatMap(({ label, sentence, others }) => [
    `- **${label}** ${sentenceText(sentence, inlineCode)}\n`,
    ...others.map((other) => `  - ${sentenceText(other, inlineCode)}\n`),
  ])
  return [...parts, moves, ...risks, ...notes.map((note) => `- ${inlineCode(note)}\n`)].join('\n')
}

async function reverse(step: DeployStep, { targets }: Reversal, run: DeployRun): Promise<string> {
  const target = targets.get(step)
  await (target
    ? rollBack(step.located, target.record, run)
    : uninstall(step.located, { command: 'rollback', undone: { after: 0 } }, run))
  return step.plan.toVersion ?? ''
}
