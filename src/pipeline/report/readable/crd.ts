import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import type { DiffLine } from '../hunks.ts'
import { printableLine } from '../lines.ts'
import { diffTrees, type TreeDiff } from './tree.ts'

/** A CRD's change without its prose. The schemas give a line for each field that goes, comes or is checked otherwise. */
export interface CrdDiff extends TreeDiff {
  readonly schema: SchemaChanges
}

export interface SchemaChanges {
  readonly lost: string[]
  readonly gained: string[]
  readonly revalidated: string[]
  descriptions: number
}

type SchemaLine = readonly [sign: DiffLine['sign'], text: string]

const PROSE = ['description', 'title', 'example', 'externalDocs']

export function diffCrds(before: JsonObject, after: JsonObject): CrdDiff {
  const schema: SchemaChanges = { lost: [], gained: [], revalidated: [], descriptions: 0 }
  const { lines, edits } = diffTrees(withoutSchemas(before), withoutSchemas(after))
  const schemaLines = listAt(after, 'spec', 'versions').flatMap((version) => {
    const name = textAt(version, 'name')
    const old = listAt(before, 'spec', 'versions').find((other) => textAt(other, 'name') === name)
    if (!old) return []
    const found: SchemaLine[] = []
    compareSchemas(dig(old, 'schema', 'openAPIV3Schema'), dig(version, 'schema', 'openAPIV3Schema'), '', schema, found)
    const path = `.spec.versions[${name}].schema`
    // New fields break nothing, so they come last, where a cut takes them first.
    const isNewField = ([sign, text]: SchemaLine): number => Number(sign === '+' && text.startsWith('field '))
    return found
      .sort((a, b) => isNewField(a) - isNewField(b))
      .map(([sign, text]) => ({ sign, text: printableLine(text), path }))
  })
  return { lines: [...schemaLines, ...lines], edits, schema }
}

function withoutSchemas(crd: JsonObject): JsonObject {
  if (!isObject(crd.spec) || !Array.isArray(crd.spec.versions)) return crd
  const versions = crd.spec.versions.map((one: Json) => (isObject(one) ? { ...one, schema: undefined } : one))
  return { ...crd, spec: { ...crd.spec, versions } }
}

function compareSchemas(
  before: Json | undefined,
  after: Json | undefined,
  field: string,
  changes: SchemaChanges,
  lines: SchemaLine[],
): void {
  for (const keyword of keysOfBoth(before, after)) {
    const [old, fresh] = [dig(before, keyword), dig(after, keyword)]
    if (keyword === 'properties') {
      for (const key of keysOfBoth(old, fresh)) {
        const [one, other, name] = [dig(old, key), dig(fresh, key), field ? `${field}.${key}` : key]
        if (one !== undefined && other !== undefined) compareSchemas(one, other, name, changes, lines)
        else {
          changes[other === undefined ? 'lost' : 'gained'].push(name)
          lines.push([other === undefined ? '-' : '+', `field ${name}`])
        }
      }
    } else if ((keyword === 'items' || keyword === 'additionalProperties') && isObject(old) && isObject(fresh)) {
      compareSchemas(old, fresh, `${field}${keyword === 'items' ? '[]' : '.*'}`, changes, lines)
    } else if (PROSE.includes(keyword)) {
      if (!isDeepStrictEqual(old, fresh)) changes.descriptions++
    } else if (!isDeepStrictEqual(old, fresh)) {
      changes.revalidated.push(field || keyword)
      if (old !== undefined) lines.push(['-', `${field} ${keyword}: ${JSON.stringify(old)}`.trim()])
      if (fresh !== undefined) lines.push(['+', `${field} ${keyword}: ${JSON.stringify(fresh)}`.trim()])
    }
  }
}

function keysOfBoth(...sides: (Json | undefined)[]): Set<string> {
  return new Set(sides.flatMap((side) => (isObject(side) ? Object.keys(side) : [])))
}
