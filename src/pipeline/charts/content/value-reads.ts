/**
 * Which values a chart's templates may read, judged from their text alone. It errs towards "read": it only chooses the
 * suspects that helm is then asked about.
 *
 * For example, `{{ with .Values.web }}{{ .port }}{{ toYaml .labels }}{{ end }}` gives the path `web`, which is handed
 * on; the loose names `port` and `labels`, which may belong to anything handed on; and `labels` as printed whole.
 */

import { splitTemplate } from './calls.ts'

/** Each path is its keys joined by dots, and the empty path is all the values. */
export interface ValueReads {
  /** Every path that is spelled out from `.Values`, and each start of one. */
  readonly paths: Set<string>
  /** Names that are looked up in something other than `.Values`, or that stand in quotes. */
  readonly looseNames: Set<string>
  /** Paths that go into a variable, a block or a function. `*.name` is any path that ends in that name. */
  readonly handedOn: Set<string>
  /** Paths that are printed or walked whatever their keys, written in the same way. */
  readonly whole: Set<string>
}

const TERM = /"((?:[^"\\\n]|\\.)*)"|(\$\w*|\))?((?:\.\w+)+)|(\$\w+)|(?<![\w)])\.(?!\w)/g
const TAKES_WHOLE = /\b(to(Yaml|Json|PrettyJson|RawJson|Toml)\w*|mustTo\w+|range|keys|values)\b|tplvalues|[rR]ender/
const KEYWORD = /^\{\{-?\s*(else\s+)?(if|with|range|define|block|end)\b/
const COLLECTS = /\b(set|append)\s+\$|\bdict\s+"/
const ASSIGNED = /^\{\{-?\s*(?:(?:with|if)\s+)?(\$\w+)\s*:?=/

export function valueReadsIn(templates: readonly string[]): ValueReads {
  const reads: ValueReads = { paths: new Set(), looseNames: new Set(), handedOn: new Set(), whole: new Set() }
  for (const text of templates) readTemplate(text, reads)
  return reads
}

function readTemplate(text: string, reads: ValueReads): void {
  /** What the dot stands for in each open block. */
  const dots: (readonly string[])[] = []
  const variables = new Map<string, readonly string[]>()
  for (const written of splitTemplate(text).actions) {
    const action = spelledOut(written)
    const [, isElse, keyword] = KEYWORD.exec(action) ?? []
    if (keyword === 'end' || isElse) dots.pop()
    if (keyword === 'end') continue
    const dot = dots.at(-1) ?? []
    const used = [...action.matchAll(TERM)].flatMap(([term, quoted, , chain, variable]) => {
      for (const name of quoted?.split('.') ?? []) reads.looseNames.add(name)
      if (quoted?.includes('.Values.')) readTemplate(`{{ ${quoted.replace(/\{\{|\}\}|\\/g, ' ')} }}`, reads)
      if (chain) return readChain(chain.slice(1).split('.'), reads)
      return (variable ? variables.get(variable) : term === '.' ? dot : undefined) ?? []
    })
    const onlyTests = keyword === 'if' && !/\b(include|index|get|dig|hasKey|pluck)\b|\)\.|:=/.test(action)
    if (!onlyTests) for (const path of used) reads.handedOn.add(path)
    if (TAKES_WHOLE.test(action)) for (const path of used) reads.whole.add(path)
    const variable = ASSIGNED.exec(action)?.[1]
    // To walk a collection that holds a map is not to walk that map.
    if (variable) variables.set(variable, COLLECTS.test(action) ? [] : [...new Set(used)])
    if (keyword) dots.push(keyword === 'if' ? dot : keyword === 'with' ? used : [])
  }
}

/** Writes `(.Values.a).b` and `index .Values.a "b"` as `.Values.a.b`. */
function spelledOut(action: string): string {
  if (!action.includes('index') && !/\)\.\w/.test(action)) return action
  const plain = action
    .replace(/\bindex\s+(\$?[\w.]*\.Values[\w.]*)((?:\s+"\w+")+)(?=\s*[)|}-])/g, (_, root: string, keys: string) =>
      [root, ...(keys.match(/\w+/g) ?? [])].join('.'),
    )
    .replace(/\(\s*(\$?[\w.]+)\s*\)(?=\.\w)/g, '$1')
  return plain === action ? action : spelledOut(plain)
}

function readChain(names: readonly string[], { paths, looseNames }: ValueReads): string {
  const start = names.indexOf('Values') + 1
  if (start === 0) {
    for (const name of names) looseNames.add(name)
    return `*.${names.at(-1)}`
  }
  for (let end = start + 1; end <= names.length; end++) paths.add(names.slice(start, end).join('.'))
  return names.slice(start).join('.')
}
