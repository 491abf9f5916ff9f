import { realpathSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { messageOf } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { digestOf } from '../../../base/system/digest.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { type Checkout, checkoutAround, noAnswer } from '../../../clients/git/checkout.ts'
import { otherNameOf } from '../../helmfile/other-name.ts'
import type { LoadOptions, Project } from '../../helmfile/project.ts'
import type { ClusterRelease } from '../deployed.ts'
import { fileLabels } from './files.ts'
import { fieldsOf, labelValue } from './format.ts'

/** `v1.PROJECT.SCOPE`: whose release it is. The scope is the environment, with `-n` and `--kube-context`. */
const OWNER_LABEL = 'hf-action/owner'
/** `v1.ROOT.HELMFILE.NAMESPACE`: where it was declared. The last part is `named` or `default`. */
const SOURCE_LABEL = 'hf-action/source'

export interface OwnerOptions {
  /** Names the project, in place of its repository and path. */
  readonly project?: string
}

/**
 * The project and environment of a run, as their releases' labels name them. Labels are written with today's paths, and
 * read with and without `.gotmpl`.
 */
export interface Owner {
  readonly checkout: Checkout | undefined
  /** Why git could not say whether there is a checkout. */
  readonly gitFailure?: string | undefined
  /** Empty for a helmfile on standard input that the user did not name: nothing tells it from any other. */
  readonly id: string
  /** Every ID that stands for this owner. */
  readonly ids: readonly string[]
  /** The digest of the file or folder that the load began with. */
  readonly root: string
  /** Every digest that stands for that. */
  readonly roots: readonly string[]
  /** A path from the top of the repository, which is the same in every checkout. */
  relative(path: string): string
}

export interface ReleaseSource {
  readonly root: string
  readonly helmfile: string
  /** The helmfile named no namespace, so the kubeconfig chose. */
  readonly inDefaultNamespace: boolean
}

type OwnerScope = Pick<LoadOptions, 'environment' | 'namespace' | 'kubeContext'>

export async function ownerOf(
  project: Pick<Project, 'path' | 'environment'>,
  options: OwnerOptions & Pick<LoadOptions, 'file' | 'namespace' | 'kubeContext'>,
  runtime: Runtime,
): Promise<Owner> {
  const folder = realpathSync(dirname(project.path))
  const path = join(folder, basename(project.path))
  // A folder of helmfiles may be the top of the repository.
  let gitFailure: string | undefined
  const checkout = await checkoutAround(kindOfPath(path) === 'directory' ? path : folder, runtime).catch((error) => {
    gitFailure = messageOf(error)
    return noAnswer(error)
  })
  const inProject = (file: string): string => relative(checkout?.repository.root ?? folder, file).replaceAll(sep, '/')
  const identity = (file: string): string[] =>
    options.project ? [options.project] : checkout?.remote ? [checkout.remote, inProject(file)] : ['', file]
  const scope = scopeDigest({ ...options, environment: project.environment })
  const idOf = (file: string): string => labelValue(digestOf(identity(file)).slice(0, 24), scope)
  const ids = options.file === '-' && !options.project ? [] : [...new Set(namesOf(path).map(idOf))]
  const roots = namesOf(path).map((name) => pathDigest(inProject(name)))
  return { checkout, gitFailure, id: ids[0] ?? '', ids, root: pathDigest(inProject(path)), roots, relative: inProject }
}

/** Helm copies labels to the next revision, so a run without an owner has to overwrite them. */
export function ownerLabels(
  owner: Owner,
  { project, state, settings }: Pick<ClusterRelease, 'project' | 'state' | 'settings'>,
): Record<string, string> {
  const helmfile = pathDigest(owner.relative(state.path))
  return {
    [OWNER_LABEL]: owner.id || 'none',
    [SOURCE_LABEL]: labelValue(owner.root, helmfile, settings.namespace ? 'named' : 'default'),
    ...fileLabels(project, owner.relative),
  }
}

/** Without an owner, it selects the releases of every project. */
export function ownerSelector(owner?: Owner): string {
  return owner ? `${OWNER_LABEL} in (${owner.ids.join(',')})` : OWNER_LABEL
}

export function isOwnedBy({ labels }: DeployedRelease, { ids }: Owner): boolean {
  return ids.includes(labels[OWNER_LABEL] ?? '')
}

/** Whether the owner's project deployed it, in this environment or another. */
export function isOfProject({ labels }: DeployedRelease, { ids }: Owner): boolean {
  return ids.some((id) => labels[OWNER_LABEL]?.split('.')[1] === id.split('.')[1])
}

/** Whether it was last selected with this environment, `-n` and `--kube-context`. */
export function isInScope({ labels }: DeployedRelease, scope: OwnerScope): boolean {
  return labels[OWNER_LABEL]?.split('.')[2] === scopeDigest(scope)
}

/** Whether this helmfile of the owner's repository declared it then. */
export function isFromHelmfile(release: DeployedRelease, path: string, owner: Owner): boolean {
  return namesOf(path).some((name) => pathDigest(owner.relative(name)) === sourceOfRelease(release)?.helmfile)
}

export function sourceOfRelease(release: DeployedRelease): ReleaseSource | undefined {
  const [root, helmfile, namespace] = fieldsOf(release, SOURCE_LABEL)
  if (!root || !helmfile) return undefined
  return { root, helmfile, inDefaultNamespace: namespace === 'default' }
}

function namesOf(path: string): string[] {
  return [path, otherNameOf(path) ?? []].flat()
}

function pathDigest(relativePath: string): string {
  return digestOf(relativePath).slice(0, 12)
}

function scopeDigest({ environment, namespace = '', kubeContext = '' }: OwnerScope): string {
  return digestOf([environment, namespace, kubeContext]).slice(0, 16)
}
