/** What a key holds. Decoding, merging, `build`, hook templates and the JSON Schema all follow from it. */
export type KeySchema =
  | { readonly type: 'boolean' | 'integer' | 'number' | 'entry' | 'any' }
  | TextShape
  | ListShape
  /** Text by name, such as labels. */
  | { readonly type: 'labels' }
  | { readonly type: 'named'; readonly of: RecordShape }
  | RecordShape
  /** A map or a list, read by different rules. */
  | { readonly type: 'either'; readonly map: KeySchema; readonly list: KeySchema }

export interface TextShape {
  readonly type: 'text'
  /** The allowed values, for the JSON Schema only. They are enforced where the key is used. */
  readonly choices?: readonly string[]
  /** The empty text means something else than an absent key. */
  readonly keepsEmpty?: boolean
}

export interface ListShape {
  readonly type: 'list'
  readonly of: KeySchema
  /** One item may stand without a list around it. */
  readonly single?: 'allowed' | 'deprecated'
}

export interface RecordShape {
  readonly type: 'record'
  /** Names it in messages and in the schema. */
  readonly title: string
  /** In the order that `build` prints them. */
  readonly keys: Readonly<Record<string, Key>>
  /** Plain text stands for a record with only this key. */
  readonly shorthand?: string
  /** Keys of Helmfile 0.x, and what each of them holds. */
  readonly legacyKeys?: Readonly<Record<string, Key>>
}

export interface Key {
  readonly shape: KeySchema
  readonly description: string
  /** Why it has no effect. Setting it gives a warning. */
  readonly ignored?: string
  /** `build` prints it even when it is not set. */
  readonly alwaysPrinted?: boolean
  /** Its name in a hook's template, unless that is the key with a capital. */
  readonly goName?: string
}

/** Makes the compiler demand a description of every key of `T`. */
export type KeysOf<T> = { readonly [K in keyof Required<T>]: Key }

type Extras = Omit<Key, 'shape' | 'description'>

export const TEXT: TextShape = { type: 'text' }

export function key(shape: KeySchema, description: string, extras: Extras = {}): Key {
  return { shape, description, ...extras }
}

function keyOf(shape: KeySchema): (description: string, extras?: Extras) => Key {
  return (description, extras) => key(shape, description, extras)
}

export const text = keyOf(TEXT)
export const flag = keyOf({ type: 'boolean' })
export const integer = keyOf({ type: 'integer' })
export const texts = keyOf(listOf(TEXT))
export const entries = keyOf(listOf({ type: 'entry' }))

export function choice(choices: readonly string[], description: string): Key {
  return key({ type: 'text', choices }, description)
}

export function listOf(of: KeySchema, single?: ListShape['single']): ListShape {
  return { type: 'list', of, single }
}

export function record<T>(
  title: string,
  keys: KeysOf<T>,
  extras: Pick<RecordShape, 'shorthand' | 'legacyKeys'> = {},
): RecordShape {
  return { type: 'record', title, keys, ...extras }
}
