import { isWithin, pathText } from '../../../manifest/fields.ts'
import { drawsNewName, type ObjectChange, type ReleasePlan } from '../../plan/plan.ts'
import { listed, type Sentence, say } from '../../plan/risks/risk.ts'

const RESTARTING_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet']

/** Notes on an object that its diff lines do not show, such as drift or a resource policy. */
export function remarksOn(change: ObjectChange, release: ReleasePlan): Sentence[] {
  const { drift, kept, keptFor, hook, waiting, takenFrom } = change
  const remarks: readonly (Sentence | false | undefined)[] = [
    drift &&
      (change.before
        ? say`drift: edited in the cluster, and the minus lines are live`
        : say`drift: deleted from the cluster`),
    kept && say`it stays in the cluster, ${whyKept(keptFor)}`,
    change.ifServed && say`only if the cluster serves ${listed(change.ifServed)}`,
    change.inCrds && say`in crds/, and applied before helm runs`,
    hook && say`a hook`,
    takenFrom !== undefined && say`it exists already, and is taken over: the minus lines are live`,
    waiting?.includes('') && say`already waiting on the base branch`,
    change.random.length > 0 && generated(change, release),
  ]
  return remarks.flatMap((remark) => (remark ? [remark] : []))
}

function whyKept(keptFor: string | undefined): Sentence {
  if (keptFor === undefined) return say`by its resource policy`
  return keptFor ? say`as part of release ${keptFor}` : say`since it was there before`
}

export function restartsForRandomValue({ kind, random }: ObjectChange): boolean {
  return RESTARTING_KINDS.includes(kind) && random.some((path) => isWithin(path, '.spec.template'))
}

function generated(change: ObjectChange, { blindLookup }: ReleasePlan): Sentence {
  const effects: readonly (readonly [boolean, Sentence])[] = [
    [drawsNewName(change), say`, which replaces the object`],
    [restartsForRandomValue(change), say`, which restarts its pods`],
    [change.kind === 'Secret', say`, which replaces the password or key in use`],
  ]
  const effect = effects.find(([applies]) => applies)?.[1] ?? say``
  const doubt = blindLookup ? say`, unless the chart keeps it through lookup` : say``
  return say`random, so generated anew in each deploy: ${listed(change.random.map(pathText))}${effect}${doubt}`
}
