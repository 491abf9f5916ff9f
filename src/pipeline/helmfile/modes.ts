/**
 * One run evaluates a project several times, each time under other rules. `MODES` names those sets of rules, and this
 * file alone derives a `LoaderContext` from them. To add a mode, add a row and call `inMode` with its name.
 *
 * Modes stack: each starts from the context that it is given, and `same` keeps what that context has. For example,
 * `diff --against main` enters `review`, and from there `base` for the old side. To find a short password there, it
 * enters `probe` on top of both, and so still has the base's folder and the review's fixed random values.
 */

import { UserError } from '../../base/errors/user-error.ts'
import { type Log, type Runtime, silentLog, type Variables } from '../../base/system/runtime.ts'
import type { SecretSources } from '../../secrets/sources/sources.ts'
import type { ExecPolicy, LoaderContext, RemoteSources } from './loader-context.ts'

/** The caller builds these and passes them under this name, so that a run which needs none does not load their code. */
type GivenSecrets = 'fallback' | 'atBase' | 'placeholders' | 'perturbed' | 'uncached'

interface Mode {
  /** `noReferences` fails on any `ref+`. */
  readonly secrets: 'same' | 'noReferences' | GivenSecrets
  /**
   * - `run` starts each program once, and shares its output with the context that the mode started from.
   * - `rerun` starts it again, and keeps the output apart.
   * - `replay` starts none, and answers with recorded output.
   * - `refuse` fails on `exec`, and on `readFile` and `readDir` too.
   *
   * `run` and `rerun` never lift a `replay` or a `refuse` that is already in force.
   */
  readonly exec: 'run' | 'rerun' | 'replay' | 'refuse'
  /** `fixed` makes random, clock and key functions repeatable. Such values must never be deployed. */
  readonly random: 'same' | 'fixed'
  readonly log: 'same' | 'debug' | 'silent'
}

export const MODES = {
  /** Both sides of `diff --against`. A secret, variable or program that cannot be had gets a placeholder. */
  review: { secrets: 'fallback', exec: 'run', random: 'fixed', log: 'same' },
  /** The gate asks whether a release changed between two commits. */
  history: { secrets: 'same', exec: 'run', random: 'fixed', log: 'same' },
  /** A copy of the repository at another commit. */
  base: { secrets: 'atBase', exec: 'run', random: 'same', log: 'debug' },
  /** What a seal digests. It comes out the same with the keys and without them. */
  public: { secrets: 'placeholders', exec: 'replay', random: 'fixed', log: 'silent' },
  /** A hook's command line, as the gate digests it. */
  hookDigest: { secrets: 'same', exec: 'refuse', random: 'same', log: 'same' },
  /** Short secrets are changed, to see where they end up. */
  probe: { secrets: 'perturbed', exec: 'replay', random: 'same', log: 'silent' },
  /** Values are read only so that the redactor learns their secrets. */
  learnSecrets: { secrets: 'same', exec: 'replay', random: 'same', log: 'silent' },
  /** Would Helmfile 0.x find other releases? */
  otherDialect: { secrets: 'same', exec: 'replay', random: 'same', log: 'silent' },
  /** Which releases do other environments and helmfiles declare, and does a change touch them? */
  survey: { secrets: 'placeholders', exec: 'replay', random: 'fixed', log: 'silent' },
  /** A hook is rendered ahead of time, only to decrypt the files that it will read. */
  hookPreview: { secrets: 'noReferences', exec: 'refuse', random: 'same', log: 'silent' },
  /** `sync` evaluates a release in its turn, after its needs. */
  inTurn: { secrets: 'same', exec: 'run', random: 'same', log: 'same' },
  /** `sync` renders a release before its turn. The answers of programs and references are not kept for then. */
  early: { secrets: 'uncached', exec: 'rerun', random: 'same', log: 'same' },
  /** Earlier output may be out of date: a hook, a release that is planned again, another environment. */
  fresh: { secrets: 'same', exec: 'rerun', random: 'same', log: 'same' },
} as const satisfies Record<string, Mode>

