import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { valuesReuse } from '../../clients/helm/settings.ts'
import { objectKey } from '../../manifest/pairs.ts'
import { parseManifest } from '../../manifest/parse.ts'
import type { Marked } from '../../secrets/redact/spans.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import { entryOf, labelsOfRecord, recordInLabels } from '../release/labels/secrets.ts'
import type { NextRevision } from '../release/next-revision.ts'
import type { Services } from '../release/services.ts'
import { fieldsOf, markedFields, VALUES, valueTextsOf } from './places.ts'
import { holdsSecret, shortSecretsOfNextRevision } from './release-places.ts'

/** The release labels that say which fields of `revision` hold a secret, for the diff that will have it as its old side. */
export async function secretLabels(
  located: ClusterRelease,
  nextRevision: NextRevision,
  revision: number,
  services: Services,
): Promise<Readonly<Record<string, string>>> {
  const { values, chart, settings } = nextRevision.prepared
  const earlier = located.latest?.labels ?? {}
  const short = await shortSecretsOfNextRevision(located, nextRevision, services)
  const hasSecret = short !== undefined || holdsSecret(values, services)
  const entries = hasSecret
    ? entriesOf(VALUES, markedFields(VALUES, valueTextsOf(values), short?.locate, services.redactor))
    : []

  // A long secret can be read from the stored values and searched for. A short one and a patch's need the manifest's fields.
  const needsManifest = short !== undefined || chart.isPatched
  const objects = needsManifest ? await nextRevision.manifest().then(parseManifest).catch(ignoreUserError) : []
  for (const resource of (objects ?? []).filter(({ kind }) => kind !== 'Secret')) {
    const key = objectKey(resource, located.namespace)
    const fields = [...markedFields(key, fieldsOf(resource.body), short?.locate, services.redactor)]
    const unplaced = fields.filter(([path, { text }]) => chart.isPatched || short?.locate(key, path, text).length)
    entries.push(...entriesOf(key, unplaced))
  }
  // Reused values keep their secrets, so the entries of the revision before still apply.
  const kept = valuesReuse(settings) !== 'reset' ? recordInLabels(earlier) : undefined
  entries.push(...(kept?.entries ?? []))
  return labelsOfRecord({ revision, entries, everywhere: !objects || kept?.everywhere === true }, earlier)
}

function entriesOf(object: string, fields: Iterable<readonly [string, Marked]>): string[] {
  return [...fields].flatMap(([path, { spans }]) => (spans.length > 0 ? entryOf(object, path) : []))
}
