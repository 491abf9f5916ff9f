import { isDryRun } from '../../clients/helm/settings.ts'
import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import { needsAmong } from '../helmfile/order.ts'
import type { HelmfileState } from '../helmfile/project.ts'
import type { Outcome, ReleaseOutcome, Undo } from '../plan/outcome.ts'
import { isChanged, releaseTitle } from '../plan/plan.ts'
import type { DeployStep } from '../plan/step.ts'
import type { DeployRun } from './run.ts'
import { runInOrder } from './schedule.ts'

/** Does one step, and gives the chart version that it installed, if any. It may `replace` the step by a new plan. */
export type Perform = (step: DeployStep, replace: (step: DeployStep) => DeployStep) => Promise<string>

/** For each step that is planned again in its turn, the function that does so. It throws if the new plan is refused. */
export type Revisions = ReadonlyMap<DeployStep, () => Promise<DeployStep>>

type Result = Pick<ReleaseOutcome, 'result' | 'seconds' | 'failure' | 'version' | 'undo'>

/** What a run is for. `deploy` is `apply` or `sync`. Under `rollback`, an upgrade is to an earlier revision. */
type Purpose = 'deploy' | 'destroy' | 'rollback'

const DOING = { install: 'installing', upgrade: 'upgrading', uninstall: 'uninstalling', rollback: 'rolling back' }

/** The steps of one run as they are carried out, and what became of each. */
export class Deployment {
  readonly #environment: string
  readonly #steps: readonly DeployStep[]
  readonly #run: DeployRun
  readonly #purpose: Purpose
  /** In the order in which they ended. */
  readonly #results = new Map<DeployStep, Result>()
  /** What took the place of a planned step in its turn. */
  readonly #revised = new Map<DeployStep, DeployStep>()
  #failure: string | undefined

  constructor(environment: string, steps: readonly DeployStep[], run: DeployRun, purpose: Purpose) {
    this.#environment = environment
    this.#steps = steps
    this.#run = run
    this.#purpose = purpose
  }

