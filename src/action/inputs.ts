import { getInput } from '@actions/core'
import { UserError } from '../base/errors/user-error.ts'
import type { Variables } from '../base/system/runtime.ts'
import { splitWords } from './words.ts'

const HELMFILE_ACTION_INPUTS = ['args', 'version', 'workdirectory', 'auto-init', 'kubeconfig-context'].map(
  (name) => `helmfile-${name}`,
)

export interface ActionInputs {
  /** `auto`, `setup`, `report`, or the words of a command. */
  readonly command: readonly string[]
  readonly file: string
  /** One empty name where the user gave none. */
  readonly environments: readonly string[]
  readonly selectors: readonly string[]
  readonly workingDirectory: string
  readonly args: readonly string[]
  /** Empty: it is detected from the helmfile. */
  readonly dialect: 'v0' | ''
  readonly helmVersion: string
  readonly helmPlugins: string
  readonly installsAllTools: boolean
  /** The workflow was written for helmfile-action, so its later steps may call `helmfile`. */
  readonly standsInForHelmfile: boolean
  readonly cache: 'true' | 'false' | 'all'
  readonly kubeconfig: string
  readonly kubeContext: string
  readonly githubToken: string
  readonly secretEnv: readonly string[]
  readonly unreviewedEnv: readonly string[]
  readonly against: 'auto' | 'cluster' | 'base'
  readonly color: boolean
  readonly comment: boolean
  readonly commentTemplate: string
  readonly page: 'auto' | 'true' | 'false'
  readonly deployment: boolean
  readonly track: boolean
  readonly rollback: boolean
  readonly prune: boolean
  readonly upgradeCrds: boolean
  readonly checkImages: boolean
  readonly verify: string
  readonly seal: boolean
  readonly failOnRisk: 'medium' | 'high' | undefined
  /**
   * Undefined if the input is not given. It is empty if an expression came out empty, which must not turn the gate off.
   * The same holds for `shard`.
   */
  readonly reviewed: string | undefined
  readonly requireReview: boolean
  readonly shard: string | undefined
  readonly shards: string
  readonly matrix: string
  readonly results: string
}

/** The one place that reads the action's inputs. */
export function readInputs(env: Variables): ActionInputs {
  const environments = list('environment', /[\s,]+/)
  const helmfileArgs = splitWords('helmfile-args', getInput('helmfile-args'), { singleQuotes: false })
  const command = splitWords('command', getInput('command') || 'auto')
  // A workflow written for helmfile-action gets just what it asks for, until it turns more on.
  const isPlain = helmfileArgs.length > 0
  if (isPlain && command[0] !== 'auto') throw new UserError('the inputs command and helmfile-args cannot be combined')
  const requireReview = isOn('require-review', false)
  // The runner fills in a default only for an input that the workflow does not name at all.
  const ifNamed = (value: string | undefined, text: string, byDefault: string): string | undefined =>
    value === undefined || text === byDefault ? undefined : text
  return {
    command: isPlain ? helmfileArgs : command,
    file: getInput('file'),
    environments: environments.length > 0 ? [...new Set(environments)] : [''],
    selectors: list('selector', /\n/),
    workingDirectory: getInput('working-directory') || getInput('helmfile-workdirectory'),
    args: splitWords('args', getInput('args')),
    dialect: /^v?0\./.test(getInput('helmfile-version')) ? 'v0' : '',
    helmVersion: getInput('helm-version'),
    helmPlugins: getInput('helm-plugins'),
    installsAllTools: isOn('helmfile-auto-init', false),
    standsInForHelmfile: HELMFILE_ACTION_INPUTS.some((name) => getInput(name) !== ''),
    cache: choice('cache', ['true', 'false', 'all']),
    kubeconfig: getInput('kubeconfig') || getInput('helmfile-kubeconfig-context'),
    kubeContext: getInput('kube-context'),
    githubToken: getInput('github-token'),
    secretEnv: list('secret-env', /[\s,]+/),
    unreviewedEnv: list('unreviewed-env', /[\s,]+/),
    against: choice('against', isPlain ? ['cluster', 'auto', 'base'] : ['auto', 'cluster', 'base']),
    color: isOn('helm-diff-color', true),
    comment: isOn('comment', !isPlain),
    commentTemplate: getInput('comment-template'),
    page: choice('page', ['auto', 'true', 'false']),
    deployment: isOn('deployment', !isPlain),
    track: isOn('track', !isPlain),
    rollback: isOn('rollback', false),
    prune: isOn('prune', false),
    upgradeCrds: isOn('upgrade-crds', false),
    checkImages: isOn('check-images', false),
    verify: getInput('verify'),
    seal: requireReview || isOn('seal', command[0] === 'diff'),
    failOnRisk: getInput('fail-on-risk') ? choice('fail-on-risk', ['medium', 'high']) : undefined,
    reviewed: ifNamed(env.INPUT_REVIEWED, getInput('reviewed'), 'not required'),
    requireReview,
    shard: ifNamed(env.INPUT_SHARD, getInput('shard'), 'all releases'),
    shards: getInput('shards'),
    matrix: getInput('matrix'),
    results: getInput('results'),
  }
}

function isOn(name: string, byDefault: boolean): boolean {
  return choice(name, byDefault ? ['true', 'false'] : ['false', 'true']) === 'true'
}

/** The first choice is the default. */
function choice<const T extends string>(name: string, choices: readonly [T, ...T[]]): T {
  const given = getInput(name)
  const chosen = given ? choices.find((one) => one === given.toLowerCase()) : choices[0]
  if (!chosen) throw new UserError(`the input ${name} takes ${choices.join(', ')}, not "${given}"`)
  return chosen
}

function list(name: string, separator: RegExp): string[] {
  return getInput(name)
    .split(separator)
    .flatMap((item) => item.trim() || [])
}
