import type { Origin, SourceFile } from '../base/errors/source.ts'
import type { Variables } from '../base/system/runtime.ts'
import type { Cluster } from '../clients/cluster/cluster.ts'
import type { ReleaseName } from '../pipeline/plan/plan.ts'
import type { Services } from '../pipeline/release/services.ts'
import type { Files } from './files.ts'
import type { Decoder, Pending } from './format/shape.ts'
import type { Values, Written, WrittenValues } from './values/values.ts'

/** A Valet file (a workflow, to its users) that has passed its checks. An application is read into one, too. */
export interface Runbook {
  readonly file: SourceFile
  readonly cluster?: Step | undefined
  readonly setup: readonly Step[]
  readonly steps: readonly Step[]
  readonly cleanupSteps: readonly Step[]
  readonly values: WrittenValues
  readonly requiredValues: readonly Written[]
  readonly flags: readonly string[]
}

export interface Step {
  readonly id: string
  /** Such as `step 3 (check)`. */
  readonly title: string
  readonly origin: Origin
  readonly values: WrittenValues
  /** It is left out unless all of these are active. */
  readonly flags: readonly string[]
  readonly action: Pending<Action>
}

/** By the key that selects each in a file. */
export interface StepTypes extends Readonly<Record<string, Decoder<Action>>> {
  readonly ensureCluster: Decoder<Action>
}

/** What a step does, once its fields are filled in. */
export type Action = Task | NestedRunbook

interface Documented {
  /** One line for the log, such as `apply pods.yaml`. */
  readonly description: string
  /** Markdown that tells a reader how to do the same by hand. */
  docs(): string
  /** The file that it works from, for `YamlOnly`. Unset: that flag changes nothing. */
  yaml?(files: Files): Promise<string>
}

export interface Task extends Documented {
  run(context: StepContext): Promise<unknown>
  /** Finds what would make it fail, before the first step of the run. It changes nothing and asks no cluster. */
  check?(context: StepContext): Promise<unknown>
  /** What it would send to the cluster, for a dry run. */
  manifest?(context: StepContext): Promise<string>
  /** Removes all that `run` would make, if it is there. */
  tearDown?(context: StepContext): Promise<unknown>
  /** It may write files that later steps read. */
  readonly mayWriteFiles?: boolean
  /** Set if it decides which cluster the later steps reach. */
  readonly cluster?: ManagedCluster
}

export interface ManagedCluster {
  /** Makes it the current context. */
  select(context: StepContext): Promise<unknown>
  remove(context: StepContext): Promise<unknown>
}

/** A step that stands for the steps of another file. */
export interface NestedRunbook extends Documented {
  /** Those steps are torn down, not run. */
  readonly removes: boolean
  open(files: Files, types: StepTypes): Promise<{ runbook: Runbook; values: Values; files: Files }>
}

export interface HelmfileRequest {
  readonly command: 'apply' | 'sync' | 'destroy'
  readonly file: string | undefined
  readonly environment: string | undefined
  /** The `-n` of the command that runs the workflow. */
  readonly namespace?: string | undefined
  readonly selectors: readonly string[]
  readonly stateValuesFiles: readonly string[]
  readonly track: boolean
  readonly rollback: boolean
  /** The text of the helmfile when `file` is `-`. */
  readonly standardInput?: string | undefined
  /** For `destroy`: only undo the installs of these releases. */
  readonly undoing?: readonly ReleaseName[] | undefined
  /** Learns of the releases that a deploy has installed or tried to, also if it fails. */
  onInstalled?(releases: readonly ReleaseName[]): void
}

/** What a runbook needs from the run around it. */
export interface RunbookHost extends Omit<Services, 'cluster'> {
  runHelmfile(request: HelmfileRequest, env: Variables): Promise<void>
}

export interface StepContext extends RunbookHost {
  readonly values: Values
  readonly files: Files
  readonly isDryRun: boolean
  /** The current context as it is now, since an earlier step may have changed it. */
  cluster(): Promise<Cluster>
  /** Set under `--teardown-on-finish`. A step calls it with a function that removes what the step newly created. */
  readonly recordUndo?: ((undo: Undo) => void) | undefined
}

export type Undo = (context: StepContext) => Promise<unknown>
