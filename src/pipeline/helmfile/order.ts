// Orders releases by `needs`. The graph always covers the whole helmfile, so that two selected releases keep their
// order even when the release that links them is not selected.
//
// Example: web needs api, api needs db, and only web and db are selected.
//   groupByNeeds  [[db], [web]]          (depths 0 and 2; the empty group of api is dropped)
//   needsAmong    web: [db], db: []      (web waits for db in place of api)

import type { Origin } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { originOf } from './places.ts'
import type { HelmfileState, Release } from './project.ts'

/** What each release needs directly. Every release stands after all of its needs. */
export type NeedsGraph = ReadonlyMap<Release, readonly Release[]>

/**
 * The graph of all releases of a state. It refuses an unknown need and a cycle. Of several releases with one ID it
 * takes the selected one, or failing that an enabled one.
 */
export function needsGraph(state: Pick<HelmfileState, 'releases'>, selected: readonly Release[]): NeedsGraph {
  const candidates = [...state.releases, ...state.releases.filter(({ enabled }) => enabled), ...selected]
  const byId = new Map(candidates.map((release) => [release.id, release]))
  const needsOf = (release: Release): Release[] => release.needs.map((id) => byId.get(id) ?? unknown(release, id, byId))
  return sorted(new Map([...byId.values()].map((release) => [release, needsOf(release)])))
}

/** The selected releases by the length of their longest chain of needs, in file order within a group. */
export function groupByNeeds(state: Pick<HelmfileState, 'releases'>, selected: readonly Release[]): Release[][] {
  if (selected.length === 0) return []
  const depths = new Map<Release, number>()
  for (const [release, needs] of needsGraph(state, selected)) {
    depths.set(release, Math.max(-1, ...needs.map((need) => depths.get(need) ?? 0)) + 1)
  }
  const byId = new Map(selected.map((release) => [release.id, release]))
  const groups: Release[][] = []
  // Releases that share an ID stand where the first of them does.
  for (const release of new Set(state.releases.flatMap(({ id }) => byId.get(id) ?? []))) {
    const depth = depths.get(release) ?? 0
    groups[depth] ??= []
    groups[depth].push(release)
  }
  return groups.filter(Boolean)
}

/** For each selected release, the selected ones that it must wait for, also by way of releases that are not selected. */
export function needsAmong(
  state: Pick<HelmfileState, 'releases'>,
  selected: readonly Release[],
): Map<Release, Release[]> {
  if (selected.length === 0) return new Map()
  const wanted = new Set(selected)
  const awaited = new Map<Release, Release[]>()
  for (const [release, needs] of needsGraph(state, selected)) {
    awaited.set(release, [...new Set(needs.flatMap((need) => (wanted.has(need) ? need : (awaited.get(need) ?? []))))])
  }
  return new Map(selected.map((release) => [release, awaited.get(release) ?? []]))
}

export function originOfNeed({ spec, origin }: Release, id: string): Origin {
  return originOf(spec, 'needs', spec.needs?.indexOf(id)) ?? origin
}

/** A topological sort. It uses no recursion, so that a long chain of needs cannot overflow the stack. */
function sorted(graph: NeedsGraph): NeedsGraph {
  const done = new Map<Release, readonly Release[]>()
  for (const start of graph.keys()) {
    const path = [start]
    const onPath = new Set(path)
    for (let release = path.at(-1); release; release = path.at(-1)) {
      const needs = graph.get(release) ?? []
      const open = needs.find((need) => !done.has(need))
      if (!open) {
        done.set(release, needs)
        path.pop()
      } else if (onPath.has(open)) {
        const cycle = [...path.slice(path.indexOf(open)), open].map(({ id }) => id).join(' -> ')
        throw new UserError(`these needs form a cycle: ${cycle}`, { origin: originOfNeed(release, open.id) })
      } else {
        path.push(open)
        onPath.add(open)
      }
    }
  }
  return done
}

function unknown(release: Release, id: string, byId: ReadonlyMap<string, Release>): never {
  const name = id.slice(id.lastIndexOf('/') + 1)
  const namesake = [...byId.values()].find((other) => other.name === name)
  throw new UserError(`${release.id} needs ${id}, but this helmfile has no such release`, {
    origin: originOfNeed(release, id),
    hint: namesake
      ? `did you mean "${namesake.id}"?`
      : (suggest(id, byId.keys()) ?? 'a need cannot name a release of another helmfile'),
  })
}
