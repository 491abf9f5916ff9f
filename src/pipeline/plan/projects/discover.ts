/**
 * Finds a repository's projects from the names and the text of its files, without loading any.
 *
 * For example, among `helmfile.yaml`, `apps/shop/helmfile.yaml` and `edge/helmfile.d/10-dns.yaml`, where the first lists
 * `apps/{{ .Values.team }}/helmfile.yaml` under `helmfiles`, the projects are `helmfile.yaml` and `edge/helmfile.d`.
 */

import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isInside, kindOfPath } from '../../../base/paths.ts'
import { noAnswer } from '../../../clients/git/checkout.ts'
import type { Repository } from '../../../clients/git/repository.ts'
import { stateShape } from '../../helmfile/format/helmfile-keys.ts'
import { expandGlob } from '../../helmfile/glob.ts'

export interface FoundProject {
  /** The helmfile, or the folder `helmfile.d`. Absolute. */
  readonly path: string
  /** Whether it has one of Helmfile's default names. If not, it was recognised by its content. */
  readonly hasDefaultName: boolean
  /** The helmfiles that it seems to include, all the way down. */
  readonly included: readonly string[]
}

const DEFAULT_NAME = /^helmfile\.ya?ml(\.gotmpl)?$/
const FOLDER_NAME = 'helmfile.d'
const YAML_NAME = /\.(ya?ml|gotmpl)$/
const HELMFILE_KEY = '^(releases|helmfiles|bases):'
/** Such a key, with the lines up to the next top-level key. */
const INCLUDES = /^(?:helmfiles|bases):(.*(?:\n(?![\w-]+:).*)*)/gm

/** The projects on the disk that git tracks or could track, by path. A sub-helmfile or a base is none. */
export async function findProjects(repository: Repository): Promise<FoundProject[]> {
  const [named, keyed] = await Promise.all([
    repository.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', '*helmfile.*']),
    repository
      .list(['grep', '-lzE', '--untracked', '-e', HELMFILE_KEY, '--', '*.yaml', '*.yml', '*.gotmpl'])
      .catch(noAnswer),
  ])
  const onDisk = (names: readonly string[]): string[] =>
    names.map((name) => join(repository.root, name)).filter((path) => kindOfPath(path) === 'file')
  const files = new Set([
    ...onDisk(named).filter(defaultRootOf),
    ...onDisk(keyed ?? []).filter((path) => isHelmfile(readFileSync(path, 'utf8'))),
  ])
  const includes = new Map<string, string[]>()
  for (const file of files) {
    const path = defaultRootOf(file) ?? file
    const others = includedBy(file).filter((other) => other !== path)
    includes.set(path, [...(includes.get(path) ?? []), ...others])
  }
  const projects = [...includes.keys()].sort().map((path) => {
    // A set also visits what is added to it along the way.
    const included = new Set(includes.get(path))
    for (const one of included) for (const next of includes.get(one) ?? []) included.add(next)
    const hasDefaultName = basename(path) === FOLDER_NAME || DEFAULT_NAME.test(basename(path))
    return { path, hasDefaultName, included: [...included] }
  })
  // The default at the top is deployed by a bare `hf apply`, whoever else includes it. Helmfiles that include each other
  // are kept, so that loading them reports the cycle.
  const isPartOf = (part: FoundProject, whole: FoundProject): boolean =>
    whole.included.includes(part.path) && !part.included.includes(whole.path)
  return projects.filter(
    (one) =>
      (one.hasDefaultName && dirname(one.path) === repository.root) || !projects.some((other) => isPartOf(one, other)),
  )
}

/** The project that a file begins or belongs to by Helmfile's default names, if it does. */
export function defaultRootOf(file: string): string | undefined {
  if (basename(dirname(file)) === FOLDER_NAME) return YAML_NAME.test(file) ? dirname(file) : undefined
  return DEFAULT_NAME.test(basename(file)) ? file : undefined
}

/** Kustomizations have `bases` too, and a chart's values may have `releases`. Most of their other keys give them away. */
export function isHelmfile(text: string): boolean {
  const keys = [...text.matchAll(/^([a-zA-Z][\w-]*):(?![ \t]*&)/gm)].map(([, key]) => key as string)
  const foreign = keys.filter((key) => !Object.hasOwn(stateShape.keys, key))
  if (foreign.includes('kind') || foreign.length * 2 > keys.length) return false
  if (keys.includes('helmfiles')) return true
  if (keys.includes('releases') && /\b(chart|inherit):|<<:|\{\{/.test(text)) return true
  return [...text.matchAll(INCLUDES)].some(([, list = '']) => /\.(ya?ml|gotmpl)\b/.test(list))
}

/** The paths under `helmfiles` and `bases`, with each template action taken for a wildcard. */
function includedBy(file: string): string[] {
  const lists = [...readFileSync(file, 'utf8').matchAll(INCLUDES)].map(([, list = '']) => list)
  const words = lists.flatMap((list) =>
    list
      .replace(/(^|\s)#.*/g, '')
      .replace(/\{\{.*?\}\}/g, '*')
      .split(/[\s"',[\]{}\\]+/),
  )
  // A word that is all wildcard is a line such as `{{ end }}`, and one with a colon is a key or an address.
  const paths = words.filter((word) => /\w/.test(word) && !word.includes(':'))
  return paths
    .flatMap((pattern) => expandGlob(dirname(file), pattern))
    .flatMap((path) => (kindOfPath(path) === 'directory' ? [path, ...expandGlob(path, '*.y*ml*')] : path))
    .flatMap((path) => (isInside(file, path) ? [] : [path, defaultRootOf(path) ?? []].flat()))
}
