import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { referencePages } from '../../scripts/reference.ts'

const root = join(import.meta.dirname, '..', '..')
const read = (path) => readFileSync(join(root, path), 'utf8')

test.each(referencePages())('%s is current; `npm run docs` rewrites it', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text)
})

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link between documents leads to a file, and to a heading that it has', () => {
  const broken = globSync(['*.md', 'docs/**/*.md', 'examples/**/README.md'], { cwd: root }).flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('getting started and the guides together have under 7,000 words', () => {
  const pages = ['docs/getting-started.md', ...globSync('docs/guides/**/*.md', { cwd: root })]
  expect(pages.length).toBeGreaterThan(1)
  expect(pages.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThan(7000)
})

test('the action reads exactly the inputs that it declares', () => {
  const declared = [
    ...read('action.yml')
      .split(/^outputs:/m)[0]
      .matchAll(/^ {2}([\w-]+):$/gm),
  ].map(([, name]) => name)
  const used = [...read('src/action/inputs.ts').matchAll(/(?:getInput|list|choice|isOn)\(\s*'([\w-]+)'/g)].map(
    ([, name]) => name,
  )
  expect([...new Set(used)].sort()).toEqual(declared.sort())
})

test('every source file that the architecture names exists', () => {
  const named = [...read('docs/internals/architecture.md').matchAll(/`([\w-]+\/[\w/-]+\.ts)`/g)].map(([, path]) => path)
  const missing = named.filter((path) => !['src', 'src/pipeline'].some((top) => existsSync(join(root, top, path))))
  expect(named).not.toEqual([])
  expect(missing).toEqual([])
})
