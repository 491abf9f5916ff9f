import { wordSpans } from '../../secrets/hiding/spans.ts'
import type { Redactor } from '../../secrets/redactor.ts'
import { isKeysField } from './keys.ts'
import { spansByPlace } from './lines.ts'
import { hadSecretKey, type SecretPlaces } from './places.ts'

/** For a comparison whose new side is the deployed manifest, and so may hold secrets that the helmfile has dropped. */
export function placesOfDeployed(places: SecretPlaces, redactor: Redactor): SecretPlaces {
  return {
    ...places,
    fresh(object, path, text) {
      const located = [places.fresh, places.old].flatMap((locate) => locate?.(object, path, text) ?? [])
      located.push(...(places.suspected?.(text) ?? []))
      if (!places.recorded || (isKeysField(path) && !hadSecretKey(places.recorded, object, path))) return located
      const known = { text, spans: [...redactor.find(text), ...located] }
      const recorded = (slot: string): number => places.recorded?.(object, path, slot) ?? 0
      return [...located, ...spansByPlace(known, undefined, recorded, wordSpans(text, places.oldWords ?? []))]
    },
  }
}
