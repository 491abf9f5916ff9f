import { UserError, within } from '../../base/errors/user-error.ts'
import { runProgram } from '../../base/system/program.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import { renderHook } from '../helmfile/hooks.ts'
import { originOf } from '../helmfile/places.ts'
import type { HelmfileState, Release } from '../helmfile/project.ts'
import type { Hook } from '../helmfile/spec.ts'
import type { Services } from './services.ts'

export type HookEvent = 'prepare' | 'preapply' | 'presync' | 'preuninstall' | 'postuninstall' | 'postsync' | 'cleanup'

/** What a hook printed, before its secrets are hidden. */
export interface HookOutput {
  /** For `showlogs`. What a failed hook said is in its error otherwise. */
  readonly logs: string
  readonly event: HookEvent
  /** Set among postponed outputs, also for a hook that could not be started. */
  readonly hasFailed?: boolean
  /** The hook's variables, which lead to the cluster that it may have read. Unset where no cluster need be read. */
  readonly env: Variables | undefined
}

export interface Occasion {
  readonly state: HelmfileState
  /** Unset for the state's own hooks. */
  readonly release?: Release
  readonly event: HookEvent
  /** `.HelmfileCommand`. */
  readonly command: string
  /** `.Event.Error`. */
  readonly error?: string
  /** Showing a hook's output reads the cluster. Where that has to wait, it is added here for `showOutputs`. */
  readonly postponed?: HookOutput[]
}

/** Hooks of these events tidy up or report, so they run after an interruption as well. */
const CLOSING_EVENTS: readonly HookEvent[] = ['postsync', 'cleanup']

const EVENTS_BEFORE_CHANGE: readonly HookEvent[] = ['presync', 'preuninstall']
/** Commands that use a cluster. The others, such as `template` and `lint`, must never contact one. */
const CLUSTER_COMMANDS = ['diff', 'apply', 'sync', 'destroy', 'delete', 'rollback', 'history', 'status', 'test']

/** Runs the hooks of an event in order. The first failure ends it. */
export async function fireHooks(occasion: Occasion, services: Services): Promise<void> {
  const hooks = (occasion.release ? occasion.release.spec.hooks : occasion.state.hooks) ?? []
  const [first] = hooks
  if (occasion.release && EVENTS_BEFORE_CHANGE.includes(occasion.event))
    await services.selectedSecrets?.registerBeforeChange(occasion.release, services)
  if (first && parseGoBoolean(services.runtime.env.HELMFILE_DISABLE_HOOKS)) {
    throw new UserError('hooks are turned off by HELMFILE_DISABLE_HOOKS', { origin: originOf(first) })
  }
  const due = hooks.filter((hook) => hook.events?.includes(occasion.event))
  if (due.length === 0) return
  await (await services.access()).withKubeconfigOf(occasion.state, async (variables) => {
    for (const hook of due) {
      await runHook(hook, occasion, variables, services).catch((error) => {
        occasion.postponed?.push({ logs: '', event: occasion.event, env: undefined, hasFailed: true })
        if (!services.hookWatch || !(error instanceof UserError) || services.runtime.signal.aborted) throw error
        services.hookWatch.onFailure(error, hook, occasion)
      })
    }
  })
}

/** For the events whose failure Helmfile only reports. */
export async function fireHooksOrWarn(occasion: Occasion, services: Services): Promise<void> {
  try {
    await fireHooks(occasion, services)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    services.runtime.log.warn(services.redactor.redactProgramOutput(error.message), error.origin)
  }
}

/** Shows them in order. A `prepare` hook that failed may be the one that was to log in, or to choose the cluster. */
export async function showOutputs(outputs: readonly HookOutput[], services: Services): Promise<void> {
  const { runtime, redactor, selectedSecrets } = services
  const env = outputs.findLast((output) => output.env)?.env
  const isUnchosen = outputs.some(({ hasFailed }) => hasFailed)
  if (env) await selectedSecrets?.protect({ ...services, runtime: { ...runtime, env } }, { isUnchosen })
  for (const { logs, event } of outputs) {
    const shown = redactor.redactProgramOutput(logs)
    if (shown) runtime.log.info(shown.replace(/^/gm, `hook[${event}] logs | `))
  }
}

export function hasHooks(hooks: readonly Hook[] | undefined, ...events: readonly HookEvent[]): boolean {
  return (hooks ?? []).some((hook) => events.some((event) => hook.events?.includes(event)))
}

async function runHook(hook: Hook, occasion: Occasion, variables: Variables, services: Services): Promise<void> {
  const { host, runtime, tools, redactor } = services
  const { state, release, event } = occasion
  // Redacted, because the error ends up in an argument list, and often in a chat message.
  const error = occasion.error && redactor.redactProgramOutput(occasion.error)
  const { command, args, input } = await renderHook(hook, { ...occasion, error }, host)
  const title = `${event} hook "${hook.name || command}"${release ? ` of ${release.id}` : ''}`
  const objection = services.hookWatch?.objectionTo([command, ...args, input ?? ''])
  if (objection) throw new UserError(`the ${title} was not run, since ${objection}`, { origin: originOf(hook) })
  runtime.log.debug(`running the ${title}`)

  if (state.repositories.length > 0) {
    await (await services.charts()).beforeHook({ state, helm: await services.helm(state), command, args })
  }
  const program = hook.kubectlApply ? await tools.require('kubectl') : command
  // kubectl would otherwise change the current context's cluster, wherever the release goes.
  const context = hook.kubectlApply && release?.kubeContext ? ['--context', release.kubeContext] : []
  const signal = CLOSING_EVENTS.includes(event) && runtime.signal.aborted ? undefined : runtime.signal
  const options = { cwd: state.directory, env: { ...runtime.env, ...variables }, input, signal, isLog: true }
  const { exitCode, stdout, stderr } = await runProgram(program, [...args, ...context], options).catch((error) => {
    throw within(error, `in the ${title} at`, originOf(hook))
  })

  // After a failure, standard error is in the error's message.
  const logs = hook.showlogs
    ? [stdout, exitCode === 0 ? stderr : '']
        .map((text) => text.trimEnd())
        .filter(Boolean)
        .join('\n')
    : ''
  const hasOutputToShow = (exitCode !== 0 ? stdout + stderr : logs).trim() !== ''
  const hasCluster = CLUSTER_COMMANDS.includes(occasion.command)
  const output = { logs, event, env: hasCluster && hasOutputToShow ? options.env : undefined }
  if (occasion.postponed && hasCluster) occasion.postponed.push(output)
  else await showOutputs([output], services)
  if (exitCode === 0) return
  signal?.throwIfAborted()
  const said = [hook.showlogs ? '' : stdout.trim(), stderr.trim()].filter(Boolean).join('\n')
  throw new UserError(`the ${title} failed with exit code ${exitCode}${said && `:\n${said}`}`, {
    origin: originOf(hook),
  })
}
