import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { UserError } from '../base/errors/user-error.ts'
import { lazy, Once } from '../base/system/once.ts'
import type { Runtime, Variables } from '../base/system/runtime.ts'
import { Scratch } from '../base/system/scratch.ts'
import type { ClusterAccess } from '../clients/cluster/access.ts'
import { Helm } from '../clients/helm/helm.ts'
import { HelmSlots } from '../clients/helm/slots.ts'
import { readHelmVersion } from '../clients/helm/version.ts'
import { Tools } from '../clients/tools/tools.ts'
import type { ChartOptions } from '../pipeline/charts/charts.ts'
import type { DeploySession } from '../pipeline/deploy/session.ts'
import { loadProject } from '../pipeline/helmfile/load.ts'
import { inMode, realContext } from '../pipeline/helmfile/modes.ts'
import type { HelmfileState } from '../pipeline/helmfile/project.ts'
import { createRemoteSources } from '../pipeline/helmfile/remote/remote-sources.ts'
import type { Audience } from '../pipeline/plan/options.ts'
import type { ProjectOptions } from '../pipeline/release/project-session.ts'
import type { Services } from '../pipeline/release/services.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import { redactedLog } from '../secrets/redact/safe-messages.ts'
import { registerManifestSecrets } from '../secrets/secret-data.ts'
import { realSecretSources } from '../secrets/sources/real.ts'
import { selectedSecrets } from './shared/selected-secrets.ts'

/** The options that every command has. */
export interface SessionOptions extends ProjectOptions, ChartOptions {
  readonly helmBinary?: string | undefined
  readonly kubeconfig?: string | undefined
  readonly enforcePluginVerification?: boolean | undefined
  readonly allowFailedReleases?: boolean | undefined
  readonly otelTracing?: boolean | undefined
  /** hf was called by the name `helmfile`. */
  readonly asHelmfile?: boolean | undefined
  /** Variables that are secret although their names do not say so. */
  readonly secretEnv?: readonly string[] | undefined
  /** Variables that may differ between a review and its deploy. The gate counts them by their names. */
  readonly unreviewedEnv?: readonly string[] | undefined
  /** Install a missing program when it is first needed, as the action does. */
  readonly installTools?: boolean | undefined
  /** For listing the releases of a tool. */
  readonly githubToken?: string | undefined
}

/** What an entry gives to a run. */
export interface SessionIo extends Omit<Runtime, 'scratch' | 'helmPath'> {
  readonly redactor: Redactor
  readonly color: boolean
  /** Whether the log can show live progress. */
  readonly isTerminal: boolean
  readonly audience: Audience
  /** Standard output. */
  write(text: string): void
  /** Asks the user before a change. Unset: go ahead. */
  readonly confirm?: ((question: string) => Promise<boolean>) | undefined
  /** Waits until the user says to go on. Unset: there is no user. */
  readonly pause?: (() => Promise<void>) | undefined
}

/** One run of one command. */
export interface Session extends DeploySession, Pick<SessionIo, 'pause'> {
  readonly options: SessionOptions
  /** Whether helm has a cluster to talk to at all. */
  hasCluster(): Promise<boolean>
  close(): Promise<void>
}

export function openSession(options: SessionOptions, io: SessionIo): Session {
  const { cwd, signal, redactor, write, color, isTerminal, confirm, pause, audience } = io
  const env = { ...io.env, ...kubeconfigVariable(options, cwd) }
  const scratch = new Scratch(env.HELMFILE_TEMPDIR ? resolve(cwd, env.HELMFILE_TEMPDIR) : undefined)
  const { git, platform, prompt } = io
  const helmPath = async (): Promise<string> => (await helm()).binary
  const runtime = { cwd, env, signal, scratch, log: redactedLog(io.log, redactor), git, platform, prompt, helmPath }
  const tools = new Tools(runtime, { install: options.installTools, githubToken: options.githubToken })
  const helm = helmFinder(options, tools, runtime)
  const secrets = realSecretSources({
    runtime,
    redactor,
    tools,
    secretVariables: options.secretEnv ?? [],
    helmBinary: options.helmBinary,
  })
  const host = realContext({ runtime, secrets, remote: createRemoteSources(runtime, secrets) })
  let opened: Promise<ClusterAccess> | undefined
  const access = (): Promise<ClusterAccess> => {
    opened ??= import('../clients/cluster/access.ts').then(({ ClusterAccess }) => new ClusterAccess(runtime))
    return opened
  }
  return {
    options,
    runtime,
    host,
    redactor,
    tools,
    selectedSecrets: selectedSecrets(),
    copies: new Once(),
    color,
    isTerminal,
    confirm,
    pause,
    audience,
    project: lazy(() => loadProject({ ...options, onlyNeededSecrets: true }, host)),
    charts: lazy(async () => new (await import('../pipeline/charts/charts.ts')).Charts(host, { ...options, tools })),
    helm,
    access,
    cluster: async (destination, state) => (await access()).connect(destination, state),
    hasCluster: async () => (await access()).isConfigured(),
    print: (text) => write(redactor.redact(text)),
    printUnmasked:
      audience !== 'terminal'
        ? (text) => write(redactor.redactEverywhere(registerManifestSecrets(text, redactor)))
        : write,
    async close() {
      scratch.remove()
      await opened?.then((clusters) => clusters.close())
    },
  }
}

/** The environments share their charts and connections, but not what `exec` printed. */
export function inEnvironment(environment: string | undefined, session: Session): Session {
  const options = { ...session.options, environment }
  const host = inMode(session.host, 'fresh')
  return { ...session, options, host, project: lazy(() => loadProject({ ...options, onlyNeededSecrets: true }, host)) }
}

export function warnAboutCleanup({ runtime }: Session): void {
  runtime.log.warn('temporary values files are always removed, since they may hold secrets; hf write-values keeps them')
}

/** As a variable, the file also reaches hooks, which should talk to the same cluster as helm. */
function kubeconfigVariable({ kubeconfig, file }: SessionOptions, cwd: string): Variables {
  if (!kubeconfig) return {}
  const besideState = resolve(cwd, dirname(file ?? '.'), kubeconfig)
  const path = existsSync(besideState) ? besideState : resolve(cwd, kubeconfig)
  if (!existsSync(path)) throw new UserError(`the kubeconfig ${kubeconfig} does not exist`)
  return { KUBECONFIG: path }
}

function helmFinder(options: SessionOptions, tools: Tools, runtime: Runtime): Services['helm'] {
  const helms = new Once<Promise<Helm>>()
  const slots = new HelmSlots()
  const wantedBy = (state: HelmfileState | undefined): string | undefined => {
    if (options.helmBinary && options.helmBinary !== 'helm') return options.helmBinary
    if (!state?.helmBinary || state.helmBinary === 'helm') return undefined
    return /[\\/]/.test(state.helmBinary) ? resolve(state.directory, state.helmBinary) : state.helmBinary
  }
  return (state) => {
    const binary = wantedBy(state)
    return helms.get(binary ?? '', async () => {
      const path = await tools.require('helm', { binary })
      return new Helm(path, await readHelmVersion(path, runtime), runtime, slots)
    })
  }
}
