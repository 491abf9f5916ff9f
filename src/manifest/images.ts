import { isObject, type Json, type JsonObject } from '../base/json.ts'
import { CRD_KIND } from './crds.ts'

export interface ImageAddress {
  readonly host: string
  readonly repository: string
  /** A digest if it names one, else a tag. */
  readonly version: string
}

const NAME = '[a-z\\d]+(?:[._-]+[a-z\\d]+)*'
const REFERENCE = new RegExp(
  `^(?:(localhost|[\\w-]+(?:\\.[\\w-]+)+(?::\\d+)?|[\\w-]+:\\d+)/)?(${NAME}(?:/${NAME})*)(?::(\\w[\\w.-]{0,127}))?(?:@(sha\\d+:[\\da-f]{32,}))?$`,
)

/** Reads a reference as a container runtime does. Undefined for a text that is none. */
export function imageAddress(reference: string): ImageAddress | undefined {
  const [, named = 'docker.io', path, tag = 'latest', digest] = REFERENCE.exec(reference) ?? []
  if (!path) return undefined
  const host = named === 'index.docker.io' ? 'docker.io' : named
  const repository = host === 'docker.io' && !path.includes('/') ? `library/${path}` : path
  return { host, repository, version: digest ?? tag }
}

/** The images of an object's containers, and those that a custom resource names with a tag or digest. */
export function imagesIn(body: JsonObject | undefined): string[] {
  return body?.kind === CRD_KIND ? [] : imagesUnder(body?.spec, '')
}

function imagesUnder(value: Json | undefined, key: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => imagesUnder(item, key))
  if (!isObject(value)) return []
  const { image, imagePullPolicy } = value
  // Outside a container, an operator may add the tag from another field.
  const isWhole = typeof image === 'string' && (/containers$/i.test(key) || /[:@][^/]+$/.test(image))
  const own = isWhole && imagePullPolicy !== 'Never' ? [image] : []
  return [...own, ...Object.entries(value).flatMap(([name, child]) => imagesUnder(child, name))]
}
