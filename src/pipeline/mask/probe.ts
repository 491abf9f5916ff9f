/**
 * Finds where short or common secrets went. Searching for `1` or `admin` would blank the whole diff, so the release is
 * evaluated and rendered once more with each of them changed, and whatever comes out differently is secret:
 *
 *     real render            with the secret changed   shown
 *     url: db://admin@db     url: db://qqqqq@db        url: db://***@db
 *     role: admin            role: admin               role: admin
 *
 * Where the second render fails or lacks a field, as when a chart refuses the changed value, each short secret is hidden
 * wherever it stands as a word.
 */

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { lazy, Once } from '../../base/system/once.ts'
import { GENERATED } from '../../manifest/generated.ts'
import { objectKey } from '../../manifest/pairs.ts'
import { parseManifest } from '../../manifest/parse.ts'
import { textInBase64 } from '../../secrets/redact/encodings.ts'
import { replaceSpans, type Span, wordSpans } from '../../secrets/redact/spans.ts'
import { asHelmPrints } from '../../secrets/redact/unquoted-forms.ts'
import { perturbedSecretSources } from '../../secrets/sources/perturbed.ts'
import type { RemoteSources } from '../helmfile/loader-context.ts'
import { inMode } from '../helmfile/modes.ts'
import type { Project, ReleaseValues } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { PreparedRelease } from '../release/prepare.ts'
import type { Services } from '../release/services.ts'
import { valuesCall } from '../release/values-arguments.ts'
import { Variant } from '../release/variant.ts'
import { differingWords, differingWordsOfLines } from './differing-words.ts'
import { isKeysField } from './map-keys.ts'
import { fieldsOf, type Locator, VALUES, valueTextsOf } from './places.ts'

/** One side of a release, and how to render it or a variant of it. */
export interface RenderableRelease {
  readonly prepared: PreparedRelease
  readonly services: Services
  /** The namespace of objects that name none. */
  readonly namespace: string
  render(prepared: PreparedRelease): Promise<string>
}

export interface ShortSecrets {
  /** As they stand in the release's values, after whatever a template did to them. */
  readonly texts: ReadonlySet<string>
  readonly locate: Locator
}

const SWITCH = /^(true|false)$/i

const perturbedLoads = new WeakMap<Project, Variant>()
const findings = new WeakMap<PreparedRelease, Promise<ShortSecrets | undefined>>()

/** Undefined if the release has none. */
export function findShortSecrets(probed: RenderableRelease): Promise<ShortSecrets | undefined> {
  const finding = findings.get(probed.prepared) ?? probe(probed)
  findings.set(probed.prepared, finding)
  return finding
}

async function probe({ prepared, services, namespace, render }: RenderableRelease): Promise<ShortSecrets | undefined> {
  const { shortSecrets } = services.redactor
  const perturbed = await perturbedRelease(prepared, services).catch(ignoreUserError)
  const perturbedValues = perturbed && valueTextsOf(perturbed.values)
  const inValues = (path: string, text: string): Span[] =>
    compare(path, text, [perturbedValues?.get(path)], shortSecrets)
  const values = [...valueTextsOf(prepared.values)].map(([path, text]) => ({ text, spans: inValues(path, text) }))
  const texts = new Set(values.flatMap(({ text, spans }) => spans.map(({ start, end }) => text.slice(start, end))))
  const isPatchedWithSecret = prepared.chart.isPatched && perturbed?.chart.digest !== prepared.chart.digest
  if (texts.size === 0 && !isPatchedWithSecret) return undefined

  const objects = new Map<string, Map<string, string>[]>()
  const rendered = perturbed && (await render(perturbed).then(parseManifest).catch(ignoreUserError))
  for (const resource of rendered ?? []) {
    const key = objectKey(resource, namespace)
    objects.set(key, [...(objects.get(key) ?? []), fieldsOf(resource.body)])
  }
  const secrets = isPatchedWithSecret ? [...texts, ...shortSecrets] : [...texts]
  const words = new Set(secrets.flatMap(printedForms))
  const plain = new Set(values.flatMap(({ text, spans }) => (spans.length > 0 ? [] : text)))
  const isSwitchOnly = secrets.every((text) => SWITCH.test(text))
  // A secret that chooses a branch of the chart moves that branch's text, which a reviewer has to see.
  const isOnlyChosen = (moved: string): boolean =>
    wordSpans(moved, words).length === 0 &&
    (plain.has(moved) || (isSwitchOnly && !SWITCH.test(textInBase64(moved) ?? moved)))
  const renamed = new Once<string>()
  const locate: Locator = (object, path, text) => {
    if (object === VALUES) return inValues(path, text)
    const twins =
      objects.get(object) ?? objects.get(renamed.get(object, () => renamedKey(object, [...objects.keys()], words)))
    const others = (twins ?? []).map((fields) => fields.get(path))
    return compare(path, text, others, words).filter(({ start, end }) => {
      const moved = text.slice(start, end)
      return moved !== GENERATED && !isOnlyChosen(moved)
    })
  }
  return { texts, locate }
}

function printedForms(text: string): string[] {
  return [text, text.toLowerCase(), text.toUpperCase(), asHelmPrints(text), textInBase64(text)?.trim() ?? text]
}

/** An object whose name holds a secret is named otherwise in the second render. This finds it there, or gives ''. */
function renamedKey(key: string, others: readonly string[], words: Iterable<string>): string {
  const spans = wordSpans(key, words)
  const rest = (text: string): string => replaceSpans(text, spans)
  return others.find((other) => other.length === key.length && rest(other) === rest(key)) ?? ''
}

function compare(path: string, text: string, others: readonly (string | undefined)[], words: Iterable<string>): Span[] {
  if (others.includes(text)) return []
  const other = others.find((one) => one !== undefined)
  if (other === undefined) return wordSpans(text, words)
  return isKeysField(path) ? differingWordsOfLines(text, other) : differingWords(text, other)
}

async function perturbedRelease(prepared: PreparedRelease, services: Services): Promise<PreparedRelease | undefined> {
  const variant = perturbedLoads.get(prepared.project) ?? perturbedVariant(prepared.project, services)
  perturbedLoads.set(prepared.project, variant)
  const twin = await variant.twinOf(prepared, 'id')
  if (!twin) return undefined

  const own = await resolveReleaseValues(twin.state, twin.release, variant.host)
  const given = prepared.values.documents.filter(({ from }) => from === 'command line')
  // A changed value is derived from a secret too, and must stay off the disk like one.
  const documents = [...own.documents, ...given].map((document) => ({ ...document, secret: true }))
  const values: ReleaseValues = { ...prepared.values, ...own, documents }
  const chart = await variant.chartOf(twin, values, prepared, services)
  return { ...prepared, chart, values, valuesCall: lazy(() => valuesCall(values, prepared.sets, services)) }
}

/** It starts no program, and asks no server for anything that the real load did not. */
function perturbedVariant({ options }: Project, { host: real, redactor }: Services): Variant {
  const perturbed = perturbedSecretSources(real.secrets, redactor)
  const remote: RemoteSources = {
    isRemote: (location) => real.remote.isRemote(location),
    async fetch(location, how) {
      if (wordSpans(location, perturbed.marks).length > 0) throw new UserError('the address may hold a changed secret')
      return real.remote.fetch(location, how)
    },
  }
  return new Variant(options, inMode(real, 'probe', { perturbed, remote }))
}
