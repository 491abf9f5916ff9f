import { type Origin, positionOf, type Source, sourceAt } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { countUpTo } from '../../../lang/values/sorted-offsets.ts'
import { parseYamlNodes } from '../../../lang/yaml/parse.ts'
import { namingCauses } from '../../../lang/yaml/pasted.ts'
import { isNullNode } from '../../../lang/yaml/scalar.ts'
import { type Decoding, decodeRecord } from '../format/decode.ts'
import { type LegacyStateKeys, stateShape } from '../format/helmfile-keys.ts'
import { APPEND, type MergeRule, mergeRecords } from '../format/merge.ts'
import { originOf, placesOf, withPlaces } from '../places.ts'
import type { Dialect, Environment } from '../project.ts'
import { isTemplate } from '../rendering/renderer.ts'
import { stateData } from '../rendering/template-data.ts'
import type { StateSpec } from '../spec.ts'
import type { Attempt } from './attempt.ts'
import { loadEnvironment } from './environment.ts'
import { expandEscapes, hasEscapes, ifEscaped } from './escapes.ts'
import { mergedValues, overlay } from './layers.ts'
import { warnOfFalseSeparator } from './raw-text.ts'
import type { Scope } from './scope.ts'
import { mapStatePaths } from './text-fields.ts'
import { warnOfUnrendered } from './unrendered.ts'

export interface Part {
  readonly source: Source
  readonly isRendered: boolean
  /** The values of earlier parts, with the overrides laid over them. */
  readonly context: Environment
  readonly overrides: Environment | undefined
}

