import { sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { Json } from '../../../base/json.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { parseYamlNodes } from '../../../lang/yaml/parse.ts'
import { resolvePlain } from '../../../lang/yaml/scalar.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import { MASK } from '../../../secrets/redact/spans.ts'

/** JSON or YAML that a string holds. */
export interface Embedded {
  readonly format: 'JSON' | 'YAML'
  /** In YAML each scalar is its spelling, since the program that reads it may tell `1.10` from `1.1`. */
  readonly value: Json
  readonly comments: readonly string[]
}

/** YAML would read a mask as an alias, so this character stands in for it. */
const MASK_STAND_IN = '\uE000'
/** Aliases can expand without bound, and the line diff of such a text is shorter anyway. */
const ALIAS = /[-:,[]\s+\*\w|\[\*\w/
const NUMBER_THAT_ROUNDS = /[:,[]\s*-?\d{16}/
const LOOKS_LIKE_YAML = /^\s*[{[]|^\s*(- |[\w"'./-]+:\s)/m

/** Undefined for any other text, and where comparing by key could hide a change. */
export function embeddedIn(text: string): Embedded | undefined {
  const isFlow = /^\s*[{[]/.test(text)
  const json = isFlow && !NUMBER_THAT_ROUNDS.test(text) ? jsonIn(text) : undefined
  if (json) return { format: 'JSON', value: json, comments: [] }
  if (!isFlow && !text.includes('\n')) return undefined
  if (!LOOKS_LIKE_YAML.test(text) || ALIAS.test(text) || text.includes(MASK_STAND_IN)) return undefined
  try {
    const source = sourceOf({ path: 'text', text: text.replaceAll(MASK, MASK_STAND_IN), secret: true })
    const [root, ...more] = parseYamlNodes(source)
    if (!root || more.length > 0 || root.kind === 'scalar') return undefined
    // A script with a colon in a command can pass for a mapping.
    if (root.kind === 'mapping' && root.entries.some(({ key }) => /\s/.test(key.text))) return undefined
    const value = spelled(root)
    const data = JSON.stringify(value)
    const comments = text.match(/(?<=^|\s)#.*/gm) ?? []
    return {
      format: 'YAML',
      value,
      comments: comments.filter((one) => !data.includes(JSON.stringify(one).slice(1, -1))),
    }
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

function spelled(node: YamlNode): Json {
  if (node.kind === 'sequence') return node.items.map(spelled)
  if (node.kind === 'mapping') {
    const map = Object.fromEntries(node.entries.map(({ key, value }) => [withMasks(key.text), spelled(value)]))
    if (Object.keys(map).length < node.entries.length) throw new UserError('a key is repeated')
    return map
  }
  const text = withMasks(node.text)
  const needsQuotes = node.style !== 'plain' && (typeof resolvePlain(text, 'v2') !== 'string' || /^ | $/.test(text))
  return `${node.tag ? `${node.tag} ` : ''}${needsQuotes ? `"${text}"` : text}`
}

function withMasks(text: string): string {
  return text.replaceAll(MASK_STAND_IN, MASK)
}
