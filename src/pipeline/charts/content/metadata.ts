import { join } from 'node:path'
import type { Origin } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { type ChartFiles, fileIn } from './content.ts'
import { field, listField, parseFields, textField } from './fields.ts'

export interface Identity {
  readonly name: string
  readonly version: string
}

/** An item of `dependencies`, in `Chart.yaml` or in its lock. */
export interface ChartDependency extends Identity {
  readonly repository: string
  readonly alias: string
  readonly origin: Origin
}

/** Where a chart's authors say what a version changes. */
export const CHANGES_ANNOTATION = 'artifacthub.io/changes'

export function identityOf(files: ChartFiles, path: string): Identity {
  const metadata = fieldsOf(files, path, 'Chart.yaml')
  const [name, version] = [textField(metadata, 'name'), textField(metadata, 'version')]
  const origin = metadata?.origin
  if (!name || !version) throw new UserError(`${join(path, 'Chart.yaml')} needs a name and a version`, { origin })
  // Both end up in file names.
  if (/[\\/]|^\.\.?$/.test(name) || /[\\/]/.test(version)) {
    throw new UserError(`${name} ${version} is not a valid name and version for a chart`, { origin })
  }
  return { name, version }
}

/** Old charts list them in `requirements.yaml`, which helm still prefers. */
export function dependenciesFile(files: ChartFiles): string {
  return field(fieldsOf(files, '', 'requirements.yaml'), 'dependencies') ? 'requirements.yaml' : 'Chart.yaml'
}

export function declaredDependencies(files: ChartFiles, path: string): ChartDependency[] {
  return dependenciesIn(fieldsOf(files, path, dependenciesFile(files)))
}

/** Undefined if the chart has no lock. */
export function lockedDependencies(files: ChartFiles, path: string): ChartDependency[] | undefined {
  const lock = fieldsOf(files, path, 'requirements.lock') ?? fieldsOf(files, path, 'Chart.lock')
  return lock && dependenciesIn(lock)
}

function dependenciesIn(node: YamlNode | undefined): ChartDependency[] {
  return listField(node, 'dependencies').map((item) => ({
    name: textField(item, 'name'),
    version: textField(item, 'version'),
    repository: textField(item, 'repository'),
    alias: textField(item, 'alias'),
    origin: item.origin,
  }))
}

function fieldsOf(files: ChartFiles, path: string, name: string): YamlNode | undefined {
  const bytes = fileIn(files, name)
  return bytes && parseFields(bytes, join(path, name))
}
