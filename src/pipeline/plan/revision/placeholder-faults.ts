/**
 * Whether a placeholder caused an error. That a release has one is not enough: the error must lead back to it.
 *
 * For example, `db.password` is a placeholder. "at '/db/password': does not match pattern" names its key, and a `fail` two
 * lines below `.Values.db.password` reads it, so both are excused. "the values file mial.yaml does not exist" is not.
 */

import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { type Origin, positionOf } from '../../../base/errors/source.ts'
import type { UserError } from '../../../base/errors/user-error.ts'
import { soundsSecret } from '../../../base/secret-names.ts'
import { toPlain } from '../../../lang/values/plain.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { BadFileError } from '../../../secrets/sops/encrypted-file.ts'
import { isOpaquePlaceholder } from '../../../secrets/sources/placeholder.ts'
import type { PlaceholderRecord } from '../../../secrets/sources/placeholder-record.ts'
import { fileIn, filesOf, packedSubcharts } from '../../charts/content/content.ts'
import { unknownSecretsOf } from '../../helmfile/lazy-secrets/environment.ts'
import { stateValuesOf } from '../../helmfile/loading/layers.ts'
import { isRenderedByName } from '../../helmfile/values-text.ts'
import type { FailedSide } from './failed-side.ts'
import { leavesOfValues } from './value-changes.ts'

/** A placeholder is there and is not empty, so it causes none of these. */
const OF_ANOTHER_KIND = /\brequired\b(?!Env)|missing propert|additional propert|nil pointer|parse error at|not defined/i
const TEMPLATE_PLACE = /(templates\/[^\s:)]+)(?::(\d+))?/g
const LINES_ABOVE = 5

/** `isNewFailure`: the base renders, with the placeholders that it has. */
export async function isCausedByPlaceholder(
  error: UserError,
  side: FailedSide,
  isNewFailure: boolean,
): Promise<boolean> {
  const { record } = side.services.host.secrets
  if (!record || error instanceof BadFileError) return false
  if (side.stage !== 'render')
    return record.isIn(error.message) || (error.origin !== undefined && readsPlaceholder(error.origin, side, record))
  if (!isNewFailure && lacksWholeMaps(side, record)) return true

  const paths = [...leavesOfValues(side.values)].flatMap(([path, { text }]) => (record.isIn(text) ? path : []))
  const keys = paths.flatMap(lastKeyOf)
  const templates = keys.length > 0 ? await failingLines(error, side, isNewFailure) : ''
  // A schema lists each value that it refuses, and one true mistake among them is enough.
  const faults = error.message.match(/^\s*- .*/gm) ?? [error.message]
  return faults.every(
    (fault) =>
      record.isIn(fault) ||
      (!OF_ANOTHER_KIND.test(fault) && keys.some((key) => namesKey(fault, key) || readsKey(templates, key))),
  )
}

/** Some placeholders are empty maps, so that any value may be lacking. */
function lacksWholeMaps({ target, values }: FailedSide, record: PlaceholderRecord): boolean {
  return (
    unknownSecretsOf(target.state.environment).length > 0 ||
    values.documents.some(({ secret, source }) => secret && isOpaquePlaceholder(source.text)) ||
    values.inputs.some((input) => input.kind === 'reference' && record.emptied.has(input.text))
  )
}

/** Whether the line of a values template reads a placeholder, by itself or through a variable of the template. */
function readsPlaceholder(origin: Origin, { target }: FailedSide, record: PlaceholderRecord): boolean {
  if (!isRenderedByName(origin.file.path)) return false
  const stateLeaves = [...leavesOf(toPlain(stateValuesOf(target.state)))]
  const keys = stateLeaves.flatMap(([path, leaf]) => (record.isIn(String(leaf)) ? lastKeyOf(path) : []))
  const words = [
    ...record.missedVariables,
    ...(record.lacksSecrets ? ['fetchSecretValue', 'expandSecretRefs'] : []),
    ...(record.programs.notes().length > 0 ? ['exec', 'envExec'] : []),
  ]
  const isTainted = (line: string): boolean =>
    keys.some((key) => readsKey(line, key)) || line.split(/[^\w$]+/).some((word) => words.includes(word))
  const { line, lineText } = positionOf(origin)
  for (const earlier of origin.file.text.split('\n').slice(0, line - 1))
    if (isTainted(earlier)) words.push(...(earlier.match(/\$\w+(?=(?:\s*,\s*\$\w+)?\s*:?=)/g) ?? []))
  return isTainted(lineText)
}

/** The lines of the chart's templates at which helm stopped. Without a line number, the whole file if it never worked. */
async function failingLines({ message }: UserError, side: FailedSide, isNewFailure: boolean): Promise<string> {
  const { prepared, services } = side
  const charts = await services.charts()
  const source = prepared && (await charts.source({ ...prepared, host: services.host }).catch(ignoreUserError))
  if (!source || source.kind === 'path') return ''
  const own = await filesOf(source)
  const all = [own, ...(await packedSubcharts(own))]
  const excerpts = [...message.matchAll(TEMPLATE_PLACE)].flatMap(([, path = '', line]) =>
    all.flatMap((files) => {
      const lines = fileIn(files, path)?.toString().split('\n') ?? []
      if (line) return lines.slice(Math.max(0, Number(line) - 1 - LINES_ABOVE), Number(line))
      return isNewFailure ? [] : lines
    }),
  )
  return excerpts.join('\n')
}

function lastKeyOf(path: string): string[] {
  return /([\w-]+)["\]]*$/.exec(path.replace(/(\[\d+\])+$/, ''))?.slice(1) ?? []
}

function namesKey(message: string, key: string): boolean {
  return new RegExp(`${soundsSecret(key) ? '\\b' : '(?:[./]|- )'}${key}(?![\\w-]|\\.(?:ya?ml|tpl))`, 'i').test(message)
}

function readsKey(template: string, key: string): boolean {
  return new RegExp(`[."]${key}(?![\\w-])`).test(template)
}
