import type { Redactor } from '../../secrets/redact/redactor.ts'
import { occurrences, wordSpans } from '../../secrets/redact/spans.ts'
import { likelySecrets } from './guess-dropped.ts'
import type { SecretPlaces } from './places.ts'

/**
 * For a comparison whose new side is made from the deployed release too, as under `reuseValues`. It may hold secrets
 * that the helmfile has dropped, so a field that held one is hidden whole unless today's secrets account for it.
 */
export function placesOfDeployed(places: SecretPlaces, redactor: Redactor): SecretPlaces {
  return {
    ...places,
    fresh(object, path, text) {
      const located = [places.fresh, places.old].flatMap((locate) => locate?.(object, path, text) ?? [])
      const suspected = places.suspected?.(text) ?? []
      if (!places.heldSecret?.(object, path, text)) return [...located, ...suspected]
      const known = [
        ...located,
        ...redactor.find(text),
        ...(located.length > 0 ? [] : wordSpans(text, places.oldWords ?? [])),
      ]
      return known.length > 0 && !places.mayHaveDropped ? [...known, ...suspected] : [{ start: 0, end: text.length }]
    },
  }
}

/**
 * For a drift, whose old side is a live object that somebody edited. They may have copied a short secret to another
 * field, so it is hidden wherever it stands as a word. A secret that they typed in can only be guessed.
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
