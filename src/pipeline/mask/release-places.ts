import { valuesReuse } from '../../clients/helm/settings.ts'
import { wordSpans } from '../../secrets/redact/spans.ts'
import { closedFilesOf } from '../helmfile/lazy-secrets/environment.ts'
import { openIfPossible } from '../helmfile/lazy-secrets/secrets-file.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { recordInLabels } from '../release/labels/secrets.ts'
import type { NextRevision } from '../release/next-revision.ts'
import { renderOffline } from '../release/render.ts'
import type { Services } from '../release/services.ts'
import { placesOfDeployed } from './deployed-places.ts'
import { registerDeployedSecrets } from './deployed-secrets.ts'
import { isKeysField } from './map-keys.ts'
import { markedFields, recordedFields, type SecretPlaces, VALUES, valueTextsOf } from './places.ts'
import type { RenderableRelease, ShortSecrets } from './probe.ts'
import { valuesIfPossible } from './values-if-possible.ts'

/** For a comparison with the deployed release. It also tells the redactor that release's secrets. */
export async function placesAgainstCluster(
  located: ClusterRelease,
  nextRevision: NextRevision | undefined,
  services: Services,
): Promise<SecretPlaces> {
  const short = nextRevision && (await shortSecretsOfNextRevision(located, nextRevision, services))
  const deployed = located.latest?.lastDeployed ?? located.latest
  if (!deployed) return { fresh: short?.locate }

  const record = recordInLabels(deployed.labels)
  const isKnown = record && !isForeign(deployed)
  // The revision may hold a secret of the environment that no template reads any more.
  if (isForeign(deployed)) await openIfPossible(closedFilesOf(located.state.environment))
  const values = nextRevision?.prepared.values ?? (isKnown ? undefined : await valuesIfPossible(located, services))
  const isWorthReading = values && (record || short || isForeign(deployed) || holdsSecret(values, services))
  const today = isWorthReading
    ? markedFields(VALUES, valueTextsOf(values), short?.locate, services.redactor)
    : new Map()
  const earlier = await registerDeployedSecrets(deployed, today, services.redactor)
  const recorded = recordedFields(deployed.labels)
  const current = nextRevision ? (short?.texts ?? []) : services.redactor.shortSecrets
  const oldWords = [...earlier.short, ...current]
  // Without a record of this very revision, a short secret counts wherever it stands as a word.
  const words = record?.revision === deployed.revision ? [] : oldWords
  const places: SecretPlaces = {
    fresh: short?.locate,
    old: (_object, _path, text) => wordSpans(text, words),
    suspected: (text) => earlier.suspects.find(text),
    suspectedInName: (text) => earlier.unshared.find(text),
    oldWords,
    heldSecret: (object, path, text) =>
      recorded?.(object, path, text) || (!isKeysField(path) && earlier.changedLines.holdsSecret(text)),
    // What a patch brought in is not among the stored values, so nothing tells whether it has changed.
    mayHaveDropped: earlier.mayHaveDropped || nextRevision?.prepared.chart.isPatched,
  }
  return valuesReuse(located.settings) !== 'reset' ? placesOfDeployed(places, services.redactor) : places
}

type OfflineRelease = Omit<RenderableRelease, 'namespace' | 'render'>

/** For a comparison with a git revision. Both sides are loaded and probed, so nothing is guessed. */
export async function placesAgainstRevision(
  base: OfflineRelease | undefined,
  head: OfflineRelease | undefined,
  namespace: string,
): Promise<SecretPlaces> {
  const [old, fresh] = await Promise.all(
    [base, head].map(
      (side) =>
        side && shortSecretsOf({ ...side, namespace, render: (variant) => renderOffline(variant, side.services) }),
    ),
  )
  return { old: old?.locate, fresh: fresh?.locate, isOldLoaded: true }
}

export function holdsSecret({ documents, assignments }: ReleaseValues, { redactor }: Services): boolean {
  const texts = [...documents.map(({ source }) => source.text), ...assignments.map(({ value }) => value)]
  return texts.some((text) => redactor.holdsSecret(text))
}

export function shortSecretsOfNextRevision(
  { namespace }: ClusterRelease,
  { prepared, renderVariant }: NextRevision,
  services: Services,
): Promise<ShortSecrets | undefined> {
  return shortSecretsOf({ prepared, services, namespace, render: renderVariant })
}

async function shortSecretsOf(probed: RenderableRelease): Promise<ShortSecrets | undefined> {
  if (probed.services.redactor.shortSecrets.size === 0) return undefined
  return (await import('./probe.ts')).findShortSecrets(probed)
}
