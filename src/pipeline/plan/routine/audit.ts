/**
 * Looks for what a change does that no manifest shows. It compares the whole project, whatever a shard selects, and takes
 * a change for harmless only where it knows it to be.
 */

import { basename } from 'node:path'
import { fieldChanges } from '../../../manifest/fields.ts'
import type { HelmfileState, Input, Project } from '../../helmfile/project.ts'
import type { Services } from '../../release/services.ts'
import { changedStateValues, type Pairing } from '../causes/causes.ts'
import type { Edits } from '../causes/edits.ts'
import { changedChartFiles } from '../causes/files.ts'
import { compareOptions, type PlanOptions } from '../options.ts'
import type { Audit } from '../plan.ts'
import { leavesOfValues } from '../revision/value-changes.ts'

export interface Auditing {
  readonly base: Project | undefined
  readonly head: Project
  /** The releases whose inputs differ. */
  readonly touched: readonly Pairing[]
  readonly selected: number
  readonly failedHooks: number
  readonly edits: Edits
  /** The tracked files that changed. */
  readonly changed: readonly string[]
  inCheckout(text: string): string
}

/** The files of a chart whose whole effect is in its manifest. */
const RENDERED_FILE = /(^|\/)((Chart|requirements)\.(yaml|lock)|values\.yaml|templates\/.*|[^/]*\.tgz)$/
const DOCUMENT = /\.md$/

export function auditOf(auditing: Auditing, options: PlanOptions, services: Services): Audit {
  const { base, head, touched, edits, changed, inCheckout } = auditing
  const prepared = touched.flatMap((pair) => pair.head?.prepared ?? [])
  const inputs = [
    ...head.states.flatMap((state) => state.inputs),
    ...prepared.flatMap(({ values, chart }) => [...values.inputs, ...chart.inputs]),
  ]
  const hooks = head.states.flatMap((state) => [state.hooks, state.releases.map(({ spec }) => spec.hooks)])
  const programs = JSON.stringify([hooks, inputs.filter(isCommand), prepared.map((one) => one.settings.postRenderer)])
  const written = edits.among([
    ...inputs.flatMap((input) => (input.kind === 'file' ? input.path : [])),
    ...head.states.flatMap(({ path, lockFile }) => [path, lockFile]),
  ])
  const ofCharts = prepared.flatMap((one) => changedChartFiles(one, edits)).filter((file) => RENDERED_FILE.test(file))
  const read = [...written, ...ofCharts, ...changed.filter((file) => DOCUMENT.test(file))]

  const codeIn = (text: string): string => (text.match(/\{\{.*?\}\}|ref\+\S+/gs) ?? []).join()
  const recoded = written.filter((file) => codeIn(edits.textOf(file, 'base')) !== codeIn(edits.textOf(file, 'head')))
  const valuesMove = head.states.some((state, index) => changedStateValues(base?.states[index], state).length > 0)
  const versionsMove = touched.some((pair) => pair.base?.release.version !== pair.head?.release.version)
  const enabled = head.states.flatMap(({ releases }) => releases).filter((release) => release.enabled)
  const selects =
    head.options.selectors?.length && (auditing.selected < enabled.length || head.skippedStates.length > 0)
  const findings = [
    (!base || inCheckout(settingsOf(base)) !== settingsOf(head)) && 'a hook or a setting changed',
    ...recoded.map((file) => `a template or a reference changed in ${file}`),
    valuesMove && (inputs.some(isCommand) || programs.includes('Values')) && 'a hook or exec may read a changed value',
    versionsMove && programs.includes('.Version') && 'a hook may read a changed version',
    auditing.failedHooks > 0 && 'a hook did not work in the review',
    Boolean(selects) && 'a selector leaves releases out of the review',
    prepared.some((one) => compareOptions(one, '', options, services).noHooks) && "the charts' hooks were not compared",
    ...touched.map((pair) => hidesMore(pair, touched) && `${pair.plan.name} may change in more than the review shows`),
  ]
  return {
    changed,
    // What a program does with a file is in no manifest.
    read: [...new Set(read)].filter((file) => !programs.includes(basename(file))),
    findings: findings.filter((finding) => finding !== false),
  }
}

function isCommand({ kind }: Input): boolean {
  return kind === 'command'
}

/** All of a project but its values and its charts' versions. */
function settingsOf({ states }: Project): string {
  const ofState = ({ path, spec, environment, helmDefaults, hooks, selectors, releases }: HelmfileState): unknown => [
    [path, environment.kubeContext, helmDefaults, hooks, selectors],
    without(spec, ['releases', 'templates', 'environments', 'values', 'helmfiles']),
    releases.map((release) => [
      without(release, ['spec', 'version', 'declaredVersion', 'faults']),
      without(release.spec, ['version', 'values', 'valuesTemplate', 'set', 'setString', 'setTemplate']),
    ]),
  ]
  return JSON.stringify(states.map(ofState), (key, value) => {
    if (key === 'origin' && typeof value === 'object') return undefined
    return value instanceof Map ? [...value] : typeof value === 'bigint' ? `${value}` : value
  })
}

function without(record: object, keys: readonly string[]): unknown {
  return Object.entries(record).filter(([key]) => !keys.includes(key))
}

/** A value that went into no changed field may take effect only in a cluster, and so may a chart that asks one. */
function hidesMore({ plan, base, head }: Pairing, all: readonly Pairing[]): boolean {
  const [old, fresh] = [base?.prepared, head?.prepared]
  if (!old || !fresh || (plan.blindLookup && old.chart.digest !== fresh.chart.digest)) return true
  const fields = all.flatMap((pair) => pair.plan.changes).flatMap(({ before, after }) => fieldChanges(before, after))
  const [was, is] = [leavesOfValues(old.values), leavesOfValues(fresh.values)]
  return [...new Set([...was.keys(), ...is.keys()])].some((path) => {
    const [from, to] = [was.get(path)?.text, is.get(path)?.text]
    const shows = (side: unknown, text = ''): boolean => typeof side === 'string' && side.includes(text)
    return from !== to && !fields.some(({ before, after }) => shows(before, from) && shows(after, to))
  })
}
