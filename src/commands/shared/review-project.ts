import { UserError, within } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { unwrapFailure } from '../../pipeline/deploy/result.ts'
import { type Comparison, type Plan, planTitle } from '../../pipeline/plan/plan.ts'
import { namingOthers } from '../../pipeline/plan/projects/others.ts'
import type { SurveyedProject } from '../../pipeline/plan/projects/scope.ts'
import type { SurveyedEnvironment } from '../../pipeline/plan/projects/touched.ts'
import { openRevision } from '../../pipeline/plan/revision/revision.ts'
import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import { type DiffOptions, diff } from '../diff.ts'
import type { Reviewed } from '../result.ts'
import { inEnvironment, openSession, type Session } from '../session.ts'

interface Reviewing {
  readonly options: DiffOptions & { readonly against: string; readonly environments: readonly string[] | undefined }
  readonly comparison: Comparison
  /** There is no other project. */
  readonly isAlone: boolean
}

/**
 * With an empty kubeconfig kubectl tries localhost:8080, and with an invalid one it refuses even `--dry-run=client`. This
 * one is valid, but its credential plugin does not exist, so each request fails before it is sent. For a name
 * that is no path, kubectl would advise installing it.
 */
const NO_CLUSTER = {
  apiVersion: 'v1',
  kind: 'Config',
  'current-context': 'no-cluster',
  contexts: [{ name: 'no-cluster', context: { cluster: 'no-cluster', user: 'no-cluster' } }],
  clusters: [{ name: 'no-cluster', cluster: { server: 'https://127.0.0.1:0' } }],
  users: [
    {
      name: 'no-cluster',
      user: { exec: { apiVersion: 'client.authentication.k8s.io/v1beta1', command: '/hf-review-has-no-cluster' } },
    },
  ],
}

/** Reviews the environments of one project, one after the other, since their hooks may write the same files. */
export async function reviewProject(
  project: SurveyedProject,
  reviewing: Reviewing,
  session: Session,
): Promise<{ reviews: Reviewed[]; errors: unknown[] }> {
  const { environments: named, seal } = reviewing.options
  const wanted = project.environments.filter(({ name }) => named?.includes(name) ?? true)
  // A later deploy of the project's `default` asks for a seal of it, whatever the change touches. One that lacks
  // its values can be deployed only if a program supplies them.
  const mustSeal = ({ name, head }: SurveyedEnvironment, isUnused: boolean): boolean =>
    Boolean(seal) &&
    !project.name &&
    name === 'default' &&
    !head.failure &&
    (!isUnused || head.hasPrepareHooks || !head.isExact)
  // With nothing to show in any environment, a diff says why, such as a misspelt selector.
  const isEmpty = reviewing.isAlone && wanted.every(({ head }) => head.isExact && head.releases.length === 0)
  const reviews: Reviewed[] = []
  const errors: unknown[] = []
  const untouched: SurveyedEnvironment[] = []
  let own: Session | undefined
  try {
    for (const environment of wanted) {
      const { name, isDeclared, head, touched } = environment
      const place = { project: project.name, environment: name }
      const isUnused = !named && !isDeclared && (await isUnusedDefault(environment, project))
      const isCompared = mustSeal(environment, isUnused) || (!isUnused && touched !== 'no') || (isEmpty && isDeclared)
      if (!isCompared) {
        const cause = isUnused ? (head.failure ?? head.faults[0]) : undefined
        if (cause) reviews.push({ ...place, plan: unloadedPlan(cause, environment, project, reviewing, session) })
        else if (head.releases.length > 0) untouched.push(environment)
        continue
      }
      own ??= await sessionFor(project, reviewing, isEmpty, session)
      const { error, plan, seal } = await compare(name, reviewing.options, own)
      if (error instanceof UserError && !plan && !named && (await failsOnBothSides(environment))) {
        reviews.push({ ...place, plan: unloadedPlan(error, environment, project, reviewing, session) })
        continue
      }
      const failure = error ? describeSafely(error, session.runtime.cwd, session.redactor) : undefined
      if (error) errors.push(within(error, `in the review of ${planTitle(place)}`))
      const isShown = plan && (plan.releases.length > 0 || (isDeclared && plan.notes.length > 0))
      reviews.push({ ...place, plan: isShown ? { ...plan, project: project.name } : undefined, seal, failure })
    }
  } finally {
    await own?.close()
  }
  return { reviews: withTheRest(reviews, untouched, project, reviewing), errors }
}

/** One environment, through all that `diff --against` does but its printing. */
async function compare(
  environment: string,
  options: DiffOptions,
  session: Session,
): Promise<Pick<Reviewed, 'plan' | 'seal'> & { error?: unknown }> {
  try {
    return await diff({ ...options, shownEnvironments: 'all' }, inEnvironment(environment, session), async () => {})
  } catch (thrown) {
    session.runtime.signal.throwIfAborted()
    const { error, result } = unwrapFailure(thrown)
    return { plan: result.plan, error }
  }
}

