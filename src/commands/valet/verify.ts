import { UserError, within } from '../../base/errors/user-error.ts'
import { loadKubeconfig } from '../../clients/cluster/kubeconfig.ts'
import type { Plan } from '../../pipeline/plan/plan.ts'
import type { Services } from '../../pipeline/release/services.ts'
import { writtenValues } from '../../valet/values/values.ts'
import type { Session } from '../session.ts'
import { loadRunbook } from './load.ts'
import { type Deploy, openRunbookSession } from './session.ts'

export type Verification = (plan: Plan, services: Services) => Promise<void>

/** Checks the runbook now, so that a mistake in it is found before anything is deployed, and gives what runs it. */
export async function prepareVerification(file: string, deploy: Deploy, session: Session): Promise<Verification> {
  const { environment } = await session.project()
  const values = writtenValues([['Environment', environment]], '--environment')
  const take = async (stage: 'check' | 'carryOut', outer: Session, kubeContext?: string): Promise<void> => {
    const opened = openRunbookSession({}, outer, kubeContext)
    try {
      const source = await opened.files.source(file)
      // A runbook with no steps is valid, but as a check it would pass every deploy.
      if (!/^\s*[^\s#]/m.test(source.text)) throw new UserError(`${file} is empty, so it would verify nothing`)
      await (await loadRunbook({ file }, opened, outer, { source, values, deploy }))[stage]('run')
    } catch (error) {
      throw within(error, `while ${stage === 'check' ? 'checking the workflow of --verify' : 'verifying the deploy'}`)
    } finally {
      await opened.close()
    }
  }
  await take('check', session)
  return async (plan, services) => {
    const { runtime } = services
    runtime.log.info(`Verifying with ${file}`)
    await services.selectedSecrets?.protect(services, { afresh: true })
    // The context is always named, even if it is the current one. Otherwise a step that switches contexts would send
    // the rollback to another cluster.
    const context = onlyContextOf(plan) || session.options.kubeContext || runtime.env.HELM_KUBECONTEXT
    return take('carryOut', { ...session, runtime }, context || loadKubeconfig(runtime).currentContext)
  }
}

/** A helmfile may deploy to a context that is not the current one, and that is the cluster to test. */
function onlyContextOf({ releases }: Plan): string | undefined {
  const [first, second] = new Set(releases.map(({ context }) => context))
  return (second === undefined && first) || undefined
}
