import { type Document, isCollection, isMap, parseAllDocuments, Scalar, visit } from 'yaml'
import { UserError } from '../../../base/errors/user-error.ts'
import { resolvePlain } from '../../../lang/yaml/scalar.ts'
import type { Manifests } from './static-chart.ts'

/** Gives `namespace` to every object that has none, of whatever kind. */
export function fillNamespace(manifests: Manifests, namespace: string): Manifests {
  return new Map([...manifests].map(([path, text]) => [path, fillFile(path, text, namespace)]))
}

function fillFile(path: string, text: string, namespace: string): string {
  // With no types, each scalar is written back as it was read: `0755` and `yes` keep their meaning.
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false })
  const written = [...documents].map((document) => {
    const [error] = document.errors
    if (error) throw new UserError(`${path} is not valid YAML, at line ${lineOf(text, error.pos[0])}: ${error.message}`)
    fillDocument(document, namespace)
    spellOutFlowNulls(document)
    return document.toString({ directives: false, lineWidth: 0, flowCollectionPadding: false })
  })
  return written.join('---\n')
}

function fillDocument(document: Document, namespace: string): void {
  const metadata = isMap(document.contents) ? document.get('metadata') : undefined
  if (!isMap(metadata) || metadata.has('namespace')) return
  const value = new Scalar(namespace)
  if (resolvePlain(namespace, 'helm') !== namespace) value.type = Scalar.QUOTE_DOUBLE
  metadata.set('namespace', value)
}

/** `{a: , b: 1}` would be written as `{a:, b: 1}`, where Go reads the key `a:`. */
function spellOutFlowNulls(document: Document): void {
  visit(document, {
    Scalar(role, node, ancestors) {
      const isEmpty = role === 'value' && node.value === '' && node.type === Scalar.PLAIN && !node.tag
      if (isEmpty && ancestors.some((one) => isCollection(one) && one.flow)) node.value = 'null'
    },
  })
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}
