import { type Source, sliceSource } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import type { YamlDialect } from '../../lang/yaml/node.ts'
import { type DecodeOptions, parseYaml } from '../../lang/yaml/parse.ts'
import { namingCauses } from '../../lang/yaml/pasted.ts'

/** The map in a values file. An empty file is an empty map. */
export function parseValues(source: Source, dialect: YamlDialect, options?: DecodeOptions): ValueMap {
  const value = namingCauses(() => parseYaml(source, dialect, options)) ?? new Map()
  if (value instanceof Map) return value
  throw new UserError(`a values file must hold a map, not ${Array.isArray(value) ? 'a list' : 'a single value'}`, {
    origin: source.originAt(Math.max(0, source.text.search(/^(?!---)[ \t]*[^\s#]/m))),
  })
}

/** The YAML documents of a values file that helm reads, each by itself. */
export function documentsForHelm(source: Source, readsWholeFiles = false): Source[] {
  if (!readsWholeFiles) return [source]
  const starts = [0, ...Array.from(source.text.matchAll(/\n---[ \t]*(?:#.*)?$/gm), ({ index }) => index + 1)]
  return starts.map((start, index) => sliceSource(source, start, starts[index + 1]))
}

export function isRenderedByName(path: string): boolean {
  return path.endsWith('.gotmpl')
}
