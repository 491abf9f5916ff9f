import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { displayPath } from '../base/errors/describe.ts'
import type { SourceFile } from '../base/errors/source.ts'
import { suggest } from '../base/errors/suggest.ts'
import { codeOf, messageOf, UserError } from '../base/errors/user-error.ts'
import { Once } from '../base/system/once.ts'
import type { Runtime } from '../base/system/runtime.ts'
import { displayAddress, secretsIn } from '../base/url-credentials.ts'
import { parseUrl } from '../clients/http/address.ts'
import { decodeText } from '../lang/values/text-file.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import { expandPath } from './values/expand.ts'

/** Folders and URLs by name. */
export type Registries = ReadonlyMap<string, string>

interface Loader {
  readonly runtime: Runtime
  readonly redactor: Redactor
}

/** A class of its own, because a check before the run forgives it if an earlier step may write the file. */
export class MissingFile extends UserError {}

/** Loads files from the default registry, which is the working directory unless something redefines it. */
export class Files {
  readonly #loader: Loader
  readonly #registries: Registries
  readonly #downloads: Once<Promise<Buffer>>

  constructor(loader: Loader, registries: Registries, downloads = new Once<Promise<Buffer>>()) {
    this.#loader = loader
    this.#registries = registries
    this.#downloads = downloads
  }

  /** With this registry as the default. */
  in(registry: string): Files {
    if (!registry || registry === 'default') return this
    const base = this.#registries.get(registry)
    if (base !== undefined) return this.at(base)
    throw new UserError(`there is no registry named ${registry}`, {
      hint: suggest(registry, this.#registries.keys()) ?? 'add it with hf workflow config registry add',
    })
  }

  /** With this folder or URL as the default registry. */
  at(base: string): Files {
    return new Files(this.#loader, new Map(this.#registries).set('default', base), this.#downloads)
  }

  /** A URL, or a path from the working directory. */
  locate(path: string): string {
    if (path.includes('://')) return path
    const { env } = this.#loader.runtime
    const [base, expanded] = [this.#registries.get('default'), expandPath(path, env)]
    if (!base || isAbsolute(expanded) || isUrl(expanded)) return expanded
    return isUrl(base) ? `${base.replace(/\/$/, '')}/${expanded}` : join(expandPath(base, env), expanded)
  }

  /** A URL is fetched once in a run, so that what was checked is what runs. */
  async bytes(path: string): Promise<Buffer> {
    const { runtime, redactor } = this.#loader
    const location = this.locate(path)
    if (!isUrl(location)) return readFromDisk(resolve(runtime.cwd, location), runtime.cwd)
    return this.#downloads.get(location, async () => {
      const url = parseUrl(location)
      for (const secret of secretsIn(url)) redactor.add(secret)
      const { Http } = await import('../clients/http/http.ts')
      return new Http(runtime).get(url)
    })
  }

  async source(path: string): Promise<SourceFile> {
    const location = this.locate(path)
    const shown = isUrl(location) ? displayAddress(location) : resolve(this.#loader.runtime.cwd, location)
    return decodeText(await this.bytes(path), shown)
  }

  /** For a program that takes only a path. */
  async onDisk(path: string): Promise<string> {
    const location = this.locate(path)
    return isUrl(location) ? this.#loader.runtime.scratch.file('download', await this.bytes(path)) : location
  }

  /** Fails for a file or folder that is not there. A URL is left to whoever fetches it. */
  async expect(path: string): Promise<void> {
    const location = this.locate(path)
    if (!location.includes('://') && !existsSync(resolve(this.#loader.runtime.cwd, location)))
      throw missingFile(location)
  }

  async text(path: string): Promise<string> {
    return (await this.source(path)).text
  }
}

export function isUrl(path: string): boolean {
  return /^https?:\/\//i.test(path)
}

export function readFromDisk(path: string, cwd: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') throw missingFile(displayPath(path, cwd))
    throw new UserError(`cannot read ${displayPath(path, cwd)}: ${messageOf(cause)}`, { cause })
  }
}

function missingFile(path: string): MissingFile {
  return new MissingFile(`${path} does not exist`, {
    hint: isAbsolute(path) ? undefined : 'paths start at the working directory or the registry, not at the workflow',
  })
}
