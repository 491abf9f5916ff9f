import { posix } from 'node:path'
import type { Origin } from '../../../base/errors/source.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import type { Redactor } from '../../../secrets/redact/redactor.ts'
import { stateValuesOf } from '../../helmfile/loading/layers.ts'
import { originOf } from '../../helmfile/places.ts'
import type { HelmfileState, Release } from '../../helmfile/project.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { Cause, ReleasePlan } from '../plan.ts'
import type { Edits } from './edits.ts'
import { type ChangedEntry, changedEntries, type Entries, entriesOf, entriesOfValues } from './entries.ts'
import { changedChartFiles, isSourceOf, mayHaveMoved, pathsOf } from './files.ts'
import { type Tracing, trace } from './trace.ts'

/** A release at one side, as far as the comparison has evaluated it. */
export interface Declaration extends SelectedRelease {
  readonly prepared?: PreparedRelease | undefined
}

export interface Pairing {
  readonly plan: ReleasePlan
  readonly base: Declaration | undefined
  readonly head: Declaration | undefined
}

/** Releases share their helmfiles, whose values may be many. */
const stateEntries = new WeakMap<ValueMap, Entries>()

export function changedStateValues(base: HelmfileState | undefined, head: HelmfileState | undefined): ChangedEntry[] {
  const entriesIn = (state: HelmfileState): Entries => {
    const values = stateValuesOf(state)
    const entries = stateEntries.get(values) ?? entriesOf(values)
    stateEntries.set(values, entries)
    return entries
  }
  return base && head ? changedEntries(entriesIn(base), entriesIn(head)) : []
}

function changedAnywhere({ base, head }: Pairing, edits: Edits): ChangedEntry[] {
  const idOf = ({ path, occurrence }: HelmfileState): string => `${occurrence} ${edits.nameOf(path)}`
  const earlier = new Map(base?.project.states.map((state) => [idOf(state), state]))
  return head?.project.states.flatMap((state) => changedStateValues(earlier.get(idOf(state)), state)) ?? []
}

/** The changed lines that moved a release. For what cannot be traced, they are the changed files that it read. */
export function causesOf(pairing: Pairing, edits: Edits, redactor: Redactor): Cause[] {
  const { plan, base, head } = pairing
  const everywhere = lazy(() => changedAnywhere(pairing, edits))
  const tracing = { edits, everywhere, name: plan.name, stateValues: changedStateValues(base?.state, head?.state) }
  const [old, fresh] = [base?.prepared, head?.prepared]
  const values = old && fresh ? ofValues(old, fresh, tracing) : []
  const traced =
    old && fresh
      ? [...ofChart(old, fresh, plan, tracing, values.length > 0), ...values]
      : [ofPresence(pairing, tracing)]
  const found = traced.flat()
  const isComplete = found.length > 0 && traced.every((causes) => causes.length > 0)
  const read = isComplete ? pathsOf(fresh?.chart.inputs ?? []) : [base, head].flatMap(filesReadBy)
  const others = edits.among(read).filter((file) => !found.some((cause) => cause.file === file))
  const byPlace = new Map<string, Cause>()
  for (const cause of [...found, ...others.map((file): Cause => ({ file }))]) {
    const place = `${cause.file}:${cause.line}`
    const text = plan.suppressed ? undefined : cause.text && redactor.redactMessage(cause.text)
    if (!byPlace.has(place)) byPlace.set(place, { ...cause, text })
  }
  return [...byPlace.values()]
}

function filesReadBy(side: Declaration | undefined): string[] {
  if (!side) return []
  const { project, state, prepared } = side
  // The topmost helmfile comes last, and may pass its values down.
  const states = [state, ...project.states.slice(-1)]
  const inputs = [prepared?.values, prepared?.chart, ...states].flatMap((reader) => reader?.inputs ?? [])
  return [...pathsOf(inputs), ...states.map(({ path }) => path)]
}

