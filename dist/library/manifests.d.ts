import type { CallOptions } from './call-options.js';
import type { DataMap, ObjectName } from './project-types.js';
export interface Resource extends ObjectName {
    /** The whole object. */
    readonly body: DataMap;
}
export interface TrackOptions extends CallOptions {
    /** The release's rendered manifest, such as `helm get manifest` prints. */
    readonly manifest: string;
    /** For the objects that name none. Default: the context's. */
    readonly namespace?: string | undefined;
    /** Default: 300. */
    readonly timeoutSeconds?: number | undefined;
    /** Follow only these kinds. */
    readonly trackKinds?: readonly string[] | undefined;
    readonly skipKinds?: readonly string[] | undefined;
}
export interface Rollout {
    readonly outcome: 'ready' | 'failed' | 'timed-out';
    /** Those that were followed. `detail` is such as `1/3 ready`. */
    readonly resources: (ObjectName & {
        readonly state: 'progressing' | 'ready' | 'failed';
        readonly detail: string;
    })[];
    /** `reason` is Kubernetes' word, such as `CrashLoopBackOff`. `message` has the events and the last log lines. */
    readonly failures: (ObjectName & {
        readonly reason: string;
        readonly message: string;
    })[];
    /** What `ready` would hide, such as pods that keep the old revision, or a kind that matches nothing. */
    readonly warnings: string[];
}
/** The objects of a manifest, with no cluster. A list gives its items; a document without a kind or a name is skipped. */
export declare function resourcesFromManifest(manifest: string, defaults?: {
    readonly namespace?: string;
}): Resource[];
/** The `meta.helm.sh/*` keys of a release, to label objects with. Helm itself sets them only as annotations. */
export declare function releaseLabels(name: string, namespace: string): Record<string, string>;
/** The annotations by which Helm knows that an object belongs to a release. It needs both to adopt one. */
export declare function releaseAnnotations(name: string, namespace?: string): Record<string, string>;
/** Follows a release's workloads until they are ready, hopeless or late. A failed rollout is a result, not an error. */
export declare function trackRelease(options: TrackOptions): Promise<Rollout>;
