import { ExitCode } from '../base/errors/user-error.ts'
import { hasChanges, type Plan, releaseTitle } from '../pipeline/plan/plan.ts'
import { objectTitle } from '../pipeline/plan/risks/risk.ts'
import { printPlan } from '../pipeline/report/print-plan.ts'
import { terminalPlan } from '../pipeline/report/terminal.ts'
import { sentenceText, verdict } from '../pipeline/report/wording.ts'
import type { DiffOptions } from './diff.ts'
import { makePlan } from './diff.ts'
import type { CommandResult } from './result.ts'
import type { Session } from './session.ts'

export interface DoctorOptions extends DiffOptions {
  /** `output` is the report's format, and this one the diff's. */
  readonly diffOutput?: string
  /** Exit 0 despite a high risk. */
  readonly force?: boolean
  readonly llmBaseUrl?: string
  readonly llmApiKey?: string
  readonly llmModel?: string
  readonly llmTimeout?: string
  readonly llmMaxTokens?: number
}

/** A diff whose exit code says whether it could hurt. Its risks come from rules, and nothing leaves the machine. */
export async function doctor(options: DoctorOptions, session: Session): Promise<CommandResult> {
  warnAboutModel(options, session)
  const diffOptions = { ...options, output: options.diffOutput ?? '', showSecrets: false, isPublic: true }
  const plan = await makePlan(diffOptions, session)
  if (options.output === 'json') session.print(`${JSON.stringify(report(plan), null, 2)}\n`)
  else await printPlan(plan, diffOptions, session)

  const isDangerous = plan.releases.some(({ risks }) => risks?.some(({ severity }) => severity === 'high'))
  const isFlagged = (isDangerous && !options.force) || (options.detailedExitcode && hasChanges(plan))
  return { exitCode: isFlagged ? ExitCode.changed : ExitCode.ok, plan }
}

/** The loader warns about the helmfile's own `llm` key. */
function warnAboutModel(options: DoctorOptions, { runtime }: Session): void {
  const isSet =
    Object.keys(options).some((key) => key.startsWith('llm')) ||
    Object.entries(runtime.env).some(([name, value]) => name.startsWith('HELMFILE_LLM_') && value)
  if (isSet) runtime.log.warn('the llm settings are unused: hf doctor applies fixed rules, and calls no language model')
}

/** The fields of Helmfile's report that do not describe a model. */
function report(plan: Plan): object {
  const risks = plan.releases.flatMap((release) =>
    (release.risks ?? []).map(({ severity, kind, sentence, object }) => ({
      level: severity,
      category: kind,
      description: sentenceText(sentence, String),
      release: releaseTitle(release),
      object,
    })),
  )
  return {
    summary: verdict([plan]),
    risks,
    affected_resources: plan.releases.flatMap(({ changes }) => changes.map(objectTitle)),
    diff: terminalPlan(plan, { color: false }),
  }
}
