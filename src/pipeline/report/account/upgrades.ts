import type { Plan } from '../../plan/plan.ts'
import { count } from '../wording.ts'
import { placesIn } from './places.ts'
import type { UpgradeAccount } from './types.ts'

/** One that is the same in several environments is here once. */
export function upgradeAccounts(plans: readonly Plan[]): UpgradeAccount[] {
  const all = placesIn(plans).flatMap(({ release: { name, fromVersion, toVersion, upgrade } }) => {
    if (!upgrade) return []
    const { defaults, undecided, kubeVersion, notes } = upgrade
    const sections = [
      { heading: 'Needs a newer Kubernetes', items: kubeVersion ? [kubeVersion] : [] },
      {
        heading: 'Changed defaults that reach the manifest',
        items: [
          ...defaults.map(({ path, before, after }) => `${path}: ${before} → ${after}`),
          ...(undecided > 0 ? [`(${undecided} more may, and went unchecked)`] : []),
        ],
      },
      ...notes.map(({ version, changes }) => ({ heading: `The chart's notes on ${version}`, items: changes })),
    ].filter(({ items }) => items.length > 0)
    const summary = [
      kubeVersion && 'a newer Kubernetes',
      defaults.length > 0 ? count(defaults.length, 'changed default') : undecided > 0 && 'changed defaults',
      notes.length > 0 && `notes on ${count(notes.length, 'version')}`,
    ]
    const version = fromVersion === toVersion ? `${toVersion}` : `${fromVersion} → ${toVersion}`
    return { name, version, summary: summary.filter(Boolean).join(', '), sections }
  })
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()]
}

/** Plain text, for a terminal or a code block. */
export function upgradeLines({ sections }: UpgradeAccount): string[] {
  return sections.flatMap(({ heading, items }) => [`${heading}:`, ...items.map((item) => `  ${item}`)])
}
