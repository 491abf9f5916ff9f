import { groupBy } from '../../../base/group-by.ts'
import { isChanged, type Plan, type ReleasePlan } from '../../plan/plan.ts'
import { byHarm, listed, objectTitle, type Risk, type Sentence, say } from '../../plan/risks/risk.ts'
import { placesIn } from './places.ts'
import type { RiskLine } from './types.ts'

interface Group {
  readonly risks: readonly [Risk, ...Risk[]]
  readonly name: string
  readonly waiting: boolean
  readonly environments: readonly string[]
}

/** One line for each release and kind, the most harmful first. */
export function riskLines(plans: readonly Plan[]): RiskLine[] {
  const found = new Map<string, Group>()
  for (const { environment, release } of placesIn(plans)) {
    const kinds = grouped(release.risks?.toSorted(byHarm) ?? [], (risk) => [
      risk.kind,
      risk.object ? '' : risk.sentence,
    ])
    for (const risks of kinds) {
      const { name, waiting = false } = release
      let key = JSON.stringify([name, waiting, risks.map(({ sentence }) => sentence)])
      while (found.get(key)?.environments.includes(environment)) key += '+'
      const environments = [...(found.get(key)?.environments ?? []), environment]
      found.set(key, { risks, name, waiting, environments })
    }
  }
  return [...found.values()]
    .sort((a, b) => byHarm(a.risks[0], b.risks[0]))
    .map((group) => {
      const { risks, name, waiting, environments } = group
      const [risk, ...rest] = risks
      const where = plans.length > 1 ? say` (${listed(environments)})` : say``
      // Risks of one kind can say opposite things, such as that an object goes and that it stays.
      const lead = grouped(risks, predicateOf).length === 1 ? 'Likewise' : 'See also'
      const likewise = rest.length > 0 ? say` ${[lead]} ${listed(rest.map(titleOf))}.` : say``
      return {
        risk,
        label: risk.severity === 'high' ? 'High risk' : 'Risk',
        sentence: say`in ${name}${where}${[waiting ? ', already waiting' : '']}: ${risk.sentence}.${likewise}`,
        others: grouped(rest, predicateOf).map(([first, ...same]) =>
          same.length > 0 ? say`${first.sentence}. Likewise ${same.map(titleOf).join(', ')}.` : say`${first.sentence}.`,
        ),
      }
    })
}

function predicateOf({ sentence }: Risk): Sentence {
  return sentence.slice(2)
}

function titleOf({ object }: Risk): string {
  return object ? objectTitle(object) : ''
}

function grouped(risks: readonly Risk[], keyOf: (risk: Risk) => unknown): [Risk, ...Risk[]][] {
  return [...groupBy(risks, (risk) => JSON.stringify(keyOf(risk))).values()]
}

/** What the comparison could not see. */
export function blindSpots(plans: readonly Plan[]): Sentence[] {
  const releases = plans.flatMap((plan) => plan.releases)
  const blind = releases.filter((release) => release.blindLookup && isChanged(release)).map(({ name }) => name)
  const about = (apisOf: (release: ReleasePlan) => readonly string[] | undefined): Sentence | undefined => {
    const some = releases.filter((release) => apisOf(release)?.length)
    const apis = some.flatMap((release) => apisOf(release) ?? [])
    return some.length > 0 ? say`${listed(apis)}, asked for by ${listed(some.map(({ name }) => name))}` : undefined
  }
  const doubtful = about(({ changes }) => changes.flatMap(({ ifServed }) => ifServed ?? []))
  const [unseen, required] = [about(({ unseenApis }) => unseenApis), about(({ requiredApis }) => requiredApis)]
  const images = releases.flatMap((release) => release.uncheckedImages ?? [])
  const unchecked = releases.flatMap((release) => release.unchecked ?? [])
  return [
    blind.length > 0 && say`No cluster answered lookup in ${listed(blind)}, so a deploy may differ from this.`,
    doubtful !== undefined &&
      say`Some changes happen only if the cluster serves ${doubtful}. Name the APIs that it has under apiVersions.`,
    unseen !== undefined && say`Not shown is what depends on the APIs ${unseen}. Name those served under apiVersions.`,
    required !== undefined && say`The cluster is assumed to serve ${required}, which does not render otherwise.`,
    images.length > 0 && say`No registry said whether these images exist: ${listed(images)}.`,
    unchecked.length > 0 && say`Not checked for drift, for want of permission to read them: ${listed(unchecked)}.`,
  ].filter((sentence) => sentence !== false)
}
