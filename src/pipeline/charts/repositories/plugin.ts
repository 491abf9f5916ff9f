import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Scratch } from '../../../base/system/scratch.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import type { Helm } from '../../../clients/helm/helm.ts'
import type { Download } from '../../../clients/store/store.ts'
import type { ChartVersion } from './chart-version.ts'
import type { IndexEntry } from './index-file.ts'
import type { Access } from './repository.ts'

const NAME = 'hf'
const MAX_CALL_MS = 15 * 60_000

/**
 * A repository behind a scheme such as `s3://` or `gs://`, which one of helm's plugins serves. Helm learns of it from a
 * file of this run alone. Nobody knows what credential a plugin uses, so all that it fetches is private.
 */
export class PluginRepository {
  readonly #access: Access
  readonly #helm: Helm
  readonly #scratch: Scratch

  readonly #home = lazy(() => {
    const { url, login, tls, passCredentials } = this.#access
    const { insecure, ...files } = tls
    const flags = { insecure_skip_tls_verify: insecure, pass_credentials_all: passCredentials }
    const folder = this.#scratch.folder('repository')
    const repositories = [{ name: NAME, url, ...login, ...files, ...flags }]
    writeFileSync(join(folder, 'repositories.yaml'), JSON.stringify({ repositories }), { mode: 0o600 })
    return folder
  })

  constructor(access: Access, helm: Helm, scratch: Scratch) {
    this.#access = access
    this.#helm = helm
    this.#scratch = scratch
  }

  async index(): Promise<Buffer> {
    const said = await this.#run(['repo', 'update'])
    // Helm 3 reports a repository that failed, and exits with 0.
    if (!readdirSync(this.#home()).includes(`${NAME}-index.yaml`)) throw new UserError(said.trim())
    return readFileSync(join(this.#home(), `${NAME}-index.yaml`))
  }

  chartVersion(name: string, entry: IndexEntry): ChartVersion {
    const chart = [`${NAME}/${name}`, '--version', entry.version]
    return {
      version: entry.version,
      digest: async () => entry.digest || undefined,
      archive: () => this.#pull(chart, false),
      provenance: () => this.#pull(chart, true),
    }
  }

  /** When the address is that of one archive. */
  archiveVersion(): ChartVersion {
    const chart = [this.#access.url]
    return {
      version: '',
      digest: async () => undefined,
      archive: () => this.#pull(chart, false),
      provenance: () => this.#pull(chart, true),
    }
  }

  async #pull(chart: readonly string[], provenance: boolean): Promise<Download> {
    const folder = this.#scratch.folder('pull')
    const alone = chart.length === 1
    await this.#run(['pull', ...chart, '--destination', folder, ...(provenance ? ['--prov'] : [])], alone)
    const file = readdirSync(folder).find((name) => name.endsWith('.prov') === provenance)
    if (!file)
      throw new UserError(`${displayAddress(this.#access.url)} has no ${provenance ? 'provenance' : 'archive'}`)
    return { bytes: readFileSync(join(folder, file)), part: 'private' }
  }

  /** `alone` leaves the repository out of helm's configuration, so that helm does not ask for its index. */
  async #run(args: readonly string[], alone = false): Promise<string> {
    const config = join(this.#home(), alone ? 'none.yaml' : 'repositories.yaml')
    const env = { HELM_REPOSITORY_CONFIG: config, HELM_REPOSITORY_CACHE: this.#home() }
    try {
      return await this.#helm.output(args, { env, mayWait: true, timeoutMs: MAX_CALL_MS })
    } catch (error) {
      throw within(
        error,
        `while asking the Helm plugin for ${new URL(this.#access.url).protocol}//, which must be installed`,
      )
    }
  }
}
