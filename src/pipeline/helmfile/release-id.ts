interface Address {
  readonly name?: string | undefined
  readonly namespace?: string | undefined
  readonly kubeContext?: string | undefined
}

/** `context/namespace/name`, without the leading pieces that are empty. */
export function releaseId({ name = '', namespace = '', kubeContext }: Address): string {
  if (kubeContext) return `${kubeContext}/${namespace}/${name}`
  return namespace ? `${namespace}/${name}` : name
}

/**
 * The full ID of an entry of `needs`. A missing namespace or context is that of the release with the entry. A context
 * may hold slashes.
 */
export function idOfNeed(need: string, needing: Address): string {
  const pieces = need.split('/')
  const name = pieces.pop()
  const namespace = pieces.pop() ?? needing.namespace
  return releaseId({ name, namespace, kubeContext: pieces.length > 0 ? pieces.join('/') : needing.kubeContext })
}
