import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject } from '../../../base/json.ts'
import type { Entry } from './entries.ts'
import { HEADINGS, objectKeyText } from './headings.ts'

/** One item of `--output structured`. As in helm-diff, empty fields are left out and no line is suppressed. */
export function structuredEntry({ change, type, hidden }: Entry): JsonObject {
  if (type === 'ownership') {
    return {
      name: objectKeyText(change),
      changeType: 'OWNERSHIP',
      resourceStatus: { oldExists: false, newExists: false },
    }
  }
  const { apiVersion, kind, namespace, name, before, after } = change
  const changes = before && after && hidden !== 'kind' ? fieldsChanged(before, after, []) : []
  return {
    apiVersion,
    kind,
    namespace: namespace || undefined,
    name,
    changeType: HEADINGS[change.change].type,
    resourceStatus: { oldExists: before !== undefined, newExists: after !== undefined },
    changes: changes.length > 0 ? changes : undefined,
    changesSuppressed: hidden === 'kind' || undefined,
  }
}

/** Lists go by position. A new map is added leaf by leaf, but a new item of a list, or anything removed, as a whole. */
function fieldsChanged(
  before: Json | undefined,
  after: Json | undefined,
  steps: readonly (string | number)[],
): JsonObject[] {
  const [oldValue, newValue] = [before ?? undefined, after ?? undefined]
  if (isDeepStrictEqual(oldValue, newValue)) return []
  const isNewItem = oldValue === undefined && typeof steps.at(-1) === 'number'
  const below = isNewItem ? undefined : childSteps(oldValue, newValue)
  if (below) return below.flatMap((step) => fieldsChanged(dig(oldValue, step), dig(newValue, step), [...steps, step]))
  const path = steps
    .slice(0, -1)
    .map((step, index) => (/^\d+$/.test(String(step)) ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`))
    .join('')
  const change = newValue === undefined ? 'remove' : oldValue === undefined ? 'add' : 'replace'
  return [{ path: path || undefined, field: String(steps.at(-1)), change, oldValue, newValue }]
}

function childSteps(before: Json | undefined, after: Json | undefined): (string | number)[] | undefined {
  if (isObject(after)) return Object.keys({ ...(isObject(before) ? before : {}), ...after }).sort()
  if (!Array.isArray(after)) return undefined
  return [...Array(Math.max(after.length, Array.isArray(before) ? before.length : 0)).keys()]
}
