import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { field, listField, parseFields, textField, textOf } from '../content/fields.ts'
import { CHANGES_ANNOTATION } from '../content/metadata.ts'

export interface IndexEntry {
  readonly version: string
  readonly url: string
  /** Empty if the index states none. */
  readonly digest: string
  /** The chart's notes on this version. */
  readonly changes?: string
}

interface Listing {
  readonly names: readonly string[]
  readonly entries: readonly IndexEntry[] | undefined
}

/** The versions of one chart. Only that chart's lines are parsed, unless the index has an unusual layout. */
export function indexEntries(index: Buffer, name: string, label: string): readonly IndexEntry[] {
  const { names, entries } = fromJson(index, name) ?? fromLines(index, name, label) ?? fromWhole(index, name, label)
  if (entries) return entries.filter((entry) => entry.url !== '')
  throw new UserError(`${label} lists no chart named "${name}"`, { hint: suggest(name, names) })
}

function fromLines(index: Buffer, name: string, label: string): Listing | undefined {
  // One character for each byte, so that offsets hold for the buffer too.
  const text = index.toString('latin1')
  const head = /^entries:[ \t]*\r?\n(?= +[^\s#-])/m.exec(text)
  if (!head) return undefined
  const start = head.index + head[0].length
  const indent = /^ +/.exec(text.slice(start, start + 100))?.[0]
  const section = text.slice(start).split(/\n(?=[^\s#])/, 1)[0] ?? ''
  const keys = [...section.matchAll(new RegExp(`^${indent}(?![\\s#]|-\\s)["']?([^"':\\n]*)`, 'gm'))]
  const names = keys.map((key) => key[1] ?? '')
  const position = names.lastIndexOf(name)
  if (position < 0) return { names, entries: undefined }
  const [from = 0, to = section.length] = [keys[position]?.index, keys[position + 1]?.index]
  try {
    return {
      names,
      entries: listField(parseFields(index.subarray(start + from, start + to), label), name).map(entryOf),
    }
  } catch (error) {
    // An alias may refer to another chart's lines.
    if (error instanceof UserError) return undefined
    throw error
  }
}

function fromWhole(index: Buffer, name: string, label: string): Listing {
  const root = index.includes('apiVersion') ? parseFields(index, label) : undefined
  if (!field(root, 'apiVersion')) throw new UserError(`${label} is not the index of a chart repository`)
  const charts = field(root, 'entries')
  const names = charts?.kind === 'mapping' ? charts.entries.map(({ key }) => key.text) : []
  return { names, entries: field(charts, name) && listField(charts, name).map(entryOf) }
}

/** `helm repo index --json` writes this. */
function fromJson(index: Buffer, name: string): Listing | undefined {
  if (index[0] !== '{'.charCodeAt(0)) return undefined
  try {
    const charts: Record<
      string,
      { version?: string; urls?: string[]; digest?: string; annotations?: Record<string, unknown> }[]
    > = JSON.parse(index.toString()).entries
    const entries = Object.hasOwn(charts, name) ? charts[name] : undefined
    return {
      names: Object.keys(charts),
      entries: entries?.map(({ version, urls, digest, annotations }) =>
        entry(`${version}`, `${urls?.[0] ?? ''}`, `${digest}`, `${annotations?.[CHANGES_ANNOTATION] ?? ''}`),
      ),
    }
  } catch {
    return undefined
  }
}

function entryOf(node: YamlNode): IndexEntry {
  const changes = textField(field(node, 'annotations'), CHANGES_ANNOTATION)
  return entry(textField(node, 'version'), textOf(listField(node, 'urls')[0]), textField(node, 'digest'), changes)
}

function entry(version: string, url: string, digest: string, changes: string): IndexEntry {
  return {
    version,
    url,
    digest: /^(?:sha256:)?([0-9a-f]{64})$/.exec(digest.toLowerCase())?.[1] ?? '',
    ...(changes && { changes }),
  }
}
