import { sourceOf } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../base/json.ts'
import { Once } from '../base/system/once.ts'
import type { MappingNode, YamlNode } from '../lang/yaml/node.ts'
import { keyName, parseYamlNodes } from '../lang/yaml/parse.ts'
import { scalarValue } from '../lang/yaml/scalar.ts'
import type { Resource } from './resource.ts'

const SEPARATOR = /^---(?:[ \t]+#.*|[ \t]*)\r?$/m

/** The YAML documents of a manifest, as text. Comparing these first saves parsing the ones that did not change. */
export function splitManifest(text: string): string[] {
  return text
    .split(SEPARATOR)
    .map((document) => document.replace(/^\s*\n/, ''))
    .filter((document) => /^[^\S\r\n]*[^#\s]/m.test(document))
}

/** The objects of a manifest. A `List` gives its items; a document without a kind or a name is skipped. */
export function parseManifest(text: string, label = 'manifest'): Resource[] {
  // A manifest may hold secrets, so an error must not quote it.
  return parseYamlNodes(sourceOf({ path: label, text, secret: true }), 'helm').flatMap((node) =>
    resourcesIn(jsonOf(node)),
  )
}

export function isManifest(text: string): boolean {
  try {
    parseManifest(text)
    return true
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/** No objects for a text that is no YAML. */
export function parseIfManifest(text: string): Resource[] {
  try {
    return parseManifest(text)
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

/** The objects whose API passes a test, which is made once for each. Other documents in block style are not parsed. */
export async function objectsOfApis(
  manifest: string,
  test: (apiVersion: string, kind: string) => boolean | Promise<boolean>,
): Promise<Resource[]> {
  const answers = new Once<boolean | Promise<boolean>>()
  const passes = (apiVersion: string, kind: string): boolean | Promise<boolean> =>
    answers.get(`${apiVersion}/${kind}`, () => test(apiVersion, kind))
  const found: Resource[] = []
  for (const document of splitManifest(manifest)) {
    const apiVersion = /^apiVersion: *["']?([\w./-]+)/m.exec(document)?.[1]
    const kind = /^kind: *["']?(\w+)/m.exec(document)?.[1]
    if (apiVersion && kind && !kind.endsWith('List') && !(await passes(apiVersion, kind))) continue
    for (const object of parseIfManifest(document)) if (await passes(object.apiVersion, object.kind)) found.push(object)
  }
  return found
}

export function resourceOf(body: JsonObject): Resource {
  const hooks = textAt(body, 'metadata', 'annotations', 'helm.sh/hook')
  return {
    apiVersion: textAt(body, 'apiVersion'),
    kind: textAt(body, 'kind'),
    namespace: textAt(body, 'metadata', 'namespace'),
    name: textAt(body, 'metadata', 'name') || textAt(body, 'metadata', 'generateName'),
    hooks: hooks.split(',').flatMap((event) => event.trim().toLowerCase() || []),
    body,
  }
}

function resourcesIn(body: Json): Resource[] {
  if (!isObject(body)) return []
  const isList = textAt(body, 'kind').endsWith('List') && Array.isArray(dig(body, 'items'))
  if (isList) return listAt(body, 'items').flatMap(resourcesIn)
  const resource = resourceOf(body)
  return resource.kind && resource.name ? [resource] : []
}

/** Straight from the nodes, since a manifest can be megabytes long and nobody asks where its values came from. */
function jsonOf(node: YamlNode): Json {
  if (node.kind === 'sequence') return node.items.map(jsonOf)
  if (node.kind === 'mapping') return objectOf(node)
  const value = scalarValue(node, 'helm')
  // Rounding a large integer could hide a change, whereas its digits as text cannot.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return value as Json
}

/** Plain assignment is several times quicker than `Object.fromEntries`, but would take `__proto__` for the prototype. */
function objectOf({ entries }: MappingNode): JsonObject {
  const object: Record<string, Json> = {}
  for (const { key, value } of entries) {
    const name = String(keyName(key, 'helm'))
    if (name !== '__proto__') object[name] = jsonOf(value)
    else
      Object.defineProperty(object, name, {
        value: jsonOf(value),
        enumerable: true,
        writable: true,
        configurable: true,
      })
  }
  return object
}
