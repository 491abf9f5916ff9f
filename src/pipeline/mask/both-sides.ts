import { isObject, type Json } from '../../base/json.ts'
import { type Child, childrenOf, isContainer } from '../../manifest/fields.ts'

export interface Both<T> {
  readonly old: T
  readonly new: T
}

/** It is asked with the original paths, before any key is masked. A side that has no such field there is undefined. */
export interface Hiding {
  leaves(path: string, leaves: Both<Json | undefined>): Both<Json | undefined>
  /** How the keys of a map are shown. Undefined: as they are. */
  keys(path: string, keys: Both<readonly string[]>): Both<ReadonlyMap<string, string>> | undefined
}

/**
 * Both sides of a change, with their leaves and keys replaced. They are walked together, so each field is looked at once.
 * What stays as it is, is not copied, and what is the same on both sides becomes one object. Most of a CRD is both.
 */
export function withHidden(
  old: Json | undefined,
  fresh: Json | undefined,
  hiding: Hiding,
  path = '',
): Both<Json | undefined> {
  const [isOldDeep, isNewDeep] = [isContainer(old), isContainer(fresh)]
  if (!isOldDeep && !isNewDeep) return hiding.leaves(path, { old, new: fresh })
  if (isOldDeep !== isNewDeep && (isOldDeep ? fresh : old) !== undefined)
    return { old: withHidden(old, undefined, hiding, path).old, new: withHidden(undefined, fresh, hiding, path).new }

  const [oldChildren, newChildren] = [childrenOf(old), childrenOf(fresh)]
  const isAligned =
    oldChildren.length === newChildren.length && oldChildren.every(({ step }, at) => step === newChildren[at]?.step)
  const indexes = isAligned ? undefined : new Map(oldChildren.map(({ step }, at) => [step, at]))
  const paired: (Json | undefined)[] = []
  const newItems = newChildren.map(({ step, value }, at) => {
    const partner = indexes ? indexes.get(step) : at
    const both = withHidden(partner === undefined ? undefined : oldChildren[partner]?.value, value, hiding, path + step)
    if (partner !== undefined) paired[partner] = both.old
    return both.new
  })
  const oldItems = oldChildren.map(({ step, value }, at) =>
    at in paired ? paired[at] : withHidden(value, undefined, hiding, path + step).old,
  )
  const names =
    isObject(old) || isObject(fresh) ? hiding.keys(path, { old: keysIn(old), new: keysIn(fresh) }) : undefined
  const shown = rebuilt(fresh, newChildren, newItems, names?.new)
  const isSameKind = isOldDeep === isNewDeep && Array.isArray(old) === Array.isArray(fresh)
  const isSame = isAligned && isSameKind && !names && oldItems.every((item, at) => Object.is(item, newItems[at]))
  return { old: isSame ? shown : rebuilt(old, oldChildren, oldItems, names?.old), new: shown }
}

function keysIn(value: Json | undefined): string[] {
  return isObject(value) ? Object.keys(value) : []
}

function rebuilt(
  value: Json | undefined,
  children: readonly Child[],
  items: readonly (Json | undefined)[],
  names: ReadonlyMap<string, string> | undefined,
): Json | undefined {
  if (!isContainer(value) || (!names && children.every((child, at) => child.value === items[at]))) return value
  if (Array.isArray(value)) return items as Json[]
  return Object.fromEntries(children.map(({ key }, at) => [names?.get(String(key)) ?? key, items[at]]))
}