  /** Those that were tried, the last first. */
  get tried(): DeployStep[] {
    return [...this.#results.keys()].reverse()
  }

  /** A planned step as it stands now. */
  current(step: DeployStep): DeployStep {
    return this.#revised.get(step) ?? step
  }

  /** Of one state's steps: uninstalls, then installs and upgrades. False unless all of it worked. */
  async carryOut(
    state: HelmfileState,
    steps: readonly DeployStep[],
    perform: Perform,
    revisions?: Revisions,
  ): Promise<boolean> {
    const own = steps.filter((step) => step.located.state === state && (isChanged(step.plan) || revisions?.has(step)))
    const goesBack = this.#purpose === 'rollback'
    const isReversed = ({ plan }: DeployStep): boolean => goesBack || plan.action === 'uninstall'
    const backward = own.filter(isReversed)
    const forward = own.filter((step) => !isReversed(step))
    const { options, services, progress } = this.#run
    const keepsGoing = ({ located }: DeployStep): boolean => goesBack || located.release.spec.continueOnError === true
    const schedule = { concurrency: options.concurrency, signal: services.runtime.signal, keepsGoing }
    const finished = new Set<DeployStep>()
    const attempt = async (step: DeployStep): Promise<boolean> => {
      if (await this.#attempt(step, perform, revisions?.get(step))) finished.add(step)
      return finished.has(step)
    }

    const backwardNeeds = needsOf(state, backward)
    const dependents = (step: DeployStep): DeployStep[] =>
      backward.filter((other) => backwardNeeds(other).includes(step))
    const queued = this.#steps.filter((step) => isChanged(step.plan) && !this.#results.has(this.current(step)))
    await progress.whileQueued(
      queued.map(({ plan }) => releaseTitle(plan)),
      async () => {
        await runInOrder(backward.toReversed(), { ...schedule, waitsFor: dependents }, attempt)
        await runInOrder(forward, { ...schedule, waitsFor: needsOf(state, forward) }, attempt)
      },
    )
    return finished.size === own.length
  }

  /** Records a failure that is no single release's. */
  fail(error: unknown): void {
    this.#failure = this.#describe(error)
  }

  /** Takes back what was tried, the last first. One that cannot be undone does not stop the others. */
  async undo(undoStep: (step: DeployStep) => Promise<Undo | undefined>): Promise<void> {
    const { log, signal } = this.#run.services.runtime
    for (const [step, result] of [...this.#results].reverse()) {
      const undo = signal.aborted
        ? { undone: false, detail: 'the run was stopped' }
        : await undoStep(step).catch((error) => ({ undone: false, detail: this.#describe(error) }))
      if (undo && !undo.undone) log.error(`${releaseTitle(step.plan)}: not undone: ${undo.detail}`)
      this.#results.set(step, { ...result, undo })
    }
  }

  outcome(): Outcome {
    const releases = this.#steps
      .map((step) => this.current(step))
      .filter((step) => isChanged(step.plan) || this.#results.has(step))
      .map((step): ReleaseOutcome => {
        const { name, namespace, kubeContext, context, chart, toVersion: version = '' } = step.plan
        const untried = { version, result: 'not tried', seconds: 0 } as const
        return {
          name,
          namespace,
          kubeContext,
          context,
          chart,
          action: this.#actionOf(step),
          ...(this.#isDryRun(step) && { dryRun: true }),
          warnings: this.#run.warnings.get(step.located.release),
          ...(this.#results.get(step) ?? untried),
        }
      })
    return { environment: this.#environment, releases, failure: this.#failure }
  }

  async #attempt(planned: DeployStep, perform: Perform, revise?: () => Promise<DeployStep>): Promise<boolean> {
    const { log } = this.#run.services.runtime
    const started = performance.now()
    const seconds = (): number => Math.round((performance.now() - started) / 1000)
    let step = planned
    const replace = (revised: DeployStep): DeployStep => {
      step = revised
      this.#revised.set(planned, revised)
      return revised
    }
    try {
      if (revise) replace(await revise())
      if (!isChanged(step.plan)) return true
      const [title, doing] = [releaseTitle(step.plan), DOING[this.#actionOf(step)]]
      log.info(`${title}: ${doing}${this.#isDryRun(step) ? ', as a dry run' : ''}`)
      const version = await this.#run.progress.whileBusy(title, doing, () => perform(step, replace))
      if (isChanged(step.plan)) this.#results.set(step, { result: 'done', seconds: seconds(), version })
      return true
    } catch (error) {
      const failure = this.#describe(error)
      log.error(`${releaseTitle(step.plan)}: ${failure}`)
      this.#results.set(step, { result: 'failed', seconds: seconds(), version: step.plan.toVersion ?? '', failure })
      return false
    }
  }

  #actionOf({ plan: { action } }: DeployStep): keyof typeof DOING {
    if (action === 'install' || action === 'uninstall') return action
    return this.#purpose === 'rollback' ? 'rollback' : 'upgrade'
  }

  /** A helmfile's `syncArgs` do not hold back `destroy` or `rollback`. */
  #isDryRun({ located: { settings } }: DeployStep): boolean {
    return isDryRun(this.#purpose === 'deploy' ? settings : { ...settings, syncArgs: [] })
  }

  #describe(error: unknown): string {
    const { redactor, runtime } = this.#run.services
    return describeSafely(error, runtime.cwd, redactor)
  }
}

function needsOf(state: HelmfileState, steps: readonly DeployStep[]): (step: DeployStep) => DeployStep[] {
  const stepOf = new Map(steps.map((step) => [step.located.release, step]))
  const needs = needsAmong(state, [...stepOf.keys()])
  return (step) => (needs.get(step.located.release) ?? []).flatMap((release) => stepOf.get(release) ?? [])
}
