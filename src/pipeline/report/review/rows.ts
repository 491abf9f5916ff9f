import type { JsonObject } from '../../../base/json.ts'
import { chartWithoutLogin } from '../../../base/url-credentials.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { isChanged, type Plan, type ReleasePlan, releaseTitle } from '../../plan/plan.ts'
import { actionOf, objectCounts, versionText, withContextsInTitles } from '../wording.ts'
import { urgencyOf } from './places.ts'
import { restartsForRandomValue } from './remarks.ts'
import { isHiddenLine } from './visible.ts'

export interface ImageChange {
  /** Empty for an image that is new. */
  readonly from: string
  /** Empty for an image that goes. */
  readonly to: string
}

/** One changed release, for a table. */
export interface Row {
  readonly title: string
  readonly name: string
  /** Its context and namespace. */
  readonly place: string
  readonly action: string
  /** What qualifies the action. */
  readonly details: readonly string[]
  readonly chart: string
  readonly version: string
  readonly images: readonly ImageChange[]
  readonly objects: string
  readonly waiting: boolean
}

const ACTIONS = { regenerate: 'upgrade', mend: 'mend drift', abandon: 'left running' } as Partial<
  Record<string, string>
>

/** Risks and deletions first, and otherwise in the order of deployment. */
export function rowsOf(plan: Plan): Row[] {
  return withContextsInTitles(plan.releases)
    .filter(isChanged)
    .sort((a, b) => urgencyOf(b) - urgencyOf(a))
    .map((release) => ({
      title: releaseTitle(release),
      name: release.name,
      place: releaseTitle({ ...release, name: '' }),
      action: ACTIONS[actionOf(release)] ?? release.action,
      details: detailsOf(release),
      chart: chartWithoutLogin(release.chart).split('/').findLast(Boolean) ?? '',
      version: versionText(release),
      images: release.suppressed ? [] : imagesOf(release),
      objects: objectCounts(release.changes),
      waiting: Boolean(release.waiting),
    }))
}

function detailsOf(release: ReleasePlan): string[] {
  const { changes, blindLookup } = release
  return [
    release.reason,
    actionOf(release) === 'regenerate' && 'only generated values differ',
    changes.some(restartsForRandomValue) && `a random value ${blindLookup ? 'may restart' : 'restarts'} pods`,
    changes.some(({ kind, random }) => kind === 'Secret' && random.length > 0) &&
      `a random value ${blindLookup ? 'may replace' : 'replaces'} a password`,
    changes.some(({ waiting }) => waiting) && 'some of it was already waiting',
    release.suppressed && 'its diff is suppressed',
  ].flatMap((detail) => detail || [])
}

function imagesOf(release: ReleasePlan): ImageChange[] {
  const { changes, view } = release
  const isShown = (image: string): boolean => !isHiddenLine(`  image: ${image}`, release)
  const found = new Map<string, ImageChange>()
  for (const { before, after } of changes.filter(({ kind, kept }) => !kept && !view?.hiddenKinds.includes(kind))) {
    const [old, fresh] = [imagesIn(before), imagesIn(after)]
    for (const path of new Set([...fresh.keys(), ...old.keys()])) {
      const [from = '', to = ''] = [old.get(path), fresh.get(path)]
      if (from !== to && isShown(from) && isShown(to)) found.set(`${from} ${to}`, { from, to })
    }
  }
  const isMove = ({ from, to }: ImageChange): number => Number(Boolean(from && to))
  return [...found.values()].sort((a, b) => isMove(b) - isMove(a))
}

/** Operators' custom resources name their images as pods do. */
function imagesIn(body: JsonObject | undefined): Map<string, string> {
  if (body?.kind === 'CustomResourceDefinition') return new Map()
  return new Map(
    [...leavesOf(body?.spec)].flatMap(([path, leaf]) =>
      path.endsWith('.image') && typeof leaf === 'string' ? [[path, leaf] as const] : [],
    ),
  )
}
