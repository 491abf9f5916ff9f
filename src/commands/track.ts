import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { ExitCode, messageOf, UserError } from '../base/errors/user-error.ts'
import { DEFAULT_TIMEOUT_SECONDS } from '../clients/helm/settings.ts'
import { decodeText } from '../lang/values/text-file.ts'
import { parseManifest } from '../manifest/parse.ts'
import { describeResult } from '../pipeline/track/describe.ts'
import { graceLongerBy } from '../pipeline/track/grace-periods.ts'
import { ProgressReporter } from '../pipeline/track/reporter.ts'
import { type ResourcePattern, selectTargets } from '../pipeline/track/targets.ts'
import { trackManifest } from '../pipeline/track/track-manifest.ts'
import { quotingLog } from '../secrets/redact/safe-messages.ts'
import { registerManifestSecrets } from '../secrets/secret-data.ts'
import type { Session } from './session.ts'

export interface TrackCommandOptions {
  readonly trackTimeout?: number
  readonly timeout?: number
  readonly trackGrace?: number
  readonly trackLogs?: boolean
  readonly trackKinds?: readonly string[]
  readonly skipKinds?: readonly string[]
  /** `KIND` or `KIND/NAME`. */
  readonly trackResources?: readonly string[]
}

/** Follows the manifest that `-f` names until it is ready or hopeless. It needs neither a helmfile nor helm. */
export async function track(options: TrackCommandOptions, session: Session): Promise<void> {
  const { file, namespace = '', kubeContext = '' } = session.options
  if (!file) throw new UserError('track needs -f MANIFEST, or -f - for standard input', { exitCode: ExitCode.usage })
  const manifest = readManifest(file, session)
  const resources = parseManifest(manifest, file)
  // A failed `helm template |` gives nothing, which must not pass for a rollout that is ready.
  if (resources.length === 0)
    throw new UserError(`${file === '-' ? 'standard input' : file} holds no Kubernetes object`)
  const { redactor } = session
  registerManifestSecrets(manifest, redactor)

  const { log, signal } = session.runtime
  const progress = new ProgressReporter(quotingLog(log, redactor), { live: session.isTerminal }).forRelease('')
  const filter = {
    trackKinds: itemsOf(options.trackKinds),
    skipKinds: itemsOf(options.skipKinds),
    trackResources: itemsOf(options.trackResources).map(patternOf),
  }
  const result = await trackManifest({
    cluster: await session.cluster({ kubeContext, connection: {} }),
    namespace,
    resources,
    redactor,
    filter,
    grace: graceLongerBy(options.trackGrace),
    logs: options.trackLogs ? { follow: progress.onLogLine } : undefined,
    onProgress: progress.onProgress,
    timeoutSeconds: options.trackTimeout || options.timeout || DEFAULT_TIMEOUT_SECONDS,
    signal,
  }).finally(progress.done)
  const isFiltered =
    filter.trackKinds.length + filter.trackResources.length > 0 || selectTargets({ resources, namespace }).length > 0
  if (result.resources.length === 0 && isFiltered)
    throw new UserError(['the filter leaves nothing to follow', ...result.warnings].join('\n'))
  for (const warning of result.warnings) log.warn(redactor.redactProgramOutput(warning))
  if (result.outcome !== 'ready') throw new UserError(describeResult(result))
  log.info(describeResult(result))
}

function readManifest(file: string, { options, runtime }: Session): string {
  if (file === '-') return options.standardInput ?? ''
  try {
    return decodeText(readFileSync(resolve(runtime.cwd, file)), file).text
  } catch (cause) {
    throw new UserError(`cannot read the manifest: ${messageOf(cause)}`, { cause })
  }
}

function itemsOf(lists: readonly string[] = []): string[] {
  return lists.flatMap((list) => list.split(',')).filter(Boolean)
}

function patternOf(text: string): ResourcePattern {
  const [kind, name] = text.split('/')
  return { kind, name }
}
