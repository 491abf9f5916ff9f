import { dig, isObject, type Json, listAt, objectAt, textAt } from '../../../base/json.ts'
import { digestOf } from '../../../base/system/digest.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { jsonIn } from '../../../manifest/json-in.ts'

/**
 * What the cluster says at one API path. The server gives an object a new `resourceVersion` with every change, so that
 * and its `uid` stand for all its content. Nothing of the content goes in, since a password's hash can be guessed.
 */
export type AnswerState = 'absent' | `${'object' | 'list' | 'kinds'}:${string}`

const NO_CONTENT = ['f:metadata', 'f:status']

/** Undefined where a change could go unnoticed, as with an API that gives its objects no versions. */
export function stateOf(answer: Json | undefined): AnswerState | undefined {
  if (!isObject(answer)) return undefined
  if (answer.kind === 'APIResourceList')
    return `kinds:${digest(listAt(answer, 'resources').map((one) => textAt(one, 'kind')))}`
  const metadata = metadataIn(answer)
  if (!metadata.every((one) => textAt(one, 'resourceVersion'))) return undefined
  const versions = metadata.map((one) => `${textAt(one, 'uid')} ${textAt(one, 'resourceVersion')}`)
  return `${isList(answer) ? 'list' : 'object'}:${digest(versions)}`
}

/**
 * A digest of who last wrote the objects' content, when, and to which fields, as the server notes it in `managedFields`.
 * Unlike the state it outlasts a new status, or a label that another program adds.
 */
export function writesOf(answer: Json | undefined): string | undefined {
  if (!isObject(answer) || answer.kind === 'APIResourceList') return undefined
  const writes = metadataIn(answer).flatMap((metadata) => {
    const uid = textAt(metadata, 'uid')
    const entries = listAt(metadata, 'managedFields').flatMap((entry) => {
      const content = Object.entries(objectAt(entry, 'fieldsV1')).filter(([key]) => !NO_CONTENT.includes(key))
      return content.length > 0 ? [JSON.stringify([uid, dig(entry, 'manager'), dig(entry, 'time'), content])] : []
    })
    return [uid, ...entries]
  })
  return digest(writes)
}

function isList(answer: Json): boolean {
  return !textAt(answer, 'metadata', 'name') && dig(answer, 'items') !== undefined
}

function metadataIn(answer: Json): (Json | undefined)[] {
  return (isList(answer) ? listAt(answer, 'items') : [answer]).map((one) => dig(one, 'metadata'))
}

function digest(parts: readonly string[]): string {
  return digestOf(parts.toSorted()).slice(0, 16)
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
