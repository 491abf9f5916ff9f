import { posix, resolve } from 'node:path'
import { UserError } from '../base/errors/user-error.ts'
import { digestOf } from '../base/system/digest.ts'
import { lazy } from '../base/system/once.ts'
import { type CommandLine, commandNamed, parseCommandLine } from '../cli/command-line/parse.ts'
import type { Repository } from '../clients/git/repository.ts'
import { option, repeated } from '../clients/helm/arguments.ts'
import { parseExtraFlags } from '../clients/helm/extra-arguments.ts'
import { isDryRun } from '../clients/helm/settings.ts'
import { defaultNameIn } from '../pipeline/helmfile/loading/discover.ts'
import { otherNameOf, toggleTemplateSuffix } from '../pipeline/helmfile/other-name.ts'
import { checkoutOf } from './checkout.ts'
import { comparisonFor } from './comparison.ts'
import type { WorkflowEvent } from './github/event.ts'
import { refuseForkCode } from './github/fork-guard.ts'
import type { Job } from './job.ts'

/** What the step does. */
export interface Task {
  readonly kind: 'review' | 'deploy' | 'matrix' | 'report' | 'other'
  /** One for each environment, in order. */
  readonly commandLines: readonly CommandLine[]
  /** The same for every run with the same file, environments and selectors. It names their comment. */
  readonly key: string
  /** The same without the environments. It tells this project's deployments from others. */
  readonly project: string
  /** `key` and `project` as they were before the input `file` gained or lost `.gotmpl`. */
  readonly renamed?: Pick<Task, 'key' | 'project'> | undefined
  readonly shard: string | undefined
  /** Helm is told to change nothing, so there is no deploy to record or to comment on. */
  readonly isDryRun: boolean
}

const KINDS: Readonly<Record<string, Task['kind']>> = {
  diff: 'review',
  review: 'review',
  apply: 'deploy',
  sync: 'deploy',
  matrix: 'matrix',
}

export function environmentOf({ globals }: CommandLine): string {
  return globals.environment || 'default'
}

/** Nothing deploys by surprise: only a push to the default branch does. */
function commandFor(event: WorkflowEvent): string[] {
  if (event.name === 'push' && event.isOnDefaultBranch) return ['apply']
  return event.name === 'schedule' ? ['diff', '--drift'] : ['diff']
}

export async function taskOf(job: Job): Promise<Task> {
  const parsed = commandLinesOf(job)
  const first = parsed[0] as CommandLine
  const common = { ...namesOf(parsed, job), isDryRun: asksForDryRun(first) }
  if (job.inputs.command[0] === 'report') return { kind: 'report', commandLines: parsed, ...common, shard: undefined }
  const repository = lazy(() => checkoutOf(first.globals.file, job.runtime))
  await refuseForkCode(
    job.event,
    { repository, namesRevision: Boolean(first.options.against || first.options.base) },
    job.github,
  )

  const name = first.globals.help || first.globals.version ? 'help' : first.command?.name
  const kind = KINDS[name ?? ''] ?? 'other'
  const defaults = await defaultsFor(kind, first, repository, job)
  // A fork would choose the hosts that the runner asks, so not even `args` turns the check on for one.
  const forFork: CommandLine['options'] = job.event.pullRequest?.isFromFork ? { checkImages: false } : {}
  const commandLines = parsed.map((line) => ({ ...line, options: { ...defaults, ...line.options, ...forFork } }))
  const shard = commandLines[0]?.options.shard?.toString()
  if (shard !== undefined && parsed.length > 1)
    throw new UserError('a shard is of one environment: give that one alone')
  if (isWideReview(commandLines, job)) return { kind, commandLines: [asOneReview(commandLines, job)], ...common, shard }
  if (name === 'overview') return { kind, commandLines: [sideBySide(commandLines)], ...common, shard }
  return { kind, commandLines: kind === 'matrix' ? [forAll(commandLines)] : commandLines, ...common, shard }
}

/** The inputs as `hf` would be given them, once for each environment. */
function commandLinesOf({ inputs, event, runtime }: Job): CommandLine[] {
  const [name] = inputs.command
  // A report takes the flags of its shards, which say whose comment and deployments these are.
  const implied = name === 'auto' ? commandFor(event) : name === 'report' ? ['diff'] : undefined
  const words = [
    ...option('--file', inputs.file),
    ...repeated('--selector', inputs.selectors),
    ...option('--dialect', inputs.dialect),
    ...option('--kube-context', inputs.kubeContext),
    ...repeated('--secret-env', inputs.secretEnv),
    ...repeated('--unreviewed-env', inputs.unreviewedEnv),
    ...(implied ?? inputs.command),
    ...option('--shards', name === 'matrix' ? inputs.shards : ''),
    ...inputs.args,
  ]
  const siblings = implied ? ['diff', 'apply'] : []
  return inputs.environments.map((environment) =>
    parseCommandLine([...option('--environment', environment), ...words], runtime.env, siblings),
  )
}

