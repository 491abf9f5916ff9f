// `npm start`: reviews examples/shop-change as a change to examples/shop. Further arguments go to `hf diff`.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../src/base/system/program.ts'
import { ensureTool } from '../test/rig/tools.ts'

const root = join(import.meta.dirname, '..')
const helm = findProgram('helm', { cwd: root, env: process.env }) ?? (await ensureTool('helm4'))
const project = mkdtempSync(join(tmpdir(), 'hf-demo-'))

function git(...args: string[]): void {
  const settings = ['user.name=demo', 'user.email=demo@example.test', 'commit.gpgSign=false'].flatMap((one) => [
    '-c',
    one,
  ])
  execFileSync('git', [...settings, ...args], { cwd: project, stdio: ['ignore', 'ignore', 'inherit'] })
}

try {
  cpSync(join(root, 'examples', 'shop'), project, { recursive: true })
  git('init', '--quiet', '--initial-branch=main')
  git('add', '--all')
  git('commit', '--no-verify', '--message=The shop as it is deployed')
  cpSync(join(root, 'examples', 'shop-change'), project, { recursive: true })

  const args = ['--environment', 'production', 'diff', '--against', 'main', ...process.argv.slice(2)]
  console.error(`$ hf ${args.join(' ')}\n`)
  const hf = [join(root, 'dist', 'cli', 'index.js'), '--helm-binary', helm, ...args]
  process.exitCode = spawnSync(process.execPath, hf, { cwd: project, stdio: 'inherit' }).status ?? 1
} finally {
  rmSync(project, { recursive: true, force: true })
}
