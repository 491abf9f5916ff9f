import type { JsonObject } from '../base/json.ts'

export interface ResourceRef {
  readonly apiVersion: string
  readonly kind: string
  /** Empty where the manifest gives none. */
  readonly namespace: string
  readonly name: string
}

/** One object of a manifest. */
export interface Resource extends ResourceRef {
  /** The events of its `helm.sh/hook` annotation. Empty for an ordinary object. */
  readonly hooks: readonly string[]
  readonly body: JsonObject
  /** The template that Helm's `# Source:` comment names. */
  readonly source?: string | undefined
}

/** The API group: empty for the core group. */
export function groupOf(apiVersion: string): string {
  return apiVersion.includes('/') ? apiVersion.slice(0, apiVersion.indexOf('/')) : ''
}