function asksForDryRun({ options: { args, syncArgs } }: CommandLine): boolean {
  return isDryRun({ args: parseExtraFlags(args?.toString()), syncArgs: parseExtraFlags(syncArgs?.toString()) })
}

function namesOf(lines: readonly CommandLine[], { inputs, runtime }: Job): Pick<Task, 'key' | 'project' | 'renamed'> {
  const { file, selectors, namespace, kubeContext } = (lines[0] as CommandLine).globals
  const named = (parts: readonly unknown[]): string => digestOf(parts.map((part) => part || null)).slice(0, 16)
  const environments = lines.map(({ globals }) => globals.environment)
  const namesWith = (path: string | undefined): Pick<Task, 'key' | 'project'> => ({
    key: named([inputs.workingDirectory, path, environments, selectors, namespace, kubeContext]),
    project: named([posix.join(inputs.workingDirectory, path ?? '', '/.'), selectors, namespace, kubeContext]),
  })
  const mayBeRenamed = file && otherNameOf(resolve(runtime.cwd, file))
  return { ...namesWith(file), renamed: mayBeRenamed ? namesWith(toggleTemplateSuffix(file)) : undefined }
}

async function defaultsFor(
  kind: Task['kind'],
  line: CommandLine,
  checkout: () => Promise<Repository | undefined>,
  job: Job,
): Promise<CommandLine['options']> {
  const { track, rollback, prune, verify, shard, reviewed, requireReview } = job.inputs
  const inShard: CommandLine['options'] = shard === undefined ? {} : { shard }
  const crds = job.inputs.upgradeCrds ? { upgradeCrds: true } : undefined
  const images = job.inputs.checkImages ? { checkImages: true } : undefined
  if (kind === 'deploy') return { track, rollback, prune, verify, ...crds, ...images, ...inShard }
  if (kind === 'review') {
    const isOffline = line.command?.name === 'review'
    if (isOffline && shard !== undefined) throw new UserError('the input shard does not work with review')
    const comparison = await comparisonFor(
      line,
      checkout,
      isOffline ? { ...job, inputs: { ...job.inputs, against: 'base' } } : job,
    )
    return {
      prune,
      verify,
      ...crds,
      ...images,
      ...inShard,
      ...comparison,
      preflight: !comparison.against && !line.options.against,
    }
  }
  if (kind === 'matrix') {
    const { against } = await comparisonFor(line, checkout, job, { marksWaiting: false })
    return { prune, verify, ...crds, ...(against && { against }) }
  }
  if (reviewed !== undefined || requireReview || shard !== undefined) {
    throw new UserError(
      `the inputs reviewed, require-review and shard do not work with ${line.command?.name ?? 'help'}`,
    )
  }
  return {}
}

/** Whether the step has to find its projects or its environments. Only a comparison with the base ever does. */
function isWideReview(lines: readonly CommandLine[], { inputs, runtime }: Job): boolean {
  const { command, globals, options } = lines[0] as CommandLine
  if (command?.name === 'review') return true
  if (inputs.command[0] !== 'auto' || command?.name !== 'diff' || !options.against) return false
  if (['shard', 'planFile', 'drift', 'preflight'].some((flag) => (options[flag] ?? false) !== false)) return false
  return !globals.environment || !(globals.file || defaultNameIn(runtime.cwd))
}

/** One review has all the environments. Asked for by name, it looks everywhere, as it does in a terminal. */
function asOneReview(lines: readonly CommandLine[], { inputs }: Job): CommandLine {
  const first = lines[0] as CommandLine
  const named = first.globals.environment ? { environments: lines.map(environmentOf) } : undefined
  const staysInFolder = inputs.command[0] === 'auto' || inputs.workingDirectory !== ''
  return { ...first, command: commandNamed(['review']), options: { ...first.options, ...named, staysInFolder } }
}

/** One matrix has the shards of every environment. */
function forAll(lines: readonly CommandLine[]): CommandLine {
  const first = lines[0] as CommandLine
  return first.operands.length > 0 ? first : { ...first, operands: lines.map(environmentOf) }
}

/** One overview has a column for every environment. */
function sideBySide(lines: readonly CommandLine[]): CommandLine {
  const first = lines[0] as CommandLine
  if (lines.length === 1) return first
  return { ...first, globals: { ...first.globals, environment: lines.map(environmentOf).join(',') } }
}
