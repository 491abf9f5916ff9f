import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Origin } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { Once } from '../../../base/system/once.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { displayAddress, secretsIn } from '../../../base/url-credentials.ts'
import { loginOf, withoutLogin } from '../../../clients/http/address.ts'
import { Http } from '../../../clients/http/http.ts'
import { Store } from '../../../clients/store/store.ts'
import { parseGoBoolean } from '../../../lang/go/boolean.ts'
import type { SecretSources } from '../../../secrets/sources/sources.ts'
import type { Fetching, Getter } from './getter.ts'
import { fetchFromGit, MissingRefError } from './git-source.ts'
import { fetchFromHttp, withFileInUrl } from './http-source.ts'
import { type Location, parseLocation } from './location.ts'
import { fetchFromS3 } from './s3-source.ts'

const GETTERS: Readonly<Record<Location['getter'], Getter>> = {
  git: fetchFromGit,
  http: fetchFromHttp,
  s3: fetchFromS3,
}

/** Puts remote files in the run's scratch folder, where a hook may change them without harming the store. */
export class Modules {
  readonly #fetching: Fetching
  readonly #sources = new Once<Promise<string>>()

  constructor(runtime: Runtime, secrets: Pick<SecretSources, 'protect'>) {
    const http = new Http(runtime, { retries: Number(runtime.env.HELMFILE_REPO_RETRIES) || 0 })
    this.#fetching = { runtime, http, store: new Store(runtime), protect: (text) => secrets.protect(text) }
  }

  async fetch(
    text: string,
    options: { ignoreMissingRef: boolean; origin: Origin | undefined },
  ): Promise<string | undefined> {
    const { origin } = options
    const location = withFileInUrl(parseLocation(text, origin))
    for (const secret of secretsIn(location.url)) this.#fetching.protect(secret)
    if (parseGoBoolean(this.#fetching.runtime.env.HELMFILE_DISABLE_INSECURE_FEATURES)) {
      throw new UserError('remote sources are turned off by HELMFILE_DISABLE_INSECURE_FEATURES', { origin })
    }
    try {
      return await this.#pathOf(location)
    } catch (error) {
      if (error instanceof MissingRefError && options.ignoreMissingRef) return undefined
      // Throw a copy, since `within` changes the error and all who wait for this source share it.
      if (!(error instanceof UserError)) throw error
      throw within(new UserError(error.message, { origin, hint: error.hint }), `while fetching ${displayAddress(text)}`)
    }
  }

  async #pathOf(location: Location): Promise<string> {
    const { getter, url, path, forced } = location
    const key = JSON.stringify([
      getter,
      withoutLogin(url),
      Boolean(loginOf(url)),
      forced,
      getter === 'git' || path === '',
    ])
    const source = await this.#sources.get(key, () => GETTERS[getter](location, this.#fetching))
    // The path may be missing or be a glob; the caller deals with both.
    return statSync(source).isFile() ? source : join(source, path)
  }
}