const NO_VALUE = '<no value>'
const DECLARES_VALUES = /^(environments|values):/m
const UNQUOTED_ACTION = /^[ \t]*(?:- +)?(?:[\w.-]+: +)?\{\{/m

/** In 0.x an earlier document or base keeps the keys that a later one sets too. */
export function appendRule(dialect: Dialect): MergeRule {
  return dialect === 'v0' ? { lists: 'append', winner: 'earlier' } : APPEND
}

/** Renders and parses one part. Its bases and values are not loaded yet. */
export async function readPart(part: Part, scope: Scope): Promise<StateSpec> {
  const { source, isRendered } = part
  try {
    if (!isRendered) return await readPlainPart(part, scope)
    if (!isTemplate(source.text)) return parsePart(source, scope.attempt)
    warnOfFalseSeparator(source, scope.attempt)
    return await renderPart(part, scope)
  } catch (error) {
    if (error instanceof UserError) lookForLegacy(error, part, scope.attempt)
    throw error
  }
}

/** YAML documents that are left within one part append their lists. */
export function parsePart(source: Source, attempt: Attempt, lenient = false): StateSpec {
  const decoding: Decoding = {
    rules: attempt.yamlRules,
    lenient,
    warn: (topic, message, origin) => attempt.warnOnce(topic, message, origin),
    onLegacyKey(name, origin) {
      if (attempt.dialect === 'v0') return
      attempt.suspectLegacy(true, origin)
      throw new UserError(`${name} is a key of Helmfile 0.x`, { origin, hint: 'remove it, or use --dialect v0' })
    },
  }
  if (attempt.yamlRules === 'v2' && !lenient) refuseRepeatedKeys(source, attempt)
  const documents = namingCauses(() => parseYamlNodes(source, attempt.yamlRules))
    .filter((node) => !isNullNode(node))
    .map((node) => withoutLegacyKeys(decodeRecord(node, stateShape, decoding)))
  const [first = {}, ...rest] = documents
  return rest.reduce((merged, next) => mergeRecords(merged, next, stateShape, appendRule(attempt.dialect)), first)
}

/** go-yaml v2 lets a values file repeat any key, but a helmfile only `<<`. `HELMFILE_GOCCY_GOYAML` lifts that. */
function refuseRepeatedKeys(source: Source, { host }: Attempt): void {
  if (host.runtime.env.HELMFILE_GOCCY_GOYAML === 'true') return
  try {
    namingCauses(() => parseYamlNodes(source, 'v3'))
  } catch (error) {
    if (!(error instanceof UserError) || !lineAt(error.origin).includes('<<')) throw error
  }
}

async function readPlainPart({ source, context }: Part, { attempt, renderer, directory }: Scope): Promise<StateSpec> {
  const spec = parsePart(source, attempt)
  warnOfUnrendered(spec, source, context, attempt)
  if (!hasEscapes(source.text)) return spec
  return renderer.run(context, (render, wrapValues) => {
    const data = stateData(context, mergedValues(context, attempt.dialect), attempt.options.namespace ?? '', wrapValues)
    const change = ifEscaped(
      (text, origin = source.originAt(0)) => render(sourceAt(text, origin), data, directory).text,
    )
    return mapStatePaths(expandEscapes(spec), context.name, change)
  })
}

async function renderPart(part: Part, scope: Scope): Promise<StateSpec> {
  const { attempt, renderer, directory } = scope
  const { context, failure } = attempt.dialect === 'v0' ? await withOwnValues(part, scope) : { context: part.context }
  const rendering = renderer.run(context, (render, wrapValues) => {
    const data = stateData(context, mergedValues(context, attempt.dialect), attempt.options.namespace ?? '', wrapValues)
    // Parsed inside `run`, so that a review tries another guess if a made-up value has the wrong type for its key.
    return parsePart(render(part.source, data, directory), attempt)
  })
  const spec = await rendering.catch((error) => {
    attempt.environmentFailure = failure
    throw error
  })
  if (mayReadOwnValues(spec, part.source.text, context.name)) attempt.ambiguity ??= part.source.originAt(0)
  return spec
}

/** Whether the part has releases that may depend on values that it declares itself, and that only 0.x lets it see. */
function mayReadOwnValues(spec: StateSpec, text: string, environment: string): boolean {
  const { values, secrets } = spec.environments?.get(environment) ?? {}
  if (spec.bases?.length || ![spec.values, values, secrets].some((list) => list?.length)) return false
  return (
    /\{\{[^}]*\b(tpl|include|template) /.test(text) || (/Values\b/.test(text) && /^(releases|helmfiles):/m.test(text))
  )
}

/**
 * 0.x renders a part twice. The first pass has an empty `.Values`, forgives everything, and serves only to find the
 * values that the part itself declares. It gives up on a part that has bases.
 */
async function withOwnValues(
  { source, context, overrides }: Part,
  scope: Scope,
): Promise<{ context: Environment; failure?: UserError }> {
  const { attempt, renderer, directory } = scope
  let spec: StateSpec | undefined
  try {
    const draft = await renderer.run(context, (render, wrapValues) =>
      render(
        source,
        stateData(context, new Map(), attempt.options.namespace ?? '', wrapValues),
        directory,
        'first pass',
      ),
    )
    spec = parsePart(withoutNoValue(draft), attempt, true)
    if (spec.bases?.length) return { context }
    return { context: overlay(await loadEnvironment(spec, context, scope), overrides, 'v0') }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    attempt.host.runtime.log.debug(`the first pass found no values: ${error.message}`)
    return spec ? { context, failure: error } : { context }
  }
}

/** Go prints a missing key as `<no value>`, which 0.x cuts out of its first pass. */
function withoutNoValue(draft: Source): Source {
  const cuts = [...draft.text.matchAll(/<no value>/g)].map(({ index }, count) => index - count * NO_VALUE.length)
  return {
    text: draft.text.replaceAll(NO_VALUE, ''),
    originAt: (offset) => draft.originAt(offset + countUpTo(cuts, offset) * NO_VALUE.length),
  }
}

function withoutLegacyKeys(document: StateSpec & LegacyStateKeys): StateSpec {
  const { charts, context, ...spec } = document
  if (!charts && !context) return document
  if (charts?.length && spec.releases?.length) {
    throw new UserError('charts is an old name for releases: use only one', { origin: originOf(document, 'charts') })
  }
  const helmDefaults = context ? { kubeContext: context, ...spec.helmDefaults } : spec.helmDefaults
  return withPlaces({ ...spec, helmDefaults, releases: charts?.length ? charts : spec.releases }, placesOf(document))
}

function lookForLegacy({ origin, message }: UserError, { source, isRendered }: Part, attempt: Attempt): void {
  const line = lineAt(origin)
  const isUnknownKey = message.startsWith('unknown key')
  if (!isRendered && isTemplate(source.text)) {
    attempt.suspectLegacy(!isUnknownKey && (isTemplate(line) || UNQUOTED_ACTION.test(source.text)), origin)
  } else if (line.includes('<<') || (isTemplate(source.text) && DECLARES_VALUES.test(source.text))) {
    // 0.x takes two merge keys in one map, and lets a part read its own values.
    attempt.suspectLegacy(false, origin)
  }
}

export function lineAt(origin: Origin | undefined): string {
  return origin ? positionOf(origin).lineText : ''
}
