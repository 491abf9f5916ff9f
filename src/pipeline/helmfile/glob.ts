import { readdirSync } from 'node:fs'
import { isAbsolute, join, parse, resolve, sep } from 'node:path'
import { reading } from '../../base/errors/cannot-read.ts'
import type { Origin } from '../../base/errors/source.ts'
import { placing, UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { compareBytes } from '../../lang/go/bytes.ts'

/** On Windows a backslash separates folders; elsewhere it escapes the next character. */
const SPECIAL = sep === '\\' ? /[*?[]/ : /[*?[\\]/
const TOKEN = /\\.|\[\^?(?:\\.|[^\\\]])+\]|./gsu

/** The existing paths that match, sorted. Go's rules: no `**`, no braces, and `*` matches a leading dot too. */
export function expandGlob(directory: string, pattern: string, origin?: Origin): string[] {
  return placing(origin, () => matchingPaths(directory, pattern))
}

function matchingPaths(directory: string, pattern: string): string[] {
  if (!SPECIAL.test(pattern)) return [resolve(directory, pattern)].filter(kindOfPath)
  const root = isAbsolute(pattern) ? parse(pattern).root : ''
  let paths = [resolve(directory, root)]
  for (const segment of pattern.slice(root.length).split(sep === '\\' ? /[\\/]/ : '/')) {
    const matcher = SPECIAL.test(segment) ? globMatcher(segment, pattern) : undefined
    paths = paths.flatMap((path) => {
      const names = matcher ? namesIn(path).filter((name) => matcher.test(name)) : [segment]
      return names.map((name) => join(path, name))
    })
  }
  return [...new Set(paths)].filter(kindOfPath).sort(compareBytes)
}

function namesIn(path: string): string[] {
  return kindOfPath(path) === 'directory' ? reading(path, () => readdirSync(path)) : []
}

/** For one segment of `pattern`, between two slashes. */
export function globMatcher(segment: string, pattern: string, origin?: Origin): RegExp {
  const runs = ['']
  for (const token of segment.match(TOKEN) ?? []) runs.push(token === '*' ? '' : runs.pop() + translate(token))
  const [first, ...starred] = runs
  const last = starred.pop()
  // Each text between two stars is matched at its first occurrence, inside a lookahead so that the engine never
  // backtracks into it. With plain `.*`, the time would be the name's length to the power of the number of stars.
  const middle = starred.map((run, index) => `(?=(.*?${run}))\\${index + 1}`).join('')
  try {
    return new RegExp(`^${first}${middle}${last === undefined ? '' : `.*${last}`}$`, 'su')
  } catch (cause) {
    throw new UserError(`${pattern} is not a valid glob pattern`, { origin, cause })
  }
}

function translate(token: string): string {
  if (token === '?') return '.'
  // An unclosed `[` or a trailing backslash is an invalid glob. An unclosed `(` makes the RegExp throw for it.
  if (token === '[' || token === '\\') return '('
  if (!token.startsWith('[')) return literal(token)
  const negated = token.startsWith('[^')
  const members = token.slice(negated ? 2 : 1, -1).replace(/\\.|[^-]/gsu, literal)
  return `[${negated ? '^' : ''}${members}]`
}

function literal(character: string): string {
  return `\\u{${[...character].at(-1)?.codePointAt(0)?.toString(16)}}`
}
