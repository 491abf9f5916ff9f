import { stringify } from 'yaml'
import { writtenValues } from '../valet/values/values.ts'
import { inSession } from './boundary.ts'
import { checkWorkflowOptions } from './check-options.ts'
import type { Workflow } from './step-specs.ts'
import type { DocsOptions, WorkflowOptions } from './workflow-options.ts'

export interface WorkflowResult {
  /** In the order in which they ran, those of referenced files too. `id` is empty for a step that has none. */
  readonly steps: { readonly id: string; readonly description: string; readonly seconds: number }[]
}

/** Runs a workflow that was built in code, or the file or URL that is named. The first failure rejects. */
export function runWorkflow(workflow: Workflow | string, options: WorkflowOptions = {}): Promise<WorkflowResult> {
  return carryOut('run', workflow, options)
}

/** Removes what the workflow's steps made, last first. */
export function tearDownWorkflow(workflow: Workflow | string, options: WorkflowOptions = {}): Promise<WorkflowResult> {
  return carryOut('tearDown', workflow, options)
}

/** The text of a file for `hf workflow run`. */
export function workflowToYaml(workflow: Workflow): string {
  // Valet reads YAML 1.1, in which a bare `yes` is no text.
  return stringify(workflow, { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 })
}

/** What `hf workflow gen-docs` would write for this template file. */
export function generateDocs(template: string, options: DocsOptions = {}): Promise<string> {
  const { registry, globalConfigPath } = options
  return inSession(options, async (session) => {
    const [{ docsFrom }, { withCustomTypes }] = await Promise.all([
      import('../commands/valet/docs.ts'),
      import('./custom-types.ts'),
    ])
    return docsFrom(template, { registry, globalConfigPath }, session, withCustomTypes(options.stepTypes))
  })
}

async function carryOut(
  direction: 'run' | 'tearDown',
  workflow: Workflow | string,
  options: WorkflowOptions,
): Promise<WorkflowResult> {
  checkWorkflowOptions(options)
  const { registry, globalConfigPath, flags, dryRun } = options
  const file = typeof workflow === 'string' ? workflow : undefined
  return inSession(options, async (session) => {
    const [command, { withCustomTypes }] = await Promise.all([
      import('../commands/valet/run.ts'),
      import('./custom-types.ts'),
    ])
    const records = await command.runRunbook(direction, { file, registry, globalConfigPath, flags, dryRun }, session, {
      // Code may have put a secret into it, so an error quotes none of its lines.
      source:
        typeof workflow === 'string' ? undefined : { path: 'workflow', text: workflowToYaml(workflow), secret: true },
      values: writtenValues(Object.entries(options.values ?? {}), 'values'),
      types: withCustomTypes(options.stepTypes),
    })
    return { steps: records.map(({ id, description, seconds }) => ({ id, description, seconds })) }
  })
}
