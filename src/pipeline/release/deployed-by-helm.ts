import { type Json, textAt } from '../../base/json.ts'
import { decodeRelease } from '../../clients/cluster/release-content.ts'
import type { DeployedRelease, ReleaseStatus } from '../../clients/cluster/releases.ts'
import { destinationArguments } from '../../clients/helm/arguments.ts'
import { helmFailure } from '../../clients/helm/helm.ts'
import { connectionOf, type HelmRelease } from './prepare.ts'

/** For a `HELM_DRIVER` that keeps releases where only helm can read them. It gives no labels, so nothing is skipped. */
export async function readThroughHelm(helmRelease: HelmRelease): Promise<DeployedRelease | undefined> {
  const { helm, settings, state } = helmRelease
  const args = ['status', settings.name, ...destinationArguments(settings), '--output', 'json']
  const result = await helm.run(args, { cwd: state.directory, env: connectionOf(helmRelease) })
  if (result.exitCode !== 0 && result.stderr.includes('release: not found')) return undefined
  if (result.exitCode !== 0) throw helmFailure(args, result)

  const release: Json = JSON.parse(result.stdout)
  return {
    name: settings.name,
    namespace: textAt(release, 'namespace'),
    revision: Number(textAt(release, 'version')),
    status: textAt(release, 'info', 'status') as ReleaseStatus,
    labels: {},
    modified: new Date(textAt(release, 'info', 'last_deployed')),
    content: async () => decodeRelease(Buffer.from(result.stdout).toString('base64')),
  }
}
