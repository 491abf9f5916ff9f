import { isAbsolute, resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { soundsSecret } from '../../base/secret-names.ts'
import type { Variables } from '../../base/system/runtime.ts'
import type { DeployOptions } from '../../pipeline/deploy/options.ts'
import type { DeployMode } from '../../pipeline/deploy/plan-deploy.ts'
import { type RunResult, unwrapFailure } from '../../pipeline/deploy/result.ts'
import { Files, isUrl } from '../../valet/files.ts'
import { readGlobalConfig, withConfiguredVariables } from '../../valet/global-config.ts'
import { inKubeContext } from '../../valet/kube-context.ts'
import type { HelmfileRequest, RunbookHost } from '../../valet/step.ts'
import { openSession, type Session, type SessionOptions } from '../session.ts'

export interface RunbookSessionOptions {
  readonly globalConfigPath?: string | undefined
  /** A name from the global config, a folder or a URL. */
  readonly registry?: string | undefined
}

/** `apply` and `sync`. They run runbooks too, so they are passed in and not imported. */
export type Deploy = (mode: DeployMode, options: DeployOptions, session: Session) => Promise<RunResult>

export interface RunbookSession {
  readonly files: Files
  hostWith(deploy: Deploy): RunbookHost
  close(): Promise<void>
}

/** A run within the run, whose programs get the global config's variables and the chosen context. */
export function openRunbookSession(
  { globalConfigPath, registry = '' }: RunbookSessionOptions,
  outer: Session,
  kubeContext = outer.options.kubeContext,
): RunbookSession {
  const config = readGlobalConfig(globalConfigPath, outer.runtime)
  const env = inKubeContext(kubeContext, { ...outer.runtime, env: withConfiguredVariables(outer.runtime.env, config) })
  const session = sessionWithin(outer, {}, env)
  hideSecretVariables(session)
  const files = new Files(session, config.registries)
  const isPlace = isUrl(registry) || kindOfPath(resolve(session.runtime.cwd, registry)) === 'directory'
  // A step that brings its own helmfile, as `installHelmChart` does, has named its namespace there.
  const inNamespace = (request: HelmfileRequest): HelmfileRequest =>
    request.standardInput === undefined ? { ...request, namespace: outer.options.namespace } : request
  return {
    hostWith: (deploy) => ({
      ...session,
      runHelmfile: (request, variables) => runHelmfile(inNamespace(request), variables, deploy, session),
    }),
    files: registry && isPlace && !config.registries.has(registry) ? files.at(registry) : files.in(registry),
    close: session.close,
  }
}

/** A runbook's scripts inherit every variable, and what they print may end up on a pull request. */
function hideSecretVariables({ runtime, redactor }: Session): void {
  for (const [name, text = ''] of Object.entries(runtime.env)) {
    if (soundsSecret(name) && redactor.searchesFor(text) && !isAbsolute(text)) redactor.add(text)
  }
}

async function runHelmfile(
  { command, track, rollback, undoing, onInstalled, ...load }: HelmfileRequest,
  env: Variables,
  deploy: Deploy,
  outer: Session,
): Promise<void> {
  const session = sessionWithin(outer, load, env)
  const noteInstalls = ({ outcome }: RunResult): void => {
    const installed = outcome?.releases.filter(
      ({ action, result, dryRun }) => action === 'install' && result !== 'not tried' && !dryRun,
    )
    if (installed?.length) onInstalled?.(installed)
  }
  try {
    if (command === 'destroy') await (await import('../destroy.ts')).destroy({ undoing }, session)
    else noteInstalls(await deploy(command, { track, rollback }, session))
  } catch (thrown) {
    const { error, result } = unwrapFailure(thrown)
    noteInstalls(result)
    const failures = result.outcome?.releases.flatMap(({ failure }) => failure ?? []) ?? []
    if (!(error instanceof UserError) || failures.length === 0) throw error
    throw new UserError([error.message, ...failures].join('\n'), { cause: error })
  } finally {
    await session.close()
  }
}

/** A nested session. It finds programs and hides secrets as the outer one does, but loads its own helmfile. */
function sessionWithin(outer: Session, load: SessionOptions, env: Variables): Session {
  const { helmBinary, kustomizeBinary, installTools, githubToken, secretEnv, ociPlainHttp, repoRetries } = outer.options
  const { runtime, redactor, color, isTerminal, confirm, print: write } = outer
  // Inside the outer folder, its temporary files go even if the process is ended at once.
  const variables = { ...env, HELMFILE_TEMPDIR: runtime.scratch.folder('workflow') }
  return openSession(
    {
      helmBinary,
      kustomizeBinary,
      installTools,
      githubToken,
      secretEnv,
      ociPlainHttp,
      repoRetries,
      strictDigests: outer.options.strictDigests,
      ...load,
    },
    { ...runtime, env: variables, redactor, color, isTerminal, confirm, write, audience: 'shared' },
  )
}
