import { digestOf } from '../../../base/system/digest.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { fieldsOf, labelValue, revisionFieldsOf } from './format.ts'

/** `v1.REVISION.COMMIT.WORKFLOW.ATTEMPT.REQUEST`. Unlike the commit label, no later run rewrites it. */
const DEPLOY_LABEL = 'hf-action/deploy'
/** `v1.REVISION.VERDICT`: what Helm's status does not say of a revision. */
const VERDICT_LABEL = 'hf-action/verdict'
/** `v1.REVISION.TARGET.RUN`: a rollback set out to leave this revision for another. It is written before helm starts. */
const LEAVING_LABEL = 'hf-action/leaving'
/** `v1.NAMESPACE/NAME,…`: while this revision was the latest, runs did nothing but uninstall these other releases. */
const REMOVED_ANNOTATION = 'hf-action/removed'
/** `v1.REVISION.later`: the same without the names. It is only read. */
const REMOVAL_LABEL = 'hf-action/removal'
/** `v1.NAMESPACE/NAME,…`: the deploy that made this revision also uninstalled these releases. */
const REMOVED_WITH_ANNOTATION = 'hf-action/removed-with'
const MAX_REMOVED = 200

/** What tells the runs of one deploy from those of another. What is unknown is empty. */
export interface DeploySource {
  readonly commit: string
  /** The workflow run's ID, which its jobs and its attempts share. */
  readonly workflow: string
  readonly attempt: string
  /** `shard`, or a digest of the selectors. */
  readonly request: string
}

export const SHARD = 'shard'

export function deploySource(
  commit: string | undefined,
  {
    shard,
    selectors = [],
  }: { readonly shard?: string | undefined; readonly selectors?: readonly string[] | undefined },
  env: Variables,
): DeploySource {
  const number = (text = ''): string => (/^\d{1,16}$/.test(text) ? text : '')
  return {
    commit: commit?.slice(0, 16) ?? '',
    workflow: number(env.GITHUB_RUN_ID),
    attempt: number(env.GITHUB_RUN_ATTEMPT).slice(0, 4),
    request: shard ? SHARD : digestOf(selectors).slice(0, 8),
  }
}

export function deployLabel(revision: number, source: DeploySource): Record<string, string> {
  const fields = [source.commit, source.workflow, source.attempt, source.request]
  return { [DEPLOY_LABEL]: labelValue(revision, ...fields.map((field) => field || '0')) }
}

export function sourceOfRevision(release: DeployedRelease): DeploySource | undefined {
  const fields = revisionFieldsOf(release, DEPLOY_LABEL).map((field) => (field === '0' ? '' : field))
  const [commit = '', workflow = '', attempt = '', request] = fields
  return request ? { commit, workflow, attempt, request } : undefined
}

/**
 * - `unverified`: `--verify` was to run, and was not seen to end.
 * - `incomplete`: the revision is sound, but another part of its deploy failed.
 * - `completed`: a later attempt has finished that deploy.
 */
const VERDICTS = ['unverified', 'passed', 'incomplete', 'completed', 'failed'] as const
export type Verdict = (typeof VERDICTS)[number]

export function verdictLabel(revision: number, verdict: Verdict): Record<string, string> {
  return { [VERDICT_LABEL]: labelValue(revision, verdict) }
}

export function verdictOf(release: DeployedRelease): Verdict | undefined {
  return VERDICTS.find((verdict) => verdict === revisionFieldsOf(release, VERDICT_LABEL)[0])
}

export interface Leaving {
  readonly target: number
  readonly run: string
}

export function leavingLabel(revision: number, { target, run }: Leaving): Record<string, string> {
  return { [LEAVING_LABEL]: labelValue(revision, target, run) }
}

export const STAYING_LABEL = { [LEAVING_LABEL]: 'none' }

export function leavingOf(release: DeployedRelease): Leaving | undefined {
  const [target, run] = revisionFieldsOf(release, LEAVING_LABEL)
  return run ? { target: Number(target), run } : undefined
}

/** Adds to what the revision has already. Each release is `namespace/name`. */
export function removedAnnotation(release: DeployedRelease, removed: readonly string[]): Record<string, string> {
  return withNames(release, REMOVED_ANNOTATION, removed)
}

export function removedWithAnnotation(release: DeployedRelease, removed: readonly string[]): Record<string, string> {
  return withNames(release, REMOVED_WITH_ANNOTATION, removed)
}

export function removedWith(release: DeployedRelease): string[] {
  return namesIn(release, REMOVED_WITH_ANNOTATION)
}

/** An empty name stands for releases whose names were not recorded. */
export function removedAfter(release: DeployedRelease): string[] {
  const hasUnnamed = revisionFieldsOf(release, REMOVAL_LABEL)[0] === 'later'
  return [...(hasUnnamed ? [''] : []), ...namesIn(release, REMOVED_ANNOTATION)]
}

function withNames(release: DeployedRelease, annotation: string, names: readonly string[]): Record<string, string> {
  const all = new Set([...namesIn(release, annotation), ...names])
  return { [annotation]: labelValue([...all].slice(-MAX_REMOVED).join(',')) }
}

function namesIn({ annotations = {} }: DeployedRelease, annotation: string): string[] {
  const named = fieldsOf({ labels: annotations }, annotation).join('.')
  return named ? named.split(',') : []
}
