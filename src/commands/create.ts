import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { displayPath } from '../base/errors/describe.ts'
import { UserError } from '../base/errors/user-error.ts'
import { writeTogether } from '../base/system/write-whole.ts'
import type { Session } from './session.ts'

export interface CreateOptions {
  readonly outputDir?: string
  readonly force?: boolean
  /** Write the GitHub workflow for the project that is there, instead of a new project. */
  readonly workflow?: boolean
}

/** Files by their absolute paths. */
type NewFiles = ReadonlyMap<string, string>

const HELMFILE = `environments:
  default:
    values: [environments/default.yaml]
---
helmDefaults:
  createNamespace: true

# repositories:
#   - name: podinfo
#     url: https://stefanprodan.github.io/podinfo

releases:
# - name: podinfo
#   namespace: demo
#   chart: podinfo/podinfo
#   version: ^6
#   values: [values/podinfo.yaml.gotmpl]
`

const ENVIRONMENT = '# State values of this environment. A values file that ends in .gotmpl reads them as .Values.\n'

/** Writes all of its files or, if one exists and nothing forces it, none. */
export async function create(options: CreateOptions, session: Session, name: string | undefined): Promise<void> {
  const { cwd, log } = session.runtime
  if (options.workflow && name) throw new UserError('--workflow is for the project that is there, and takes no name')
  const files = options.workflow
    ? await (await import('./create-workflow.ts')).workflowFiles(options.outputDir, session)
    : projectFiles(resolve(cwd, options.outputDir || checkedName(name)))

  const existing = [...files.keys()].filter((path) => existsSync(path)).map((path) => displayPath(path, cwd))
  if (existing.length > 0 && !options.force) {
    throw new UserError(`refusing to overwrite ${existing.join(', ')}`, { hint: 'pass --force to do it anyway' })
  }
  writeTogether([...files].map(([path, content]) => ({ path, content })))
  for (const path of files.keys()) log.info(`wrote ${displayPath(path, cwd)}`)
  if (options.workflow) log.info('Read it, then give each GitHub environment that it names a KUBECONFIG secret.')
}

function checkedName(name: string | undefined): string {
  if (name === undefined) return '.'
  if (/[\\/]|^\.{1,2}$|^\s*$/.test(name))
    throw new UserError(`"${name}" is not a folder's name`, { hint: 'use --output-dir for a path' })
  return name
}

function projectFiles(folder: string): NewFiles {
  return new Map([
    [join(folder, 'helmfile.yaml'), HELMFILE],
    [join(folder, 'environments', 'default.yaml'), ENVIRONMENT],
    [join(folder, 'values', '.gitkeep'), ''],
  ])
}
