import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { canReadReleases } from '../../../clients/cluster/releases.ts'
import { lastValue } from '../../../clients/helm/extra-arguments.ts'
import { looksSound, readPast } from '../../history/revisions.ts'
import { fallbackAtRisk } from '../../history/targets.ts'
import { type DeployStep, runsHelm } from '../../plan/step.ts'
import type { DeployRun } from '../run.ts'
import { warnAbout } from '../warnings.ts'

/** Warns where this deploy drops a release's last revision that worked, and one deploy earlier, while it can be helped. */
export async function warnOfHistoryLimit(steps: readonly DeployStep[], run: DeployRun): Promise<void> {
  const upgrades = steps.filter((step) => step.plan.action === 'upgrade' && runsHelm(step))
  await mapInParallel(upgrades, 8, async ({ located }) => {
    const { latest, cluster, settings } = located
    if (!latest || looksSound(latest) || !canReadReleases(cluster)) return
    const max = Number(lastValue([...settings.syncArgs, ...settings.args], '--history-max') ?? settings.historyMax)
    const past = (await readPast(located).catch(ignoreUserError)) ?? []
    const fallback = fallbackAtRisk(past, max, 2)
    if (!fallback) return
    const when = fallbackAtRisk(past, max, 1) ? 'this deploy' : 'the deploy after this one'
    const warning = `historyMax is ${max}, so ${when} drops revision ${fallback.number}, the last that worked. Run \`hf rollback\` first, or raise historyMax`
    warnAbout(located, warning, run)
  })
}
