/** Without a cluster, helm is told its capabilities by flags. These are the cases that flags cannot carry. */

import { isWindows, type Runtime } from '../../base/system/runtime.ts'
import type { ServerVersion } from '../../clients/cluster/cluster.ts'
import { type ChartFiles, fileIn, packedSubcharts } from '../charts/content/content.ts'
import { parseFields, textField } from '../charts/content/fields.ts'
import { satisfies } from '../charts/versions.ts'
import type { RenderDependencies } from './inputs.ts'
import type { PreparedRelease } from './prepare.ts'

/** Windows allows a whole command line 32,767 characters. */
const MAX_APIS_LENGTH_ON_WINDOWS = 24_000

/**
 * Whether the chart can tell the cluster's version from what `--kube-version` makes of it. GKE and EKS report versions
 * such as `v1.33.4-eks-e386d34` with the minor version `33+`. The flag loses the `+`, in some versions of helm the suffix
 * too, and then a constraint such as `>=1.25.0` passes that the upgrade will fail.
 */
export async function seesVersionSuffix(
  { chart }: Pick<PreparedRelease, 'chart'>,
  { readsCapabilities }: Pick<RenderDependencies, 'readsCapabilities'>,
  { gitVersion, minor }: ServerVersion,
): Promise<boolean> {
  if (!/[-+]/.test(gitVersion + minor)) return false
  if (readsCapabilities) return true
  const metadata = fileIn(await chart.files(), 'Chart.yaml')
  return metadata !== undefined && !satisfies(gitVersion, textField(parseFields(metadata, 'Chart.yaml'), 'kubeVersion'))
}

/** All of `apis`, unless the command line has no room: then those of the groups that the chart or its values name. */
export async function apisThatFit(
  apis: readonly string[],
  { chart, values, sets }: Pick<PreparedRelease, 'chart' | 'values' | 'sets'>,
  runtime: Pick<Runtime, 'platform'>,
): Promise<readonly string[]> {
  if (!isWindows(runtime) || apis.join().length <= MAX_APIS_LENGTH_ON_WINDOWS) return apis
  const given = [...values.documents.map(({ source }) => source.text), ...values.assignments.map(({ value }) => value)]
  const words = new Set([...(await textsOf(await chart.files())), ...given, ...sets].join(' ').split(/[^\w.-]+/))
  return apis.filter((api) => {
    const [group = ''] = api.split('/')
    return !group.includes('.') || words.has(group)
  })
}

async function textsOf(files: ChartFiles): Promise<string[]> {
  const below = await Promise.all((await packedSubcharts(files)).map(textsOf))
  const own = [...files].flatMap(([path, file]) =>
    Buffer.isBuffer(file) && !path.endsWith('.tgz') ? String(file) : [],
  )
  return [...own, ...below.flat()]
}
