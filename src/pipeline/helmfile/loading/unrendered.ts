import type { Source } from '../../../base/errors/source.ts'
import type { Value } from '../../../lang/values/value.ts'
import { encodeRecord } from '../format/encode.ts'
import { stateShape } from '../format/helmfile-keys.ts'
import type { Environment } from '../project.ts'
import type { ReleaseSpec, StateSpec } from '../spec.ts'
import type { Attempt } from './attempt.ts'
import { hasEscapes } from './escapes.ts'
import { mapTemplateFields } from './text-fields.ts'

/** Helm has none of these, so such an action cannot be meant for a chart's `tpl`. */
const HELMFILE_ACTION = /[{(|]-?\s*(?:env|requiredEnv|exec|readFile)[\s)}]|[\s({$]\.(?:Environment|StateValues)\./
const ACTION = /\{\{[^\n}]*\}?/g
const VALUES_KEY = /\.Values\.(\w+)/g

/**
 * Warns of a Helmfile template in a plain `.yaml`. In quotes it is valid YAML, so a 0.x project with only such
 * templates loads by the rules of Helmfile 1, and would deploy the template's text unrendered.
 */
export function warnOfUnrendered(spec: StateSpec, source: Source, context: Environment, attempt: Attempt): void {
  if (!helmfileActionIn(source.text, context)) return
  const literal: StateSpec = {
    ...spec,
    hooks: undefined,
    helmDefaults: { ...spec.helmDefaults, postRendererArgs: undefined },
    releases: [...(spec.releases ?? []), ...(spec.templates?.values() ?? [])].map(withoutTemplates),
    templates: undefined,
  }
  const text = stringsIn(encodeRecord(literal, stateShape)).find(
    (one) => helmfileActionIn(one, context) && !hasEscapes(one),
  )
  const action = helmfileActionIn(text ?? '', context)
  if (!action) return
  const offset = [text ?? action, action].map((wanted) => source.text.indexOf(wanted)).find((index) => index >= 0) ?? 0
  attempt.ambiguity ??= source.originAt(offset)
  attempt.host.runtime.log.warn(
    'this template stays as text, since a plain .yaml is not rendered: add .gotmpl to its name, or pass --dialect v0',
    source.originAt(offset),
  )
}

/**
 * The first action meant for Helmfile. A chart's `tpl` has `.Values` too, so that counts only if the key is a state
 * value.
 */
function helmfileActionIn(text: string, { values, defaults }: Environment): string | undefined {
  const readsStateValue = (action: string): boolean =>
    [...action.matchAll(VALUES_KEY)].some(([, key = '']) => key !== 'global' && (values.has(key) || defaults.has(key)))
  return text.match(ACTION)?.find((action) => HELMFILE_ACTION.test(action) || readsStateValue(action))
}

function withoutTemplates(release: ReleaseSpec): ReleaseSpec {
  return { ...mapTemplateFields(release, () => ''), hooks: undefined, valuesTemplate: undefined }
}

function stringsIn(value: Value): string[] {
  if (typeof value === 'string') return [value]
  return value instanceof Map || Array.isArray(value) ? [...value.values()].flatMap(stringsIn) : []
}
