import { globSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '..', '..')
const read = (path) => readFileSync(join(root, path), 'utf8')

/** The folders of the architecture's table, from the top. */
const layers = [...read('docs/internals/architecture.md').matchAll(/^\| `([\w/-]+\/)` \|/gm)].map(([, name]) => name)
const layerOf = (file) => layers.findIndex((folder) => file.startsWith(`src/${folder}`))

/** Imports of types, re-exports and dynamic imports all count. */
function importsIn(file, text) {
  const specifiers = [...text.matchAll(/(?:from |import ?\(?\s*)'(\.[^']+)'/g)]
  return specifiers.map(([, specifier]) => posix.join(posix.dirname(file), specifier))
}

function firstCycle(graph) {
  const cleared = new Set()
  const search = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file]
    if (cleared.has(file)) return undefined
    for (const target of graph.get(file) ?? []) {
      const cycle = search(target, [...trail, file])
      if (cycle) return cycle
    }
    cleared.add(file)
    return undefined
  }
  return [...graph.keys()].map((file) => search(file, [])).find(Boolean)
}

const graphOf = (sources) => new Map(sources.map(([file, text]) => [file, importsIn(file, text)]))
const files = globSync('src/**/*.ts', { cwd: root }).map((file) => file.replaceAll('\\', '/'))
const graph = graphOf(files.map((file) => [file, read(file)]))

test("the architecture's table has every folder, and no other", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([])
  expect(layers.filter((folder) => !files.some((file) => file.startsWith(`src/${folder}`)))).toEqual([])
})

test('imports point down that table', () => {
  const upward = [...graph].flatMap(([file, targets]) =>
    targets.filter((target) => layerOf(target) < layerOf(file)).map((target) => `${file} imports ${target}`),
  )
  expect(upward).toEqual([])
})

test('no file imports itself, however indirectly', () => {
  expect(firstCycle(graph)).toBeUndefined()
})

test('a cycle through a type and a dynamic import is found', () => {
  const sample = graphOf([
    ['x/a.ts', "import type { B } from './b.ts'"],
    ['x/b.ts', "const later = () => import('../y/c.ts')"],
    ['y/c.ts', "export { a } from '../x/a.ts'"],
  ])
  expect(firstCycle(sample)).toEqual(['x/a.ts', 'x/b.ts', 'y/c.ts', 'x/a.ts'])
})
