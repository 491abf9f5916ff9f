import { suggest } from '../base/errors/suggest.ts'
import type { CallOptions } from './call-options.ts'
import { HfError } from './error.ts'
import type { ApplyOptions, PlanOptions, ProjectOptions } from './project-types.ts'
import type { WorkflowOptions } from './workflow-options.ts'

type Kind = 'string' | 'boolean' | 'function' | 'object' | 'array'
type Kinds<Options> = Readonly<Record<keyof Options, Kind>>

// The compiler demands a line for each option.
const OF_EVERY_CALL: Kinds<CallOptions> = {
  cwd: 'string',
  env: 'object',
  signal: 'object',
  log: 'function',
  kubeconfig: 'string',
  kubeContext: 'string',
  helmBinary: 'string',
  secretEnv: 'array',
}

/** One object may serve all three calls, so they share the table. */
const OF_PROJECTS: Kinds<PlanOptions & ApplyOptions> = {
  ...OF_EVERY_CALL,
  file: 'string',
  environment: 'string',
  selectors: 'array',
  namespace: 'string',
  stateValues: 'object',
  against: 'string',
  drift: 'boolean',
  prune: 'boolean',
  track: 'boolean',
  rollback: 'boolean',
  verify: 'string',
  approve: 'function',
}

const OF_WORKFLOWS: Kinds<WorkflowOptions> = {
  ...OF_EVERY_CALL,
  stepTypes: 'array',
  registry: 'string',
  globalConfigPath: 'string',
  values: 'object',
  flags: 'array',
  dryRun: 'boolean',
}

/** Plain JavaScript has no compiler, and an `apply` that ignored a mistyped `selectors` would deploy every release. */
export function checkProjectOptions(options: ProjectOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const wanted = kindOfOption(name, OF_PROJECTS)
    if (!wanted) throw unknownOption(name, suggest(name, Object.keys(OF_PROJECTS)))
    if (value !== undefined) checkKind(name, value, wanted)
  }
}

/**
 * A workflow that ignored a mistyped `dryRun` would run. Callers may keep keys of their own in these options, so only
 * what must be a slip is refused: a name close to one of ours, or text in place of a list.
 */
export function checkWorkflowOptions(options: WorkflowOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const wanted = kindOfOption(name, OF_WORKFLOWS)
    const hint = wanted ? undefined : suggest(name, Object.keys(OF_WORKFLOWS))
    if (hint) throw unknownOption(name, hint)
    if (wanted === 'array' && value && typeof value === 'string') checkKind(name, value, wanted)
  }
}

function kindOfOption(name: string, kinds: Readonly<Record<string, Kind>>): Kind | undefined {
  return Object.hasOwn(kinds, name) ? kinds[name] : undefined
}

function checkKind(name: string, value: unknown, wanted: Kind): void {
  const kind = Array.isArray(value) ? 'array' : typeof value
  if (kind !== wanted) throw new HfError(`the option ${name} must be of type ${wanted}, not ${kind}`)
}

function unknownOption(name: string, hint: string | undefined): HfError {
  return new HfError(`unknown option "${name}"${hint ? `; ${hint}` : ''}`)
}
