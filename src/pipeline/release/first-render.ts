import { UserError } from '../../base/errors/user-error.ts'
import type { Chart } from '../charts/chart.ts'
import { renderDependenciesOf } from './inputs.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Services } from './services.ts'
import { HelmStuck } from './watchdog.ts'

/**
 * Renders a release. With `triesTripwires` it first takes the copy of its chart that fails at any random call, and
 * `drewNothing` says that this worked, so that a second render would come out the same. `chart` is the one that helm got.
 */
export async function firstRender<T extends object>(
  prepared: PreparedRelease,
  triesTripwires: boolean,
  { runtime }: Services,
  render: (variant: PreparedRelease) => Promise<T>,
): Promise<T & { readonly drewNothing: boolean; readonly chart: Chart }> {
  const chart = triesTripwires && !prepared.chart.isPatched ? await prepared.chart.withTripwires?.() : undefined
  if (chart && !renderDependenciesOf({ ...prepared, chart }).mayBeRandom) {
    try {
      return { ...(await render({ ...prepared, chart })), drewNothing: true, chart }
    } catch (error) {
      // A fault of the chart's own comes again below, in the chart's own words.
      if (!(error instanceof UserError) || error instanceof HelmStuck || runtime.signal.aborted) throw error
    }
  }
  return { ...(await render(prepared)), drewNothing: false, chart: prepared.chart }
}
