import { UserError } from '../../../base/errors/user-error.ts'
import { checkChoice } from '../format/choices.ts'
import { INHERITABLE_KEYS } from '../format/helmfile-keys.ts'
import { mergeRecords, REPLACE } from '../format/merge.ts'
import { helmDefaultsShape } from '../format/release-keys.ts'
import { originOf } from '../places.ts'
import type { HelmfileState } from '../project.ts'
import type { StateSpec, SubHelmfile } from '../spec.ts'
import type { Attempt } from './attempt.ts'

// What a sub-helmfile takes from the helmfile that includes it.

export function checkSubHelmfile(entry: SubHelmfile): void {
  if (!entry.path) throw new UserError('this sub-helmfile has no path', { origin: originOf(entry) })
  if (entry.selectorsInherited && entry.selectors?.length) {
    throw new UserError('selectorsInherited cannot be combined with selectors', {
      origin: originOf(entry, 'selectorsInherited'),
    })
  }
  for (const [index, key] of (entry.inherits ?? []).entries()) {
    checkChoice('inherits', key, INHERITABLE_KEYS, originOf(entry, 'inherits', index))
  }
}

export type Selection = Pick<HelmfileState, 'selectors' | 'selectorsOrigin'>

export function selectionOfChild(entry: SubHelmfile, parents: Selection, attempt: Attempt): Selection {
  const experiments = attempt.host.runtime.env.HELMFILE_EXPERIMENTAL ?? ''
  const mustAsk = experiments === 'true' || experiments.includes('explicit-selector-inheritance')
  if (entry.selectorsInherited || (!entry.selectors && !mustAsk)) return parents
  return { selectors: entry.selectors ?? [], selectorsOrigin: originOf(entry, 'selectors') }
}

/** Fills the gaps in a child with the keys that its entry `inherits`. */
export function withParentKeys(child: StateSpec, parent: StateSpec, inherits: readonly string[] = []): StateSpec {
  if (inherits.length === 0) return child
  const given: StateSpec = Object.fromEntries(Object.entries(parent).filter(([key]) => inherits.includes(key)))
  const ownNames = new Set(child.repositories?.map(({ name }) => name))
  return {
    ...child,
    repositories: [
      ...(given.repositories ?? []).filter(({ name }) => !ownNames.has(name)),
      ...(child.repositories ?? []),
    ],
    helmDefaults: mergeRecords(given.helmDefaults ?? {}, child.helmDefaults ?? {}, helmDefaultsShape, REPLACE),
    commonLabels: { ...given.commonLabels, ...child.commonLabels },
    templates: new Map([...(given.templates ?? []), ...(child.templates ?? [])]),
    apiVersions: [...new Set([...(given.apiVersions ?? []), ...(child.apiVersions ?? [])])],
    kubeVersion: child.kubeVersion ?? given.kubeVersion,
  }
}
