import type { SourceFile } from '../../base/errors/source.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { hideSecretData } from '../../valet/preview.ts'
import { RunbookRun } from '../../valet/run.ts'
import type { StepTypes } from '../../valet/step.ts'
import { stepTypes } from '../../valet/steps/all.ts'
import { valuesInArguments, valuesInFiles } from '../../valet/values/user-values.ts'
import { type WrittenValues, writtenValues } from '../../valet/values/values.ts'
import type { Session, SessionOptions } from '../session.ts'
import type { Deploy, RunbookSession, RunbookSessionOptions } from './session.ts'

export interface RunbookOptions extends RunbookSessionOptions {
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
export interface RunbookInCode {
  /** The runbook's text, given in place of `file`. */
  readonly source?: SourceFile | undefined
  readonly values?: WrittenValues | undefined
  readonly types?: StepTypes | undefined
}

/** GKE's limit. */
const MAX_CLUSTER_NAME_LENGTH = 40

/** Reads the root file and the user's values. */
export async function loadRunbook(
  options: RunbookOptions,
  { files, hostWith }: RunbookSession,
  session: Session,
  { source, values = new Map(), types = stepTypes, deploy }: RunbookInCode & { readonly deploy: Deploy },
): Promise<RunbookRun> {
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
  return new RunbookRun(source ?? (await files.source(file ?? '')), settings, hostWith(deploy))
}

function valuesOfFlags({ gkeClusterName }: RunbookOptions, { environment, namespace }: SessionOptions): WrittenValues {
  const given = {
    ClusterName: gkeClusterName?.slice(0, MAX_CLUSTER_NAME_LENGTH),
    Environment: environment,
    Namespace: namespace,
  }
  const pairs = Object.entries(given).flatMap(([key, text]) => (text ? [[key, text] as const] : []))
  return writtenValues(pairs, 'the command line')
}
