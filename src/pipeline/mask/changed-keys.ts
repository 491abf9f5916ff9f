/**
 * Says which keys differ in a document that a Secret holds, and never their values. A key may be a secret too, as a
 * user's name in a password file is, so one is named only if it stands in plain in git or in the chart.
 */

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { sourceOf } from '../../base/errors/source.ts'
import type { YamlNode } from '../../lang/yaml/node.ts'
import { parseYamlNodes } from '../../lang/yaml/parse.ts'
import { isDocument } from '../../secrets/redact/inner-values.ts'
import { MASK, type Redactor } from '../../secrets/redact/redactor.ts'

/** The keys and list positions that lead to a value. */
type Path = readonly (string | number)[]
type Leaf = readonly [path: Path, text: string]

const MAX_NAMED = 8
/** Aliases can expand without bound. */
const MAX_NODES = 50_000

/** Such as `changed: smtp.host; added: smtp.port`. Empty if either text is no document, or no key can be named. */
export function changedKeys(old: string, fresh: string, redactor: Redactor): string {
  if (!isDocument(old) || !isDocument(fresh)) return ''
  const [before, after] = [byPath(old), byPath(fresh)]
  if (before.size === 0 || after.size === 0) return ''
  const groups = {
    changed: [...after].filter(([id, [, text]]) => before.has(id) && before.get(id)?.[1] !== text),
    added: [...after].filter(([id]) => !before.has(id)),
    removed: [...before].filter(([id]) => !after.has(id)),
  }
  const isShown = (key: string): boolean => redactor.isPlain(key) && !redactor.mayHoldSecret(key)
  const nameOf = (path: Path): string =>
    path
      .map((step) => (typeof step === 'number' ? `[${step}]` : `.${isShown(step) ? step : MASK}`))
      .join('')
      .replace(/^\./, '')
  const said = Object.entries(groups).flatMap(([word, leaves]) => {
    const names = [...new Set(leaves.map(([, [path]]) => nameOf(path)))]
    const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : ''
    return names.length > 0 ? `${word}: ${names.slice(0, MAX_NAMED).join(', ')}${more}` : []
  })
  const paths = Object.values(groups).flatMap((leaves) => leaves.flatMap(([, [path]]) => path))
  return paths.some((step) => typeof step === 'string' && isShown(step)) ? said.join('; ') : ''
}

function byPath(text: string): Map<string, Leaf> {
  const leaves = new Map<string, Leaf>()
  for (const [path, value] of yamlLeaves(text) ?? assignments(text)) {
    const id = JSON.stringify(path)
    leaves.set(id, [path, `${leaves.get(id)?.[1] ?? ''}\n${value}`])
  }
  return leaves
}

/** For JSON too. Undefined for any other text. */
function yamlLeaves(text: string): Leaf[] | undefined {
  const leaves: Leaf[] = []
  let nodes = 0
  const visit = (node: YamlNode, path: Path): void => {
    if (++nodes > MAX_NODES) return
    if (node.kind === 'scalar') leaves.push([path, node.text])
    else if (node.kind === 'sequence') for (const [index, item] of node.items.entries()) visit(item, [...path, index])
    else for (const { key, value } of node.entries) visit(value, [...path, key.text])
  }
  try {
    for (const root of parseYamlNodes(sourceOf({ path: 'text', text, secret: true }))) visit(root, [])
  } catch (error) {
    return ignoreUserError(error)
  }
  if (nodes > MAX_NODES) return []
  return leaves.some(([path]) => path.some((step) => typeof step === 'string')) ? leaves : undefined
}

/** The `key = value` lines of dotenv, INI, TOML and properties files, each under its `[section]`. */
function assignments(text: string): Leaf[] {
  let section: Path = []
  return text.split('\n').flatMap((line): Leaf[] => {
    const [, heading] = /^\s*\[+([\w./-]+)\]+\s*$/.exec(line) ?? []
    if (heading) section = [heading]
    const [, key, value = ''] = /^\s*(?:export +)?([\w./-]+)\s*=(.*)/.exec(line) ?? []
    return key ? [[[...section, key], value.trim()]] : []
  })
}
