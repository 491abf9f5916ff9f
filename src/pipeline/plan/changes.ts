import { mapInParallel } from '../../base/system/parallel.ts'
import { changedPairs, type PairOptions } from '../../manifest/pairs.ts'
import { resourceOf } from '../../manifest/parse.ts'
import type { Resource } from '../../manifest/resource.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { placesOfDrift } from '../mask/deployed-places.ts'
import { maskPair, type SecretPlaces } from '../mask/mask-pair.ts'
import { hasKeepPolicy } from './holders.ts'
import type { ObjectChange } from './plan.ts'
import type { FoldedPair } from './random/pairs.ts'
import type { TakenOver } from './take-over.ts'
import { withRealRef } from './unmasked.ts'

export interface Sides {
  readonly before: string
  readonly after: string
  /** Renders `after` once more. What differs between the two renders is random. Unset where nothing can be. */
  readonly again?: (() => Promise<string>) | undefined
  /** Finds in the cluster an object that `before` lacks. Unset unless the release takes such objects over. */
  readonly takenOver?: ((added: Resource) => Promise<TakenOver | undefined>) | undefined
}

export interface CompareOptions extends PairOptions {
  readonly redactor: Redactor
  readonly showSecrets: boolean
  /** Finds the release's secrets that the redactor would miss. Called only where there is a change to show. */
  places?(): Promise<SecretPlaces>
}

const READS_AT_ONCE = 8

/** The objects that differ, with secrets masked and generated values replaced. */
export async function compareManifests(sides: Sides, options: CompareOptions): Promise<ObjectChange[]> {
  const takenFrom = new Map<string, string>()
  const pairs = await mapInParallel(changedPairs(sides.before, sides.after, options), READS_AT_ONCE, async (pair) => {
    const taken = !pair.before && pair.after?.hooks.length === 0 ? await sides.takenOver?.(pair.after) : undefined
    if (taken) takenFrom.set(pair.key, taken.from)
    return taken ? { ...pair, before: taken.before } : pair
  })
  const places = pairs.length > 0 ? await options.places?.() : undefined
  const again = pairs.some(({ after }) => after) ? await sides.again?.() : undefined
  const nondeterministic = again === undefined ? [] : changedPairs(sides.after, again, options)
  const holdsSecret = (text: string): boolean => options.redactor.holdsSecret(text)
  const folded =
    nondeterministic.length > 0
      ? (await import('./random/pairs.ts')).foldPairs(pairs, nondeterministic, holdsSecret)
      : pairs.map((pair) => ({ ...pair, random: [] }))
  // As with a drift, nobody has told us where a live object holds secrets.
  const livePlaces = placesOfDrift(places ?? {}, options.redactor)
  return folded.map((pair) =>
    takenFrom.has(pair.key)
      ? { ...objectChange(pair, options, livePlaces), takenFrom: takenFrom.get(pair.key) }
      : objectChange(pair, options, places),
  )
}

export function objectChange(pair: FoldedPair, options: CompareOptions, places?: SecretPlaces): ObjectChange {
  const object = (pair.after ?? pair.before) as Resource
  const { apiVersion, kind, hooks, source, body } = object
  const bodies = options.showSecrets
    ? { before: pair.before?.body, after: pair.after?.body }
    : maskPair(pair, options.redactor, places)
  const { namespace, name } = resourceOf(bodies.after ?? bodies.before ?? body)
  const isKept = !pair.after && hasKeepPolicy(body)
  const change: ObjectChange = {
    apiVersion,
    kind,
    namespace: namespace || options.namespace,
    name,
    change: pair.before && pair.after ? 'modify' : pair.after ? 'add' : 'remove',
    hook: hooks.length > 0,
    ...bodies,
    random: pair.random.map((path) => options.redactor.redact(path)),
    source,
    ...(isKept && { kept: true }),
  }
  return withRealRef(change, object)
}
