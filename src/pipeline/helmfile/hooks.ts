import { type Origin, sourceAt } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { lazy } from '../../base/system/once.ts'
import { type Datum, GoStruct } from '../../lang/template/datum.ts'
import type { Value } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import type { LoaderContext } from './loader-context.ts'
import { stateValuesOf } from './loading/layers.ts'
import { inMode } from './modes.ts'
import { originOf } from './places.ts'
import type { HelmfileState, Release } from './project.ts'
import { releaseObject } from './rendering/release-object.ts'
import { Renderer } from './rendering/renderer.ts'
import { environmentObject } from './rendering/template-data.ts'
import type { WrapValues } from './rendering/wrap-values.ts'
import type { Hook, KubectlTarget } from './spec.ts'

export interface HookOccasion {
  readonly state: HelmfileState
  /** Unset for a hook of the state itself. */
  readonly release?: Release | undefined
  readonly event: string
  /** `.HelmfileCommand`. */
  readonly command: string
  /** The message of the error that preceded this event, if any. */
  readonly error?: string | undefined
}

export interface HookCommand {
  readonly command: string
  readonly args: readonly string[]
  /** For the program's standard input. */
  readonly input?: string
}

type Expand = (text: string, origin: Origin | undefined) => string

/** Go prints these as `<nil>` when they are unset, and scripts test for that. A plain null would be `<no value>`. */
const NILABLE_FIELD = /\{\{-?\s*\$?\.(?:Event\.Error|Release\.\w+)(?=\s*-?\}\})/g

/** The program that a hook runs now. */
export function renderHook(hook: Hook, occasion: HookOccasion, host: LoaderContext): Promise<HookCommand> {
  const { state } = occasion
  const start = { file: { path: state.path, text: '' }, offset: 0 }
  if (hook.kubectlApply && hook.command) {
    host.runtime.log.warn('command is ignored in a hook that has kubectlApply', originOf(hook, 'command'))
  }
  // A hook must see the system as it is now, so `exec` runs afresh instead of reusing recorded output.
  const renderer = new Renderer(inMode(host, 'fresh'), state, 'hook')
  return renderer.run(state.environment, (render, wrapValues) => {
    const data = lazy(() => hookData(occasion, wrapValues))
    const expand: Expand = (text, origin = start) =>
      render(sourceAt(text.replace(NILABLE_FIELD, '$& | print'), origin), data(), state.directory).text
    return hook.kubectlApply ? kubectlCommand(hook, hook.kubectlApply, expand) : plainCommand(hook, expand)
  })
}

function plainCommand(hook: Hook, expand: Expand): HookCommand {
  const command = expand(hook.command ?? '', originOf(hook, 'command'))
  if (!command) throw new UserError('this hook has neither a command nor kubectlApply', { origin: originOf(hook) })
  return { command, args: (hook.args ?? []).map((text, index) => expand(text, originOf(hook, 'args', index))) }
}

function kubectlCommand(hook: Hook, target: KubectlTarget | readonly Value[], expand: Expand): HookCommand {
  const origin = originOf(hook, 'kubectlApply')
  if (Array.isArray(target)) {
    const manifests = target.map((manifest) => expandStrings(manifest, (text) => expand(text, origin)))
    const texts = manifests.map((manifest) => (typeof manifest === 'string' ? `${manifest}\n` : toYaml(manifest, 'v3')))
    return { command: 'kubectl', args: ['apply', '-f', '-'], input: texts.join('---\n') }
  }
  const { filename, kustomize } = target as KubectlTarget
  const path = filename ?? kustomize
  if (path === undefined || (filename !== undefined && kustomize !== undefined)) {
    throw new UserError('kubectlApply takes either filename or kustomize, or a list of manifests', { origin })
  }
  return { command: 'kubectl', args: ['apply', filename === undefined ? '-k' : '-f', expand(path, origin)] }
}

function expandStrings(value: Value, expand: (text: string) => string): Value {
  if (typeof value === 'string') return expand(value)
  if (Array.isArray(value)) return value.map((item) => expandStrings(item, expand))
  return value instanceof Map ? new Map([...value].map(([key, item]) => [key, expandStrings(item, expand)])) : value
}

function hookData({ state, release, event, command, error }: HookOccasion, wrapValues: WrapValues): Datum {
  const failure =
    error === undefined
      ? null
      : new GoStruct('*errors.errorString', {}, { text: error, methods: { Error: () => error } })
  const data = new Map<string, Datum>([
    ['Environment', environmentObject(state.environment, wrapValues)],
    ['Namespace', state.spec.namespace ?? ''],
    ['Event', new GoStruct('event.event', { Name: event, Error: failure })],
    ['HelmfileCommand', command],
  ])
  if (!release) return data
  const chartPath = event === 'prepare' ? undefined : release.chart.replace(/^\.\//, '')
  return data
    .set('Values', wrapValues(stateValuesOf(state)))
    .set('Release', releaseObject({ ...release.spec, chartPath }))
}
