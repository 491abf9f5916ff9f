import { resolve } from 'node:path'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { type Audience, isDocument } from '../plan/options.ts'
import { isChanged, type Plan, planTitle, releaseTitle } from '../plan/plan.ts'
import { COMMENT_BYTES } from './comment-size.ts'
import type { Format } from './helm-diff/formats.ts'
import type { Layout } from './layout/parse.ts'
import { printable, printableLine } from './lines.ts'
import type { Failure } from './markdown.ts'
import { NOTHING_TOUCHED } from './unshown.ts'

export interface ShowOptions {
  readonly output?: string
  /** A Handlebars file that lays out the Markdown. */
  readonly commentTemplate?: string | undefined
  readonly context?: number
  readonly detailedExitcode?: boolean
}

/** Where a command's results are printed. */
export interface Printer {
  readonly runtime: Runtime
  readonly color: boolean
  readonly audience: Audience
  readonly redactor: Redactor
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
  if (isDocument(options)) return printDocument([plan], [], options, printer)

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
  failures: readonly Failure[],
  options: ShowOptions,
  printer: Printer,
): Promise<void> {
  if (isDocument(options)) return printDocument(plans, failures, options, printer)
  // Scripts parse helm-diff's formats, so only hf's own gets more lines.
  const say = options.output ? (line: string) => printer.runtime.log.info(line.trim()) : printer.print
  if (plans.length + failures.length === 0) say(`${NOTHING_TOUCHED}.\n`)
  const shared = sharedNotes(plans)
  const isShared = new Set([...shared.values()].flat())
  for (const [index, plan] of plans.entries()) {
    say(`${index > 0 ? '\n' : ''}=== Environment ${printableLine(planTitle(plan))}\n`)
    await printPlan({ ...plan, notes: plan.notes.filter((note) => !isShared.has(note)) }, options, printer)
  }
  for (const [titles, notes] of shared)
    say(`\n=== Notes on ${printableLine(titles)}\n${notes.map((note) => printable(note)).join('\n')}\n`)
}

/** The notes that several plans have, under the titles of those plans. */
function sharedNotes(plans: readonly Plan[]): Map<string, string[]> {
  const shared = new Map<string, string[]>()
  for (const note of new Set(plans.flatMap(({ notes }) => notes))) {
    const owners = plans.filter(({ notes }) => notes.includes(note))
    const titles = owners.map(planTitle).join(', ')
    if (owners.length > 1) shared.set(titles, [...(shared.get(titles) ?? []), note])
  }
  return shared
}

/** A command asks for it before it plans too, so that a bad template costs no render. */
export async function layoutFor(
  { commentTemplate, output }: ShowOptions,
  { runtime }: Printer,
): Promise<Layout | undefined> {
  if (!commentTemplate) return undefined
  if (output && output !== 'markdown')
    throw new UserError(`--comment-template gives Markdown, not --output ${output}`, { exitCode: ExitCode.usage })
  return (await import('./layout/read.ts')).readLayout(commentTemplate, runtime.cwd)
}

async function printDocument(
  plans: readonly Plan[],
  failures: readonly Failure[],
  options: ShowOptions,
  printer: Printer,
): Promise<void> {
  const hide = (text: string): string => printer.redactor.redact(text)
  if (options.output === 'html') {
    const page = (await import('./html/page.ts')).htmlReview(plans, { failures, hide })
    // Its texts are masked already. A mask in its style or script would void their hashes, and the browser would drop them.
    return printer.audience === 'terminal' ? printer.printUnmasked(page) : printer.print(page)
  }
  const { layOut, reviewParts } = await import('./markdown.ts')
  const parts = reviewParts(plans, { failures })
  const layout = await layoutFor(options, printer)
  if (!layout) return printer.print(layOut(parts, COMMENT_BYTES))
  printer.print((await import('./layout/render.ts')).customReport(layout, parts, hide)(COMMENT_BYTES))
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
