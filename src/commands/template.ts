import { join } from 'node:path'
import { mapInParallel } from '../base/system/parallel.ts'
import { Staging } from '../base/system/staging.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import { flag, option, renderArguments, repeated, serverRenderArguments } from '../clients/helm/arguments.ts'
import { asksCluster, isSwitchedOn, wordsOf } from '../clients/helm/extra-arguments.ts'
import { outputDirectory } from '../pipeline/helmfile/output-path.ts'
import { withoutFailedCharts } from '../pipeline/release/failed-charts.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { chartInvocation, declaredCapabilities } from '../pipeline/release/helm-calls.ts'
import { aboutRelease, type PreparedRelease, prepareRelease } from '../pipeline/release/prepare.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { SelectedRelease } from '../pipeline/release/selected-release.ts'
import { betweenHooks, installedTargetsOf } from '../pipeline/release/selection.ts'
import { helmSettings } from '../pipeline/release/settings.ts'
import { type Session, warnAboutCleanup } from './session.ts'

export interface TemplateOptions extends ReleaseFlags {
  readonly outputDir?: string
  readonly outputDirTemplate?: string
  readonly includeCrds?: boolean
  readonly skipTests?: boolean
  readonly noHooks?: boolean
  readonly showOnly?: readonly string[]
  readonly skipCleanup?: boolean
}

/** Renders the selected releases in parallel, and prints them in the order of their needs. */
export async function template(options: TemplateOptions, session: Session): Promise<void> {
  if (options.skipCleanup) warnAboutCleanup(session)
  const selections = await select(session, options)
  const deliver = options.outputDir || options.outputDirTemplate ? writeAll : printAll
  await betweenHooks(selections, 'template', options, session, async (batch) =>
    deliver(installedTargetsOf(await withoutFailedCharts(batch, options, session)), options, session),
  )
  await requireMatch(session, selections)
}

/** Each release waits for the one before it only to print, and a failure keeps all later ones from printing. */
async function printAll(
  targets: readonly SelectedRelease[],
  options: TemplateOptions,
  session: Session,
): Promise<void> {
  let printed = Promise.resolve()
  await mapInParallel(targets, options.concurrency, (target) => {
    const rendering = withPrepared(target, options, session, (one) => runTemplate(one, undefined, options, session))
    printed = printAfter(printed, rendering, session)
    return printed
  })
}

async function printAfter(earlier: Promise<void>, rendering: Promise<string>, session: Session): Promise<void> {
  await Promise.allSettled([earlier, rendering])
  await earlier
  session.printUnmasked(`${await rendering}\n`)
}

/** Nothing is written until every release has rendered. */
async function writeAll(
  targets: readonly SelectedRelease[],
  options: TemplateOptions,
  session: Session,
): Promise<void> {
  const staging = new Staging(session.runtime.scratch)
  const said = await mapInParallel(targets, options.concurrency, (target) =>
    withPrepared(target, options, session, async (prepared) => {
      const { outputDir, outputDirTemplate: template } = options
      const folder = await outputDirectory(prepared.state, prepared.release, session.host, { outputDir, template })
      const stage = staging.stageFor(folder)
      return (await renderInto(stage, prepared, options, session)).replaceAll(stage, () => folder)
    }),
  )
  session.runtime.signal.throwIfAborted()
  staging.publish()
  for (const text of said) session.printUnmasked(text)
}

async function withPrepared(
  target: SelectedRelease,
  options: TemplateOptions,
  session: Session,
  work: (prepared: PreparedRelease) => Promise<string>,
): Promise<string> {
  const { templateArgs, args } = helmSettings(target.state, target.release, options)
  const includeCrds = options.includeCrds || isSwitchedOn([...templateArgs, ...args], '--include-crds')
  const prepared = await prepareRelease(target, { ...options, includeCrds }, session)
  return aboutRelease(target, () => work(prepared))
}

async function renderInto(
  folder: string,
  prepared: PreparedRelease,
  options: TemplateOptions,
  session: Session,
): Promise<string> {
  const { release, helm, settings } = prepared
  if (!settings.postRenderer || helm.version.major === 4) return runTemplate(prepared, folder, options, session)

  // Helm 3 skips the post-renderer when it writes the files itself.
  const path = join(folder, 'templates', `${release.name}.yaml`)
  writeWhole(path, await runTemplate(prepared, undefined, options, session))
  return `wrote ${path}\n`
}

async function runTemplate(
  prepared: PreparedRelease,
  folder: string | undefined,
  options: TemplateOptions,
  session: Session,
): Promise<string> {
  const { helm, settings } = prepared
  const capabilities = declaredCapabilities(prepared)
  const validation = options.validate ? serverRenderArguments(helm.version) : []
  const flags = [
    ...renderArguments(settings),
    ...capabilities,
    ...repeated('--show-only', options.showOnly),
    ...wordsOf(settings.templateArgs),
    ...option('--output-dir', folder),
    ...validation,
    ...flag('--include-crds', options.includeCrds),
    ...flag('--no-hooks', options.noHooks),
    ...flag('--skip-tests', options.skipTests),
  ]
  const asked = wordsOf([...settings.templateArgs, ...settings.args].filter(asksCluster))
  const buildFlags = [...capabilities, ...validation, ...asked]
  const command = { verb: ['template'], flags, extra: wordsOf(settings.args), buildFlags }
  const { args, call } = await chartInvocation(prepared, command, session)
  return helm.output(args, call)
}
