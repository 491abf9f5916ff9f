import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeWhole } from '../base/system/write-whole.ts'

/** Writes a program of that name which starts this very hf with this very Node, and gives its path. */
export function writeLauncher(folder: string, name: 'hf' | 'helmfile'): string {
  const here = fileURLToPath(import.meta.url)
  const entry = join(dirname(here), '..', 'cli', here.endsWith('.ts') ? 'main.ts' : 'index.js')
  const words = [process.execPath, entry, ...(name === 'helmfile' ? ['--as-helmfile'] : [])]
  const quoted = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ')
  const path = join(folder, name)
  writeWhole(path, `#!/bin/sh\nexec ${quoted} "$@"\n`, 0o755)
  if (process.platform === 'win32') writeWhole(`${path}.cmd`, `@"${words.join('" "')}" %*\r\n`)
  return path
}
