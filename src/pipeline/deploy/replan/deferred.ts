import { UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { absentCluster } from '../../../clients/cluster/absent.ts'
import { type DeployStep, inState, stepWithoutDiff } from '../../plan/step.ts'
import { locateReleases } from '../../release/deployed.ts'
import type { ReleaseFlags } from '../../release/flags.ts'
import { hasHooks } from '../../release/hooks.ts'
import { addressRelease } from '../../release/prepare.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { Services } from '../../release/services.ts'
import { comesAfterOthers } from './redirect.ts'

/**
 * The steps of those releases whose cluster cannot be reached yet, although a hook that comes before them may still
 * log in or create it. Each is located, locked and planned in its turn. Only `sync` waits for a release's own `presync`
 * hooks, since `apply` must compare the release to know whether they run at all.
 */
export async function deferredSteps(
  targets: readonly SelectedRelease[],
  all: readonly SelectedRelease[],
  mode: 'apply' | 'sync',
  flags: ReleaseFlags,
  services: Services,
): Promise<DeployStep[]> {
  const hooked = all.filter(({ release }) => hasHooks(release.spec.hooks, 'presync', 'postsync'))
  const comesAfterHook = ({ project, state, release }: SelectedRelease): boolean =>
    hooked.some((other) => {
      if (other.release === release) return mode === 'sync' && hasHooks(release.spec.hooks, 'presync')
      if (other.state === state) return comesAfterOthers(release, flags)
      return project.states.indexOf(other.state) < project.states.indexOf(state)
    })
  const steps = await mapInParallel(targets.filter(comesAfterHook), 0, (target) =>
    locateReleases([target], flags, services).then(
      () => [],
      (cause) => deferredStep(target, cause, flags, services),
    ),
  )
  return steps.flat()
}

async function deferredStep(
  target: SelectedRelease,
  cause: unknown,
  flags: ReleaseFlags,
  services: Services,
): Promise<DeployStep> {
  if (!(cause instanceof UserError)) throw cause
  const helmRelease = await addressRelease(target, flags, services)
  const { kubeContext, namespace } = helmRelease.settings
  const cluster = absentCluster(kubeContext, cause, services.runtime)
  const step = stepWithoutDiff({ ...helmRelease, cluster, namespace, latest: undefined }, true)
  const reason = 'it is planned in its turn, since its cluster cannot be reached before the hooks have run'
  return inState(step, { status: 'unreachable', isWanted: target.release.installed, reason })
}
