import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { canReadReleases, type DeployedRelease, readReleases } from '../../clients/cluster/releases.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { wordSpans } from '../../secrets/redact/spans.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import { readThroughHelm } from '../release/deployed-by-helm.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { clusterOf, type HelmRelease } from '../release/prepare.ts'
import type { Services } from '../release/services.ts'
import { registerDeployedSecrets, type Today } from './deployed-secrets.ts'
import { type Locator, markedFields, VALUES, valueTextsOf } from './places.ts'
import { valuesIfPossible } from './values-if-possible.ts'

/**
 * Tells the redactor the secrets of a release as the cluster has it now. Call it before showing what helm said of the
 * release: its notes may print a password that the chart has just generated. Pass helm's words through the function
 * that it returns, which also hides the doubtful guesses about another tool's revision.
 */
export async function registerInstalledSecrets(
  release: HelmRelease,
  services: Services,
): Promise<(said: string) => string> {
  const suspects = await registerAndSuspect(release, services).catch(ignoreUserError)
  return (said) => suspects?.redact(said) ?? said
}

/**
 * Call it before naming an object of these revisions, and pass the name through `redactProgramOutput`: a chart may have
 * made it from a secret that `values`, which are today's, no longer have.
 */
export async function registerPastSecrets(
  revisions: readonly DeployedRelease[],
  values: ReleaseValues | undefined,
  redactor: Redactor,
): Promise<void> {
  const today = todayOf(values, redactor)
  for (const revision of revisions) await registerDeployedSecrets(revision, today, redactor).catch(ignoreUserError)
}

function todayOf(values: ReleaseValues | undefined, redactor: Redactor): Today {
  const short: Locator = (_object, _path, text) => wordSpans(text, redactor.shortSecrets)
  return markedFields(VALUES, values ? valueTextsOf(values) : new Map(), short, redactor)
}

async function registerAndSuspect(release: HelmRelease, services: Services): Promise<Redactor | undefined> {
  const { redactor } = services
  const { name, namespace } = release.settings
  const cluster = await clusterOf(release, services)
  const [latest] = canReadReleases(cluster)
    ? await readReleases(cluster, [{ name, namespace }])
    : [await readThroughHelm(release)]
  // Where another tool put secrets, only the helmfile can tell.
  const values = latest && isForeign(latest) ? await valuesIfPossible(release, services) : undefined
  const today = todayOf(values, redactor)
  if (!latest) return undefined
  const { suspects } = await registerDeployedSecrets(latest, today, redactor)
  if (latest.lastDeployed) await registerDeployedSecrets(latest.lastDeployed, today, redactor)
  return isForeign(latest) ? suspects : undefined
}
