import type { CallOptions } from './call-options.js';
/** Parsed YAML or JSON. */
export type Data = null | boolean | number | string | Data[] | DataMap;
export interface DataMap {
    [key: string]: Data;
}
export interface ProjectOptions extends CallOptions {
    /** A helmfile, a folder of them or a URL. Default: the usual names in `cwd`. */
    readonly file?: string | undefined;
    /** Default: `default`. */
    readonly environment?: string | undefined;
    /** As `--selector`: commas mean and, and several mean or. */
    readonly selectors?: readonly string[] | undefined;
    /** Puts every release in this namespace. */
    readonly namespace?: string | undefined;
    /** Laid over the environment's values. */
    readonly stateValues?: DataMap | undefined;
}
export interface PlanOptions extends ProjectOptions {
    /** Compare with the project at this git revision, which needs no cluster. */
    readonly against?: string | undefined;
    /** Also compare with the live objects, so that edits by hand count. */
    readonly drift?: boolean | undefined;
    /** Also remove the releases that the project installed and no longer declares. */
    readonly prune?: boolean | undefined;
}
export interface ApplyOptions extends Omit<PlanOptions, 'against'> {
    /** Follow every rollout, and fail as soon as one is hopeless. */
    readonly track?: boolean | undefined;
    /** After a failure, undo all that this call changed. */
    readonly rollback?: boolean | undefined;
    /** A workflow file to run after the deploy. Its failure is the deploy's. */
    readonly verify?: string | undefined;
    /** Sees the very plan that will be carried out, before anything changes. To refuse it, throw or return false. */
    readonly approve?: ((plan: Plan) => unknown) | undefined;
}
export interface Project {
    readonly environment: string;
    /** The environments that the helmfiles declare. */
    readonly environments: string[];
    /** Those that the selectors match. */
    readonly releases: Release[];
}
export interface ReleaseName {
    readonly name: string;
    /** Empty where neither the helmfile nor a cluster says. */
    readonly namespace: string;
    /** Empty for the current context. */
    readonly kubeContext: string;
}
export interface Release extends ReleaseName {
    readonly chart: string;
    /** A version or a range. Empty for the newest. */
    readonly version: string;
    readonly labels: Record<string, string>;
    readonly needs: string[];
    /** False: a deploy removes it. */
    readonly installed: boolean;
    /** False: its `condition` does not hold, and a deploy leaves it alone. */
    readonly enabled: boolean;
    /** The absolute path of the helmfile that declares it. */
    readonly file: string;
}
/** What a deploy would change. It holds no secret. */
export interface Plan {
    readonly environment: string;
    readonly changed: boolean;
    /** Every selected release, changed or not, in the order of deployment. */
    readonly releases: ReleasePlan[];
    /** What a reader must know to trust the rest. */
    readonly notes: string[];
}
export interface ReleasePlan extends ReleaseName {
    /** The context that was used, whoever chose it. Empty where no kubeconfig was involved. */
    readonly context: string;
    /** `abandon`: it is no longer declared, and keeps running because nothing prunes it. */
    readonly action: 'install' | 'upgrade' | 'uninstall' | 'abandon' | 'none';
    readonly chart: string;
    readonly fromVersion: string | undefined;
    readonly toVersion: string | undefined;
    readonly changes: ObjectChange[];
    /** `kind` is a stable name, such as `data-loss`. Later releases add kinds. */
    readonly risks: {
        readonly kind: string;
        readonly severity: 'high' | 'medium';
        readonly message: string;
    }[];
    /** Set under `against` if it could not be compared. `action` is then `none`, although it may change. */
    readonly notReviewed?: {
        readonly cause: string;
        readonly touched: boolean;
    };
}
export interface ObjectName {
    readonly apiVersion: string;
    readonly kind: string;
    /** Empty where the manifest gives none. */
    readonly namespace: string;
    readonly name: string;
}
export interface ObjectChange extends ObjectName {
    readonly change: 'add' | 'modify' | 'remove';
    readonly before: DataMap | undefined;
    readonly after: DataMap | undefined;
}
/** What a deploy did. It holds no secret. */
export interface Outcome {
    readonly environment: string;
    /** Those that had something to do, in the order of deployment. */
    readonly releases: ReleaseOutcome[];
}
export interface ReleaseOutcome extends ReleaseName {
    /** The context that was used, whoever chose it. Empty where no kubeconfig was involved. */
    readonly context: string;
    readonly action: ReleasePlan['action'] | 'rollback';
    readonly result: 'done' | 'failed' | 'not tried';
    /** The helmfile's `args` or `syncArgs` have `--dry-run`, so nothing changed. Unset otherwise. */
    readonly dryRun?: true;
    readonly chart: string;
    readonly version: string;
    readonly seconds: number;
    /** The cause, with events and log lines where tracking saw it. */
    readonly failure: string | undefined;
    /** What the result does not tell, such as pods that keep the old revision. */
    readonly warnings: string[];
    /** `rollback` took it back afterwards. */
    readonly undone: boolean;
}
