/**
 * Decides what it means that a release fails at the head. Each of its errors needs an excuse, or the change broke it:
 *
 * - The base fails in the same way.
 * - Its chart cannot be had, for want of the network or a login.
 * - A placeholder caused it.
 * - It lacks a file that a hook would have written, and that hook could not run here.
 */

import { basename } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import { lacksSurroundings } from '../../../secrets/sources/surroundings.ts'
import { type ChartFiles, isSubchartArchive } from '../../charts/content/content.ts'
import { readFolder } from '../../charts/content/folder.ts'
import type { NotReviewed } from '../plan.ts'
import { type FailedHook, mayWrite } from './failed-hooks.ts'
import { type FailedSide, isFailed } from './failed-side.ts'
import { isCausedByPlaceholder } from './placeholder-faults.ts'
import type { RevisionSide } from './sides.ts'
import { valueChanges } from './value-changes.ts'

export interface Judgement {
  readonly notReviewed: NotReviewed
  /** The error that the change is to blame for. */
  readonly broken: UserError | undefined
  /** Its chart refuses nothing but a secret's placeholder, so the gate may still go by its inputs. */
  readonly isSealable: boolean
}

export interface Circumstances {
  /** Unset for a new release. */
  readonly old: RevisionSide | FailedSide | undefined
  /** Those of this release and of its helmfile. */
  readonly failedHooks: readonly FailedHook[]
  /** How much of its values the helmfile and the flags let a diff show. */
  readonly shows: 'values' | 'paths' | 'nothing'
  inCheckout(text: string): string
}

export async function judge(head: FailedSide, circumstances: Circumstances): Promise<Judgement> {
  const { old, failedHooks, shows, inCheckout } = circumstances
  const { redactor, runtime, host } = head.services
  const failed = old && isFailed(old) ? old : undefined
  const atBase = failed?.errors.map(({ message }) => gistOf(inCheckout(message), failed)) ?? []
  const unexplained: UserError[] = []
  for (const error of head.errors)
    if (!(await isCausedByPlaceholder(error, head, old !== undefined && !failed))) unexplained.push(error)
  const broken = unexplained.find(
    (error) =>
      !atBase.includes(gistOf(error.message, head)) &&
      !(head.stage === 'chart' && lacksSurroundings(error.message)) &&
      !awaitsHook(error, failedHooks),
  )

  const change = broken ? 'broken' : failed?.digest === head.digest ? 'untouched' : 'touched'
  const lead = unexplained.length === 0 ? `${head.target.release.name} does not render with placeholders: ` : ''
  const error = ownCopyOf(broken ?? unexplained[0] ?? head.errors[0], change === 'untouched' ? undefined : head)
  const cause = lead + describeSafely(error, runtime.cwd, redactor)
  // If a file is missing at the head alone, its values would all look removed.
  const isComparable = change !== 'untouched' && shows !== 'nothing' && !(broken && head.stage === 'values')
  const before = old && (isFailed(old) ? old.values : old.prepared.values)
  const values = isComparable ? valueChanges(before, head.values, redactor, shows === 'paths') : []
  const texts = [
    ...head.values.documents.map(({ source }) => source.text),
    ...head.values.assignments.map((one) => one.value),
  ]
  const isSealable =
    head.stage === 'render' && unexplained.length === 0 && !texts.some((text) => host.secrets.record?.isPlainIn(text))
  const chartFiles = old && change !== 'untouched' ? await differingFiles(old, head) : []
  const notReviewed = {
    cause: redactor.redactMessage(cause),
    change,
    values,
    ...(chartFiles.length > 0 && { chartFiles }),
  } as const
  return { notReviewed, broken, isSealable }
}

/** Only for a chart in a folder, since its version seldom tells that it changed. */
async function differingFiles(...sides: (RevisionSide | FailedSide)[]): Promise<string[]> {
  const [old, next] = await Promise.all(sides.map((side) => localFilesOf(side).catch(ignoreUserError)))
  if (!old || !next) return []
  const isSame = (path: string): boolean => isDeepStrictEqual(old.get(path), next.get(path))
  return [...new Set([...old.keys(), ...next.keys()])].filter((path) => !isSame(path)).sort()
}

/** They are read from the folder, since a release whose values fail never gets its chart. */
async function localFilesOf(side: RevisionSide | FailedSide): Promise<ChartFiles | undefined> {
  const target = isFailed(side) ? side.target : side.prepared
  const [charts, helm] = [await side.services.charts(), await side.services.helm(target.state)]
  const path = charts.localPath({ ...target, helm })
  if (!path || kindOfPath(path) !== 'directory') return undefined
  return new Map([...readFolder(path).files].filter(([name]) => !isSubchartArchive(name)))
}

/**
 * Releases and sides share some errors, such as a failed download, and the error names whichever met it last. The copy
 * names this release at the head, or none, so that untouched releases with one cause are told together.
 */
function ownCopyOf({ message, origin, hint, chain }: UserError, head: FailedSide | undefined): UserError {
  const copy = new UserError(message, { origin, hint })
  copy.chain.push(...chain.filter(({ label }) => !label.startsWith('in release ')))
  const release = head?.target.release
  if (release) copy.chain.push({ label: `in release ${release.id}, declared at`, origin: release.origin })
  return copy
}

/** A message without what differs between two sides that fail alike: the version, line numbers and temporary folders. */
function gistOf(message: string, { target: { release } }: FailedSide): string {
  const versions = [release.version, ...(release.chart.match(/\d+\.\d+\.\d+/g) ?? [])].filter(Boolean)
  return versions
    .reduce((text, version) => text.replaceAll(version, ''), message)
    .replace(/(?::|\bline )\d+/g, '')
    .replace(/\S*[\\/]hf-\w{6}[\\/]\S*/g, (path) => basename(path).replace(/^\d+-/, ''))
}

function awaitsHook({ message }: UserError, failedHooks: readonly FailedHook[]): boolean {
  const path = /^the .*?(\S+) does not exist$/.exec(message)?.[1] ?? /cannot read (\S+?):? /.exec(message)?.[1]
  return path !== undefined && failedHooks.some((failed) => mayWrite(failed, basename(path)))
}
