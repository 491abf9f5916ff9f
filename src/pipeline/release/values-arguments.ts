import { escapedPath, repeated } from '../../clients/helm/arguments.ts'
import { mergePlain } from '../../lang/values/merge.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import type { Assignment, ReleaseValues } from '../helmfile/project.ts'
import { unescaped } from '../helmfile/set-syntax.ts'
import { documentsForHelm } from '../helmfile/values-text.ts'
import { foldAssignments, overlap } from './fold-assignments.ts'
import type { Services } from './services.ts'

export interface ValuesCall {
  readonly args: readonly string[]
  /** For helm's standard input. */
  readonly input: string | undefined
}

type Keeper = Pick<Services, 'runtime' | 'redactor'>

/** Hands a release's values to helm so that no secret is in an argument or on the disk. */
export function valuesCall(values: ReleaseValues, commandLineSets: readonly string[], keeper: Keeper): ValuesCall {
  const piped = assignmentsToPipe(values.assignments, keeper.redactor)
  const { args, input } = documentsCall(values, piped, keeper)
  const assignments = values.assignments
    .filter((assignment) => !piped.includes(assignment))
    .flatMap(({ flag, name, value }) => [flag, `${name}=${flag === '--set-file' ? escapedPath(value) : value}`])
  return { args: [...args, ...assignments, ...repeated('--set', commandLineSets)], input }
}

export function mergeAsHelm({ documents, readsWholeFiles }: ReleaseValues): ValueMap {
  const files = documents.map(({ source }) => documentsForHelm(source, readsWholeFiles))
  return mergeMaps(files.map((sources) => mergeMaps(sources.map((source) => parseYaml(source, 'helm')))))
}

function mergeMaps(values: readonly Value[]): ValueMap {
  return values.filter((value) => value instanceof Map).reduce(mergePlain, new Map())
}

function documentsCall(values: ReleaseValues, piped: readonly Assignment[], { runtime, redactor }: Keeper): ValuesCall {
  const { documents } = values
  const secret = documents.filter((document) => document.secret || redactor.mayHoldSecret(document.source.text))
  // There is one standard input, so several secret parts have to become one document.
  if (secret.length > 1 || piped.length > 0) {
    return { args: ['--values', '-'], input: toYaml(foldAssignments(mergeAsHelm(values), piped), 'v3') }
  }
  const paths = documents.map((document) =>
    document === secret[0] ? '-' : runtime.scratch.file('values.yaml', document.source.text),
  )
  return { args: repeated('--values', paths), input: secret[0]?.source.text }
}

/**
 * The assignments that go through standard input: those that hold a secret, and those that touch the same value as one.
 * As flags the latter would always win, whatever their order.
 */
function assignmentsToPipe(assignments: readonly Assignment[], redactor: Redactor): Assignment[] {
  const movable = assignments.filter(({ flag }) => flag !== '--set-file')
  const piped = new Set(movable.filter(({ secret, value }) => secret || isSecretText(unescaped(value), redactor)))
  for (const one of piped) for (const other of movable) if (overlap(one, other)) piped.add(other)
  return movable.filter((assignment) => piped.has(assignment))
}

/**
 * Moving an integer into a document would make it a float, so one that merely equals a secret, as `1` may, stays a
 * flag.
 */
function isSecretText(text: string, redactor: Redactor): boolean {
  return !/^\d{1,3}$/.test(text) && redactor.mayHoldSecret(text)
}
