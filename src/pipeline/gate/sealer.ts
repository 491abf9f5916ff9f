/**
 * Makes a seal. For each release it takes the first of these ways that applies:
 *
 * 1. Evaluate it in the public view, where every secret is a placeholder, and digest the result.
 * 2. If some `exec` or unset variable in that view got a placeholder, evaluate it again with another one. The same
 *    result shows that it does not reach this release. A different one makes the release unsealable.
 * 3. If it does not evaluate with placeholders, digest the files that it reads, as they are written.
 * 4. If even that would miss an input, mark it unsealable, so that the gate refuses any change to it.
 *
 * For example, a helmfile gets a repository's password from `exec`. The release `shop` comes out the same whether that
 * call answers 1111 or 2222, so it is sealed. If `shop` had the output in its values, the two digests would differ.
 */

import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { digestOf } from '../../base/system/digest.ts'
import { Once } from '../../base/system/once.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Project, Release } from '../helmfile/project.ts'
import { isChanged, type ReleaseName } from '../plan/plan.ts'
import type { RevisionPlan } from '../plan/revision/against-revision.ts'
import { type EvaluatedRelease, returnUserError } from '../plan/revision/sides.ts'
import type { DeployStep } from '../plan/step.ts'
import { type ClusterRelease, installedRevision } from '../release/deployed.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { type Owner, ownerOf } from '../release/labels/owner.ts'
import { targetsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { behindUnset, inputsReadBy, type Varied, variablesInImages, variablesReadBy } from './by-name.ts'
import { furtherFlagsDigest, sealedInputs } from './input-digests.ts'
import { namedInputs } from './named-inputs.ts'
import { ProjectFiles } from './project-files.ts'
import { publicInputs, type ReleaseToSeal, type Sealing, writtenInputs } from './public-inputs.ts'
import { FIRST_GUESS, PublicView, SECOND_GUESS, type ViewOptions } from './public-view.ts'
import {
  ANY_CONTEXT,
  type Deployed,
  NOT_REVIEWED,
  type Seal,
  type SealedInputs,
  type SealedName,
  UNDECLARED,
} from './seal.ts'

type Reading = SealedName & SealedInputs

const SECRET_OUTPUT = 'it depends on an exec that failed, or whose output or arguments may be secret or random'
const UNEVALUATED = 'it cannot be evaluated without its secrets'
/** For a release that the helmfile no longer declares, and that will be pruned. */
const NO_INPUTS: SealedInputs = { inputs: UNDECLARED, kinds: '' }

/** Records each release's inputs while a plan is made, and then seals that plan. */
export class Sealer {
  readonly #options: ViewOptions
  readonly #flags: ReleaseFlags
  readonly #services: Services
  readonly #checkout = new Once<Promise<{ owner: Owner; files: ProjectFiles }>>()
  readonly #views = new Once<PublicView>()
  readonly #readings = new Map<Release, Reading>()
  /** They may render, so they are made only for the releases that change. */
  readonly #imageChecks = new Map<Release, () => Promise<string[]>>()

  constructor(options: ViewOptions, flags: ReleaseFlags, services: Services) {
    this.#options = options
    this.#flags = flags
    this.#services = services
  }

  /** Call it between the releases' `prepare` and `cleanup` hooks, while the files that those write are there. */
  async read(releases: readonly EvaluatedRelease[], unset: readonly string[] = []): Promise<void> {
    const { concurrency } = this.#flags
    // Render first: only then does the redactor know whether a program's output ends up in a Kubernetes Secret.
    await mapInParallel(releases.filter(runsPrograms), concurrency, (one) => one.render().catch(returnUserError))
    const { host, redactor } = this.#services
    // Output that the redactor would change is secret, and is withheld from the public view.
    const outputs = new Map([...host.execResults].filter(([, output]) => redactor.redactMessage(output) === output))
    const varied: Varied = (given) => {
      const madeUp = { withheld: FIRST_GUESS, declared: FIRST_GUESS, unset, ...given }
      return this.#views.get(
        digestOf([madeUp, ...outputs.keys()]),
        () => new PublicView(this.#options, this.#services, outputs, madeUp),
      )
    }
    await mapInParallel(releases, concurrency, async (subject) => {
      this.#readings.set(subject.release, await this.#readOne(subject, varied))
    })
  }

  readSteps(steps: readonly DeployStep[]): Promise<void> {
    return this.read(
      steps.map(({ located, nextRevision }) => ({
        ...located,
        prepared: nextRevision?.prepared,
        render: async () => nextRevision?.manifest(),
      })),
    )
  }

  /** Seals a plan against the cluster. The seal's releases are in the order of the steps. */
  async sealSteps(project: Project, steps: readonly DeployStep[]): Promise<Seal> {
    const releases = await mapInParallel(steps, this.#flags.concurrency, async ({ located, plan }) => ({
      ...(this.#readings.get(located.release) ?? { ...this.#nameOf(located.release), ...NO_INPUTS }),
      ...(isChanged(plan) && (await this.#inImages(located.release))),
      action: plan.action === 'abandon' ? 'none' : plan.action,
      deployed: await deployedOf(located),
    }))
    return { ...(await this.#heading(project)), releases }
  }

  async sealRevisionPlan({ project, plan, selections, touched }: RevisionPlan): Promise<Seal> {
    const targets = targetsOf(selections)
    const inImages = await mapInParallel([...plan.releases.entries()], this.#flags.concurrency, async ([index, one]) =>
      isChanged(one) || touched.has(one) ? this.#inImages(targets[index]?.release) : {},
    )
    const releases = plan.releases.flatMap((release, index) => {
      if (release.action === 'abandon') return []
      const target = targets[index]
      const reading = target && this.#readings.get(target.release)
      // Changed inputs are an upgrade even if they render the same here: with the cluster and the keys they may not.
      const action = !isChanged(release) && touched.has(release) ? 'upgrade' : release.action
      if (release.notReviewed && !touched.get(release)?.refusesPlaceholder)
        return { ...this.#nameOf(release), inputs: '', kinds: '', unsealableReason: NOT_REVIEWED, action }
      return { ...(reading ?? { ...this.#nameOf(release), ...NO_INPUTS }), ...inImages[index], action }
    })
    return { ...(await this.#heading(project)), releases }
  }

  async #inImages(release: Release | undefined): Promise<Pick<SealedInputs, 'inImages'>> {
    const inImages = release && (await this.#imageChecks.get(release)?.())
    return inImages?.length ? { inImages } : {}
  }

  async #heading(project: Project): Promise<Omit<Seal, 'releases'>> {
    const { owner } = await this.#checkoutOf(project)
    return {
      environment: project.environment,
      project: owner.root,
      ...(project.options.selectors?.length ? { partial: true } : {}),
    }
  }

  #checkoutOf(project: Project): Promise<{ owner: Owner; files: ProjectFiles }> {
    return this.#checkout.get('', async () => {
      const owner = await ownerOf(project, this.#options, this.#services.runtime)
      return { owner, files: await ProjectFiles.of(project.path, owner.checkout?.repository) }
    })
  }

  async #readOne(subject: ReleaseToSeal, varied: Varied): Promise<Reading> {
    const unsealable = (unsealableReason: string): Reading => ({
      ...this.#nameOf(subject.release),
      inputs: '',
      kinds: '',
      unsealableReason,
    })
    if (subject.release.installed && !subject.prepared) return unsealable(UNEVALUATED)
    const { files } = await this.#checkoutOf(subject.project)
    const sealing = { view: varied({}), flags: this.#flags, files, services: this.#services }
    const seen = await this.#readIn(subject, sealing).catch(returnUserError)
    const isSameIn = async (view: PublicView): Promise<boolean> =>
      !(seen instanceof UserError) &&
      digestOf(seen) === digestOf(await this.#readIn(subject, { ...sealing, view }).catch(returnUserError))
    const read = variablesReadBy(subject)
    const { hasWithheld, unset } = sealing.view
    const missed = [...unset].filter((name) => read.includes(name))
    // If another placeholder makes no difference, it went elsewhere, such as to a repository's password.
    const mayBeReached = hasWithheld || (seen instanceof UserError ? missed.length : unset.size) > 0
    if (mayBeReached && !(await isSameIn(varied({ withheld: SECOND_GUESS })))) {
      const names = (missed.length > 0 || hasWithheld ? missed : [...unset]).sort()
      return unsealable(
        names.length > 0 ? `it may depend on ${names.join(', ')}, not set in the review` : SECRET_OUTPUT,
      )
    }

    const declared = [...new Set(this.#options.unreviewedEnv)].sort()
    const varies =
      seen instanceof UserError
        ? declared.some((name) => read.includes(name))
        : declared.length > 0 && !(await isSameIn(varied({ declared: SECOND_GUESS })))
    this.#imageChecks.set(subject.release, () => variablesInImages(subject, sealing, varied, declared))
    const further = {
      ...(varies && { unreviewedEnv: declared }),
      flags: furtherFlagsDigest(subject, { ...sealing, host: sealing.view.host }),
      named: namedInputs(subject, sealing),
    }
    if (!(seen instanceof UserError)) {
      const behind = await behindUnset(subject, sealing, varied)
      return { ...seen, ...further, ...(Object.keys(behind).length > 0 && { behind }) }
    }
    this.#services.runtime.log.debug(`${subject.release.id} is sealed by its files: ${messageOf(seen)}`)
    try {
      return { ...this.#nameOf(subject.release), ...sealedInputs(writtenInputs(subject, sealing)), ...further }
    } catch (error) {
      return unsealable(returnUserError(error).message)
    }
  }

  async #readIn(subject: ReleaseToSeal, sealing: Sealing): Promise<Reading> {
    const twin = await sealing.view.twinOf(subject)
    const { name, namespace, kubeContext } = twin.release
    const context = this.#options.kubeContext ? ANY_CONTEXT : kubeContext
    return { context, namespace, name, ...sealedInputs(await publicInputs(twin, subject, sealing)) }
  }

  #nameOf({ kubeContext, namespace, name }: ReleaseName): SealedName {
    const { redactor } = this.#services
    const context = this.#options.kubeContext ? ANY_CONTEXT : redactor.redact(kubeContext)
    return { context, namespace: redactor.redact(namespace), name: redactor.redact(name) }
  }
}

function runsPrograms(subject: ReleaseToSeal): boolean {
  return inputsReadBy(subject).some(({ kind }) => kind === 'command')
}

async function deployedOf(located: ClusterRelease): Promise<Deployed> {
  const { cluster, namespace } = located
  const identity = await cluster.identity()
  const latest = installedRevision(located)
  return {
    cluster: identity === cluster.server ? '' : identity,
    server: digestOf(cluster.server).slice(0, 12),
    namespace: located.release.namespace === namespace ? '' : digestOf(namespace).slice(0, 8),
    revision: latest ? `${latest.revision}@${Math.floor(latest.modified.getTime() / 1000)}` : '',
  }
}
