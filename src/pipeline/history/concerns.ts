import type { Project, Release } from '../helmfile/project.ts'
import { mayMatchAny, parseSelector } from '../helmfile/selectors.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import type { Concerns } from './targets.ts'

/**
 * Which uninstalled releases a rollback is about: all, unless its selectors leave some out. Of one that is no longer
 * declared only the name and the namespace are known, so a selector by any other label may mean it.
 */
export function concernsOf(
  { states, options }: Project,
  selected: readonly Release[],
  located: readonly Pick<ClusterRelease, 'release' | 'namespace'>[],
): Concerns {
  const selectors = options.selectors?.map(parseSelector) ?? []
  if (selectors.length === 0) return () => true
  // Helmfiles that leave the namespace to their contexts may each have a release of one name.
  const namespaceOf = (one: Release): string =>
    located.find(({ release }) => release === one)?.namespace ?? one.namespace
  return (removed) => {
    const [namespace = '', name] = removed.split('/')
    if (!name) return false
    const isIt = (one: Release): boolean =>
      one.enabled && one.name === name && [namespace, ''].includes(namespaceOf(one))
    const isDeclared = states.some(({ releases }) => releases.some(isIt))
    return isDeclared ? selected.some(isIt) : mayMatchAny(selectors, { name, namespace })
  }
}
