import type { FunctionTable } from '../../../lang/template/signature.ts'
import { deepCopy } from '../../../lang/values/copy.ts'
import type { ValueMap } from '../../../lang/values/value.ts'

// A template can change the maps that it is given, yet few do, and copying all state values for each release would
// make a project's cost grow with the square of its size. So templates first run on the originals, and one that is
// about to change any map is stopped and run again on copies.

/** Every map that outlives a render must go through this on its way into the template's data. */
export type WrapValues = (values: ValueMap) => ValueMap

/** Turns a wrapped map, which templates may have changed, back into plain values. */
export type Keep = (values: ValueMap) => ValueMap

export interface Terms {
  readonly functions: FunctionTable
  readonly wrapValues: WrapValues
  /** Unset where no map can have changed. */
  readonly keep?: Keep
}

export class WantsCopies extends Error {}

export const CHANGING_FUNCTIONS = [
  'set',
  'unset',
  'merge',
  'mustMerge',
  'mergeOverwrite',
  'mustMergeOverwrite',
  'setValueAtPath',
]

export function onOriginals(functions: FunctionTable): Terms {
  const guarded = { ...functions }
  for (const name of CHANGING_FUNCTIONS) {
    const original = functions[name]
    if (original) guarded[name] = { ...original, run: stop }
  }
  return { functions: guarded, wrapValues: (values) => values }
}

export function onCopies(functions: FunctionTable, keep: Keep): Terms {
  return { functions, wrapValues: (values) => deepCopy(values), keep }
}

function stop(): never {
  throw new WantsCopies()
}
