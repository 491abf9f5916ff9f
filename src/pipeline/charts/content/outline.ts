import { sourceOf } from '../../../base/errors/source.ts'
import { lazy } from '../../../base/system/once.ts'
import { mergePlain } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { parseValues } from '../../helmfile/values-text.ts'
import { type ChartFiles, fileIn } from './content.ts'
import { field, listField, parseFields, textField, textOf } from './fields.ts'
import { CHANGES_ANNOTATION, dependenciesFile } from './metadata.ts'
import { subchartsOf } from './subchart-defaults.ts'
import { type ValueReads, valueReadsIn } from './value-reads.ts'

/** What a chart says of itself and of its values, without a render. */
export interface Outline {
  readonly name: string
  readonly version: string
  readonly deprecated: boolean
  readonly kubeVersion: string
  /** The annotation `artifacthub.io/changes`. */
  readonly changes: string
  /** Its subcharts' too, each under its name or alias. */
  defaults(): ValueMap
  /** The chart itself, and each subchart once for each alias. */
  readonly parts: readonly Part[]
}

export interface Part {
  /** The keys under which the top chart's values hold this one's. */
  readonly under: readonly string[]
  /** Undefined where its templates are not at hand. */
  reads(): ValueReads | undefined
}

export async function outlineOf(files: ChartFiles): Promise<Outline> {
  const fieldsOf = (name: string) => parseFields(fileIn(files, name) ?? Buffer.alloc(0), name)
  const metadata = fieldsOf('Chart.yaml')
  const dependencies = listField(fieldsOf(dependenciesFile(files)), 'dependencies')
  const subcharts = [...(await subchartsOf(files)).values()]
  const below = (await Promise.all(subcharts.map(outlineOf))).flatMap((outline) => {
    const declared = dependencies.filter((one) => textField(one, 'name') === outline.name)
    const keys = declared.map((one) => textField(one, 'alias') || outline.name)
    return (keys.length > 0 ? keys : [outline.name]).map((key) => ({ key, outline }))
  })
  // Helm itself reads these, to switch a subchart on or off.
  const switches = dependencies
    .flatMap((one) => [
      ...textField(one, 'condition').split(','),
      ...listField(one, 'tags').map((tag) => `tags.${textOf(tag)}`),
    ])
    .map((path) => path.trim())
  // A library's templates run with the values of the chart that includes them.
  const libraries = subcharts.filter((one) => /^type:\s*["']?library/m.test(String(fileIn(one, 'Chart.yaml'))))
  const reads = lazy(() => {
    const found = valueReadsIn([files, ...libraries].flatMap(templatesIn))
    for (const keys of switches.filter(Boolean).map((path) => path.split('.')))
      for (const end of keys.keys()) found.paths.add(keys.slice(0, end + 1).join('.'))
    return found
  })
  return {
    name: textField(metadata, 'name'),
    version: textField(metadata, 'version'),
    deprecated: textField(metadata, 'deprecated') === 'true',
    kubeVersion: textField(metadata, 'kubeVersion'),
    changes: textField(field(metadata, 'annotations'), CHANGES_ANNOTATION),
    defaults: lazy(() => {
      const own = parseValues(
        sourceOf({ path: 'values.yaml', text: String(fileIn(files, 'values.yaml') ?? '') }),
        'helm',
      )
      return below.length === 0
        ? own
        : mergePlain(
            new Map(
              below.flatMap(({ key, outline }) => (outline.defaults().size > 0 ? [[key, outline.defaults()]] : [])),
            ),
            own,
          )
    }),
    parts: [
      { under: [], reads },
      ...below.flatMap(({ key, outline }) => outline.parts.map((part) => ({ ...part, under: [key, ...part.under] }))),
    ],
  }
}

/** Any file may pass through `tpl`, but a manual only quotes templates. */
function templatesIn(files: ChartFiles): string[] {
  return [...files].flatMap(([path, file]) => {
    if (!Buffer.isBuffer(file) || /^(charts|crds|ci|tests)\/|^[^/]*\.md(\.gotmpl)?$/.test(path)) return []
    if (path.startsWith('templates/')) return String(file)
    if (!file.includes('.Values')) return []
    return path === 'values.yaml' ? String(file).replace(/^[ \t]*#.*/gm, '') : String(file)
  })
}
