import type { CallOptions } from './call-options.js';
import type { Values } from './step-specs.js';
import type { CustomStep } from './steps.js';
export interface DocsOptions extends CallOptions {
    /** Types of your own, from `defineStep`. */
    readonly stepTypes?: readonly CustomStep[] | undefined;
    /** Load files from this registry of the global config, folder or URL, and not from `cwd`. */
    readonly registry?: string | undefined;
    /** Default: `~/.valet/global.yaml`. */
    readonly globalConfigPath?: string | undefined;
}
export interface WorkflowOptions extends DocsOptions {
    /** They beat the workflow's own. */
    readonly values?: Values | undefined;
    readonly flags?: readonly string[] | undefined;
    /** Check the files and list the steps, but change nothing. */
    readonly dryRun?: boolean | undefined;
}
