import { sourceOf } from '../../src/base/errors/source.ts'
import type { ValueMap } from '../../src/lang/values/value.ts'
import { type Outline, outlineOf } from '../../src/pipeline/charts/content/outline.ts'
import { parseValues } from '../../src/pipeline/helmfile/values-text.ts'

/** The outline of a chart with these files. */
export function outlineWith(files: Readonly<Record<string, string>>): Promise<Outline> {
  const all = { 'Chart.yaml': 'name: app\nversion: 1.0.0', ...files }
  return outlineOf(new Map(Object.entries(all).map(([path, text]) => [path, Buffer.from(text)])))
}

export function valuesIn(text: string): ValueMap {
  return parseValues(sourceOf({ path: 'values.yaml', text }), 'helm')
}
