import { dig, isObject, type Json, listAt, textAt } from '../../../base/json.ts'
import { digestOf } from '../../../base/system/digest.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { jsonIn } from '../../../manifest/json-in.ts'

/**
 * What the cluster says at one API path. The server gives an object a new `resourceVersion` with every change, so that
 * and its `uid` stand for all its content. Nothing of the content goes in, since a password's hash can be guessed.
 */
export type AnswerState = 'absent' | `${'object' | 'list' | 'kinds'}:${string}`

/** Undefined where a change could go unnoticed, as with an API that gives its objects no versions. */
export function stateOf(answer: Json | undefined): AnswerState | undefined {
  if (!isObject(answer)) return undefined
  const digest = (parts: readonly string[]): string => digestOf(parts.toSorted()).slice(0, 16)
  if (answer.kind === 'APIResourceList')
    return `kinds:${digest(listAt(answer, 'resources').map((one) => textAt(one, 'kind')))}`
  const isList = !textAt(answer, 'metadata', 'name') && dig(answer, 'items') !== undefined
  const metadata = (isList ? listAt(answer, 'items') : [answer]).map((one) => dig(one, 'metadata'))
  if (!metadata.every((one) => textAt(one, 'resourceVersion'))) return undefined
  const versions = metadata.map((one) => `${textAt(one, 'uid')} ${textAt(one, 'resourceVersion')}`)
  return `${isList ? 'list' : 'object'}:${digest(versions)}`
}

/** Whether the cluster still gives this answer. It reads only metadata, and what it cannot read counts as changed. */
export async function isStill(cluster: Cluster, path: string, state: AnswerState): Promise<boolean> {
  const kind = state.startsWith('list:') ? 'PartialObjectMetadataList' : 'PartialObjectMetadata'
  const asMetadata = state.startsWith('kinds:') ? '' : `application/json;as=${kind};g=meta.k8s.io;v=v1,`
  try {
    const found = await cluster.read(path, `${asMetadata}application/json`)
    return state === (found ? stateOf(jsonIn(found.body.toString())) : 'absent')
  } catch {
    return false
  }
}
