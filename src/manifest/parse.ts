import { sourceOf } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../base/json.ts'
import type { Value } from '../lang/values/value.ts'
import { parseYamlDocuments } from '../lang/yaml/parse.ts'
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
  return parseYamlDocuments(sourceOf({ path: label, text, secret: true }), 'helm').flatMap((value) =>
    resourcesIn(jsonOf(value)),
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

function jsonOf(value: Value): Json {
  if (Array.isArray(value)) return value.map(jsonOf)
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, jsonOf(item)]))
  // Rounding a large integer could hide a change, whereas its digits as text cannot.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return typeof value === 'object' && value !== null ? String(value.epochNanoseconds) : value
}
