import type { Workflow } from './step-specs.js';
import type { DocsOptions, WorkflowOptions } from './workflow-options.js';
export interface WorkflowResult {
    /** In the order in which they ran, those of referenced files too. `id` is empty for a step that has none. */
    readonly steps: {
        readonly id: string;
        readonly description: string;
        readonly seconds: number;
    }[];
}
/** Runs a workflow that was built in code, or the file or URL that is named. The first failure rejects. */
export declare function runWorkflow(workflow: Workflow | string, options?: WorkflowOptions): Promise<WorkflowResult>;
/** Removes what the workflow's steps made, last first. */
export declare function tearDownWorkflow(workflow: Workflow | string, options?: WorkflowOptions): Promise<WorkflowResult>;
/** The text of a file for `hf workflow run`. */
export declare function workflowToYaml(workflow: Workflow): string;
/** What `hf workflow gen-docs` would write for this template file. */
export declare function generateDocs(template: string, options?: DocsOptions): Promise<string>;
