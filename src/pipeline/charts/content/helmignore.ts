import { posix } from 'node:path'
import type { Origin, SourceFile } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { globMatcher } from '../../helmfile/glob.ts'

export type Ignores = (path: string, isFolder: boolean) => boolean

interface Rule {
  readonly negated: boolean
  readonly matches: Ignores
}

/**
 * What helm leaves out of a chart folder. To helm, `!pattern` means "ignore all that does not match", but git's meaning
 * has been proposed for it. So a file is left out here only if both meanings agree; helm filters the rest.
 */
export function parseHelmignore(file: SourceFile): Ignores {
  const rules = [...file.text.matchAll(/^[ \t]*([^#\s].*?)\s*$/gm)].map((line) =>
    parseRule(line[1] ?? '', { file, offset: line.index }),
  )
  return (path, isFolder) => {
    const last = rules.findLast((rule) => rule.matches(path, isFolder))
    return /^templates\/\.[^/]+$/.test(path) || (last !== undefined && !last.negated)
  }
}

function parseRule(line: string, origin: Origin): Rule {
  if (line.includes('**')) throw new UserError('helm does not support ** in .helmignore', { origin })
  const pattern = line.replace(/^!/, '').replace(/\/$/, '')
  const segments = pattern.replace(/^\//, '').split('/')
  const matchers = segments.map((segment) => globMatcher(segment, line, origin))
  return {
    negated: line.startsWith('!'),
    matches(path, isFolder) {
      const names = pattern.includes('/') ? path.split('/') : [posix.basename(path)]
      if (names.length !== matchers.length || (line.endsWith('/') && !isFolder)) return false
      return names.every((name, index) => matchers[index]?.test(name))
    },
  }
}
