/**
 * The terms that this folder shares. A field is a scalar of an object or of a release's values, named by its path, or the
 * list of a map's keys. A place is a stretch of a field's text.
 */

import type { Json } from '../../base/json.ts'
import { toPlain } from '../../lang/values/plain.ts'
import { leavesOf } from '../../manifest/fields.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import type { Marked, Span } from '../../secrets/redact/spans.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import { foldAssignments } from '../release/fold-assignments.ts'
import { type HeldSecret, lookUpIn, recordInLabels } from '../release/labels/secrets.ts'
import { mergeAsHelm } from '../release/values-arguments.ts'
import { isKeysField, keysField, keysOf, keysText } from './map-keys.ts'

/** The short secrets in one field. `object` is a pair's key, or `VALUES`. */
export type Locator = (object: string, path: string, text: string) => Span[]

/** What is known of the secrets of one release that searching for their text would not find. */
export interface SecretPlaces {
  readonly old?: Locator | undefined
  readonly fresh?: Locator | undefined
  /** What on the old side may have been a secret, although nothing says so. */
  readonly suspected?: ((text: string) => Span[]) | undefined
  /** The same without the guesses about another tool's revision. */
  readonly suspectedInName?: ((text: string) => Span[]) | undefined
  readonly heldSecret?: HeldSecret | undefined
  /** The short secrets that the old side may hold, wherever they stand. */
  readonly oldWords?: readonly string[] | undefined
  /** Whether the deployed release may hold a secret that the helmfile no longer has. */
  readonly mayHaveDropped?: boolean | undefined
  /** The old side was loaded, as the base of `--against` is. Its secrets are then all known, and nothing else is hidden. */
  readonly isOldLoaded?: boolean | undefined
}

/** Stands for the release's values where an object is named. */
export const VALUES = 'values'

/** The text of each scalar that is not null, by path. */
export function textsOf(root: Json | undefined): Map<string, string> {
  return new Map([...leavesOf(root)].flatMap(([path, leaf]) => (leaf === null ? [] : [[path, String(leaf)]])))
}

/** Every text that a secret can be in: the scalars, and a field for the keys of each map. */
export function fieldsOf(root: Json | undefined): Map<string, string> {
  const keys = [...keysOf(root)].map(([path, names]) => [keysField(path), keysText(names)] as const)
  return new Map([...textsOf(root), ...keys])
}

/** With the paths that they have in a deployed release's `config`. */
export function valueTextsOf(values: ReleaseValues): Map<string, string> {
  return fieldsOf(toPlain(foldAssignments(mergeAsHelm(values), values.assignments)))
}

export function markedFields(
  object: string,
  texts: ReadonlyMap<string, string>,
  locate: Locator | undefined,
  redactor: Redactor,
): Map<string, Marked> {
  const spansOf = (path: string, text: string) => [...redactor.find(text), ...(locate?.(object, path, text) ?? [])]
  return new Map([...texts].map(([path, text]) => [path, { text, spans: spansOf(path, text) }]))
}

/** What a revision's labels say. "Everywhere" does not count for keys, since that would leave no object readable. */
export function recordedFields(labels: Readonly<Record<string, string>>): HeldSecret | undefined {
  const record = recordInLabels(labels)
  if (!record) return undefined
  return record.everywhere ? (_object, path) => !isKeysField(path) : lookUpIn(record)
}
