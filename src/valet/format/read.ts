import { type Source, type SourceFile, sourceOf } from '../../base/errors/source.ts'
import type { UserError } from '../../base/errors/user-error.ts'
import type { YamlNode } from '../../lang/yaml/node.ts'
import { parseYamlNodes } from '../../lang/yaml/parse.ts'
import { namingCause, namingCauses } from '../../lang/yaml/pasted.ts'
import type { Action, Runbook, Step, StepTypes } from '../step.ts'
import {
  complain,
  type DecodeContext,
  type Decoder,
  Entries,
  itemsOf,
  present,
  readChoice,
  readText,
  readTexts,
  readValues,
  unusable,
} from './shape.ts'

type Reader<T> = (node: YamlNode | undefined, place: DecodeContext) => T

const KEYS = ['setup', 'steps', 'cleanupSteps', 'values', 'requiredValues', 'flags', 'cluster']

/** The keys that a step has beside its type. */
export const STEP_KEYS = ['id', 'values', 'flags']

/** Reads one YAML document, and throws every problem that `reader` finds in it. */
export function readDocument<T>(source: Source, name: string, reader: Reader<T>): T {
  const problems: UserError[] = []
  const [node, second] = namingCauses(() => parseYamlNodes(source)).filter(present)
  const place = { name, origin: node?.origin ?? source.originAt(0), problems }
  if (second) complain({ ...place, origin: second.origin }, `${name} must be a single YAML document`)
  const result = reader(node, place)
  throwAll(problems.map(namingCause).sort((a, b) => (a.origin?.offset ?? 0) - (b.origin?.offset ?? 0)))
  return result
}

export function throwAll(problems: readonly unknown[]): void {
  if (problems.length > 0) throw problems.length === 1 ? problems[0] : new AggregateError(problems)
}

export function readRunbook(file: SourceFile, types: StepTypes): Runbook {
  return readDocument(sourceOf(file), 'the workflow', (node, place) => {
    const entries = new Entries(node, KEYS, place)
    const steps = (key: string, noun: string): Step[] => entries.read(key, stepsReader(noun, types), key)
    const cluster = entries.has('cluster')
    return {
      file,
      cluster: cluster
        ? entries.read('cluster', impliedStep('the cluster', types.ensureCluster), 'cluster')
        : undefined,
      setup: steps('setup', 'setup step'),
      steps: steps('steps', 'step'),
      cleanupSteps: steps('cleanupSteps', 'cleanup step'),
      values: entries.read('values', readValues, 'values'),
      requiredValues: entries.read('requiredValues', readTexts, 'requiredValues'),
      flags: entries.read('flags', readNames, 'flags'),
    }
  })
}

/** A list of maps, each with one of `types` as a key. */
export function stepsReader(noun: string, types: Readonly<Record<string, Decoder<Action>>>): Reader<Step[]> {
  return (list, { problems, ...outer }) =>
    itemsOf(list, { ...outer, problems }).map((node, index) => {
      const place = { name: `${noun} ${index + 1}`, origin: node.origin, problems }
      const entries = new Entries(present(node), [...Object.keys(types), ...STEP_KEYS], place)
      const id = entries.read('id', readText, 'id').text
      return {
        id,
        title: id ? `${place.name} (${id})` : place.name,
        origin: node.origin,
        values: entries.read('values', readValues, 'values'),
        flags: entries.read('flags', readNames, 'flags'),
        action: readChoice(entries, types, place) ?? unusable,
      }
    })
}

/** Reads a key such as `cluster` as a step of its own. */
export function impliedStep(title: string, shape: Decoder<Action>): Reader<Step> {
  return (node, place) => ({
    id: '',
    title,
    origin: place.origin,
    values: new Map(),
    flags: [],
    action: shape(node, place),
  })
}

function readNames(node: YamlNode | undefined, place: DecodeContext): string[] {
  return readTexts(node, place).map(({ text }) => text)
}
