// Most charts that can draw a random value do so only behind a switch, or when `lookup` finds no password. To learn
// whether a render does, helm gets a copy of the chart in which each random function is replaced by `fail`. A template
// can neither catch an error nor read its own source, so if that copy renders, it gives the chart's own manifest, and
// nothing in it is random. The same trick shows that a render needs no `lookup`.
//
// Example: `{{ if .Values.tls }}{{ genCA "ca" 365 }}{{ end }}` becomes `{{ if .Values.tls }}{{ fail "ca" 365 }}{{ end }}`.

import { actionCalls, replaceCalls, splitTemplate, type TemplateFunction } from './calls.ts'
import { archiveFiles, type ChartFiles, isSubchartArchive } from './content.ts'
import { isTemplate } from './template-usage.ts'

/** Undefined if every render would reach a call. One in text for `tpl` stays, so the chart must have none of those. */
export async function withTripwires(name: TemplateFunction, files: ChartFiles): Promise<ChartFiles | undefined> {
  const copy = new Map(files)
  for (const [path, file] of files) {
    const wired = !Buffer.isBuffer(file)
      ? await withTripwires(name, file)
      : isSubchartArchive(path)
        ? await withTripwires(name, await archiveFiles(file, path))
        : wiredFile(name, path, file)
    if (!wired) return undefined
    copy.set(path, wired)
  }
  return copy
}

function wiredFile(name: TemplateFunction, path: string, file: Buffer): Buffer | undefined {
  if (!isTemplate(path)) return file
  const text = file.toString('latin1')
  const replaced = replaceCalls(name, text, 'fail')
  if (replaced === text) return file
  return alwaysCalls(name, text) ? undefined : Buffer.from(replaced, 'latin1')
}

function alwaysCalls(name: TemplateFunction, template: string): boolean {
  let depth = 0
  return splitTemplate(template).actions.some((action) => {
    const isReached = depth === 0
    if (/^\{\{-?\s*(if|with|range|define|block)\b/.test(action)) depth++
    else if (/^\{\{-?\s*end\b/.test(action)) depth--
    return isReached && actionCalls(name, action)
  })
}
