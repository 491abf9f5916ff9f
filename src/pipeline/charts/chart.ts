import type { Input } from '../helmfile/project.ts'
import type { ChartFiles } from './content/content.ts'
import type { SubchartDefaults } from './content/subchart-defaults.ts'

/** Runs `helm template` on a chart folder with the release's own name, namespace and values. */
export type RenderChart = (path: string, extraArgs: readonly string[]) => Promise<string>

/**
 * Gives a manifest of what the release holds already, or is about to take over of the CRDs in its templates. A patched
 * chart asks for it only if it has CRDs.
 */
export type DeployedManifest = (templatedCrds: readonly string[]) => Promise<string>

/** A release's chart, resolved to exact content that is on the disk. */
export interface Chart {
  readonly name: string
  readonly version: string
  /** Covers every file that helm would load, subcharts and patches included. Moving the chart does not change it. */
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
  /** False if no template of it or of a subchart can read `.Files`. */
  readonly readsFiles?: boolean
  /** It calls `tpl`, so a template in the release's values may run as well. */
  readonly rendersValues: boolean
  /** `locate` renders and patches it into fixed manifests, so values given to helm afterwards have no effect. */
  readonly isPatched: boolean
  /** Where the chart was read from, if from a folder. It still has what `.helmignore` leaves out, such as tests. */
  readonly folder: string | undefined
  /** The archives in it, its own or a dependency's, whose digest is not the one in their repository's index. */
  readonly staleArchives?: readonly string[]
  /** What its patches and templated manifests read. */
  readonly inputs: readonly Input[]
  /** The text of the `values.yaml` of the chart itself, and the name to show for that file. */
  defaults(): Promise<{ readonly path: string; readonly text: string } | undefined>
  /** All that helm would load, before any patch. Empty for a kustomization or a folder of manifests. */
  files(): Promise<ChartFiles>
  subchartDefaults(): Promise<readonly SubchartDefaults[]>
  /** The text of each file under `crds/`, subcharts included. For a patched chart, call `locate` first. */
  crds(): Promise<readonly string[]>
  /** The files that helm copies into each revision's record: all but those of subcharts. */
  storedFiles(): Promise<readonly (readonly [path: string, data: Buffer])[]>
  /**
   * The folder or archive to give to helm. A patched chart is built here, on the first call only. `onRendered` gets
   * each manifest before patching, so that its secrets can be registered before an error could quote them.
   */
  locate(
    render: RenderChart,
    onRendered?: (manifest: string) => Promise<unknown>,
    deployed?: DeployedManifest,
  ): Promise<string>
  /** A copy that fails where this one would draw a random value, if there can be one. See `tripwire.ts`. */
  readonly withTripwires?: (() => Promise<Chart | undefined>) | undefined
  /** The same for `lookup`. */
  readonly withoutLookups?: (() => Promise<Chart | undefined>) | undefined
  /** For a patched chart: a copy that is not built yet, so that it can be rendered again. */
  readonly unbuilt?: () => Chart
}
