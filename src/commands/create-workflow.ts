import { realpathSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { stringify } from 'yaml'
import { within } from '../base/errors/user-error.ts'
import { Repository } from '../clients/git/repository.ts'
import type { Session } from './session.ts'

interface Setting {
  /** In the order of deployment. */
  readonly environments: readonly string[]
  readonly defaultBranch: string
  /** The inputs that say where the helmfile is. */
  readonly place: Readonly<Record<string, string>>
}

const ACTION = 'org/hf-action@v1'
const CHECKOUT = {
  uses: 'actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1',
  with: { 'persist-credentials': false },
}
const CHECKOUT_VERSION = 'v7.0.1'
const HEADER = `# A pull request is compared with its base, which needs no credentials. A merge deploys the environments in order.
# Each deploy job names a GitHub environment, which holds its KUBECONFIG secret and may demand an approval.
# Limit those environments to the default branch. Do not make KUBECONFIG a repository secret: any branch can read one.
`

/** The workflow that reviews and deploys the project, at the root of its repository. */
export async function workflowFiles(outputDir: string | undefined, session: Session): Promise<Map<string, string>> {
  const { runtime, options } = session
  const project = await session.project().catch((error) => {
    throw within(error, 'while looking for the environments; -e NAME loads the project with another')
  })
  const repository = await Repository.around(runtime.cwd, runtime)
  const cwd = realpathSync(runtime.cwd)
  const root = repository?.root ?? cwd
  const fromRoot = (path: string): string => relative(root, path).replaceAll('\\', '/')
  const place: Setting['place'] = options.file
    ? { file: fromRoot(realpathSync(project.path)) }
    : cwd === root
      ? {}
      : { 'working-directory': fromRoot(cwd) }
  const setting = {
    environments: inOrder(project.declaredEnvironments),
    defaultBranch: await defaultBranchOf(repository),
    place,
  }

  const text = stringify(workflowOf(setting), { lineWidth: 0, aliasDuplicateObjects: false })
  const folder = outputDir ? resolve(cwd, outputDir) : join(root, '.github', 'workflows')
  return new Map([[join(folder, 'helmfile.yml'), HEADER + text.replaceAll(CHECKOUT.uses, `$& # ${CHECKOUT_VERSION}`)]])
}

/**
 * Where there are named environments, `default` is taken for local use and left out. A name that sounds like production
 * goes last.
 */
function inOrder(declared: readonly string[]): string[] {
  const named = declared.filter((name) => name !== 'default')
  const isProduction = (name: string): number => Number(/(?<!pre-?|non-?)prod|^live$/i.test(name))
  return named.length > 0 ? named.toSorted((a, b) => isProduction(a) - isProduction(b)) : ['default']
}

async function defaultBranchOf(repository: Repository | undefined): Promise<string> {
  const head = await repository?.git(['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']).catch(() => '')
  if (head) return head.trim().replace(/^origin\//, '')
  const hasOnlyMaster = repository && !(await repository.commitOf('main')) && (await repository.commitOf('master'))
  return hasOnlyMaster ? 'master' : 'main'
}

function workflowOf({ environments, defaultBranch, place }: Setting): object {
  const jobName = (environment: string): string => `deploy-${environment.replace(/[^\w-]/g, '-')}`
  const deploys = environments.map((environment, index) => [
    jobName(environment),
    {
      if: "github.event_name == 'push'",
      ...(index > 0 && { needs: jobName(environments[index - 1] as string) }),
      'runs-on': 'ubuntu-latest',
      environment,
      permissions: { contents: 'read', deployments: 'write', 'pull-requests': 'write' },
      steps: [CHECKOUT, { uses: ACTION, with: { ...place, environment, kubeconfig: '${{ secrets.KUBECONFIG }}' } }],
    },
  ])
  const review = {
    if: "github.event_name != 'push'",
    'runs-on': 'ubuntu-latest',
    permissions: { contents: 'read', 'pull-requests': 'write' },
    steps: [CHECKOUT, { uses: ACTION, with: { ...place, environment: environments.join(', ') } }],
  }
  return {
    name: 'Helmfile',
    on: { pull_request: {}, merge_group: {}, push: { branches: [defaultBranch] } },
    permissions: {},
    concurrency: {
      group: 'helmfile-${{ github.ref }}',
      'cancel-in-progress': "${{ github.event_name == 'pull_request' }}",
    },
    jobs: { review, ...Object.fromEntries(deploys) },
  }
}
