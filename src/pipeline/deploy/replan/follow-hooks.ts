import { UserError } from '../../../base/errors/user-error.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { planOf } from '../../plan/against-cluster.ts'
import { isChanged, releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { type ClusterRelease, locateReleases } from '../../release/deployed.ts'
import { hasHooks } from '../../release/hooks.ts'
import type { Selection } from '../../release/selected-release.ts'
import { firePrepare, hasAnyHooks } from '../../release/selection.ts'
import { printPlan } from '../../report/print-plan.ts'
import { compares, isGated, type PlannedDeploy } from '../plan-deploy.ts'
import type { DeployRun } from '../run.ts'
import type { DeploySession } from '../session.ts'
import { chosenCluster, comesAfterOthers, isSamePlace } from './redirect.ts'
import { lockAndReplan } from './turn.ts'

/**
 * Takes a release to the cluster that the hooks before it have chosen since the plan. It is locked, compared and shown
 * there first, so that helm never changes a cluster that was not planned for.
 */
export class HookFollower {
  readonly #planned: PlannedDeploy
  readonly #run: DeployRun
  readonly #session: DeploySession

  constructor(planned: PlannedDeploy, run: DeployRun, session: DeploySession) {
    this.#planned = planned
    this.#run = run
    this.#session = session
  }

  /**
   * Whether a hook of an earlier helmfile has switched this one's kube context. If so, its own `prepare` hooks run
   * again, since in Helmfile's order they come after that switch.
   */
  async enter(selection: Selection): Promise<boolean> {
    const { mode, options } = this.#planned
    const isRedirected = (await this.#session.access()).isRedirected(selection.state)
    if (isRedirected) await firePrepare([selection], mode, options, this.#run.services)
    return isRedirected
  }

  /**
   * Call it before any release of the helmfile starts, and its result in the step's turn. `revise` decides a step that
   * stays where it is.
   */
  inTurn(step: DeployStep, revise = async (): Promise<DeployStep> => step): () => Promise<DeployStep> {
    const { located, plan } = step
    if (!hasAnyHooks(located.project)) return revise
    if (isChanged(plan) && hasHooks(located.release.spec.hooks, 'presync')) return revise
    const atStart = chosenCluster(located, this.#session)
    // Its turn may never come.
    atStart.catch(() => {})
    return async () => {
      const isLater = comesAfterOthers(located.release, this.#planned.options)
      const cluster = await (isLater ? chosenCluster(located, this.#session) : atStart)
      const revised = isSamePlace(located, cluster) ? await revise() : step
      return this.#follow(revised, cluster)
    }
  }

  async afterPresync(step: DeployStep): Promise<DeployStep> {
    if (!hasHooks(step.located.release.spec.hooks, 'presync')) return step
    return this.#follow(step, await chosenCluster(step.located, this.#session))
  }

  async #follow(step: DeployStep, cluster: Cluster): Promise<DeployStep> {
    if (cluster === step.located.cluster) return step
    const { options, replan } = this.#planned
    const isMove = step.state.status === 'unreachable' || !isSamePlace(step.located, cluster)
    if (isMove && isGated(options)) {
      throw new UserError(`a hook has chosen the context ${cluster.pin.context}, where the plan was not checked`, {
        hint: 'choose the context with kubeContext or in a prepare hook, so that the plan is made there',
      })
    }
    const [found] = await locateReleases([{ ...step.located, cluster }], options, this.#run.services)
    const there = await replan(step, found as ClusterRelease)
    const [locked = there] = await lockAndReplan([there], replan, this.#run)
    if (isMove) await this.#approve(locked)
    return locked
  }

  async #approve(step: DeployStep): Promise<void> {
    const { mode, options, plan, provenance } = this.#planned
    const { runtime, confirm } = this.#session
    const [title, { context }] = [releaseTitle(step.plan), step.plan]
    runtime.log.info(`${title}: planned again in the context ${context}, which a hook has chosen`)
    if (options.prune) runtime.log.warn(`nothing is pruned in ${context}: choose it in a prepare hook to prune there`)
    if (!isChanged(step.plan)) return
    if (compares(mode, options, this.#session))
      await printPlan(planOf(plan.environment, [step]), options, this.#session)
    if (!options.allowOlderCommit) await provenance.refuseOlderCommit([step], runtime.env)
    if (confirm && !(await confirm(`This will ${step.plan.action} ${title} in the context ${context}. Go ahead?`))) {
      throw new UserError('its new plan was declined')
    }
  }
}
