import { existsSync } from 'node:fs'

const SUFFIX = '.gotmpl'

export function withoutTemplateSuffix(path: string): string {
  return path.endsWith(SUFFIX) ? path.slice(0, -SUFFIX.length) : path
}

export function toggleTemplateSuffix(path: string): string {
  return path.endsWith(SUFFIX) ? withoutTemplateSuffix(path) : path + SUFFIX
}

/**
 * The path that a helmfile had before it gained or lost `.gotmpl`, or will have afterwards. What was stored under that
 * path belongs to this helmfile. Undefined if a file of that name exists, since that is another helmfile.
 */
export function otherNameOf(path: string): string | undefined {
  const other = toggleTemplateSuffix(path)
  return existsSync(other) ? undefined : other
}
