// The keys of a release can be templates that refer to each other through `.Release`. They are rendered in rounds until
// the name, namespace, chart, version and labels stop changing.
//
// Example: `name: web`, `namespace: "{{ .Release.Name }}-ns"`, `labels: {in: "{{ .Release.Namespace }}"}`.
//   round 1  the namespace is web-ns; the label gets the namespace's unrendered text
//   round 2  the label is web-ns
//   round 3  nothing changes, so this is the result

import { type Origin, type Source, sourceAt } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { copyOrigin } from '../../../lang/values/origins.ts'
import { childOf } from '../../../lang/values/path.ts'
import type { Value } from '../../../lang/values/value.ts'
import { toYaml } from '../../../lang/yaml/emit.ts'
import { parseYamlNodes } from '../../../lang/yaml/parse.ts'
import { isNullNode } from '../../../lang/yaml/scalar.ts'
import { booleanOf } from '../format/decode.ts'
import { originOf } from '../places.ts'
import type { YamlRules } from '../project.ts'
import { isTemplate } from '../rendering/renderer.ts'
import type { ReleaseIdentity } from '../rendering/template-data.ts'
import type { ReleaseSpec, ValuesEntry } from '../spec.ts'
import { parseValues } from '../values-text.ts'
import { ifEscaped } from './escapes.ts'
import { type Change, mapPlainPaths, mapTemplateFields } from './text-fields.ts'

export interface FieldContext {
  readonly rules: YamlRules
  /** For text whose own place is not known. */
  readonly origin: Origin
  render(source: Source, release: ReleaseIdentity): Source
}

const MAX_ROUNDS = 6

export function hasTemplates(release: ReleaseSpec): boolean {
  let found = Boolean(release.valuesTemplate?.length)
  const look = (text: string): string => {
    found ||= isTemplate(text)
    return text
  }
  mapPlainPaths(mapTemplateFields(release, look), look)
  return found
}

/** Each round renders the text as written, with the last round's result as `.Release`, until that stays the same. */
export function renderRelease(written: ReleaseSpec, context: FieldContext): ReleaseSpec {
  let previous = written
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const rendered = renderOnce(written, previous, context)
    if (identityOf(rendered) === identityOf(previous)) return withTemplatesApplied(rendered, context)
    previous = rendered
  }
  throw new UserError(`the templates of this release give a new result in each of ${MAX_ROUNDS} rounds`, {
    origin: originOf(written),
    hint: 'a key may refer to itself through .Release, or use a random function',
  })
}

function identityOf({ name, namespace, chart, version, labels }: ReleaseSpec): string {
  return JSON.stringify([name, namespace, chart, version, labels])
}

function renderOnce(written: ReleaseSpec, previous: ReleaseSpec, context: FieldContext): ReleaseSpec {
  try {
    const render: Change = (text, origin = context.origin) =>
      isTemplate(text) ? context.render(sourceAt(text, origin), previous).text : text
    const rendered = mapPlainPaths(mapTemplateFields(written, render), ifEscaped(render))
    const valuesTemplate = rendered.valuesTemplate?.map((entry) => renderInline(entry, previous, context))
    return { ...rendered, valuesTemplate }
  } catch (error) {
    throw within(error, 'in the release declared at', originOf(written))
  }
}

/** An inline map is written out, rendered and read again, so a template in it can give any type. */
function renderInline(entry: ValuesEntry, release: ReleaseIdentity, context: FieldContext): ValuesEntry {
  if (entry.kind !== 'inline') return entry
  const text = toYaml(entry.values, context.rules)
  if (!isTemplate(text)) return entry
  const values = parseValues(context.render(sourceAt(text, entry.origin), release), context.rules)
  restoreOrigins(entry.values, values)
  return { ...entry, values }
}

function restoreOrigins(written: Value | undefined, rendered: Value | undefined): void {
  if (typeof written !== 'object' || !written || !(rendered instanceof Map || Array.isArray(rendered))) return
  for (const key of rendered.keys()) {
    if (childOf(written, key) === undefined) continue
    copyOrigin(written, key, rendered)
    restoreOrigins(childOf(written, key), childOf(rendered, key))
  }
}

function withTemplatesApplied(release: ReleaseSpec, context: FieldContext): ReleaseSpec {
  const { installedTemplate, conditionTemplate, waitTemplate, verifyTemplate, ...rest } = release
  const read = (key: `${'installed' | 'condition' | 'wait' | 'verify'}Template`): boolean | undefined => {
    const text = release[key]
    return text === undefined
      ? undefined
      : readBoolean(sourceAt(text, originOf(release, key) ?? context.origin), key, context)
  }
  return {
    ...rest,
    installed: read('installedTemplate') ?? rest.installed,
    condition: read('conditionTemplate')?.toString() ?? rest.condition,
    wait: read('waitTemplate') ?? rest.wait,
    verify: read('verifyTemplate') ?? rest.verify,
    values: [...(rest.valuesTemplate ?? []), ...(rest.values ?? [])],
    set: [...(rest.setTemplate ?? []), ...(rest.set ?? [])],
  }
}

function readBoolean(source: Source, key: string, { rules }: FieldContext): boolean {
  const [node] = parseYamlNodes(source, rules)
  const value = !node || isNullNode(node) ? false : booleanOf(node, rules)
  if (value !== undefined) return value
  throw new UserError(`${key} must give true or false`, { origin: source.originAt(0) })
}
