import { resolve } from 'node:path'
import { placing, UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { toJson } from '../../lang/values/json.ts'
import type { Value } from '../../lang/values/value.ts'
import type { SecretReference } from '../../secrets/sources/sources.ts'
import type { LoaderContext } from './loader-context.ts'
import { originOf } from './places.ts'
import type { Assignment } from './project.ts'
import { holdsReference, referencesIn } from './references.ts'
import type { Renderer } from './rendering/renderer.ts'
import type { ReleaseSpec, SetValue } from './spec.ts'

export function referencesOfAssignments(
  { set = [], setString = [] }: ReleaseSpec,
  directory: string,
): SecretReference[] {
  return [...set, ...setString].flatMap((entry) => referencesIn(textsOf(entry), directory, originOf(entry)))
}

/** `set`, `setString` and `env` as helm takes them. Their references must have been fetched. */
export function assignmentsOf(
  spec: ReleaseSpec,
  directory: string,
  renderer: Renderer,
  host: LoaderContext,
): Assignment[] {
  const sets = (spec.set ?? []).flatMap((entry) =>
    !entry.value && entry.file ? fromFile(entry, entry.file, directory, renderer) : fromText('--set', entry, renderer),
  )
  const strings = (spec.setString ?? []).flatMap((entry) => fromText('--set-string', entry, renderer))
  return [...sets, ...strings, ...(spec.env ?? []).map((entry) => fromVariable(entry, renderer, host))]
}

function textsOf({ value, values = [] }: SetValue): string[] {
  return value ? [value] : values.filter((item) => typeof item === 'string')
}

/** An entry with no value is dropped. */
function fromText(flag: '--set' | '--set-string', entry: SetValue, { answers }: Renderer): Assignment[] {
  const { value, values = [] } = entry
  if (!value && values.length === 0) return []
  const text = (item: Value): string => {
    const filled = typeof item === 'string' ? answers.fill(item) : item
    return escapeForSet(typeof filled === 'string' ? filled : placing(originOf(entry, 'values'), () => toJson(filled)))
  }
  const secret = textsOf(entry).some(holdsReference)
  return [{ ...common(entry), flag, value: value ? text(value) : `{${values.map(text).join(',')}}`, secret }]
}

function fromFile(entry: SetValue, file: string, directory: string, { inputs }: Renderer): Assignment {
  const path = resolve(directory, file)
  const kind = placing(originOf(entry, 'file'), () => kindOfPath(path))
  if (kind !== 'file') {
    throw new UserError(`the file ${file} ${kind ? 'is a folder' : 'does not exist'}`, {
      origin: originOf(entry, 'file'),
    })
  }
  inputs.add({ kind: 'file', path })
  return { ...common(entry), flag: '--set-file', value: path, secret: false }
}

function fromVariable(entry: SetValue, { inputs }: Renderer, { secrets }: LoaderContext): Assignment {
  const name = entry.value ?? ''
  // Unlike `requiredEnv`, this takes an empty value.
  const value = secrets.variable(name) ?? secrets.variable(name, true)
  if (value === undefined) throw new UserError(`the variable ${name} is not set`, { origin: originOf(entry, 'value') })
  inputs.add({ kind: 'variable', name })
  return { ...common(entry), flag: '--set', value: escapeForSet(value), secret: false }
}

function common(entry: SetValue): Pick<Assignment, 'name' | 'origin'> {
  return { name: escapeForSet(entry.name ?? ''), origin: originOf(entry) }
}

/** Dots and backslashes are left to helm, so that a name can escape a dot. */
function escapeForSet(text: string): string {
  return text.replace(/[{},]/g, '\\$&')
}
