// ncc names its chunks by number, and its source maps end at the compiler's output in lib/. This names each chunk after
// the file or package that most of it comes from, and carries the maps on to src/.
//
// Example: line 16 of 12.index.js is line 3 of lib/commands/test.js, which tsc made from line 6 of src/commands/test.ts.
// The chunk becomes commands-test.12.js, and its map leads from line 16 to that line 6.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { Once } from '../src/base/system/once.ts'

/** A path from the repository's top, and a line counted from 0. */
interface SourceLine {
  readonly path: string
  readonly line: number
}

const CHUNK_NAME_IN_LOADER = 'return "" + chunkId + ".index.js";'
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** Rewrites the files that ncc has put in `engine`. `root` holds lib/. */
export function makeChunksReadable(engine: string, root: string): void {
  const toSource = sourceFinder(root)
  const names: Record<string, string> = {}
  const chunks = readdirSync(engine).filter((file) => /^\d+\.index\.js$/.test(file))
  for (const chunk of chunks) {
    const { code, origins } = take(join(engine, chunk), toSource)
    const id = Number.parseInt(chunk, 10)
    names[id] = `${subjectOf(origins)}.${id}.js`
    put(engine, names[id], code, origins)
  }
  const { code, origins } = take(join(engine, 'index.js'), toSource)
  if (!code.includes(CHUNK_NAME_IN_LOADER)) throw new Error('ncc has changed how it loads chunks')
  // The table goes last, so that no line moves.
  const table = `\nconst chunkNames = ${JSON.stringify(names, undefined, 2)};`
  put(engine, 'index.js', code.replace(CHUNK_NAME_IN_LOADER, 'return chunkNames[chunkId];') + table, origins)
}

/** Removes a file and its map, and gives its code with the origin of each line. */
function take(path: string, toSource: (origin: SourceLine) => SourceLine | undefined) {
  // Every bundled file brings a comment that names its own map, or holds all of it.
  const code = readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL=.*/gm, '')
  const map = existsSync(`${path}.map`) ? readMap(`${path}.map`) : undefined
  const origins = code.split('\n').map((_, line) => {
    const origin = map && originIn(map, line, 0)
    const inRepository = origin && /(?:^|\/)((?:lib|node_modules)\/.*)/.exec(origin.path)?.[1]
    return inRepository ? toSource({ path: inRepository, line: origin.line }) : undefined
  })
  for (const file of [path, `${path}.map`]) rmSync(file, { force: true })
  return { code, origins }
}

function put(engine: string, name: string, code: string, origins: readonly (SourceLine | undefined)[]): void {
  writeFileSync(join(engine, name), `${code.trimEnd()}\n//# sourceMappingURL=${name}.map\n`)
  writeFileSync(join(engine, `${name}.map`), `${JSON.stringify(lineMap(origins))}\n`)
}

function sourceFinder(root: string): (origin: SourceLine) => SourceLine | undefined {
  const compiled = new Once<{ map: SourceMap; lines: string[] }>()
  return (origin) => {
    if (!origin.path.startsWith('lib/')) return origin
    if (origin.path === 'lib/engine.js') return undefined
    const file = join(root, origin.path)
    const { map, lines } = compiled.get(file, () => ({
      map: readMap(`${file}.map`),
      lines: readFileSync(file, 'utf8').split('\n'),
    }))
    const found = originIn(map, origin.line, Math.max(0, lines[origin.line]?.search(/\S/) ?? 0))
    return found && { path: origin.path.replace(/^lib\/(.*)\.js$/, 'src/$1.ts'), line: found.line }
  }
}

function readMap(path: string): SourceMap {
  return new SourceMap(JSON.parse(readFileSync(path, 'utf8')))
}

/** A line such as `.map(…)` may have its first mapping further right. */
function originIn(map: SourceMap, line: number, column: number): SourceLine | undefined {
  for (const entry of [map.findEntry(line, column), map.findEntry(line, Number.MAX_SAFE_INTEGER)]) {
    if ('originalSource' in entry && entry.generatedLine === line && entry.originalSource)
      return { path: entry.originalSource, line: entry.originalLine }
  }
  return undefined
}

function subjectOf(origins: readonly (SourceLine | undefined)[]): string {
  const subjects = origins.flatMap((origin) => {
    if (!origin) return []
    const packageName = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(origin.path)?.[1]
    return packageName ? `npm/${packageName}` : origin.path.replace(/^src\/|\.ts$/g, '')
  })
  const [largest] = [...Map.groupBy(subjects, String).values()].sort((a, b) => b.length - a.length)
  return largest?.[0]?.replaceAll('/', '-') ?? 'chunk'
}

/** A source map with one segment for each line. Its numbers are differences from the segment before. */
function lineMap(origins: readonly (SourceLine | undefined)[]) {
  const paths = [...new Set(origins.flatMap((origin) => origin?.path ?? []))]
  let last = { source: 0, line: 0 }
  const segments = origins.map((origin) => {
    if (!origin) return ''
    const before = last
    last = { source: paths.indexOf(origin.path), line: origin.line }
    return [0, last.source - before.source, last.line - before.line, 0].map(vlq).join('')
  })
  return { version: 3, sources: paths.map((path) => `../../${path}`), names: [], mappings: segments.join(';') }
}

/** The sign in the lowest bit, then five bits to a digit. A digit's sixth bit says that more follow. */
function vlq(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  let text = ''
  for (; rest > 31; rest >>= 5) text += BASE64[(rest & 31) | 32]
  return text + BASE64[rest]
}
