// Walks a runbook's steps, and those of the runbooks that it includes. Checks, dry runs, runs and teardowns all use
// this walk, each with its own `Walker`. A teardown first collects the tasks in their usual order, and then visits them
// in reverse, each with the cluster that it ran in selected.
//
// Example:
//   run        ensureCluster A, apply a1, apply a2, ensureCluster B, apply b1
//   teardown   select B, delete b1, select A, delete a2, delete a1

import { type Frame, UserError } from '../base/errors/user-error.ts'
import type { Files } from './files.ts'
import { throwAll } from './format/read.ts'
import type { Action, NestedRunbook, Runbook, Step, StepTypes, Task } from './step.ts'
import { howToGive } from './values/advice.ts'
import { type ValueSources, Values, type WrittenValues } from './values/values.ts'

/** What a runbook inherits from those that include it. */
export interface Scope {
  readonly values: WrittenValues
  readonly files: Files
  readonly flags: readonly string[]
  /** Whether steps whose flags are not active are left out. The root file's never are. */
  readonly filters: boolean
  /** It is among the `cleanupSteps` of some runbook. */
  readonly isCleanup?: boolean
  /** The references that led here, innermost first. */
  readonly trail: readonly Frame[]
  /** The paths of the runbooks that led here, to detect a cycle. */
  readonly ancestors: readonly string[]
}

/** A step with the scope and values that it runs with. */
export interface Placed {
  readonly step: Step
  readonly scope: Scope
  readonly values: Values
  readonly action?: Action | undefined
}

/** A task that is ready to be carried out, and what to do with it. */
export interface Turn extends Placed {
  readonly action: Task
  /** `select` and `remove` concern the task's cluster. */
  readonly purpose: 'run' | 'tearDown' | 'select' | 'remove'
}

export interface Walker {
  readonly types: StepTypes
  /** New ones for each step. */
  sources(): ValueSources
  /** Throwing ends the walk. */
  failed(error: unknown, placed: Placed): void
  visit(turn: Turn): Promise<void>
}

/** Visits each task in order. A step's fields are filled in only when the one before it is done. */
export async function walkForward(runbook: Runbook, outer: Scope, walker: Walker): Promise<void> {
  const scope = enter(runbook, outer)
  await walkSteps(madeBy(runbook), scope, walker, true)
  await walkSteps(runbook.cleanupSteps, { ...scope, isCleanup: true }, walker, true)
}

/** Visits what can be torn down, last first. */
export async function walkBackward(runbook: Runbook, outer: Scope, walker: Walker): Promise<void> {
  const turns: Turn[] = []
  const collector = { ...walker, visit: async (turn: Turn) => void turns.push(turn) }
  // If the root file has its own `cluster`, removing that removes everything else too.
  const ownsCluster = runbook.cluster && outer.trail.length === 0
  await walkSteps(madeBy(runbook).slice(0, ownsCluster ? 1 : undefined), enter(runbook, outer), collector, false)
  const ordered = ownsCluster ? turns.map((turn): Turn => ({ ...turn, purpose: 'remove' })) : inTearDownOrder(turns)
  for (const turn of ordered) await visit(turn, walker)
}

function madeBy({ cluster, setup, steps }: Runbook): Step[] {
  return [...(cluster ? [cluster] : []), ...setup, ...steps]
}

/**
 * Reverses the tasks. A cluster from `ensureCluster` may be older than the runbook, so it is not removed, but selected
 * before the tasks that ran in it are undone.
 */
function inTearDownOrder(turns: readonly Turn[]): Turn[] {
  const ordered: Turn[] = []
  let afterSelection = 0
  for (const turn of turns) {
    if (turn.action.cluster) {
      ordered.unshift({ ...turn, purpose: 'select' })
      afterSelection = 1
    } else if (turn.action.tearDown) ordered.splice(afterSelection, 0, { ...turn, purpose: 'tearDown' })
  }
  return ordered
}

function enter({ file, values: own, requiredValues }: Runbook, outer: Scope): Scope {
  if (outer.ancestors.includes(file.path)) throw new UserError(`${file.path} refers to itself`)
  const values = new Map([...own, ...outer.values])
  const missing = requiredValues.filter(({ text }) => !values.has(text))
  throwAll(
    missing.map(
      ({ text, origin }) => new UserError(`the value ${text} is required`, { origin, hint: howToGive(text) }),
    ),
  )
  return { ...outer, values, ancestors: [...outer.ancestors, file.path] }
}

async function walkSteps(steps: readonly Step[], scope: Scope, walker: Walker, isForward: boolean): Promise<void> {
  for (const step of steps) {
    if (scope.filters && !step.flags.every((flag) => scope.flags.includes(flag))) continue
    const placed = { step, scope, values: new Values(scope.values, walker.sources()).over(step.values) }
    const action = await step.action(placed.values).catch((error) => void walker.failed(error, placed))
    if (action && 'open' in action) await follow(action, { ...placed, action }, walker, isForward)
    else if (action) await visit({ ...placed, action, purpose: 'run' }, walker)
  }
}

async function visit(turn: Turn, walker: Walker): Promise<void> {
  await walker.visit(turn).catch((error) => walker.failed(error, turn))
}

async function follow(reference: NestedRunbook, placed: Placed, walker: Walker, isForward: boolean): Promise<void> {
  if (reference.removes && !isForward) return
  const inner = await open(reference, placed, walker.types).catch((error) => void walker.failed(error, placed))
  if (!inner) return
  const { runbook, scope } = inner
  if (!isForward) await walkSteps(madeBy(runbook), enter(runbook, scope), walker, false)
  else await (reference.removes ? walkBackward : walkForward)(runbook, scope, walker)
}

async function open(
  reference: NestedRunbook,
  { step, scope: outer }: Placed,
  types: StepTypes,
): Promise<{ runbook: Runbook; scope: Scope }> {
  const { runbook, values, files } = await reference.open(outer.files, types)
  const trail = [{ label: `in ${step.title} at`, origin: step.origin }, ...outer.trail]
  const scope = { ...outer, values: values.written, files, filters: true, trail }
  // Check now, so that a cycle or a missing required value is reported as a failure of the referring step.
  enter(runbook, scope)
  return { runbook, scope }
}
