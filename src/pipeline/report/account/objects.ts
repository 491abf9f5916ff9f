import { isWithin } from '../../../manifest/fields.ts'
import type { ObjectChange, ReleasePlan } from '../../plan/plan.ts'
import { listed, objectTitle, type Sentence, say } from '../../plan/risks/risk.ts'
import { type DiffLine, hunksOf } from '../hunks.ts'
import { gistOf, gistOfCrd } from '../readable/gist.ts'
import { withoutSharedText } from '../readable/long-lines.ts'
import type { FieldEdit } from '../readable/tree.ts'
import { hasEdits } from '../visible.ts'
import { count, wordFor } from '../wording.ts'
import { type Compared, CRD } from './compared.ts'
import { podsAfter } from './consequences.ts'
import { whereText } from './hunk-lines.ts'
import { importanceOf, isBehindRisk } from './importance.ts'
import { remarksOn, restartsForRandomValue } from './remarks.ts'
import type { ObjectAccount, ObjectFacts, ObjectHunk } from './types.ts'

const MIN_REPEATS = 3
/** The last two steps of a path, which tell one variable's `value` from another's. */
const PATH_END = /(?:\.[\w-]+|\[[^\]]*\]){1,2}$/

/** An edit that three or more objects share stands only in the first one's diff, and in those that have a risk. */
export function objectAccounts(objects: readonly Compared[], release: ReleasePlan, context: number): ObjectAccount[] {
  const sharing = new Map<string, Set<Compared>>()
  const sharers = new Map<FieldEdit, Set<Compared>>()
  for (const object of objects.filter(({ change }) => !change.drift)) {
    for (const edit of object.edits) {
      const signature = JSON.stringify([
        isWaiting(object.change, edit.lines),
        PATH_END.exec(edit.path.slice(-200))?.[0],
        edit.lines.map(({ sign, text }) => sign + text.trimStart()),
      ])
      const same = (sharing.get(signature) ?? new Set()).add(object)
      sharing.set(signature, same)
      sharers.set(edit, same)
    }
  }
  return objects.map((object) => {
    const repeats = new Map<Compared, FieldEdit[]>()
    for (const edit of object.risks.length > 0 ? [] : object.edits) {
      const same = sharers.get(edit)
      const [first] = same && same.size >= MIN_REPEATS ? same : []
      if (first && first !== object) repeats.set(first, [...(repeats.get(first) ?? []), edit])
    }
    return objectAccount(object, repeats, release, release.view?.context ?? context)
  })
}

function objectAccount(
  compared: Compared,
  repeats: ReadonlyMap<Compared, readonly FieldEdit[]>,
  release: ReleasePlan,
  context: number,
): ObjectAccount {
  const { change, renamedFrom, hidden, versionLabels } = compared
  const repeated = new Set([...repeats.values()].flat().flatMap(({ lines }) => lines))
  const lines = compared.lines.filter((line) => !repeated.has(line))
  const remarks = [
    ...remarksOn(change, release),
    ...remarksOnDiff(compared),
    ...[...repeats].map(
      ([first, edits]) => say`${listed(edits.map(({ field }) => field))} as in ${objectTitle(first.change)}`,
    ),
  ]
  const isWhole = change.change !== 'modify' && !renamedFrom
  const importance = importanceOf(compared)
  return {
    object: factsOf(change),
    word: wordFor(change),
    renamedFrom: renamedFrom && factsOf(renamedFrom),
    importance,
    remarks,
    furtherRisks: furtherRisks(compared, release),
    gist: isWhole && !hidden ? gist(compared, release) : undefined,
    hunks: hunks(compared, lines, context, isWhole),
    hidden,
    onlyVersionLabels:
      versionLabels.length > 0 && !hasEdits(lines) && importance !== 'risk' && remarks.every(isAboutHook),
  }
}

function isAboutHook(remark: Sentence): boolean {
  return remark[0] === 'a hook'
}

function factsOf({ before, after, ...facts }: ObjectChange): ObjectFacts {
  return facts
}

function remarksOnDiff(compared: Compared): Sentence[] {
  const { change, renamedFrom, hidden, checksums, versionLabels, edits, schema } = compared
  const pods = podsAfter(change)
  const sums = listed(checksums.map(({ field }) => field))
  const isByLabel =
    !edits.some(({ path }) => isWithin(path, '.spec.template')) &&
    versionLabels.some(({ path }) => isWithin(path, '.spec.template'))
  const why = checksums.length > 0 ? say` for a new ${sums}` : isByLabel ? say` for a new version label` : say``
  return [
    renamedFrom && change.kind === 'Secret' && say`its data may differ too`,
    pods === 'restart' && (!restartsForRandomValue(change) || checksums.length > 0) && say`restarts${why}`,
    pods === 'stay' && say`its running pods are not replaced`,
    pods !== 'restart' && checksums.length > 0 && say`a new ${sums}`,
    schema && schema.descriptions > 0 && [count(schema.descriptions, 'reworded description')],
    hidden && say`its lines are suppressed`,
  ].flatMap((remark) => (remark ? [remark] : []))
}

function furtherRisks({ change, risks }: Compared, release: ReleasePlan): Sentence[] {
  // A release's first risk of each kind is spelled out at the top of the review.
  const untold = risks.filter((risk) => {
    return risk !== release.risks?.find(({ kind, severity }) => kind === risk.kind && severity === risk.severity)
  })
  return untold.map(({ sentence }) => (sentence[1] === objectTitle(change) ? say`it${sentence.slice(2)}` : sentence))
}

function gist({ change, lines }: Compared, { view }: ReleasePlan): Sentence | undefined {
  const body = change.after ?? change.before ?? {}
  if (change.kind === CRD) return gistOfCrd(body)
  const shown = view?.hiddenLines.length ? new Set(lines.map(({ path }) => path)) : undefined
  return gistOf(body, (path) => shown?.has(path) ?? true)
}

/** Those of the change under review, then those already waiting on the base branch, even if they are adjacent. */
function hunks(
  { change, risks }: Compared,
  lines: readonly DiffLine[],
  context: number,
  isWhole: boolean,
): ObjectHunk[] {
  const isPartlyWaiting = change.waiting !== undefined && !change.waiting.includes('')
  // The lines of a CRD's schema are a list of findings, which has no surroundings.
  const isFinding = ({ path }: DiffLine): boolean => change.kind === CRD && path.endsWith('].schema')
  const findings = lines.filter(isFinding)
  const parts = [
    ...[...new Set(findings.map(({ path }) => path))].map((path) => findings.filter((line) => line.path === path)),
    lines.filter((line) => !isFinding(line)),
  ]
  return (isPartlyWaiting ? [false, true] : [false]).flatMap((waiting) =>
    parts
      .map((part) =>
        part.filter((line) => !isPartlyWaiting || line.sign === ' ' || isWaiting(change, [line]) === waiting),
      )
      .flatMap((part) => hunksOf(part, context))
      .map((hunk) => ({
        lines: context < 0 ? hunk.lines : withoutSharedText(hunk.lines),
        where: isWhole ? '' : whereText(hunk.lines),
        waiting,
        behindRisk: isBehindRisk(hunk.lines, risks),
      })),
  )
}

function isWaiting({ waiting = [] }: ObjectChange, lines: readonly DiffLine[]): boolean {
  return lines.every(({ sign, path }) => sign === ' ' || waiting.some((parent) => isWithin(path, parent)))
}
