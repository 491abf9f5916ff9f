import { UserError } from '../../base/errors/user-error.ts'
import { sha256 } from '../../base/system/digest.ts'
import { lazy } from '../../base/system/once.ts'
import { silentLog } from '../../base/system/runtime.ts'
import { isOpaquePlaceholder, placeholderSecretSources } from '../../secrets/sources/placeholder.ts'
import type { SecretSources } from '../../secrets/sources/sources.ts'
import { loadProject } from '../helmfile/load.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import type { LoadOptions, Project } from '../helmfile/project.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'

export interface ViewOptions extends LoadOptions {
  readonly secretEnv?: readonly string[] | undefined
}

/** What `exec` printed in the real load, as far as it may be published. It starts no program. */
class PublicResults extends Map<string, string> {
  hasWithheld = false
  readonly #publishable: ReadonlyMap<string, string>
  readonly #placeholder: string

  constructor(publishable: ReadonlyMap<string, string>, placeholder: string) {
    super()
    this.#publishable = publishable
    this.#placeholder = placeholder
  }

  /** A call that the real load did not make has a secret or a random value among its arguments. */
  override get(key: string): string {
    this.hasWithheld ||= !this.#publishable.has(key)
    return this.#publishable.get(key) ?? this.#placeholder
  }
}

/**
 * The project once more, with a stand-in for each secret and with random values held still. It comes out the same on a
 * machine with the keys and on one without, so a digest of it can be published.
 */
export class PublicView {
  readonly host: LoaderContext
  readonly #results: PublicResults
  /** The digests of encrypted files whose keys are encrypted too, so that no stand-in reaches the values. */
  readonly #opaqueFiles = new Map<string, string>()
  readonly #project: () => Promise<{ project: Project; opaque: string[] }>

  constructor(options: ViewOptions, services: Services, outputs: ReadonlyMap<string, string>, forWithheld: string) {
    const runtime = { ...services.runtime, log: silentLog }
    const secrets = this.#telling(placeholderSecretSources({ runtime, secretVariables: options.secretEnv }))
    this.#results = new PublicResults(outputs, forWithheld)
    this.host = { runtime, secrets, remote: services.host.remote, execResults: this.#results, deterministic: true }
    this.#project = lazy(async () => ({
      project: await loadProject(options, this.host),
      opaque: [...this.#opaqueFiles.values()].sort(),
    }))
  }

  /** Whether some `exec` got a stand-in for its output. */
  get hasWithheld(): boolean {
    return this.#results.hasWithheld
  }

  async counterpartOf(real: SelectedRelease): Promise<SelectedRelease> {
    const { project } = await this.#project()
    const state = project.states.find((one) => one.path === real.state.path && one.occurrence === real.state.occurrence)
    const release =
      state?.releases.length === real.state.releases.length
        ? state.releases[real.state.releases.indexOf(real.release)]
        : state?.releases.find(({ id }) => id === real.release.id)
    if (!state || !release) throw new UserError('a secret decides whether the release exists')
    return { project, state, release }
  }

  /** Those that the helmfiles read, and those among `paths`. */
  async opaqueFiles(paths: readonly string[]): Promise<string[]> {
    return [...(await this.#project()).opaque, ...paths.flatMap((path) => this.#opaqueFiles.get(path) ?? [])]
  }

  /** Makes sure that every secret leaves a trace, also where its stand-in is empty. */
  #telling(sources: SecretSources): SecretSources {
    return {
      ...sources,
      decrypt: async (file) => {
        const placeholder = await sources.decrypt(file)
        if (isOpaquePlaceholder(placeholder.text)) this.#opaqueFiles.set(file.path, placeholder.text)
        return placeholder
      },
      resolve: async (references) =>
        (await sources.resolve(references)).map((answer, index) =>
          answer instanceof Map && answer.size === 0
            ? new Map([[`ref${sha256(references[index]?.text ?? '')}`, 'stand-in']])
            : answer,
        ),
    }
  }
}
