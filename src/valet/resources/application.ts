import { type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { loadedPath, text } from '../format/fields.ts'
import { impliedStep, readDocument, stepsReader } from '../format/read.ts'
import {
  type Decoder,
  Entries,
  listOf,
  mapped,
  ownValues,
  readText,
  readTexts,
  readValues,
  record,
} from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { Action, NestedRunbook, Runbook } from '../step.ts'
import { podWaitTask } from '../steps/wait-for-pods.ts'
import { helmChart } from './helm-chart.ts'
import { manifest, manifests } from './manifests.ts'
import { namespace } from './namespace.ts'
import { RESOURCE_ATTEMPTS, type Resource, resourceTask, type Verb } from './resource.ts'
import { secret } from './secret.ts'
import { template } from './template.ts'

const KEYS = ['name', 'namespace', 'values', 'requiredValues', 'resources']

/** Valet reads no `flags` on a reference, but accepts them. */
export const referenceFields = { registry: text(), path: loadedPath, values: ownValues, flags: listOf(text()) }

/** The keys that make a resource, in an application or under `apply` and `delete`. */
export function resourceTypes(verb: Verb): Readonly<Record<string, Decoder<Action>>> {
  const task = (shape: Decoder<Resource>): Decoder<Action> =>
    mapped(shape, (resource) => resourceTask(verb, resource, RESOURCE_ATTEMPTS))
  return {
    namespace: task(namespace),
    helmChart: task(helmChart),
    secret: task(secret),
    template: task(template),
    manifest: task(manifest),
    manifests: task(manifests),
    application: applicationReference(verb),
  }
}

export function applicationReference(verb: Verb): Decoder<NestedRunbook> {
  const removes = verb === 'delete'
  return mapped(record(referenceFields), ({ registry, path, values }) => ({
    description: `${removes ? 'uninstall' : 'install'} the application ${path}`,
    removes,
    docs: () => referenceDocs(removes ? 'teardown' : 'run', registry, path),
    yaml: (files) => files.in(registry).text(path),
    async open(outer) {
      const files = outer.in(registry)
      return { runbook: readApplication(await files.source(path)), values, files }
    },
  }))
}

export function referenceDocs(command: 'run' | 'teardown', registry: string, path: string): string {
  return commands(['hf', 'workflow', command, '-f', path, ...(registry ? ['--registry', registry] : [])])
}

/** An application is a runbook that applies its resources and then waits for its pods. */
export function readApplication(file: SourceFile): Runbook {
  return readDocument(sourceOf(file), 'the application', (node, place) => {
    const entries = new Entries(node, KEYS, place)
    // The name only tells people what the file is.
    entries.read('name', readText, 'name')
    const waiting = mapped(text({ key: 'Namespace', default: 'default' }), (name) => podWaitTask(name))
    return {
      file,
      setup: [],
      steps: [
        ...entries.read('resources', stepsReader('resource', resourceTypes('apply')), 'resources'),
        entries.read('namespace', impliedStep('the last step', waiting), 'namespace'),
      ],
      cleanupSteps: [],
      values: entries.read('values', readValues, 'values'),
      requiredValues: entries.read('requiredValues', readTexts, 'requiredValues'),
      flags: [],
    }
  })
}
