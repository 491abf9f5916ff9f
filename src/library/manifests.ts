import { UserError } from '../base/errors/user-error.ts'
import { DEFAULT_TIMEOUT_SECONDS } from '../clients/helm/settings.ts'
import { parseManifest } from '../manifest/parse.ts'
import { describeFailure } from '../pipeline/track/describe.ts'
import { registerManifestSecrets } from '../secrets/secret-data.ts'
import { inSession, withPublicErrors } from './boundary.ts'
import type { CallOptions } from './call-options.ts'
import { objectName, plainObject } from './plain-results.ts'
import type { DataMap, ObjectName } from './project-types.ts'

export interface Resource extends ObjectName {
  /** The whole object. */
  readonly body: DataMap
}

export interface TrackOptions extends CallOptions {
  /** The release's rendered manifest, such as `helm get manifest` prints. */
  readonly manifest: string
  /** For the objects that name none. Default: the context's. */
  readonly namespace?: string | undefined
  /** Default: 300. */
  readonly timeoutSeconds?: number | undefined
  /** Follow only these kinds. */
  readonly trackKinds?: readonly string[] | undefined
  readonly skipKinds?: readonly string[] | undefined
}

export interface Rollout {
  readonly outcome: 'ready' | 'failed' | 'timed-out'
  /** Those that were followed. `detail` is such as `1/3 ready`. */
  readonly resources: (ObjectName & { readonly state: 'progressing' | 'ready' | 'failed'; readonly detail: string })[]
  /** `reason` is Kubernetes' word, such as `CrashLoopBackOff`. `message` has the events and the last log lines. */
  readonly failures: (ObjectName & { readonly reason: string; readonly message: string })[]
  /** What `ready` would hide, such as pods that keep the old revision, or a kind that matches nothing. */
  readonly warnings: string[]
}

/** The objects of a manifest, with no cluster. A list gives its items; a document without a kind or a name is skipped. */
export function resourcesFromManifest(manifest: string, defaults: { readonly namespace?: string } = {}): Resource[] {
  return withPublicErrors(() => parseManifest(manifest)).map((resource) => ({
    ...objectName(resource),
    namespace: resource.namespace || defaults.namespace || '',
    body: plainObject(resource.body),
  }))
}

/** The `meta.helm.sh/*` keys of a release, to label objects with. Helm itself sets them only as annotations. */
export function releaseLabels(name: string, namespace: string): Record<string, string> {
  return releaseAnnotations(name, namespace)
}

/** The annotations by which Helm knows that an object belongs to a release. It needs both to adopt one. */
export function releaseAnnotations(name: string, namespace?: string): Record<string, string> {
  return { 'meta.helm.sh/release-name': name, ...(namespace && { 'meta.helm.sh/release-namespace': namespace }) }
}

/** Follows a release's workloads until they are ready, hopeless or late. A failed rollout is a result, not an error. */
export function trackRelease(options: TrackOptions): Promise<Rollout> {
  const { manifest, namespace = '', kubeContext = '', timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options
  return inSession(options, async ({ cluster, redactor, runtime }) => {
    const { trackManifest } = await import('../pipeline/track/track-manifest.ts')
    const objects = parseManifest(registerManifestSecrets(manifest, redactor))
    // A render that failed gives nothing, which must not pass for a rollout that is ready.
    if (objects.length === 0) throw new UserError('the manifest holds no Kubernetes object')
    const { outcome, resources, failures, warnings } = await trackManifest({
      resources: objects,
      namespace,
      timeoutSeconds,
      redactor,
      signal: runtime.signal,
      cluster: await cluster({ kubeContext, connection: {} }),
      filter: { trackKinds: options.trackKinds, skipKinds: options.skipKinds },
    })
    const hide = (text: string): string => redactor.redactProgramOutput(text)
    return {
      outcome,
      resources: resources.map((one) => ({ ...objectName(one), state: one.state, detail: hide(one.detail) })),
      failures: failures.map((one) => ({
        ...objectName(one.resource),
        reason: one.reason,
        message: hide(describeFailure(one)),
      })),
      warnings: warnings.map(hide),
    }
  })
}