/** Why it comes or goes: a switch, or else its whole declaration. */
function ofPresence({ base, head }: Pairing, tracing: Tracing): Cause[] {
  const at = (side: Declaration | undefined, value: Value, origin: Origin | undefined) => side && { value, origin }
  const key = (['installed', 'installedTemplate', 'condition'] as const).filter((one) =>
    [base, head].some((side) => side?.release.spec[one] !== undefined),
  )
  const switches = base && head ? key.flatMap((one) => ofKey(one, base.release, head.release, isOn, tracing)) : []
  if (switches.length > 0) return switches
  const whole = (side: Declaration | undefined) => at(side, null, side && originOf(side.release.spec, 'name'))
  return trace({ keys: [], base: whole(base), head: whole(head) }, tracing)
}

function isOn({ installed, enabled }: Release): boolean {
  return installed && enabled
}

function ofKey(
  key: keyof Release['spec'],
  base: Release,
  head: Release,
  valueIn: (release: Release) => Value,
  tracing: Tracing,
): Cause[] {
  const entry = (release: Release) =>
    release.spec[key] === undefined ? undefined : { value: valueIn(release), origin: originOf(release.spec, key) }
  return trace({ keys: [key], base: entry(base), head: entry(head) }, tracing)
}

/** One list for each thing about the chart that changed. */
function ofChart(
  old: PreparedRelease,
  fresh: PreparedRelease,
  plan: ReleasePlan,
  tracing: Tracing,
  hasNewValues: boolean,
): Cause[][] {
  if (old.chart.digest === fresh.chart.digest) return []
  const { edits } = tracing
  const [from, to] = [old.chart.version, fresh.chart.version]
  const asMove = (cause: Cause): Cause => (from === to ? cause : { ...cause, text: `chart ${from} → ${to}` })
  const [base, head] = [old.release, fresh.release]
  const placeOf = ({ chart, release }: PreparedRelease): string => edits.nameOf(chart.folder ?? '') ?? release.chart
  const isMoved = old.chart.folder && fresh.chart.folder ? placeOf(old) !== placeOf(fresh) : base.chart !== head.chart
  if (isMoved) return [ofKey('chart', base, head, ({ chart }) => chart, tracing).map(asMove)]
  if (!fresh.chart.folder && base.declaredVersion !== head.declaredVersion)
    return [ofKey('version', base, head, ({ declaredVersion }) => declaredVersion, tracing).map(asMove)]

  const locks = base.version === head.version ? [] : edits.among([fresh.state.lockFile])
  const weightOf = (file: string): number =>
    isSourceOf(plan.changes, file) ? 2 : Number(/values\.yaml$|\.tpl$/.test(file))
  const changed = changedChartFiles(fresh, edits).sort((a, b) => weightOf(b) - weightOf(a))
  const moving = changed.filter((file) => mayHaveMoved(plan.changes, file, fresh, edits))
  // If nothing else explains the change, one of the others has acted from afar, as a template does that sets a value.
  const files = moving.length > 0 || hasNewValues ? moving : changed
  const own = posix.join(edits.nameOf(fresh.chart.folder ?? '') ?? '', 'Chart.yaml')
  const causes = [
    ...locks.map((file) => asMove(edits.inFile(file, to))),
    ...(files.includes(own) && from !== to ? [asMove(edits.inFile(own, to))] : []),
    ...files.filter((file) => file !== own || from === to).map((file) => edits.inFile(file)),
  ]
  // A patched chart's digest also moves with its values.
  return causes.length === 0 && (fresh.chart.isPatched || changed.length > 0) ? [] : [causes]
}

/** One list for each changed value. */
function ofValues(old: PreparedRelease, fresh: PreparedRelease, tracing: Tracing): Cause[][] {
  const { edits } = tracing
  const changed = changedEntries(entriesOfValues(old.values), entriesOfValues(fresh.values))
  // A file that the release newly names, or no longer does, moves values whose own lines are as they were.
  const listings = (['base', 'head'] as const).flatMap((side) => {
    const { values = [], secrets = [] } = (side === 'base' ? old : fresh).release.spec
    return [...values, ...secrets].flatMap(({ kind, origin }) => (kind === 'path' && edits.inEntry(origin, side)) || [])
  })
  return changed.map((entry) => {
    const causes = trace(entry, tracing)
    return causes.length > 0 ? causes : listings
  })
}
