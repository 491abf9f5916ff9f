import type { Redactor } from '../../secrets/redact/redactor.ts'
import { occurrences, wordSpans } from '../../secrets/redact/spans.ts'
import { spansByPlace } from './by-place.ts'
import { likelySecrets } from './dropped.ts'
import { isKeysField } from './keys.ts'
import { hadSecretKey, type SecretPlaces } from './places.ts'

/** For a comparison whose new side is made from the deployed values, and so may hold secrets that the helmfile has dropped. */
export function placesOfDeployed(places: SecretPlaces, redactor: Redactor): SecretPlaces {
  return {
    ...places,
    fresh(object, path, text) {
      const located = [places.fresh, places.old].flatMap((locate) => locate?.(object, path, text) ?? [])
      located.push(...(places.suspected?.(text) ?? []))
      if (!places.recorded || (isKeysField(path) && !hadSecretKey(places.recorded, object, path))) return located
      const known = { text, spans: [...redactor.find(text), ...located] }
      const recorded = (slot: string): number => places.recorded?.(object, path, slot) ?? 0
      return [...located, ...spansByPlace(known, undefined, recorded, places.oldWords)]
    },
  }
}

/**
 * For a drift, whose old side is what somebody typed into the cluster. It may have moved a short secret, and only keys and looks
 * can tell a new one.
 */
export function placesOfDrift(places: SecretPlaces, redactor: Redactor): SecretPlaces {
  const words = places.oldWords?.filter((word) => !/^(true|false|\d\d?)$/.test(word)) ?? []
  return {
    ...placesOfDeployed(places, redactor),
    old: (object, path, text) => [
      ...(places.old?.(object, path, text) ?? []),
      ...wordSpans(text, words),
      ...likelySecrets({ path, text, today: undefined }).flatMap((secret) => occurrences(text, secret)),
    ],
  }
}
