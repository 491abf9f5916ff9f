import type { ResourceRef } from '../../../manifest/resource.ts'
import { listed, type Risk, riskOf, type Sentence, say } from './risk.ts'

/** A CRD of `crds/` that Helm leaves behind. */
export interface CrdBehind {
  readonly crd: ResourceRef
  readonly isNew: boolean
}

/** Helm installs `crds/` with a release, and never touches it again. It is one risk, however many CRDs there are. */
export function notUpgradedRisk(behind: readonly CrdBehind[], namesAll: boolean): Risk[] {
  const [first, second] = behind
  if (!first) return []
  const way = say`--upgrade-crds (the input upgrade-crds) applies ${[second ? 'them' : 'it']}`
  if (!second) {
    const problem = first.isNew
      ? say`is new in crds/, which Helm will not install on an upgrade`
      : say`changed in crds/, which Helm will not upgrade`
    return [riskOf(first.crd, 'crds-not-upgraded', 'medium', say`${problem}: ${way}`)]
  }
  const some = (isNew: boolean, word: string): Sentence[] => {
    const names = behind.flatMap((one) => (one.isNew === isNew ? one.crd.name : []))
    const text = namesAll ? names.flatMap((name, index) => [index > 0 ? ', ' : '', name]).concat('') : listed(names)
    return names.length > 0 ? [say`${[`${names.length} ${word}`]} (${text})`] : []
  }
  const [one = say``, other] = [...some(false, 'changed'), ...some(true, namesAll ? 'missing' : 'new')]
  const sentence = say`Helm will not upgrade the CRDs in crds/, ${one}${other ? say` and ${other}` : say``}: ${way}`
  return [{ kind: 'crds-not-upgraded', severity: 'medium', sentence }]
}
