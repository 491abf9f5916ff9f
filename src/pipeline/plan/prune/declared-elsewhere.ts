import { displayPath } from '../../../base/errors/describe.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { resolveConnection } from '../../../clients/cluster/connection.ts'
import { loadKubeconfig } from '../../../clients/cluster/kubeconfig.ts'
import { type DeployedRelease, findReleases, readReleases } from '../../../clients/cluster/releases.ts'
import type { HelmSettings } from '../../../clients/helm/settings.ts'
import type { HelmfileState } from '../../helmfile/project.ts'
import { mayStandFor, type Survey } from '../../helmfile/survey.ts'
import { isFromHelmfile, isInScope, isOwnedBy, type Owner, ownerSelector } from '../../release/labels/owner.ts'
import { helmSettings } from '../../release/settings.ts'

/** A release that this run no longer declares. */
export interface Undeclared {
  readonly release: DeployedRelease
  readonly cluster: Cluster
  /** The context that it was found through. Empty for the current one. */
  readonly kubeContext: string
  readonly owner: Owner
}

interface Declaration extends Pick<HelmSettings, 'name' | 'namespace' | 'kubeContext' | 'connection'> {
  readonly state: HelmfileState
}

/** A name that does not match is empty, or was built from a variable that this run lacks. */
const VALID_NAMESPACE = /^[a-z\d]([a-z\d-]*[a-z\d])?$/i

/** Says which other environment or helmfile declares the release for the same cluster and namespace, or may do so. */
export async function declaredElsewhere(
  orphan: Undeclared,
  surveys: readonly Survey[],
  runtime: Runtime,
): Promise<string | undefined> {
  const { name } = orphan.release
  const asWord = new RegExp(`(?<![\\w.-])${name.replace(/\W/g, '\\$&')}(?![\\w.-])`)
  let doubt: string | undefined
  for (const survey of surveys) {
    const all = declarationsIn(survey)
    const namesakes = all.filter((one) => mayStandFor(one.name, name))
    const inEnvironment = `for the environment "${survey.environment}"`
    for (const one of namesakes) {
      const isExpectedHere = survey.isDeclared && mayReach(one, orphan, runtime)
      const isSameCluster = isExpectedHere || (await hasNeighbourHere(one, all, orphan))
      if (isSameCluster && (await mayShareNamespace(one, survey, orphan)))
        return `${displayPath(one.state.path, runtime.cwd)} declares it ${inEnvironment}`
    }
    const isUnknown = survey.isDeclared && !survey.isComplete && namesakes.length === 0
    const file = isUnknown ? survey.files.find(({ text }) => asWord.test(text)) : undefined
    doubt ??= file && `${displayPath(file.path, runtime.cwd)} names it, and cannot be fully loaded ${inEnvironment}`
  }
  return doubt
}

/** One with `installed: false` is not wanted there either. */
function declarationsIn({ states }: Survey): Declaration[] {
  return states.flatMap((state) =>
    state.releases.flatMap((release) => (release.installed ? { ...helmSettings(state, release, {}), state } : [])),
  )
}

/** By the kubeconfig alone, so no other cluster is contacted. A release that names no context may go to any cluster. */
function mayReach({ kubeContext, connection }: Declaration, orphan: Undeclared, runtime: Runtime): boolean {
  const address = connection.HELM_KUBEAPISERVER
  if (!address && (!kubeContext || mayStandFor(kubeContext, orphan.kubeContext))) return true
  try {
    const sources = { cwd: runtime.cwd, env: { ...runtime.env, ...connection } }
    return (
      resolveConnection({ ...sources, kubeconfig: loadKubeconfig(sources) }, kubeContext)?.server ===
      orphan.cluster.server
    )
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/**
 * A context that this kubeconfig lacks, or that has another address, may still lead to the orphan's cluster. It shows
 * in a release that is declared for that context and runs here on another owner's behalf.
 */
async function hasNeighbourHere(
  { kubeContext }: Declaration,
  all: readonly Declaration[],
  { cluster, owner }: Undeclared,
): Promise<boolean> {
  const neighbours = all.filter((one) => one.kubeContext === kubeContext && VALID_NAMESPACE.test(one.namespace))
  for (const namespace of new Set(neighbours.map((one) => one.namespace))) {
    const wanted = neighbours.filter((one) => one.namespace === namespace)
    const found = await readReleases(cluster, wanted).catch(ignoreStatus(403))
    if (found?.some((release) => release && !isOwnedBy(release, owner))) return true
  }
  return false
}

/** Where the helmfile leaves the namespace open, the cluster may show that this environment deploys it to another. */
async function mayShareNamespace(one: Declaration, { environment }: Survey, orphan: Undeclared): Promise<boolean> {
  const { release, cluster, owner } = orphan
  if (VALID_NAMESPACE.test(one.namespace) || mayStandFor(one.namespace, release.namespace))
    return mayStandFor(one.namespace, release.namespace)
  const isTheirs = (other: DeployedRelease): boolean =>
    isFromHelmfile(other, one.state.path, owner) &&
    ['', other.namespace].some((namespace) =>
      ['', orphan.kubeContext].some((kubeContext) => isInScope(other, { environment, namespace, kubeContext })),
    )
  const theirs = (await findReleases(cluster, ownerSelector(), [release.namespace])).releases.filter(isTheirs)
  const runsElsewhere = theirs.some(({ name }) => name === release.name)
  return !runsElsewhere || theirs.some(({ namespace }) => namespace === release.namespace)
}
