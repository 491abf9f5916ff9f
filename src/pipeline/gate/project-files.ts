import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { kindOfPath, relativeInside } from '../../base/paths.ts'
import { digestOfFile } from '../../base/system/digest.ts'
import type { Repository } from '../../clients/git/repository.ts'
import { impliedPaths } from '../helmfile/implied-paths.ts'

const SCRIPT = /\.(sh|bash|py|rb|pl|[cm]?[jt]s|ps1|cmd|bat)$/

/** Digests the checkout's files for a seal, so that the result does not depend on where the checkout lies. */
export class ProjectFiles {
  readonly #root: string
  /** The absolute paths of the files that git tracks. Unset outside a repository. */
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

  /** For an exported commit, which has no `.git`. Every file that it holds now counts as tracked. */
  static ofCopy(root: string): ProjectFiles {
    const entries = readdirSync(realpathSync(root), { recursive: true, withFileTypes: true })
    const paths = entries.flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : []))
    return new ProjectFiles(root, new Set(paths.sort()))
  }

  /** For an exported commit to which hooks may have added files. */
  static async ofCommit(root: string, commit: string, repository: Repository): Promise<ProjectFiles> {
    const paths = await repository.list(['ls-tree', '-r', '--name-only', '--full-tree', '-z', commit])
    const real = realpathSync(root)
    return new ProjectFiles(root, new Set(paths.map((path) => join(real, path))))
  }

  /** A path from the checkout's root, or only the name of a file outside it. */
  nameOf(path: string): string {
    return (relativeInside(this.#root, path) || basename(path)).replaceAll(sep, '/')
  }

  /** Whether git tracks the file. Outside a repository, whether it lies in the project. */
  isPublic(path: string): boolean {
    return kindOfPath(path) === 'file' && (this.#tracked?.has(realpathSync(path)) ?? this.#holds(path))
  }

  /** Replaces the checkout's absolute path in a text with `<root>`. */
  relocated(text: string): string {
    return text.replaceAll(this.#root + sep, '<root>/')
  }

  /**
   * Digests of the project's own files that a command names, such as its script. A file that git does not track may be
   * the command's output or hold a secret, so it does not count.
   */
  namedBy(words: readonly string[], directory: string): string[] {
    return this.pathsNamedBy(words, directory).map(digestOfFile)
  }

  pathsNamedBy([program = '', ...args]: readonly string[], directory: string): string[] {
    const paths = [program, ...args.flatMap((arg) => arg.split(/[\s"'=;|&<>()]+/))].map((word) =>
      resolve(directory, word),
    )
    return paths.flatMap((path, index) => {
      if (!existsSync(path) || kindOfPath(path) !== 'file') return []
      const isOwn = this.#tracked?.has(realpathSync(path)) ?? (this.#holds(path) && (index === 0 || SCRIPT.test(path)))
      return isOwn ? path : []
    })
  }

  /** Also those that it only implies. A release's digest must stay as earlier seals have it, so it leaves these out. */
  pathsRunBy(words: readonly string[], directory: string): string[] {
    const implied = impliedPaths(words, directory).flatMap((path) => this.pathsUnder(path))
    const tracked = implied.filter((path) => this.#tracked && this.isPublic(path))
    return [...new Set([...this.pathsNamedBy(words, directory), ...tracked])]
  }

  /**
   * The digest of a file, with its path if git tracks it, so that swapping the contents of two files is noticed. For a
   * folder, the paths of the files that git tracks in it.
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
    return this.pathsUnder(path).map(digestOfFile)
  }

  pathsUnder(path: string): string[] {
    return kindOfPath(path) === 'directory' ? this.#trackedIn(path) : [path]
  }

  #trackedIn(path: string): string[] {
    const folder = realpathSync(path) + sep
    return [...(this.#tracked ?? [])].filter((file) => file.startsWith(folder))
  }

  #holds(path: string): boolean {
    return isAbsolute(path) && Boolean(relativeInside(this.#root, path))
  }
}
