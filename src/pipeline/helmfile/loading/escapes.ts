import type { Hook, ReleaseSpec, StateSpec } from '../spec.ts'
import { type Change, mapTemplateFields } from './text-fields.ts'

/** An action that only prints a string constant, as in {{`{{ .Release.Name }}`}}. */
const ESCAPE = /\{\{\s*(?:`([^`]*)`|"([^"\\]*)")\s*\}\}/g
const NAMES_THE_RELEASE = /\{\{.*(?<![\w)])\.(Release|Environment|HelmfileCommand|Event)\b/s

/**
 * Unescapes release templates in a plain `.yaml`. Helmfile's guides escape them, because 0.x rendered every helmfile
 * and so removed the escape; nothing renders a plain `.yaml` now. An escape meant for another program, such as
 * `{{.Id}}`, stays.
 */
export function expandEscapes(spec: StateSpec): StateSpec {
  return {
    ...spec,
    hooks: spec.hooks?.map(expandHook),
    releases: spec.releases?.map(expandRelease),
    templates: spec.templates && new Map([...spec.templates].map(([name, one]) => [name, expandRelease(one)])),
  }
}

export function hasEscapes(text: string): boolean {
  return text.search(ESCAPE) >= 0
}

/** For a path that Helmfile never renders: applies `render` to it only if it holds such an escape. */
export function ifEscaped(render: Change): Change {
  return (text, origin) => {
    const template = expand(text)
    return template === text ? text : render(template, origin)
  }
}

function expandRelease(release: ReleaseSpec): ReleaseSpec {
  return { ...mapTemplateFields(release, expand), hooks: release.hooks?.map(expandHook) }
}

function expandHook(hook: Hook): Hook {
  const { command, args, kubectlApply: target } = hook
  const isPath = target !== undefined && !Array.isArray(target)
  return {
    ...hook,
    command: command && expand(command),
    args: args?.map(expand),
    kubectlApply: isPath
      ? Object.fromEntries(Object.entries(target).map(([key, path]) => [key, expand(path)]))
      : target,
  }
}

/** Unescapes all of a field or none of it, since `{{ if }}` and its `{{ end }}` may be escaped separately. */
function expand(text: string): string {
  const inner = (_: string, raw?: string, quoted?: string): string => raw ?? quoted ?? ''
  const escaped = [...text.matchAll(ESCAPE)].map(([all, raw, quoted]) => inner(all, raw, quoted))
  return escaped.some((one) => NAMES_THE_RELEASE.test(one)) ? text.replace(ESCAPE, inner) : text
}
