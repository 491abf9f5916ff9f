import type { Input } from '../helmfile/project.ts'
import type { SubchartDefaults } from './content/subchart-defaults.ts'

/** Runs `helm template` on a chart folder with the release's own name, namespace and values. */
export type RenderChart = (path: string, extraArgs: readonly string[]) => Promise<string>

/** Gives what the release holds now. A patched chart asks only if it has CRDs. */
export type DeployedManifest = () => Promise<string>

/** A release's chart, resolved to exact content that is on the disk. */
export interface Chart {
  readonly name: string
  readonly version: string
  /** Covers every file that helm would load, subcharts and patches included, and not where they lie. */
  readonly digest: string
  /** Some template of it or of a subchart may call `lookup`, so its output can depend on the cluster. */
  readonly mayLookUp: boolean
  /** Some template of it or of a subchart mentions `Capabilities`. */
  readonly readsCapabilities: boolean
  /** Some template of it or of a subchart mentions `APIVersions`, which only a cluster can answer exactly. */
  readonly readsApiVersions: boolean
  /** Some template of it or of a subchart may print `.Release.Revision`. */
  readonly readsRevision: boolean
  /** Some template of it or of a subchart may give another result in each render. */
  readonly mayBeRandom: boolean
  /** It calls `tpl`, so a template in the release's values may run as well. */
  readonly rendersValues: boolean
  /** Its output is fixed by `locate`, so helm is given no values afterwards that could matter. */
  readonly isPatched: boolean
  /** Where the chart was read from, if from a folder. It still has what `.helmignore` leaves out, such as tests. */
  readonly folder: string | undefined
  /** What its patches and templated manifests read. */
  readonly inputs: readonly Input[]
  /** The text of the `values.yaml` of the chart itself, and the name to show for that file. */
  defaults(): Promise<{ readonly path: string; readonly text: string } | undefined>
  subchartDefaults(): Promise<readonly SubchartDefaults[]>
  /** The text of each file under `crds/`, subcharts included. A frozen chart's are final after `locate`. */
  crds(): Promise<readonly string[]>
  /** The files that helm copies into each revision's record: all but those of subcharts. */
  storedFiles(): Promise<readonly (readonly [path: string, data: Buffer])[]>
  /**
   * The folder or archive to give to helm. A patched chart is built here, on the first call only, and `onRendered` sees
   * each manifest before anything that could quote it in an error does.
   */
  locate(render: RenderChart, onRendered?: (manifest: string) => void, deployed?: DeployedManifest): Promise<string>
  /** Of a frozen chart: the same once more, not yet built. */
  readonly unbuilt?: () => Chart
}