/** Each project has its own session, since two may give one name to different chart repositories. */
async function sessionFor(
  project: SurveyedProject,
  { options }: Reviewing,
  mustMatch: boolean,
  session: Session,
): Promise<Session> {
  const { runtime, copies } = session
  // All projects share one copy of the base, so it must not lie in the temporary folder of one of them.
  await openRevision(options.against, project.options, project.path, runtime, copies)
  const env = withoutCluster(runtime.env, runtime.scratch.file('kubeconfig', JSON.stringify(NO_CLUSTER)))
  const allowNoMatchingRelease = session.options.allowNoMatchingRelease || !mustMatch
  const own = openSession(
    { ...session.options, ...project.options, kubeconfig: undefined, allowNoMatchingRelease },
    { ...session, ...runtime, cwd: project.cwd, env, write: session.print },
  )
  return { ...own, copies }
}

/** Without `KUBECONFIG`, kubectl and helm would take the one in the home folder, or the pod's service account. */
function withoutCluster(env: Variables, kubeconfig: string): Variables {
  const others = Object.entries(env).filter(([name]) => !/^(HELM_KUBE|KUBERNETES_(SERVICE_|MASTER))/.test(name))
  return { ...Object.fromEntries(others), KUBECONFIG: kubeconfig }
}

/** A `default` that is not declared, and that lacks values which a declared environment has, here and at the base. */
async function isUnusedDefault({ head, base }: SurveyedEnvironment, project: SurveyedProject): Promise<boolean> {
  const faultsOf = ({ failure, faults }: SurveyedEnvironment['head']): number =>
    failure ? Number.POSITIVE_INFINITY : faults.length
  const fewest = Math.min(...project.environments.flatMap((one) => (one.isDeclared ? faultsOf(one.head) : [])))
  if (faultsOf(head) <= fewest) return false
  const earlier = await base()
  return !earlier || faultsOf(earlier) > fewest
}

/** A new project has no base, and so no excuse, except for a `default` that it does not declare. */
async function failsOnBothSides({ head, base, isDeclared }: SurveyedEnvironment): Promise<boolean> {
  if (!head.failure) return false
  const earlier = await base()
  return earlier ? earlier.failure !== undefined : !isDeclared
}

function unloadedPlan(
  cause: UserError,
  { name, isDeclared }: SurveyedEnvironment,
  project: SurveyedProject,
  { comparison }: Reviewing,
  { runtime, redactor }: Session,
): Plan {
  const place = { project: project.name, environment: name }
  const why = describeSafely(cause, runtime.cwd, redactor)
  if (!isDeclared) runtime.log.debug(`${planTitle(place)} does not load: ${why}`)
  const note = isDeclared
    ? `Not reviewed, since it loads neither here nor at the base: ${planTitle(place)}\n${why}`
    : `The environment ${planTitle(place)} is taken to be unused: it is not declared, and does not load.`
  return { ...place, comparison, releases: [], notes: [note], doesNotLoad: isDeclared }
}

/** Adds what was not compared, as notes of the project's first plan. */
function withTheRest(
  reviews: readonly Reviewed[],
  untouched: readonly SurveyedEnvironment[],
  project: SurveyedProject,
  { options: { environments: named }, comparison, isAlone }: Reviewing,
): Reviewed[] {
  const isAside = ({ plan }: Reviewed): boolean => plan?.releases.length === 0 && plan.doesNotLoad === false
  const kept = reviews.filter((one) => !isAside(one))
  const asides = reviews.filter(isAside).flatMap(({ plan }) => plan?.notes ?? [])
  const withOthers = (plan: Plan): Plan => (named ? namingOthers(plan, project.environments, named) : plan)
  const first = kept.find(({ plan }) => plan)
  if (first?.plan) {
    const names = planTitle({ project: project.name, environment: untouched.map(({ name }) => name).join(', ') })
    const rest = untouched.length > 0 ? [`Not touched by this change: ${names}`] : []
    const plan = withOthers({ ...first.plan, notes: [...first.plan.notes, ...asides, ...rest] })
    return kept.map((one) => (one === first ? { ...one, plan } : one))
  }
  const plans = untouched.map(({ name, head }): Plan => {
    const releases = head.releases.map(({ name, namespace, kubeContext, chart }) => ({
      ...{ name, namespace, kubeContext, chart },
      action: 'none' as const,
      changes: [],
    }))
    return withOthers({ project: project.name, environment: name, comparison, releases, notes: asides })
  })
  // Among many projects, those that the change leaves alone would bury the others.
  const shown = plans.filter(({ alsoTouches }) => isAlone || alsoTouches)
  return [...kept, ...shown.map((plan) => ({ project: plan.project, environment: plan.environment, plan }))]
}
