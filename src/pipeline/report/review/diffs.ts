import { isWithin } from '../../../manifest/fields.ts'
import { isChanged, type ObjectChange, type Plan, type ReleasePlan } from '../../plan/plan.ts'
import { type Sentence, say } from '../../plan/risks/risk.ts'
import { type DiffLine, type Hunk, hunksOf } from '../hunks.ts'
import { count } from '../wording.ts'
import { placesIn, type ReleaseInEnvironment, urgencyOf } from './places.ts'
import { remarksOn } from './remarks.ts'
import { dedented, type Edit, editsIn } from './repeats.ts'
import { hasEdits, type Visible, visibleLines } from './visible.ts'

export interface ObjectDiff {
  readonly change: ObjectChange
  readonly remarks: readonly Sentence[]
  readonly hunks: readonly (Hunk & { readonly waiting: boolean })[]
  readonly hidden: Visible['hidden']
  /** All of its lines are among the repeated changes. */
  readonly onlyRepeats: boolean
}

/** Objects of one release that change in the same way in each of these environments. */
export interface ReleaseDiff {
  readonly places: readonly [ReleaseInEnvironment, ...ReleaseInEnvironment[]]
  readonly objects: readonly ObjectDiff[]
}

/** One edit that many objects share. */
export interface Repeat {
  readonly lines: readonly DiffLine[]
  readonly paths: readonly string[]
  readonly objects: readonly ObjectChange[]
  readonly waiting: boolean
}

export interface Diffs {
  /** Risks and deletions first. */
  readonly releases: readonly ReleaseDiff[]
  readonly repeats: readonly Repeat[]
}

interface Entry extends Visible {
  readonly change: ObjectChange
  readonly places: [ReleaseInEnvironment, ...ReleaseInEnvironment[]]
  readonly edits: readonly (Edit & { readonly waiting: boolean })[]
}

const MIN_REPEATS = 3
const DEFAULT_CONTEXT = 3

/** The lines of some plans, with nothing said twice. `context` is for releases that set none. */
export function diffsOf(plans: readonly Plan[], context = DEFAULT_CONTEXT): Diffs {
  const entries = distinctEntries(plans)
  const repeats = repeatsIn(entries)
  const byPlaces = new Map<string, { places: Entry['places']; objects: ObjectDiff[] }>()
  for (const entry of entries) {
    const key = entry.places.map(({ id }) => id).join()
    if (!byPlaces.has(key)) byPlaces.set(key, { places: entry.places, objects: [] })
    byPlaces.get(key)?.objects.push(objectDiff(entry, repeats, context))
  }
  const isRemoved = ({ change }: ObjectDiff): number => Number(change.change === 'remove')
  const releases = [...byPlaces.values()]
    .map(({ places, objects }) => ({ places, objects: objects.toSorted((a, b) => isRemoved(b) - isRemoved(a)) }))
    .sort((a, b) => urgencyOf(b.places[0].release) - urgencyOf(a.places[0].release))
  return { releases, repeats: [...repeats.values()] }
}

function distinctEntries(plans: readonly Plan[]): Entry[] {
  const entries = new Map<string, Entry>()
  for (const place of placesIn(plans).filter(({ release }) => isChanged(release) && !release.suppressed)) {
    for (const change of place.release.changes) {
      const visible = visibleLines(change, place.release)
      const edited = visible.lines.filter(({ sign }) => sign !== ' ')
      const { name, waiting } = place.release
      const facts = [change.kind, change.name, change.change, change.waiting, remarksOn(change, place.release)]
      let key = JSON.stringify([name, waiting, facts, visible.hidden, edited])
      // Merge only across environments: two objects of one environment stay two changes, however alike.
      while (entries.get(key)?.places.some(({ environment }) => environment === place.environment)) key += '+'
      const same = entries.get(key)
      if (same) same.places.push(place)
      else
        entries.set(key, { ...visible, change, places: [place], edits: foldableEdits(change, visible, place.release) })
    }
  }
  return [...entries.values()]
}

function foldableEdits(change: ObjectChange, { lines }: Visible, release: ReleasePlan): Entry['edits'] {
  if (change.change !== 'modify' || change.drift) return []
  return editsIn(lines).map((edit) => {
    const waiting = Boolean(release.waiting) || isWaiting(change, edit.lines)
    return { ...edit, waiting, signature: `${waiting}${edit.signature}` }
  })
}

function isWaiting({ waiting = [] }: ObjectChange, lines: readonly DiffLine[]): boolean {
  return lines.every(({ sign, path }) => sign === ' ' || waiting.some((parent) => isWithin(path, parent)))
}

function repeatsIn(entries: readonly Entry[]): Map<string, Repeat> {
  const found = new Map<string, { edit: Entry['edits'][number]; paths: Set<string>; objects: Set<ObjectChange> }>()
  for (const { change, edits } of entries) {
    for (const edit of edits) {
      const same = found.get(edit.signature) ?? { edit, paths: new Set(), objects: new Set() }
      same.paths.add(edit.lines[0]?.path ?? '')
      same.objects.add(change)
      found.set(edit.signature, same)
    }
  }
  return new Map(
    [...found]
      .filter(([, { objects }]) => objects.size >= MIN_REPEATS)
      .map(([signature, { edit, paths, objects }]) => [
        signature,
        { lines: dedented(edit.lines), waiting: edit.waiting, paths: [...paths], objects: [...objects] },
      ]),
  )
}

function objectDiff(entry: Entry, repeats: ReadonlyMap<string, Repeat>, context: number): ObjectDiff {
  const { change, hidden, places } = entry
  const { release } = places[0]
  const repeated = entry.edits.filter(({ signature }) => repeats.has(signature))
  const folded = new Set(repeated.flatMap(({ lines }) => lines))
  const lines = entry.lines.filter((line) => !folded.has(line))
  const isPartlyWaiting = change.waiting !== undefined && !change.waiting.includes('')
  const reach = release.view?.context ?? context
  const hunks = isPartlyWaiting
    ? splitHunks(lines, change, reach)
    : hunksOf(lines, reach).map((hunk) => ({ ...hunk, waiting: false }))
  const remarks = remarksOn(change, release)
  const onlyRepeats = repeated.length > 0 && !hasEdits(lines) && change.random.length === 0
  const shared =
    repeated.length > 0 ? [[`${hasEdits(lines) ? 'also ' : ''}${count(repeated.length, 'repeated change')}`]] : []
  const suppressed = hidden ? [say`its lines are suppressed`] : []
  return { change, hidden, hunks, onlyRepeats, remarks: [...remarks, ...shared, ...suppressed] }
}

/** The hunks of the change under review, then those already waiting on the base branch, even if they are adjacent. */
function splitHunks(lines: readonly DiffLine[], change: ObjectChange, context: number): ObjectDiff['hunks'] {
  return [false, true].flatMap((waiting) => {
    const part = lines.filter((line) => line.sign === ' ' || isWaiting(change, [line]) === waiting)
    return hunksOf(part, context).map((hunk) => ({ ...hunk, waiting }))
  })
}
