import { describeOrigin } from '../base/errors/describe.ts'
import { type Origin, positionOf } from '../base/errors/source.ts'
import { suggest } from '../base/errors/suggest.ts'
import { UserError } from '../base/errors/user-error.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import { toJson } from '../lang/values/json.ts'
import {
  type Claim,
  commandLineAssignments,
  type Defaults,
  type Explanation,
  explainPath,
  type Layer,
  layersOf,
  namesNear,
  stateValuesUsedAt,
} from '../pipeline/helmfile/explain.ts'
import { stateValuesOf } from '../pipeline/helmfile/loading/layers.ts'
import type { ReleaseValues } from '../pipeline/helmfile/project.ts'
import { resolveReleaseValues } from '../pipeline/helmfile/release-values.ts'
import { formatValuePath, parseValuePath } from '../pipeline/helmfile/value-path.ts'
import { aboutRelease } from '../pipeline/release/prepare.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { SelectedRelease } from '../pipeline/release/selected-release.ts'
import { betweenHooks, installedTargetsOf } from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface ExplainOptions {
  readonly set?: readonly string[]
  readonly values?: readonly string[]
  readonly concurrency?: number
}

const HIDDEN = '(secret)'

/** For each selected release, prints the value at `text`, the line that set it, and the lines that it beat. */
export async function explain(text: string, options: ExplainOptions, session: Session): Promise<void> {
  const path = parseValuePath(text.replace(/^(\.Values)?\./, ''))
  const selections = await select(session, {})
  const batches = await betweenHooks(selections, 'explain', options, session, (batch) =>
    mapInParallel(installedTargetsOf(batch), options.concurrency, async (target) => ({
      target,
      layers: await aboutRelease(target, () => layersOfRelease(target, options, session)),
    })),
  )
  await requireMatch(session, selections)
  const releases = batches.flat()
  const blocks = releases.flatMap(({ target, layers }) => {
    const lines = explainPath(layers, path).flatMap((explanation) => describe(explanation, target, session))
    return lines.length > 0 ? `${target.release.id}\n${lines.map((line) => `  ${line}\n`).join('')}` : []
  })
  if (blocks.length > 0) return session.print(blocks.join('\n'))
  if (releases.length === 0) return
  const hints = releases.map(({ layers }) => namesNear(layers, path)).map(({ typed, known }) => suggest(typed, known))
  throw new UserError(`no selected release has a value at ${text}`, { hint: hints.find(Boolean) })
}

async function layersOfRelease(target: SelectedRelease, options: ExplainOptions, session: Session): Promise<Layer[]> {
  const values = await resolveReleaseValues(target.state, target.release, session.host, { extraFiles: options.values })
  const assignments = [...values.assignments, ...commandLineAssignments(options.set ?? [])]
  return layersOf(await chartDefaults(target, values, session), { ...values, assignments })
}

/** A chart that cannot be had, as without a network, should not keep the user from the rest. */
async function chartDefaults(
  { state, release }: SelectedRelease,
  values: ReleaseValues,
  session: Session,
): Promise<Defaults[]> {
  try {
    const [project, charts, helm] = await Promise.all([session.project(), session.charts(), session.helm(state)])
    const request = { project, state, release, values, helm, includeCrds: false }
    const chart = await charts.prepare(request).catch(async (error) => {
      if (!(error instanceof UserError)) throw error
      const unbuilt = await charts.prepare({ ...request, skipDeps: true })
      session.runtime.log.warn(
        `some subcharts' defaults are left out for ${release.id}: ${error.message}`,
        error.origin,
      )
      return unbuilt
    })
    const own = await chart.defaults()
    return [...(await chart.subchartDefaults()), ...(own ? [own] : [])]
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    session.runtime.log.warn(`the chart's defaults are left out for ${release.id}: ${error.message}`, error.origin)
    return []
  }
}

function describe({ path, claims }: Explanation, target: SelectedRelease, session: Session): string[] {
  return claims.flatMap((claim, rank) => {
    const kind = claim.layer.kind === 'values' || isFlag(claim.origin) ? '' : ` (${claim.layer.kind})`
    const place = `${placeOf(claim.origin, session)}${kind}`
    if (rank > 0) return `  beats ${place}: ${shown(claim, target, session)}`
    return [
      `${formatValuePath(path)}: ${shown(claim, target, session)}`,
      `  ${claim.value === undefined ? 'removed' : 'set'} by ${place}`,
      ...templateNotes(claim, target, session).map((note) => `    ${note}`),
    ]
  })
}

function templateNotes(claim: Claim, { state }: SelectedRelease, session: Session): string[] {
  const origin = templateOrigin(claim)
  if (!origin) return []
  const uses = stateValuesUsedAt(origin, stateValuesOf(state)).map(
    (use) =>
      `${use.expression} is set by ${use.origin ? placeOf(use.origin, session) : 'the command line or a template'}`,
  )
  return [`from the template ${positionOf(origin).lineText.trim()}`, ...uses]
}

/**
 * Whether a template action on its line made the value, as opposed to `{{ … }}` that is passed on to the chart as text.
 */
function templateOrigin({ origin, value, layer }: Claim): Origin | undefined {
  if (!origin || origin.file.secret || layer.kind === 'chart default' || layer.kind === 'command line') return undefined
  const { lineText } = positionOf(origin)
  const isLiteral = typeof value === 'string' && value.includes('{{') && lineText.includes(value)
  return lineText.includes('{{') && !isLiteral ? origin : undefined
}

/** The redactor leaves short secrets alone, so those whose source is known are hidden here. */
function shown(claim: Claim, { state }: SelectedRelease, { redactor }: Session): string {
  const { value, layer } = claim
  if (value === undefined) return '(not set)'
  const origin = templateOrigin(claim)
  const readsSecret = origin && stateValuesUsedAt(origin, stateValuesOf(state)).some((use) => use.origin?.file.secret)
  const text =
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : toJson(value, { escapeHtml: false })
  const holdsSecret = origin ? redactor.mayHoldSecret(text) : redactor.holdsSecret(text)
  return layer.secret || readsSecret || holdsSecret ? HIDDEN : text
}

function placeOf(origin: Origin | undefined, { runtime }: Session): string {
  if (!origin) return 'an unknown place'
  return isFlag(origin) ? origin.file.path : describeOrigin(origin, runtime.cwd)
}

function isFlag(origin: Origin | undefined): boolean {
  return origin?.file.path.startsWith('--') ?? false
}
