import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../base/errors/user-error.ts'
import { leavesFolder } from '../base/paths.ts'
import type { Scratch } from '../base/system/scratch.ts'
import { flag, repeated } from '../clients/helm/arguments.ts'
import { wordsOf } from '../clients/helm/extra-arguments.ts'
import { readArchive, unpack } from '../clients/store/archive.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import { originOf } from '../pipeline/helmfile/places.ts'
import type { Assignment, Release } from '../pipeline/helmfile/project.ts'
import { splitSet } from '../pipeline/helmfile/set-syntax.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { foldAssignments } from '../pipeline/release/fold-assignments.ts'
import { declaredCapabilities, locateChart } from '../pipeline/release/helm-calls.ts'
import type { PreparedRelease } from '../pipeline/release/prepare.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import { mergeAsHelm } from '../pipeline/release/values-arguments.ts'
import type { Session } from './session.ts'
import { checkCharts } from './shared/check-charts.ts'

export interface UnittestOptions extends ReleaseFlags {
  readonly failFast?: boolean
  readonly debugPlugin?: boolean
}

/** Runs the helm-unittest plugin for the releases that have `unitTests`. */
export async function unittest(options: UnittestOptions, session: Session): Promise<void> {
  const selections = await select(session, options)
  const tested = selections.map((one) => ({
    ...one,
    releases: one.releases.filter(({ spec }) => spec.unitTests?.length),
  }))
  await checkCharts('unittest', tested, options, session, async (prepared) => {
    const { helm, settings, state, release } = prepared
    const { scratch } = session.runtime
    const flags = [
      ...repeated('--file', testPatterns(release)),
      ...['--values', scratch.file('values.yaml', allValues(prepared))],
      ...flag('--failfast', options.failFast),
      ...flag('--debugPlugin', options.debugPlugin),
      // Helm 4 would take this flag for its own.
      ...flag('--color', session.color && helm.version.major === 3),
    ]
    const result = await helm.run(
      ['unittest', await chartFolder(prepared, session), ...flags, ...wordsOf(settings.args)],
      { cwd: state.directory },
    )
    if (!result.stderr.includes('unknown command "unittest"')) return result
    throw new UserError('the helm-unittest plugin is not installed', {
      hint: 'run `hf init helm --helm-plugins https://github.com/helm-unittest/helm-unittest`',
    })
  })
  await requireMatch(session, selections)
}

function testPatterns({ spec }: Release): string[] {
  return (spec.unitTests ?? []).map((path, index) => {
    if (leavesFolder(path)) {
      throw new UserError(`the unit test path ${path} leaves the chart`, { origin: originOf(spec, 'unitTests', index) })
    }
    return /[*?[]|\.ya?ml$/.test(path) ? path : `${path.replace(/\/+$/, '')}/*_test.yaml`
  })
}

/** The plugin reads values files and nothing else: no `--set`, and no standard input. */
function allValues({ values, sets }: PreparedRelease): string {
  const fromFiles = values.assignments.map((one): Assignment => {
    if (one.flag !== '--set-file') return one
    return {
      ...one,
      flag: '--set-string',
      value: readFileSync(one.value, 'utf8').replace(/[\\,{}]/g, '\\$&'),
    }
  })
  const fromFlags = sets
    .flatMap(splitSet)
    .map((one): Assignment => ({ ...one, flag: '--set', secret: false, origin: undefined }))
  return toYaml(foldAssignments(mergeAsHelm(values), [...fromFiles, ...fromFlags]), 'v3')
}

/** The user's own folder where it is complete, so that snapshots are kept. Else a copy with its dependencies. */
async function chartFolder(prepared: PreparedRelease, session: Session): Promise<string> {
  const { scratch } = session.runtime
  const { folder, isPatched } = prepared.chart
  const built = await asFolder(await locateChart(prepared, declaredCapabilities(prepared), session), scratch)
  const subcharts = (chart: string): string[] =>
    existsSync(join(chart, 'charts')) ? readdirSync(join(chart, 'charts')) : []
  if (!folder) return built
  if (!isPatched && subcharts(built).every((name) => subcharts(folder).includes(name))) return folder

  const copy = join(scratch.folder('unittest'), 'chart')
  const replaced = ['charts', 'templates'].map((name) => join(folder, name))
  cpSync(folder, copy, { recursive: true, dereference: true, filter: (path) => !replaced.includes(path) })
  cpSync(built, copy, { recursive: true })
  return copy
}

async function asFolder(chart: string, scratch: Scratch): Promise<string> {
  if (statSync(chart).isDirectory()) return chart
  const parent = scratch.folder('unpacked')
  unpack(await readArchive(readFileSync(chart), chart), parent)
  return join(parent, readdirSync(parent)[0] ?? '')
}
