import { dig, type JsonObject, listAt, textAt } from '../base/json.ts'
import { parseIfManifest, splitManifest } from './parse.ts'

export const CRD_KIND = 'CustomResourceDefinition'

const API = /^[a-z\d.-]+\/[a-z][a-z\d-]*\/[A-Za-z][A-Za-z\d]*$/

/** The `apiVersion/Kind` of each version that a CRD serves. */
export function apisOf(crd: JsonObject | undefined): string[] {
  if (crd?.kind !== CRD_KIND) return []
  return listAt(crd, 'spec', 'versions')
    .filter((version) => dig(version, 'served') !== false)
    .map(
      (version) => `${textAt(crd, 'spec', 'group')}/${textAt(version, 'name')}/${textAt(crd, 'spec', 'names', 'kind')}`,
    )
}

/**
 * The same for the CRDs in a file, which may be a template. A chart's CRDs can be megabytes of schema, so those in block
 * style are read by their indentation and not parsed.
 */
export function apisInText(text: string): string[] {
  return splitManifest(text.replaceAll('\r\n', '\n'))
    .filter((document) => /(^|[{,]\s*|^\s*(?="))"?kind"?:\s*["']?CustomResourceDefinition\b/m.test(document))
    .flatMap((document) => {
      const skimmed = skim(document)
      if (skimmed.length > 0) return skimmed
      return parseIfManifest(document.replace(/^\s*\{\{.*\}\}\s*$/gm, '')).flatMap(({ body }) => apisOf(body))
    })
    .filter((api) => API.test(api))
}

function skim(document: string): string[] {
  const spec = under(document, '', 'spec')
  const indent = firstIndent(spec)
  const names = under(spec, indent, 'names')
  const [group, kind] = [scalar(spec, indent, 'group'), scalar(names, firstIndent(names), 'kind')]
  const versions = under(spec, indent, 'versions')
  const dash = /^ *- +/m.exec(versions)?.[0]
  if (!group || !kind || !dash) return []
  const column = ' '.repeat(dash.length)
  return versions
    .split(`\n${dash}`)
    .slice(1)
    .map((item) => column + item)
    .flatMap((item) => {
      const name = scalar(item, column, 'name')
      return name && scalar(item, column, 'served') !== 'false' ? `${group}/${name}/${kind}` : []
    })
}

/** The lines between a key and the next one of its level. */
function under(text: string, indent: string, key: string): string {
  const start = new RegExp(`^${indent}${key}: *$`, 'm').exec(text)
  if (!start) return ''
  const rest = text.slice(start.index + start[0].length)
  const end = rest.search(new RegExp(`\\n${indent}[A-Za-z]`))
  return end < 0 ? rest : rest.slice(0, end)
}

function firstIndent(text: string): string {
  return /^( +)[A-Za-z]/m.exec(text)?.[1] ?? ''
}

function scalar(text: string, indent: string, key: string): string | undefined {
  return new RegExp(`^${indent}${key}: *["']?([\\w.-]+)["']? *(#.*)?$`, 'm').exec(text)?.[1]
}
