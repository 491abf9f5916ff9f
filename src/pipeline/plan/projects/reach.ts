/**
 * Says from text alone which files a folder's contents might read, so that a project which a change cannot reach is
 * never loaded. It errs towards too much: the reach is the folder itself, whatever a path in one of its files leads to
 * outside, and so on from there. A path counts up to its first template action or wildcard.
 *
 * For example, `apps/shop/helmfile.yaml` names `../../charts/web` and `../../env/{{ .Environment.Name }}.yaml`, and
 * `charts/web/Chart.yaml` names `file://../lib`. The reach of `apps/shop` is that folder, `charts/web`, `env` and
 * `charts/lib`.
 */

import { readFileSync, readlinkSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { isInside, kindOfPath } from '../../../base/paths.ts'
import { Once } from '../../../base/system/once.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import { pathInside } from '../../../clients/git/paths.ts'
import type { Repository } from '../../../clients/git/repository.ts'

/** The kinds of file in which Helmfile, Helm, Kustomize or a hook finds a path. */
const MAY_NAME_PATHS = /(\.(ya?ml|gotmpl|tpl|tmpl|hcl|sh|bash|py|mk|jsonnet|libsonnet|cue)|^[^.]+)$/
/** A path with a step of `..`, up to its end or to what stands for an unknown name. */
const UPWARD_PATH = /(?<![\w.])\.\.(?![\w.-])(?:\/[^\s"'`,;:|&<>()[\]{}*?$%\\]*)?(?=([[{*?$%]?))/g
/** A file with one of these reads its neighbours by paths that have no `..`. */
const READS_NEIGHBOURS = /^(releases|helmfiles):|^#!|\b(read(File|Dir|DirEntries)|is(File|Dir)|exec|envExec)\b/m
const MAX_READ_BYTES = 2_000_000
/** Links that lead into each other give a longer path each time. */
const MAX_PATH_LENGTH = 1000
const SYMBOLIC_LINK = '120000'

export class Reach {
  readonly #root: string
  /** Every tracked file, under itself and under each folder above it. */
  readonly #filesAt = new Map<string, string[]>()
  readonly #links = new Set<string>()
  /** Words by which a file can get an absolute path into the checkout, from which it may go anywhere. */
  readonly #anchors: readonly string[]
  readonly #texts = new Once<string>()

  /** `entries` are the lines of `git ls-files --stage`. */
  private constructor(root: string, entries: readonly string[], env: Variables) {
    this.#root = root
    for (const entry of entries) {
      const file = join(root, entry.slice(entry.indexOf('\t') + 1))
      if (entry.startsWith(SYMBOLIC_LINK)) this.#links.add(file)
      else if (!MAY_NAME_PATHS.test(basename(file))) continue
      for (let path = file; path.length >= root.length && path !== dirname(path); path = dirname(path)) {
        if (!this.#filesAt.get(path)?.push(file)) this.#filesAt.set(path, [file])
      }
    }
    const variables = Object.keys(env).filter((name) => name !== '_' && pathInside(root, env[name] ?? '') !== undefined)
    this.#anchors = [
      root + sep,
      '--show-toplevel',
      ...variables.flatMap((name) => [`"${name}"`, `$${name}`, `\${${name}`]),
    ]
  }

  static async of(repository: Repository, env: Variables): Promise<Reach> {
    return new Reach(repository.root, await repository.list(['ls-files', '-z', '--stage']), env)
  }

  /**
   * `start` and what it leads to, as files and folders. Paths in a base or a script begin in `directory`. Under
   * `onlySpecific`, a path to that folder or to one above it is not followed, since it says nothing of what is read.
   */
  from(start: readonly string[], directory: string, { onlySpecific = false } = {}): string[] {
    const reached = new Set(start)
    const add = (path: string): void => {
      // A path that is tried from the wrong folder may land above the repository, which must not count as all of it.
      if (isInside(this.#root, path) && !(onlySpecific && isInside(path, directory))) reached.add(path)
    }
    const seen = new Set<string>()
    // A set also visits what is added to it along the way.
    for (const path of reached) {
      if (path === this.#root) return [path]
      for (const link of this.#links) {
        if (path.startsWith(link + sep) && path.length < MAX_PATH_LENGTH) add(this.#through(link, path))
      }
      for (const file of this.#filesAt.get(path) ?? []) {
        if (!seen.has(file)) for (const next of this.#namedIn(file, directory)) add(next)
        seen.add(file)
      }
    }
    return [...reached]
  }

  /** Empty for anything but a file of a modest size. */
  textOf(file: string): string {
    return this.#texts.get(file, () =>
      kindOfPath(file) === 'file' && statSync(file).size <= MAX_READ_BYTES ? readFileSync(file, 'utf8') : '',
    )
  }

  /** Where a path really lies that goes through a link. */
  #through(link: string, path: string): string {
    try {
      return resolve(dirname(link), readlinkSync(link)) + path.slice(link.length)
    } catch {
      // It is not checked out, or not as a link.
      return link
    }
  }

  #namedIn(file: string, directory: string): string[] {
    if (this.#links.has(file)) return [this.#through(file, file)]
    const text = this.textOf(file).replace(/^\s*#(?!!).*/gm, '')
    const paths = [...text.matchAll(UPWARD_PATH)].map(([path, unknown]) =>
      unknown ? path.replace(/\/[^/]*$/, '') : path,
    )
    const named = paths.flatMap((path) => [resolve(dirname(file), path), resolve(directory, path)])
    if (this.#anchors.some((word) => text.includes(word))) named.push(this.#root)
    return READS_NEIGHBOURS.test(text) ? [...named, dirname(file)] : named
  }
}

/** The changed paths that lie in one of these, or that hold one, as a submodule does. */
export function changedAmong(paths: readonly string[], changed: readonly string[]): string[] {
  const holds = (outer: string, inner: string): boolean => inner === outer || inner.startsWith(outer + sep)
  return changed.filter((one) => paths.some((path) => holds(path, one) || holds(one, path)))
}
