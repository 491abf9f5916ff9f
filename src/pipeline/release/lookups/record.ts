// The stored form of what a release looked up: an annotation on Helm's record of one revision. Helm copies no
// annotation to the next revision, so an upgrade or a rollback by hand has none.

import { dig, type Json, listAt, textAt } from '../../../base/json.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import type { AnswerState } from './answers.ts'

export const LOOKUPS_ANNOTATION = 'hf-action/lookups'

export interface Lookup {
  /** In the Kubernetes API, such as `/api/v1/namespaces/shop/secrets/db`. */
  readonly path: string
  readonly state: AnswerState
  /** See `writesOf`. Of the release's own objects, only those that are `made` have it. */
  readonly writes?: string | undefined
  /** The revision itself made this object, so its own render did not find it. */
  readonly made?: true | undefined
}

export interface LookupRecord {
  /** The digest of the inputs with which the chart asks these questions. */
  readonly inputs: string
  readonly lookups: readonly Lookup[]
}

const API_PATH = /^\/apis?\/[^?#]+$/
const STATE = /^(absent|(object|list|kinds):[\da-f]+)$/

export function recordText(revision: number, { inputs, lookups }: LookupRecord): string {
  return JSON.stringify({ version: 1, revision, inputs, lookups })
}

/** Undefined where there is none, or where any part of it is not understood. */
export function recordOf({
  annotations,
  revision,
}: Pick<DeployedRelease, 'annotations' | 'revision'>): LookupRecord | undefined {
  const stored = jsonIn(annotations?.[LOOKUPS_ANNOTATION] ?? '')
  if (dig(stored, 'version') !== 1 || dig(stored, 'revision') !== revision) return undefined
  const entries = listAt(stored, 'lookups')
  const lookups = entries.flatMap(lookupIn)
  const isWhole = Array.isArray(dig(stored, 'lookups')) && lookups.length === entries.length
  return isWhole ? { inputs: textAt(stored, 'inputs'), lookups } : undefined
}

function lookupIn(entry: Json): Lookup[] {
  const [path, state] = [textAt(entry, 'path'), textAt(entry, 'state')]
  if (!API_PATH.test(path) || !STATE.test(state)) return []
  const writes = textAt(entry, 'writes')
  return [
    {
      path,
      state: state as AnswerState,
      ...(writes && { writes }),
      ...(dig(entry, 'made') === true && { made: true }),
    },
  ]
}
