import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { kindOfPath } from '../../../base/paths.ts'

const MAX_SCRIPT_BYTES = 200_000

/** Whether a hook may call helm: by its own words, or by those of a script or Makefile that it runs. */
export function mentionsHelm(words: readonly string[], directory: string): boolean {
  const names = words.flatMap((word) => word.split(/[\s;&|'"]+/)).filter((name) => /^[\w./\\:-]{1,255}$/.test(name))
  const paths = [...names, ...(names.includes('make') ? ['Makefile'] : [])].map((name) => resolve(directory, name))
  const scripts = paths.filter(
    (path) => !/\.(ya?ml|json)$/.test(path) && kindOfPath(path) === 'file' && isSmallFile(path),
  )
  return [...words, ...scripts.map((path) => readFileSync(path, 'latin1'))].some((text) =>
    /\bhelm\b(?![.-]\w|\/)|\bHELM_BIN/.test(text.replace(/\.exe\b/g, '')),
  )
}

function isSmallFile(path: string): boolean {
  const stats = statSync(path)
  return stats.isFile() && stats.size <= MAX_SCRIPT_BYTES
}
