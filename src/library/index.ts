// Everything here is promised to later releases. Its types mention nothing from outside this folder.
export type { CallOptions, LogLevel } from './call-options.ts'
export { HfError } from './error.ts'
export { isStaticKind, isTrackableKind } from './kinds.ts'
export {
  type Resource,
  type Rollout,
  releaseAnnotations,
  releaseLabels,
  resourcesFromManifest,
  type TrackOptions,
  trackRelease,
} from './manifests.ts'
export {
  coalesceValuesMap,
  convertNestedMapToYaml,
  convertParamsToNestedMap,
  convertYamlStringToNestedMap,
  yamlToResources,
} from './nested-maps.ts'
export { apply, loadProject, plan } from './project.ts'
export type {
  ApplyOptions,
  Data,
  DataMap,
  ObjectChange,
  ObjectName,
  Outcome,
  Plan,
  PlanOptions,
  Project,
  ProjectOptions,
  Release,
  ReleaseName,
  ReleaseOutcome,
  ReleasePlan,
} from './project-types.ts'
export type { Step, StepOptions, StepSpecs, Values, Workflow } from './step-specs.ts'
export { type CustomStep, defineStep, type StepContext, type StepDefinition, steps } from './steps.ts'
export { type FieldRule, getValue, mergeValues, renderFields, renderTemplate, renderValues } from './values.ts'
export type { DocsOptions, WorkflowOptions } from './workflow-options.ts'
export {
  generateDocs,
  runWorkflow,
  tearDownWorkflow,
  type WorkflowResult,
  workflowToYaml,
} from './workflows.ts'
