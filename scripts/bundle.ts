// Builds dist/, or the folder given as the argument. The same sources give the same bytes.
//
// The engine is bundled once, into engine/, as chunks that load on demand. The entries are a few lines each.
import { execFileSync } from 'node:child_process'
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { makeChunksReadable } from './readable-chunks.ts'

const root = join(import.meta.dirname, '..')
const compiled = join(root, 'lib')
const target = resolve(process.argv[2] ?? join(root, 'dist'))
const entries = {
  cli: './cli/main.js',
  action: './action/main.js',
  post: './action/post.js',
  library: './library/index.js',
}

rmSync(compiled, { recursive: true, force: true })
run('typescript/bin/tsc', ['-p', '.', '--declaration', '--sourceMap'])
rmSync(target, { recursive: true, force: true })
bundleEngine()
await writeEntries()
copyDeclarations('index.d.ts', new Set())

function bundleEngine(): void {
  const loaders = Object.entries(entries).map(([name, path]) => `export const ${name} = () => import('${path}')\n`)
  writeFileSync(join(compiled, 'engine.js'), loaders.join(''))
  const engine = join(target, 'engine')
  const flags = ['--no-cache', '--quiet', '--license', 'licenses.txt', '--source-map', '--no-source-map-register']
  run('@vercel/ncc/dist/ncc/cli.js', ['build', 'lib/engine.js', '--out', engine, ...flags])
  // ncc takes `resolve(folder, 'name')` for a file of ours: it copies all of that name, and points the code at the copies.
  const copied = readdirSync(engine, { recursive: true, encoding: 'utf8' }).filter(
    (name) => !/^[\w.-]+\.js(\.map)?$|^(package\.json|licenses\.txt)$/.test(name),
  )
  if (copied.length > 0) throw new Error(`ncc rewrote a path and bundled ${copied.at(-1)}: use join there, not resolve`)
  makeChunksReadable(engine, root)
}

async function writeEntries(): Promise<void> {
  const exported = Object.keys(await import(pathToFileURL(join(compiled, entries.library)).href))
  const loading = (name: string): string => `import { ${name} } from '../engine/index.js'\n`
  write('package.json', '{ "type": "module" }\n')
  write('cli/index.js', `#!/usr/bin/env node\n${loading('cli')}await cli()\n`)
  write('action/index.js', `${loading('action')}await action()\n`)
  write('action/post.js', `${loading('post')}await post()\n`)
  write('library/index.js', `${loading('library')}export const { ${exported.join(', ')} } = await library()\n`)
  chmodSync(join(target, 'cli', 'index.js'), 0o755)
}

/** Only those that the library's index leads to. One that names anything else would not resolve for a user. */
function copyDeclarations(name: string, copied: Set<string>): void {
  if (copied.has(name)) return
  copied.add(name)
  const text = readFileSync(join(compiled, 'library', name), 'utf8')
  const rewritten = text.replace(/(from |import\(?\s*)['"]([^'"]+)['"]/g, (_, lead: string, specifier: string) => {
    const stem = /^\.\/([\w-]+)\.[jt]s$/.exec(specifier)?.[1]
    if (!stem) throw new Error(`the public types in src/library/${name} depend on ${specifier}`)
    copyDeclarations(`${stem}.d.ts`, copied)
    return `${lead}'./${stem}.js'`
  })
  write(join('library', name), rewritten)
}

function write(path: string, text: string): void {
  mkdirSync(dirname(join(target, path)), { recursive: true })
  writeFileSync(join(target, path), text)
}

function run(script: string, args: readonly string[]): void {
  execFileSync(process.execPath, [join(root, 'node_modules', script), ...args], { cwd: root, stdio: 'inherit' })
}
