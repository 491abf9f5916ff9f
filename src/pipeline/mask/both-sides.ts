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
 * What has nothing to hide is not copied.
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
  return {
    old: rebuilt(old, oldChildren, oldItems, names?.old),
    new: rebuilt(fresh, newChildren, newItems, names?.new),
  }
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
  const isKept = ({ key, value: child }: Child, at: number): boolean =>
    Object.is(child, items[at]) && (names?.get(String(key)) ?? key) === key
  if (!isContainer(value) || children.every(isKept)) return value
  if (Array.isArray(value)) return items as Json[]
  return Object.fromEntries(children.map(({ key }, at) => [names?.get(String(key)) ?? key, items[at]]))
}
