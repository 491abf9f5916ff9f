import type { Value } from './value.ts'

/** Keys of maps and indexes of lists. */
export type ValuePath = readonly (string | number)[]

export function childOf(container: Value | undefined, step: string | number): Value | undefined {
  if (typeof step === 'number') return Array.isArray(container) ? container[step] : undefined
  return container instanceof Map ? container.get(step) : undefined
}

export function valueAt(root: Value | undefined, path: ValuePath): Value | undefined {
  return path.reduce(childOf, root)
}
