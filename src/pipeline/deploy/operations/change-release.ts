import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { isWindows, type Log } from '../../../base/system/runtime.ts'
import { helmFailure } from '../../../clients/helm/helm.ts'
import { takesOwnership } from '../../../clients/helm/settings.ts'
import { quotingLog } from '../../../secrets/redact/safe-messages.ts'
import { titleOf } from '../../history/revisions.ts'
import { registerInstalledSecrets } from '../../mask/before-helm-output.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { Invocation } from '../../release/helm-calls.ts'
import { HelmStuck, helmWatchdog } from '../../release/watchdog.ts'
import { effectsOf, type Operation, recordHolders } from '../handovers/effects.ts'
import { spare } from '../handovers/spare.ts'
import type { DeployRun } from '../run.ts'
import { atomicUndo, isAtomic, withoutAtomic } from './atomic.ts'
import { apartFromRoutine, withoutClaims } from './helm-words.ts'
import { recover, relocate } from './recover.ts'

/** Somebody else's helm got there first, so the pending revision is not ours to touch. */
const COLLISION = /another operation \(install\/upgrade\/rollback\) is in progress|release: already exists/

/** Helm 4 applies on the server, which refuses to take a field from whoever set it last. */
const FIELD_CONFLICT = /Apply failed with \d+ conflicts?/
export const CONFLICT_HINT =
  'the field was changed outside Helm: `hf apply --drift` takes back an edit by hand, and a field that a controller sets belongs out of the chart'

const HINTS: readonly (readonly [RegExp, string])[] = [
  [FIELD_CONFLICT, CONFLICT_HINT],
  [
    /cannot (create|patch) resource "namespaces"/,
    'helm tries to create the namespace even if it exists: create it yourself, and set createNamespace: false',
  ],
]

const AFTERMATH =
  'The release may be partly changed, and its revision failed or pending. The next run recovers it and carries on.'

/**
 * Runs a helm command that changes a release. Every command that can delete an object goes through here, and deletes
 * only what `spare` leaves to it. `located` must hold the revisions as they are now.
 */
export async function changeRelease(
  located: ClusterRelease,
  { args, call }: Invocation,
  operation: Operation,
  run: DeployRun,
): Promise<void> {
  if (changesNothing(args)) return runHelm(located, { args, call }, run)
  if (operation.verb === 'upgrade' && takesOwnership(located.settings))
    run.handovers.expect(located, operation.nextRevision.manifest)
  const effects = await effectsOf(located, operation, isAtomic(args))
  await recordHolders(located, effects, run)
  const restore = await spare(located, effects, run)
  const changesHands = restore !== undefined || effects.arriving.length > 0 || run.handovers.mayTakeFrom(located)
  const undoesHere = isAtomic(args) && changesHands
  // Windows can only kill helm, which then undoes nothing. So there an atomic helm outlasts an interrupt of the run, and
  // hf undoes the release itself where it has stopped helm over a hopeless rollout.
  const outlastsInterrupt = isAtomic(args) && isWindows(run.services.runtime)
  const invocation = { args: undoesHere ? withoutAtomic(args) : args, call: { ...call, outlastsInterrupt } }
  try {
    await runHelm(located, invocation, run).finally(restore)
  } catch (failure) {
    const wasKilled = outlastsInterrupt && call.signal?.aborted
    if (!(undoesHere || wasKilled) || run.services.runtime.signal.aborted) throw failure
    const result = await undoAtomic(located, args, run).catch((error) => `could not be undone: ${messageOf(error)}`)
    if (!result) throw failure
    const hint = failure instanceof UserError ? failure.hint : undefined
    throw new UserError(`${messageOf(failure)}\nThe release is atomic, and ${result}`, { hint })
  }
}

function changesNothing(args: readonly string[]): boolean {
  const dryRun = args.findLast((arg) => /^--dry-run(=|$)/.test(arg))
  return dryRun !== undefined && !/=(false|none)$/.test(dryRun)
}

async function undoAtomic(
  before: ClusterRelease,
  args: readonly string[],
  run: DeployRun,
): Promise<string | undefined> {
  const now = await relocate(before, run)
  const undo = await atomicUndo(before, now, args)
  if (!undo) return undefined
  await changeRelease(now, undo.invocation, undo.operation, run)
  return `has been ${undo.result}`
}

/** If helm dies on the way, the release is left failed, not pending. */
async function runHelm(located: ClusterRelease, { args, call }: Invocation, run: DeployRun): Promise<void> {
  const { signal } = run.services.runtime
  const log = quotingLog(run.services.runtime.log, run.services.redactor)
  const live = run.options.enableLiveOutput ? liveOutput(log) : undefined
  const stop = AbortSignal.any([call.signal ?? [], call.outlastsInterrupt ? run.locks.lost : signal].flat())
  const watchdog = helmWatchdog(located, args, run.services)
  const result = await located.helm
    .run(args, { ...call, signal: stop, onOutput: live?.write, mayWait: true, watchdog })
    .catch((error) => {
      if (!(error instanceof HelmStuck)) throw error
      run.locks.of(located).keepLease = true
      throw new HelmStuck(`${error.message}\n${AFTERMATH}`, { hint: error.hint })
    })
  const hasFailed = result.exitCode !== 0
  if (hasFailed && !changesNothing(args) && !COLLISION.test(result.stderr)) await tidyUp(located, run)
  // A call that can be interrupted is being tracked, and a pod's log may show such a password too.
  if (hasFailed || call.signal || result.stdout.includes('NOTES:'))
    await registerInstalledSecrets(located, run.services)
  const said = live ? live.rest() : hasFailed ? '' : `${result.stderr}${result.stdout}`.trimEnd()
  const isAskedFor = live || args.some((arg) => /^--(debug|dry-run)(=|$)/.test(arg))
  const whole = changesNothing(args) ? withoutClaims(said) : said
  const { routine, rest } = isAskedFor ? { routine: '', rest: whole } : apartFromRoutine(said, titleOf(located))
  if (routine) log.debug(routine)
  if (rest) log.info(`${rest}\n`)
  if (!hasFailed) return
  signal.throwIfAborted()
  const failure = helmFailure(args, result)
  const hint = HINTS.find(([sign]) => sign.test(result.stderr))?.[1]
  throw hint ? new UserError(failure.message, { hint }) : failure
}

async function tidyUp(located: ClusterRelease, run: DeployRun): Promise<void> {
  const lock = run.locks.of(located)
  lock.keepLease = true
  if (run.locks.lost.aborted) return run.services.runtime.log.warn(`${lock.title}: helm was stopped. ${AFTERMATH}`)
  try {
    await recover(await relocate(located, run), run)
  } catch (error) {
    run.services.runtime.log.warn(`${lock.title} may be left pending until the next run: ${messageOf(error)}`)
  }
}

/**
 * A secret that is split over two chunks would pass the redactor, so only whole lines go out. The notes are held
 * back, since they may print a password that the chart has just generated.
 */
function liveOutput(log: Log): { write(text: string): void; rest(): string } {
  let held = ''
  return {
    write(text) {
      const lines = (held + text).split('\n')
      const notes = lines.indexOf('NOTES:')
      for (const line of lines.splice(0, notes < 0 ? lines.length - 1 : notes)) log.info(line)
      held = lines.join('\n')
    },
    rest: () => held.trimEnd(),
  }
}
