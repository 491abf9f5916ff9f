import type { SourceFile } from '../../base/errors/source.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { hideSecretData } from '../../valet/preview.ts'
import { WorkflowRun } from '../../valet/run.ts'
import type { StepTypes } from '../../valet/step.ts'
import { stepTypes } from '../../valet/steps/all.ts'
import { valuesInArguments, valuesInFiles } from '../../valet/values/user-values.ts'
import { type WrittenValues, writtenValues } from '../../valet/values/values.ts'
import type { Session, SessionOptions } from '../session.ts'
import type { Deploy, WorkflowSession, WorkflowSessionOptions } from './session.ts'

export interface WorkflowOptions extends WorkflowSessionOptions {
  readonly file?: string | undefined
  /** Each is `K=V[,K=V]`. */
  readonly values?: readonly string[] | undefined
  readonly valuesFiles?: readonly string[] | undefined
  readonly flags?: readonly string[] | undefined
  readonly gkeClusterName?: string | undefined
  readonly dryRun?: boolean | undefined
  readonly step?: boolean | undefined
  readonly teardownOnFinish?: boolean | undefined
}

/** What only a caller in code can give. */
export interface WorkflowInCode {
  /** Stands for `file`. */
  readonly source?: SourceFile | undefined
  readonly values?: WrittenValues | undefined
  readonly types?: StepTypes | undefined
}

/** GKE's limit. */
const LONGEST_CLUSTER_NAME = 40

/** Reads the root file and the user's values. */
export async function loadWorkflow(
  options: WorkflowOptions,
  { files, hostWith }: WorkflowSession,
  session: Session,
  { source, values = new Map(), types = stepTypes, deploy }: WorkflowInCode & { readonly deploy: Deploy },
): Promise<WorkflowRun> {
  const { file, dryRun, step } = options
  if (!source && !file) throw new UserError('name the workflow with -f FILE', { exitCode: ExitCode.usage })
  if (step && !session.pause) throw new UserError('--step needs somebody to answer it', { exitCode: ExitCode.usage })
  const settings = {
    types,
    files,
    values: new Map([
      ...(await valuesInFiles(options.valuesFiles ?? [], files.at(''))),
      ...valuesOfFlags(options, session.options),
      ...valuesInArguments(options.values ?? []),
      ...values,
    ]),
    flags: options.flags?.flatMap((list) => list.split(',')) ?? [],
    preview: dryRun ? (manifest: string) => session.print(hideSecretData(manifest)) : undefined,
    isUndoable: options.teardownOnFinish,
    pause: step ? session.pause : undefined,
  }
  return new WorkflowRun(source ?? (await files.source(file ?? '')), settings, hostWith(deploy))
}

function valuesOfFlags({ gkeClusterName }: WorkflowOptions, { environment, namespace }: SessionOptions): WrittenValues {
  const given = {
    ClusterName: gkeClusterName?.slice(0, LONGEST_CLUSTER_NAME),
    Environment: environment,
    Namespace: namespace,
  }
  const pairs = Object.entries(given).flatMap(([key, text]) => (text ? [[key, text] as const] : []))
  return writtenValues(pairs, 'the command line')
}
