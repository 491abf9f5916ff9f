import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { type FolderContent, fileIn, MAX_CHART_BYTES } from './content.ts'
import { parseHelmignore } from './helmignore.ts'

/** Links can multiply paths: thirty folders that each link twice to the next make a billion, with no file in them. */
const MAX_ENTRIES = 100_000
const IGNORE_HINT = 'list what does not belong to it in .helmignore'

/** Reads what helm would load from a folder: all that `.helmignore` leaves in, through symbolic links. */
export function readFolder(root: string, wanted: (path: string) => boolean = () => true): FolderContent {
  const rulesPath = join(root, '.helmignore')
  const rules = existsSync(rulesPath) ? readFileSync(rulesPath) : undefined
  const ignores = parseHelmignore({ path: rulesPath, text: textOf(rules) })
  const files = new Map<string, Buffer>(rules ? [['.helmignore', rules]] : [])
  let size = 0
  let entries = 0

  const visit = (folder: string, ancestors: readonly string[]): void => {
    const real = realpathSync.native(join(ancestors.at(-1) ?? root, posix.basename(folder)))
    if (ancestors.includes(real)) throw new UserError(`${join(root, folder)} is a link that leads back to itself`)
    for (const name of readdirSync(real).sort()) {
      if (++entries > MAX_ENTRIES) throw tooMany(root)
      const path = posix.join(folder, name)
      const stats = statSync(join(real, name), { throwIfNoEntry: false })
      // `.git` differs between two checkouts of one commit, and no template reads it.
      if (name === '.git' || ignores(path, stats?.isDirectory() ?? false)) continue
      if (stats?.isDirectory()) visit(path, [...ancestors, real])
      else if (wanted(path)) {
        if (!stats?.isFile())
          throw new UserError(`${join(root, path)} is ${stats ? 'no regular file' : 'a broken link'}`)
        size += stats.size
        if (size > MAX_CHART_BYTES) throw tooLarge(root)
        files.set(path, readFileSync(join(real, name)))
      }
    }
  }
  visit('', [])
  return { kind: 'folder', path: root, files }
}

/**
 * Whether helm finds the same files in an archive of them as in the folder. In an archive it takes a backslash for a
 * slash, and it applies no `.helmignore`, so nothing must be left for that to filter: neither by a `!` nor the file itself.
 */
export function canBePacked({ path, files }: FolderContent): boolean {
  const text = textOf(fileIn(files, '.helmignore'))
  if (/^\s*!/m.test(text) || [...files.keys()].some((name) => name.includes('\\'))) return false
  return !parseHelmignore({ path: join(path, '.helmignore'), text })('.helmignore', false)
}

function textOf(rules: Buffer | undefined): string {
  return rules?.toString().replace(/^\ufeff/, '') ?? ''
}

function tooLarge(root: string): UserError {
  return new UserError(`the chart ${root} is larger than helm's limit of ${MAX_CHART_BYTES / 2 ** 20} MiB`, {
    hint: IGNORE_HINT,
  })
}

function tooMany(root: string): UserError {
  const problem = `has more than the limit of ${MAX_ENTRIES} files and folders, counting those behind links`
  return new UserError(`the chart ${root} ${problem}`, { hint: IGNORE_HINT })
}
