import { placing, UserError } from '../../base/errors/user-error.ts'
import { deepCopy } from '../../lang/values/copy.ts'
import type { ValuePath } from '../../lang/values/path.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import type { Assignment } from '../helmfile/project.ts'
import { setValueOf, typedValue } from '../helmfile/set-syntax.ts'
import { parseValuePath, setValueAt } from '../helmfile/value-path.ts'

/** Helm reads a number in a values file as a float, and prints a float of this size or more with an exponent. */
const EXPONENT_FROM = 1_000_000n

/** `values` as helm would have them after these `--set` and `--set-string` flags. */
export function foldAssignments(values: ValueMap, assignments: readonly Assignment[]): ValueMap {
  const inHelmsOrder = ['--set', '--set-string'].flatMap((flag) => assignments.filter((one) => one.flag === flag))
  const folded = deepCopy(values)
  for (const one of inHelmsOrder) {
    setValueAt(folded, stepsOf(one), setValueOf(one.value, one.flag === '--set' ? typedForFile : String))
  }
  return folded
}

/** Whether one sets the other's value, or something inside it. */
export function overlap(one: Assignment, other: Assignment): boolean {
  const steps = stepsOf(other)
  return stepsOf(one).every((step, depth) => depth >= steps.length || step === steps[depth])
}

function stepsOf({ name, origin }: Assignment): ValuePath {
  const steps = name === '' ? [] : placing(origin, () => parseValuePath(name))
  if (!steps[0]) throw new UserError(`the name "${name}" must start with a key`, { origin })
  return steps
}

function typedForFile(text: string): Value {
  const value = typedValue(text)
  return typeof value === 'bigint' && (value >= EXPONENT_FROM || value <= -EXPONENT_FROM) ? String(value) : value
}
