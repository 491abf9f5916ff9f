import { isSeq, parseDocument } from 'yaml'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { originOf } from '../../helmfile/places.ts'
import type { Dependency } from '../../helmfile/spec.ts'
import { type ChartFiles, fileIn } from '../content/content.ts'
import { dependenciesFile } from '../content/metadata.ts'
import { asSubchart, type Building, type Subchart } from '../dependencies.ts'
import { satisfies } from '../versions.ts'

/** The chart with a release's `dependencies` under `charts/`, each behind the condition `NAME.enabled`. */
export async function withAddedDependencies(original: ChartFiles, building: Building): Promise<ChartFiles> {
  const wanted = building.scope.release.spec.dependencies ?? []
  if (wanted.length === 0) return original
  const added = await mapInParallel(wanted, 0, (dependency) =>
    fetchDependency(dependency, building).catch((error) => {
      throw within(error, 'for the dependency at', originOf(dependency))
    }),
  )
  const listFile = dependenciesFile(original)
  const document = parseDocument(String(fileIn(original, listFile)), { schema: 'failsafe', uniqueKeys: false })
  if (!isSeq(document.get('dependencies'))) document.set('dependencies', document.createNode([]))
  const files = new Map(original)
  for (const { name, version, path, file, alias } of added) {
    const item = { name, version, ...(alias && { alias }), condition: `${alias || name}.enabled` }
    document.addIn(['dependencies'], document.createNode(item))
    files.set(path, file)
  }
  files.set(listFile, Buffer.from(document.toString({ defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' })))
  return files
}

async function fetchDependency(
  dependency: Dependency,
  building: Building,
): Promise<Required<Subchart> & { alias: string }> {
  const { chart, version = '', alias = '' } = dependency
  if (!chart) throw new UserError('a dependency needs a chart')
  const found = await building.sources.ofReference({ chart, version, origin: originOf(dependency) }, building.scope)
  const subchart = await asSubchart(found, building)
  if (found.kind === 'path' && !satisfies(subchart.version, version)) {
    throw new UserError(`${subchart.name} is version ${subchart.version}, which does not fit "${version}"`)
  }
  return { ...subchart, alias }
}
