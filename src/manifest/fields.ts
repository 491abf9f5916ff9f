import { isDeepStrictEqual } from 'node:util'
import { isObject, type Json, textAt } from '../base/json.ts'

/** A child of a map or list. `step` added to its parent's path gives its own. */
export interface Child {
  readonly step: string
  readonly key: string | number
  readonly value: Json
}

export interface FieldChange {
  /** Such as `.spec.containers[main].image`. */
  readonly path: string
  readonly before: Json | undefined
  readonly after: Json | undefined
}

/**
 * The children of a value. A list item with a unique `name` is addressed by it, as in `[main]`, so that a path still
 * means the same container or variable after another is inserted before it.
 */
export function childrenOf(value: Json | undefined): Child[] {
  if (isObject(value)) {
    const children: Child[] = []
    for (const key of Object.keys(value)) {
      const child = value[key]
      if (child === undefined) continue
      children.push({ step: /^[\w-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`, key, value: child })
    }
    return children
  }
  if (!Array.isArray(value)) return []
  const seen = new Set<string>()
  return value.map((item: Json, key) => {
    const name = textAt(item, 'name')
    const isOwn = /^[^\d[\]][^[\]]*$/.test(name) && !seen.has(name)
    seen.add(name)
    return { step: `[${isOwn ? name : key}]`, key, value: item }
  })
}

export function isContainer(value: Json | undefined): boolean {
  return typeof value === 'object' && value !== null
}

/** Every scalar, by path. */
export function leavesOf(value: Json | undefined, path = '', leaves = new Map<string, Json>()): Map<string, Json> {
  if (isContainer(value)) for (const child of childrenOf(value)) leavesOf(child.value, path + child.step, leaves)
  else if (value !== undefined) leaves.set(path, value)
  return leaves
}

/** A copy with each scalar replaced. */
export function mapLeaves<T extends Json>(value: T, replace: (leaf: Json, path: string) => Json, path = ''): T {
  if (!isContainer(value)) return replace(value, path) as T
  const entries = childrenOf(value).map((child) => [child.key, mapLeaves(child.value, replace, path + child.step)])
  return (Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as T
}

/**
 * The smallest fields that differ. A list whose items only changed places is one change. With `only`, it looks no
 * further than those paths.
 */
export function fieldChanges(
  before: Json | undefined,
  after: Json | undefined,
  path = '',
  only?: readonly string[],
): FieldChange[] {
  if (only?.every((other) => !overlaps(path, other)) || isDeepStrictEqual(before, after)) return []
  const comparable = isContainer(before) && isContainer(after) && Array.isArray(before) === Array.isArray(after)
  if (!comparable) return [{ path, before, after }]

  const old = new Map(childrenOf(before).map(({ step, value }) => [step, value]))
  const fresh = new Map(childrenOf(after).map(({ step, value }) => [step, value]))
  const steps = new Set([...old.keys(), ...fresh.keys()])
  const changes = [...steps].flatMap((step) => fieldChanges(old.get(step), fresh.get(step), path + step, only))
  const shared = (of: Map<string, Json>, other: Map<string, Json>): string[] =>
    [...of.keys()].filter((step) => other.has(step))
  const reordered = Array.isArray(before) && !isDeepStrictEqual(shared(old, fresh), shared(fresh, old))
  return reordered ? [{ path, before, after }, ...changes] : changes
}

/** Whether a path is another one, or lies below it. */
export function isWithin(path: string, parent: string): boolean {
  return path.startsWith(parent) && /^$|^[.[]/.test(path.slice(parent.length, parent.length + 1))
}

export function overlaps(one: string, other: string): boolean {
  return isWithin(one, other) || isWithin(other, one)
}

/** A path as people write it, without the leading dot. */
export function pathText(path: string): string {
  return path.replace(/^\./, '')
}

/** Kubernetes stores none of these, so each means the same as leaving the field out. */
export function isBlank(value: Json | undefined): boolean {
  return isContainer(value) ? childrenOf(value).every((child) => isBlank(child.value)) : !value
}
