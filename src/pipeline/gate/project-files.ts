import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { kindOfPath, relativeInside } from '../../base/paths.ts'
import { digestOfFile } from '../../base/system/digest.ts'
import type { Repository } from '../../clients/git/repository.ts'

const SCRIPT = /\.(sh|bash|py|rb|pl|[cm]?[jt]s|ps1|cmd|bat)$/

/** The checkout, as far as a seal may tell of it. */
export class ProjectFiles {
  readonly #root: string
  /** Unset outside git. */
  readonly #tracked: ReadonlySet<string> | undefined

  private constructor(root: string, tracked: ReadonlySet<string> | undefined) {
    this.#root = root
    this.#tracked = tracked
  }

  static async of(projectPath: string, repository: Repository | undefined): Promise<ProjectFiles> {
    if (!repository) return new ProjectFiles(dirname(projectPath), undefined)
    const paths = await repository.list(['ls-files', '-z'])
    return new ProjectFiles(repository.root, new Set(paths.map((path) => join(repository.root, path))))
  }

  /** A copy of a commit, which has no git of its own. All that it holds now counts as tracked. */
  static ofCopy(root: string): ProjectFiles {
    const entries = readdirSync(realpathSync(root), { recursive: true, withFileTypes: true })
    const paths = entries.flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : []))
    return new ProjectFiles(root, new Set(paths.sort()))
  }

  /** The text, without where the checkout lies. */
  relocated(text: string): string {
    return text.replaceAll(this.#root + sep, '<root>/')
  }

  /**
   * Digests of the project's own files that a command names, such as its script. A file that git does not track may be
   * the command's output or hold a secret, so it does not count.
   */
  namedBy([program = '', ...args]: readonly string[], directory: string): string[] {
    const paths = [program, ...args.flatMap((arg) => arg.split(/[\s"'=;|&<>()]+/))].map((word) =>
      resolve(directory, word),
    )
    return paths.flatMap((path, index) => {
      if (!existsSync(path) || kindOfPath(path) !== 'file') return []
      const isOwn = this.#tracked?.has(realpathSync(path)) ?? (this.#holds(path) && (index === 0 || SCRIPT.test(path)))
      return isOwn ? digestOfFile(path) : []
    })
  }

  /**
   * The digest of a file, with its place if git tracks it, so that two files cannot trade their contents unseen. For a
   * folder, the places of the files that git tracks in it.
   */
  placed(path: string): string {
    const kind = kindOfPath(path)
    if (!kind) return ''
    const files =
      kind === 'directory' ? this.#trackedIn(path) : [realpathSync(path)].filter((file) => this.#tracked?.has(file))
    return [...files.map((file) => this.relocated(file).replaceAll(sep, '/')), digestOfFile(path)].join('\0')
  }

  /** Digests of a file, or of the files that git tracks in a folder. */
  under(path: string): string[] {
    return (kindOfPath(path) === 'directory' ? this.#trackedIn(path) : [path]).map(digestOfFile)
  }

  #trackedIn(path: string): string[] {
    const folder = realpathSync(path) + sep
    return [...(this.#tracked ?? [])].filter((file) => file.startsWith(folder))
  }

  #holds(path: string): boolean {
    return isAbsolute(path) && Boolean(relativeInside(this.#root, path))
  }
}
