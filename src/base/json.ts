/** Parsed YAML or JSON, as Kubernetes reads it. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject

export interface JsonObject {
  readonly [key: string]: Json | undefined
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value at a path, or undefined where the path leads nowhere. */
export function dig(root: Json | undefined, ...path: readonly (string | number)[]): Json | undefined {
  let value = root
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined
    value = (value as JsonObject)[step]
  }
  return value
}

export function textAt(root: Json | undefined, ...path: readonly (string | number)[]): string {
  const value = dig(root, ...path)
  return value === undefined || typeof value === 'object' ? '' : String(value)
}

export function listAt(root: Json | undefined, ...path: readonly (string | number)[]): readonly Json[] {
  const value = dig(root, ...path)
  return Array.isArray(value) ? value : []
}

export function objectAt(root: Json | undefined, ...path: readonly (string | number)[]): JsonObject {
  const value = dig(root, ...path)
  return isObject(value) ? value : {}
}
