import { resolve } from 'node:path'
import type { Runtime } from '../../base/system/runtime.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import { isChanged, type Plan, planTitle, releaseTitle } from '../plan/plan.ts'
import { COMMENT_BYTES } from './comment-size.ts'
import type { Format } from './helm-diff/formats.ts'
import { printableLine } from './lines.ts'
import { NOTHING_TOUCHED } from './unshown.ts'

export interface ShowOptions {
  readonly output?: string
  readonly context?: number
  readonly detailedExitcode?: boolean
}

/** Where a command's results are printed. */
export interface Printer {
  readonly runtime: Runtime
  readonly color: boolean
  /** A result, on standard output, with secrets hidden. */
  print(text: string): void
  /** A result that is useless unless it is exact, such as a manifest. A shared audience still gets it masked. */
  printUnmasked(text: string): void
}

export async function printPlan(plan: Plan, options: ShowOptions, printer: Printer): Promise<void> {
  const views = plan.releases.flatMap(({ view }) => view ?? [])
  const { env, log } = printer.runtime
  for (const flag of new Set(views.flatMap(({ unhonoured }) => unhonoured ?? [])))
    log.warn(`${flag} in diffArgs has no effect: hf compares by itself, without helm-diff`)
  if (options.output === 'markdown') {
    const { markdownReview } = await import('./markdown.ts')
    return printer.print(markdownReview([plan], { limit: COMMENT_BYTES }))
  }

  const print = views.some(({ showsSecrets }) => showsSecrets) ? printer.printUnmasked : printer.print
  const byVariable = env.HELM_DIFF_COLOR ? parseGoBoolean(env.HELM_DIFF_COLOR) === true : undefined
  const color = views.find((view) => view.color !== undefined)?.color ?? byVariable ?? printer.color
  const output = views.find((view) => view.output)?.output || options.output || env.HELM_DIFF_OUTPUT
  const format = output ? await formatNamed(output, printer) : undefined
  if (!format) return print((await import('./terminal.ts')).terminalPlan(plan, { color }))

  const { helmDiffPlan } = await import('./helm-diff/formats.ts')
  const { painter } = await import('./paint.ts')
  print(helmDiffPlan(plan, format, painter(color), options.detailedExitcode ?? false))
  await logTheRest(plan, printer)
}

/** Several environments as one review. `failures` are those that have no plan; a terminal has their errors in its log. */
export async function printPlans(
  plans: readonly Plan[],
  failures: readonly { readonly environment: string; readonly message: string }[],
  options: ShowOptions,
  printer: Printer,
): Promise<void> {
  if (options.output === 'markdown') {
    const { markdownReview } = await import('./markdown.ts')
    return printer.print(markdownReview(plans, { limit: COMMENT_BYTES, failures }))
  }
  // Scripts parse helm-diff's formats, so only hf's own gets more lines.
  const say = options.output ? (line: string) => printer.runtime.log.info(line.trim()) : printer.print
  if (plans.length + failures.length === 0) say(`${NOTHING_TOUCHED}.\n`)
  for (const [index, plan] of plans.entries()) {
    say(`${index > 0 ? '\n' : ''}=== Environment ${printableLine(planTitle(plan))}\n`)
    await printPlan(plan, options, printer)
  }
}

async function formatNamed(name: string, { runtime }: Printer): Promise<Format | undefined> {
  const { FORMATS } = await import('./helm-diff/formats.ts')
  const path = runtime.env.HELM_DIFF_TPL
  if (name === 'template') {
    return path ? (await import('./helm-diff/template.ts')).templateFormat(resolve(runtime.cwd, path)) : FORMATS.json
  }
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name as keyof typeof FORMATS]
  runtime.log.warn(`there is no output "${name}", so this is hf's own, which also compares field by field`)
  return undefined
}

/** Risks, reasons and notes go to the log, since scripts parse helm-diff's formats and those have no field for them. */
async function logTheRest(plan: Plan, { runtime: { log } }: Printer): Promise<void> {
  const { blindSpots, riskLines } = await import('./account/warnings.ts')
  const { sentenceText } = await import('./wording.ts')
  const lines = [
    ...riskLines([plan]).flatMap(({ label, sentence, others }) => [
      `${label} ${sentenceText(sentence, String)}`,
      ...others.map((other) => `  ${sentenceText(other, String)}`),
    ]),
    ...plan.releases.flatMap((release) =>
      isChanged(release) && release.reason ? `${releaseTitle(release)}: ${release.reason}` : [],
    ),
    ...(await import('./not-reviewed.ts')).notReviewedNotes([plan]),
    ...plan.notes,
    ...blindSpots([plan]).map((sentence) => sentenceText(sentence, String)),
  ]
  for (const line of lines) log.info(line)
}
