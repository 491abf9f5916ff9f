import { flag, option } from '../clients/helm/arguments.ts'
import { wordsOf } from '../clients/helm/extra-arguments.ts'
import { allUnreadValues } from '../pipeline/plan/upgrades/assess.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { declaredCapabilities, locateChart } from '../pipeline/release/helm-calls.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Session } from './session.ts'
import { checkCharts } from './shared/check-charts.ts'

/** `helm lint` for each release's chart, with the release's values, and a warning for each value that has no effect. */
export async function lint(options: ReleaseFlags, session: Session): Promise<void> {
  const selections = await select(session, options)
  await checkCharts('lint', selections, options, session, async (prepared) => {
    const { helm, settings, state, release } = prepared
    const chart = await locateChart(prepared, declaredCapabilities(prepared), session)
    const { args, input } = prepared.valuesCall()
    const flags = [
      ...option('--namespace', settings.namespace),
      ...flag('--skip-schema-validation', settings.skipSchemaValidation),
    ]
    const result = await helm.run(['lint', chart, ...flags, ...args, ...wordsOf(settings.args)], {
      cwd: state.directory,
      input,
    })
    for (const { key, home, origin } of await allUnreadValues(prepared, session)) {
      const advice = home ? `. It is probably meant to be ${home}` : ''
      session.runtime.log.warn(
        `${key} has no effect in ${release.name}, since its chart does not read it${advice}`,
        origin,
      )
    }
    // Helm is given a temporary copy, whose name would tell the reader nothing.
    return { ...result, stdout: result.stdout.replaceAll(chart, release.chart) }
  })
  await requireMatch(session, selections)
}