export type ModeName = keyof typeof MODES

/** What differs between two uses of one mode. */
interface ModeOptions {
  /** Under `replay`: the output to answer with. Unset: all that the original context has recorded. */
  readonly recorded?: ReadonlyMap<string, string>
  /** Under `replay`: the answer to a call that was not recorded. */
  readonly onUnrecorded?: () => string
  /** More variables for the programs of `exec` alone, such as the kubeconfig of a release's cluster. */
  readonly execVariables?: Variables
  /** Another working directory and environment, for hooks and helm as well. */
  readonly place?: Pick<Runtime, 'cwd' | 'env'>
  readonly remote?: RemoteSources
  /** Takes the place of the log where the mode keeps it the `same`. */
  readonly log?: Log
}

type SecretsOf<Name extends ModeName> = Extract<(typeof MODES)[Name]['secrets'], GivenSecrets>

/** The compiler demands the secret sources that the mode's row names. */
type ModeArguments<Name extends ModeName> = [SecretsOf<Name>] extends [never]
  ? [options?: ModeOptions]
  : [options: ModeOptions & Record<SecretsOf<Name>, SecretSources>]

type AnyOptions = ModeOptions & Partial<Record<GivenSecrets, SecretSources>>

/** The context that a run starts with, and that every mode derives from: real secrets, programs and random values. */
export function realContext(parts: Pick<LoaderContext, 'runtime' | 'secrets' | 'remote'>): LoaderContext {
  return { ...parts, exec: 'run', execResults: new Map(), deterministic: false }
}

export function inMode<Name extends ModeName>(
  from: LoaderContext,
  name: Name,
  ...[given]: ModeArguments<Name>
): LoaderContext {
  const mode: Mode = MODES[name]
  const options: AnyOptions = given ?? {}
  const runtime = runtimeFor(mode, from.runtime, options)
  return {
    runtime: options.execVariables ? { ...runtime, env: { ...runtime.env, ...options.execVariables } } : runtime,
    secrets: secretsFor(mode, from.secrets, options),
    remote: options.remote ?? from.remote,
    exec: execFor(mode, from, options),
    execResults: mode.exec === 'rerun' ? new Map() : from.execResults,
    deterministic: mode.random === 'fixed' || from.deterministic,
  }
}

/** `inMode` for a run's services, whose own runtime, which hooks and helm use, gets the mode's log and place too. */
export function servicesInMode<Services extends { runtime: Runtime; host: LoaderContext }, Name extends ModeName>(
  services: Services,
  name: Name,
  ...given: ModeArguments<Name>
): Services {
  const runtime = runtimeFor(MODES[name], services.runtime, given[0] ?? {})
  return { ...services, runtime, host: inMode(services.host, name, ...given) }
}

function runtimeFor({ log }: Mode, from: Runtime, { place, log: given }: ModeOptions): Runtime {
  if (log === 'same' && !place && !given) return from
  const logs: Record<Mode['log'], Log> = {
    same: given ?? from.log,
    debug: { ...silentLog, debug: (message) => from.log.debug(message) },
    silent: silentLog,
  }
  return { ...from, ...place, log: logs[log] }
}

function secretsFor({ secrets }: Mode, from: SecretSources, options: AnyOptions): SecretSources {
  if (secrets === 'same') return from
  if (secrets === 'noReferences')
    return { ...from, resolve: () => Promise.reject(new UserError('it is too early for a reference')) }
  const given = options[secrets]
  if (!given) throw new Error(`this mode needs the secret sources "${secrets}"`)
  return given
}

function execFor({ exec }: Mode, from: LoaderContext, options: ModeOptions): ExecPolicy {
  if (exec === 'refuse' || from.exec === 'refuse') return 'refuse'
  if (exec !== 'replay') return from.exec
  const { recorded = from.execResults, onUnrecorded = () => 'unknown' } = options
  return { replay: (call) => recorded.get(call) ?? onUnrecorded() }
}
