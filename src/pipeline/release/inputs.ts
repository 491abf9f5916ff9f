import { readFileSync } from 'node:fs'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { digestOf, sha256 } from '../../base/system/digest.ts'
import { affectsRender, type ExtraFlag, readsFile, wordsOf } from '../../clients/helm/extra-arguments.ts'
import { valuesReuse } from '../../clients/helm/settings.ts'
import { type TemplateFunction, textCalls } from '../charts/content/calls.ts'
import { readingsOf } from '../charts/content/readings.ts'
import { unknownSecretsOf } from '../helmfile/lazy-secrets/environment.ts'
import type { Assignment } from '../helmfile/project.ts'
import { renderSettings } from './fingerprint.ts'
import { setsListItem } from './helm-calls.ts'
import type { PreparedRelease, ValuedRelease } from './prepare.ts'

/** What a render depends on besides the inputs that we can digest. */
export interface RenderDependencies {
  /** `lookup` may read the cluster. */
  readonly looksUp: boolean
  readonly readsCapabilities: boolean
  readonly readsApiVersions: boolean
  /** Never for a patched chart, which is always built as revision 1. */
  readonly readsRevision: boolean
  /** Two renders may differ. */
  readonly mayBeRandom: boolean
  /** A post-renderer, or a file named in extra arguments, may bring in anything. */
  readonly hasUnknownInputs: boolean
}

/**
 * A call without braces, which a chart may wrap in `{{ }}` and pass to `tpl`. The word alone in a key or sentence is
 * none.
 */
const BARE_EXPRESSION = /\blookup\s+(\\*["`]|[$.(])|\.Capabilities\./

/** The extra arguments that shape the manifest, in the order that an upgrade would see them. */
export function renderFlagsOf({ settings }: ValuedRelease): ExtraFlag[] {
  return [...settings.templateArgs, ...settings.diffArgs, ...settings.syncArgs, ...settings.args].filter(affectsRender)
}

/**
 * The release without the flags that reach only a diff: those in `diffArgs`, and in `templateArgs` unless a patched
 * chart is built with them. It gives the same object where there are none.
 */
export function asDeployed(prepared: PreparedRelease): PreparedRelease {
  const { settings, chart } = prepared
  const diffArgs = settings.diffArgs.filter((flag) => !affectsRender(flag))
  const templateArgs = settings.templateArgs.filter((flag) => chart.isPatched || !affectsRender(flag))
  const isSame = diffArgs.length === settings.diffArgs.length && templateArgs.length === settings.templateArgs.length
  return isSame ? prepared : { ...prepared, settings: { ...settings, diffArgs, templateArgs } }
}

type Digestible = ValuedRelease & { readonly chart: { readonly digest: string } }

/** A digest of everything that we give helm for a release. It does not depend on where the checkout lies. */
export function inputsDigest(prepared: Digestible): string {
  const reuse = valuesReuse(prepared.settings)
  return digestWithReuse(prepared, reuse === 'reset-then-reuse' ? reuse : reuse === 'reuse')
}

/**
 * The digest as earlier versions took it, before extra arguments could choose to reuse values. Their labels hold it.
 */
export function formerInputsDigest(prepared: PreparedRelease): string {
  return digestWithReuse(prepared, prepared.settings.reuseValues)
}

function digestWithReuse(prepared: Digestible, reuse: boolean | string): string {
  const { chart, values, settings, sets } = prepared
  return digestOf([
    [settings.name, settings.namespace, chart.digest],
    values.documents.map(({ source }) => sha256(source.text)),
    values.assignments.map((assignment) => [assignment.flag, assignment.name, contentOf(assignment)]),
    [sets, wordsOf(renderFlagsOf(prepared))],
    renderSettings(settings, reuse),
    settings.postRenderer?.args,
    ...unknownSecretsOf(prepared.state.environment),
  ])
}

/** Charts run values through `tpl`, so a value can call whatever a template can. */
export function renderDependenciesOf(prepared: PreparedRelease, keptValues = ''): RenderDependencies {
  const { chart, values, sets } = prepared
  const flags = renderFlagsOf(prepared)
  const texts = [
    ...values.documents.map(({ source }) => source.text),
    ...values.assignments.map(contentOf),
    ...sets,
    ...wordsOf(flags),
    keptValues,
  ]
  const given = chart.rendersValues
    ? texts.map(readingsOf).filter((text) => text.includes('{') || BARE_EXPRESSION.test(text))
    : texts.filter((text) => text.includes('{'))
  const mentions = (word: RegExp): boolean => given.some((text) => word.test(text))
  const calls = (name: TemplateFunction): boolean => given.some((text) => textCalls(name, text))
  const unseenFiles = flags.some(readsFile)
  const hasUnknownInputs = hasUnseenInputs(prepared)
  return {
    looksUp: chart.mayLookUp || calls('lookup') || unseenFiles,
    readsCapabilities: chart.readsCapabilities || mentions(/\bCapabilities\b/),
    readsApiVersions: chart.readsApiVersions || mentions(/\bAPIVersions\b/),
    readsRevision: !chart.isPatched && (chart.readsRevision || mentions(/\bRevision\b/)),
    mayBeRandom: chart.mayBeRandom || calls('random') || hasUnknownInputs,
    hasUnknownInputs,
  }
}

/**
 * Additions to a patched chart's label digest, for ways of building it that change the result. They are kept out of the
 * chart's own digest, which seals hold. Where they make no difference there are none, so older labels still match.
 */
export function buildMarksOf({ chart, values }: PreparedRelease, { readsApiVersions }: RenderDependencies): string[] {
  if (!chart.isPatched) return []
  return [...(readsApiVersions ? ['apis from the server'] : []), ...(setsListItem(values) ? ['with defaults'] : [])]
}

export function hasUnseenInputs(valued: ValuedRelease): boolean {
  const { postRenderer, enableDns } = valued.settings
  return postRenderer !== undefined || enableDns || renderFlagsOf(valued).some(readsFile)
}

export function setsFiles({ values }: ValuedRelease): boolean {
  return values.assignments.some(({ flag }) => flag === '--set-file')
}

function contentOf({ flag, value, origin }: Assignment): string {
  if (flag !== '--set-file') return value
  try {
    return readFileSync(value, 'latin1')
  } catch (cause) {
    throw new UserError(`cannot read the file to set: ${messageOf(cause)}`, { origin, cause })
  }
}
