import { isDeepStrictEqual } from 'node:util'
import { describeOrigin } from '../../../base/errors/describe.ts'
import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { soundsSecret } from '../../../base/secret-names.ts'
import { lazy } from '../../../base/system/once.ts'
import { valueAt } from '../../../lang/values/path.ts'
import { toPlain } from '../../../lang/values/plain.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import { MASK } from '../../../secrets/redact/redactor.ts'
import type { Chart } from '../../charts/chart.ts'
import { type Outline, outlineOf } from '../../charts/content/outline.ts'
import { formatValuePath, parseValuePath } from '../../helmfile/value-path.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import type { Services } from '../../release/services.ts'
import type { ChartUpgrade, ReleasePlan, ValueChange } from '../plan.ts'
import { type Risk, say } from '../risks/risk.ts'
import { type ChangedDefault, changedDefaults } from './changed-defaults.ts'
import { needsNewerKubernetes, notesBetween } from './chart-notes.ts'
import { type Subject, trialOf } from './trial.ts'
import { type UnreadValue, unreadValues } from './unread-values.ts'
import { givenValues, type Leaf, leavesIn, startsWith } from './values.ts'

/** The release at the base, or as it is deployed. */
export interface Earlier {
  readonly values: ValueMap
  readonly manifest: string
  /** Undefined if the chart is the same. */
  outline(): Promise<Outline | undefined>
}

const MAX_SHOWN_LENGTH = 120
const outlines = new WeakMap<Chart['files'], Promise<Outline | undefined>>()

/** Undefined for a kustomization or a folder of manifests, whose values no chart reads. */
export function outlineOfChart({ files }: Chart): Promise<Outline | undefined> {
  const outline = outlines.get(files) ?? files().then((all) => (all.size > 0 ? outlineOf(all) : undefined))
  outlines.set(files, outline)
  return outline
}

/**
 * Adds the values that the change leaves without effect, and what else a new chart means for the release. `earlier` is
 * unset for a new release. These are advice, so a chart that cannot be read for them keeps its plan.
 */
export async function withUpgradeFindings(
  plan: ReleasePlan,
  subject: Subject,
  earlier: (() => Earlier) | undefined,
): Promise<ReleasePlan> {
  const work = async () => assessed(plan, subject, earlier?.())
  const found = await work().catch(ignoreUserError)
  subject.services.runtime.signal.throwIfAborted()
  return found ?? plan
}

/** Every value of a release that has no effect. A release that does not render has none that can be confirmed. */
export async function allUnreadValues(prepared: PreparedRelease, services: Services): Promise<UnreadValue[]> {
  const work = async (): Promise<UnreadValue[]> => {
    const outline = await outlineOfChart(prepared.chart)
    const render = (variant: PreparedRelease): Promise<string> => renderOffline(variant, services)
    const subject = { prepared, services, render, manifest: lazy(() => render(prepared)) }
    return outline
      ? unreadValues(subject, { outline, values: givenValues(prepared), isSameWith: trialOf(subject) })
      : []
  }
  return (await work().catch(ignoreUserError)) ?? []
}

async function assessed(plan: ReleasePlan, subject: Subject, earlier: Earlier | undefined): Promise<ReleasePlan> {
  const { prepared, services } = subject
  const [values, old] = [givenValues(prepared), await earlier?.outline()]
  const files = prepared.values.assignments
    .filter(({ flag }) => flag === '--set-file')
    .map(({ name }) => parseValuePath(name))
  const isEdited = ({ path, value }: Leaf): boolean => {
    const before = valueAt(earlier?.values, path)
    if (before === undefined) return true
    return !files.some((file) => startsWith(file, path)) && !isDeepStrictEqual(toPlain(before), toPlain(value))
  }
  const outline = old || leavesIn(values).some(isEdited) ? await outlineOfChart(prepared.chart) : undefined
  if (!outline) return plan
  const isSameWith = trialOf(subject)
  const unread = await unreadValues(subject, {
    outline,
    values,
    isSameWith,
    change: { isEdited, earlier: async () => old },
  })
  const risks = [...(plan.risks ?? []), ...unread.map((one) => riskOfValue(one, outline, services))]
  if (outline.deprecated && (!earlier || (old && !old.deprecated))) {
    risks.push({
      kind: 'chart-deprecated',
      severity: 'medium',
      sentence: say`chart ${outline.name} is deprecated as of ${outline.version}`,
    })
  }
  if (!earlier || old?.name !== outline.name) return { ...plan, risks }

  const kubeVersion = needsNewerKubernetes(old.kubeVersion, outline.kubeVersion) ? outline.kubeVersion : undefined
  const head = { defaults: outline.defaults(), values, manifest: await subject.manifest() }
  const isShown = !plan.suppressed && plan.changes.length > 0
  const { reaching, undecided } = isShown
    ? await changedDefaults({ ...earlier, defaults: old.defaults() }, head, isSameWith)
    : { reaching: [], undecided: 0 }
  const hasNotes = old.version !== outline.version && Boolean(old.changes || outline.changes)
  const listed = hasNotes ? await (await services.charts()).listedChanges(prepared).catch(ignoreUserError) : []
  const hidesAll = Boolean(plan.view?.hiddenKinds.length || plan.view?.hiddenLines.length)
  const upgrade: ChartUpgrade = {
    defaults: reaching.map((one) => shown(one, hidesAll, services)),
    undecided,
    kubeVersion,
    notes: notesBetween(old.version, outline, listed ?? []),
  }
  const isEmpty = !kubeVersion && reaching.length + undecided === 0 && upgrade.notes.length === 0
  return { ...plan, risks, ...(isEmpty ? {} : { upgrade }) }
}

function riskOfValue(
  { key, origin, home, wasRead }: UnreadValue,
  { name, version }: Outline,
  { runtime }: Services,
): Risk {
  const value = say`${key} (${describeOrigin(origin, runtime.cwd)})`
  if (wasRead) {
    const advice = home ? say`. It is probably ${home} now` : say``
    return {
      kind: 'value-dropped',
      severity: 'medium',
      sentence: say`chart ${version} no longer reads ${value}${advice}`,
    }
  }
  const advice = home ? say`. It is probably meant to be ${home}` : say``
  const sentence = say`${value} has no effect, since chart ${name} does not read it${advice}`
  return { kind: 'value-unread', severity: 'medium', sentence }
}

/** A default password is in use by whoever does not override it, so it is hidden like any other. */
function shown({ path, before, after }: ChangedDefault, hidesAll: boolean, { redactor }: Services): ValueChange {
  const key = formatValuePath(path)
  const text = (value: Value): string => {
    const written = typeof value === 'string' && /^\S+$/.test(value) ? value : JSON.stringify(toPlain(value))
    if (hidesAll || (typeof value !== 'boolean' && (soundsSecret(key) || redactor.mayHoldSecret(written)))) return MASK
    return written.length > MAX_SHOWN_LENGTH ? `(${written.length} characters)` : written
  }
  return { path: key, before: text(before), after: text(after) }
}
