// Patched charts. Helm cannot apply a release's patches, transformers or `forceNamespace`. So the chart is rendered
// first, the manifests are edited, and helm gets a new, static chart that only prints the result. A kustomization or a
// folder of manifests is made into a chart the same way. The build waits for `locate`; the digest covers what goes into
// it, so it is known without rendering.
//
// Example: a chart with templates/deployment.yaml, and one strategic merge patch.
//   1. `helm template --output-dir` renders it with the release's values.
//   2. `kustomize build` applies the patch.
//   3. The static chart has the result in files/templates/patched_resources.yaml, and one template that prints it
//      with `.Files.Get`, so that a `{{` in the manifests is not rendered a second time.

import { join } from 'node:path'
import { digestOf } from '../../../base/system/digest.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Scratch } from '../../../base/system/scratch.ts'
import { isManifest } from '../../../manifest/parse.ts'
import type { ReleaseValues } from '../../helmfile/project.ts'
import type { Chart } from '../chart.ts'
import { type ChartContent, type ChartFiles, filesDigest, filesOf, writeFiles } from '../content/content.ts'
import { crdsOf, plainChart } from '../content/plain-chart.ts'
import type { Building } from '../dependencies.ts'
import type { FoundFolder } from '../sources.ts'
import { withAddedDependencies } from './added-dependencies.ts'
import { type Chartless, readChartless } from './manifests.ts'
import { fillNamespace } from './namespace.ts'
import { applyPatches, readPatches } from './patches.ts'
import { type Manifests, renderManifests, staticFiles } from './static-chart.ts'

export interface Patching extends Building {
  readonly values: ReleaseValues
  readonly includeCrds: boolean
}

type Build = (...how: Parameters<Chart['locate']>) => Promise<ChartFiles>

/** Part of the digest. Raise it when a change here makes the same inputs give different manifests. */
const FORMAT = 'patched-v1'

/** Makes a chart of a folder that is none, and applies a release's dependencies, namespace and patches to any chart. */
export async function patchedChart(source: ChartContent | FoundFolder, patching: Patching): Promise<Chart> {
  const { scope, store, values, includeCrds } = patching
  const { spec } = scope.release
  const { scratch } = scope.host.runtime
  const { content, chartless } = await startingPoint(source, patching)
  const original = await plainChart(content, store, scratch)
  const files = lazy(() => filesOf(content))
  const patches = await readPatches(values, files, scope)
  const hasPatches = patches.files.size > 0
  const namespace = spec.forceNamespace || chartless?.namespace || ''
  if (!chartless && !hasPatches && !namespace) return { ...original, folder: undefined }

  const build: Build = async (render, onRendered, deployed) => {
    const manifests = await renderManifests(await original.locate(render), render, includeCrds, scratch)
    for (const manifest of manifests.values()) await onRendered?.(manifest)
    const patch = async (given: Manifests): Promise<Manifests> => {
      const placed = namespace ? fillNamespace(given, namespace) : given
      return hasPatches && placed.size > 0 ? applyPatches(placed, patches, scope, deployed) : placed
    }
    const patched = await patch(manifests).catch(async (error) => {
      // Helm does not read `crds/` on an upgrade, so a broken file there is passed on as it is.
      const broken = new Map([...manifests].filter(([path, text]) => path.startsWith('crds/') && !isManifest(text)))
      if (broken.size === 0) throw error
      return new Map([...(await patch(new Map([...manifests].filter(([path]) => !broken.has(path))))), ...broken])
    })
    return staticFiles(await files(), patched)
  }
  const recipe = [patches.patches, patches.transformers, filesDigest(patches.files), namespace, includeCrds]
  const digest = digestOf([FORMAT, original.digest, ...recipe])
  const inputs = [...(chartless?.inputs ?? []), ...patches.inputs]
  const sourceFiles = chartless ? { files: async () => new Map() } : {}
  return staticChart({ ...original, ...sourceFiles, folder: undefined, digest, inputs }, build, scratch)
}

/**
 * The built manifests may hold what `lookup` read, so they go into no digest and stay in the run's temporary folder.
 */
function staticChart(chart: Chart, build: Build, scratch: Scratch): Chart {
  let built: Promise<ChartFiles> | undefined
  let located: Promise<string> | undefined
  return {
    ...chart,
    isPatched: true,
    // If the build failed, the caller of `locate` reports that; fall back to the original's CRDs.
    crds: () => built?.then(crdsOf, () => chart.crds()) ?? chart.crds(),
    locate(...how) {
      built ??= build(...how)
      located ??= built.then((files) => writeFiles(files, join(scratch.folder('patched'), chart.name)))
      return located
    },
    unbuilt: () => staticChart(chart, build, scratch),
  }
}

/** The chart to render: the source itself, or one made from a plain folder, with the release's `dependencies` added. */
async function startingPoint(
  source: ChartContent | FoundFolder,
  patching: Patching,
): Promise<{ content: ChartContent; chartless?: Chartless }> {
  const { scope, values } = patching
  const completed = async (files: ChartFiles): Promise<ChartContent> => ({
    kind: 'folder',
    path: source.path,
    files: await withAddedDependencies(files, patching),
  })
  if (source.kind !== 'path') {
    return { content: scope.release.spec.dependencies?.length ? await completed(await filesOf(source)) : source }
  }
  const chartless = await readChartless(source.path, values, scope)
  const files = staticFiles(new Map([['Chart.yaml', chartless.metadata]]), chartless.manifests)
  return { content: await completed(files), chartless }
}
