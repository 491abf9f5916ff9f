import type { JsonObject } from '../../src/base/json.ts'
import { resourceOf } from '../../src/manifest/parse.ts'
import { maskPair, type SecretPlaces } from '../../src/pipeline/mask/mask-pair.ts'
import { Redactor } from '../../src/secrets/redact/redactor.ts'

export function knowing(...secrets: string[]): Redactor {
  const redactor = new Redactor()
  for (const secret of secrets) redactor.add(secret)
  return redactor
}

/** The `data` of both sides of an object's change, as a diff shows it. */
export function mask(
  before: JsonObject | undefined,
  after: JsonObject | undefined,
  { secrets = ['new-walrus-2'], kind = 'ConfigMap', places = {} as SecretPlaces, key = 'object' } = {},
) {
  const resource = (data?: JsonObject) => data && resourceOf({ apiVersion: 'v1', kind, metadata: { name: 'a' }, data })
  const masked = maskPair({ key, before: resource(before), after: resource(after) }, knowing(...secrets), places)
  return [masked.before?.data, masked.after?.data] as (JsonObject | undefined)[]
}
