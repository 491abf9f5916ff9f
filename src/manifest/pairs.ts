import { isDeepStrictEqual } from 'node:util'
import { splitManifest } from './parse.ts'
import { parseDocumentOnce } from './parse-once.ts'
import { groupOf, type Resource } from './resource.ts'

/** One object on the two sides of a comparison, with its secrets still in it. At least one side exists. */
export interface Pair {
  readonly key: string
  readonly before: Resource | undefined
  readonly after: Resource | undefined
  /** The two sides before their generated values were replaced, if any were. */
  readonly unfolded?: readonly (Resource | undefined)[]
}

export interface PairOptions {
  /** The namespace of an object that names none. */
  readonly namespace: string
  readonly includeTests: boolean
  readonly noHooks: boolean
  readonly stripTrailingCr?: boolean
}

/** The objects that differ between two manifests. Key order, quoting, comments and the order of objects do not count. */
export function changedPairs(before: string, after: string, options: PairOptions): Pair[] {
  const [oldDocuments, newDocuments] = [splitManifest(before), splitManifest(after)].map((all) =>
    all.map(withOneLineEnd),
  ) as [string[], string[]]
  const old = byKey(without(oldDocuments, newDocuments), options)
  const fresh = byKey(without(newDocuments, oldDocuments), options)
  return [...new Set([...fresh.keys(), ...old.keys()])]
    .map((key) => ({ key, before: old.get(key), after: fresh.get(key) }))
    .filter((pair) => !isDeepStrictEqual(pair.before?.body, pair.after?.body))
}

/** The same for every version of a kind's API, since those are one object to the cluster. */
export function objectKey({ apiVersion, kind, namespace, name }: Resource, defaultNamespace: string): string {
  return [groupOf(apiVersion), kind, namespace || defaultNamespace, name].join('/')
}

function isTest({ hooks }: Resource): boolean {
  return hooks.length > 0 && hooks.every((event) => event.startsWith('test'))
}

/** A slice shares the manifest's memory, whereas a joined text is a copy that every value parsed from it keeps alive. */
function withOneLineEnd(document: string): string {
  const { length } = document.trimEnd()
  return document[length] === '\n' ? document.slice(0, length + 1) : `${document.slice(0, length)}\n`
}

function without(documents: readonly string[], others: readonly string[]): string[] {
  const shared = new Set(others)
  return documents.filter((document) => !shared.has(document))
}

function resourcesIn(document: string, { stripTrailingCr }: PairOptions): Resource[] {
  const source = /^# Source: (.*)/.exec(document)?.[1]
  // An escaped `\r` in a quoted value is data that reaches the cluster, so only the text's own line ends go.
  const text = stripTrailingCr ? document.replaceAll('\r\n', '\n') : document
  return parseDocumentOnce(text).map((resource) => ({ ...resource, source }))
}

function byKey(documents: readonly string[], options: PairOptions): Map<string, Resource> {
  const resources = new Map<string, Resource>()
  for (const resource of documents.flatMap((document) => resourcesIn(document, options))) {
    if (isTest(resource) ? !options.includeTests || options.noHooks : options.noHooks && resource.hooks.length > 0)
      continue
    // Hooks for different events may share a name.
    let key = objectKey(resource, options.namespace)
    while (resources.has(key)) key += '+'
    resources.set(key, resource)
  }
  return resources
}
