import type { Origin } from '../../base/errors/source.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'

// The keys of a helmfile under their YAML names. `format/` says how each one is read; `originOf` in `places.ts` tells
// where the user wrote it. An absent key, a null and an empty string in a text key all read as undefined.

/** An item of `values`, `secrets`, `jsonPatches`, `strategicMergePatches` or `transformers`. */
export type ValuesEntry =
  | { readonly kind: 'path'; readonly path: string; readonly origin: Origin }
  | { readonly kind: 'inline'; readonly values: ValueMap; readonly origin: Origin }
  /** Neither of those. It is an error only when its environment or its release is used. */
  | { readonly kind: 'invalid'; readonly value: Value; readonly origin: Origin }

/** Keys that a release takes from `helmDefaults` unless it sets them. */
export interface SharedSettings {
  readonly kubeContext?: string
  readonly verify?: boolean
  readonly keyring?: string
  readonly devel?: boolean
  readonly enableDNS?: boolean
  readonly wait?: boolean
  readonly waitForJobs?: boolean
  readonly waitRetries?: number
  /** Seconds. */
  readonly timeout?: number
  readonly force?: boolean
  readonly forceConflicts?: boolean
  readonly atomic?: boolean
  readonly rollbackOnFailure?: boolean
  readonly recreatePods?: boolean
  readonly cleanupOnFail?: boolean
  readonly historyMax?: number
  readonly createNamespace?: boolean
  readonly reuseValues?: boolean
  readonly disableValidation?: boolean
  readonly disableOpenAPIValidation?: boolean
  readonly disableAutoDetectedKubeVersionForDiff?: boolean
  readonly skipSchemaValidation?: boolean
  readonly skipDeps?: boolean
  readonly skipRefresh?: boolean
  readonly postRenderer?: string
  readonly postRendererArgs?: readonly string[]
  readonly insecureSkipTLSVerify?: boolean
  readonly plainHttp?: boolean
  readonly suppressOutputLineRegex?: readonly string[]
  readonly takeOwnership?: boolean
  readonly serverSide?: string
  readonly syncReleaseLabels?: boolean
  readonly cascade?: string
  readonly deleteWait?: boolean
  /** Seconds. */
  readonly deleteTimeout?: number
  readonly trackMode?: string
  /** Seconds. */
  readonly helmStuckGrace?: number
}

export interface HelmDefaults extends SharedSettings {
  readonly args?: readonly string[]
  readonly diffArgs?: readonly string[]
  readonly syncArgs?: readonly string[]
  readonly templateArgs?: readonly string[]
  readonly skipCRDs?: boolean
}

export interface ReleaseSpec extends SharedSettings {
  readonly name?: string
  readonly namespace?: string
  readonly chart?: string
  readonly version?: string
  readonly labels?: Readonly<Record<string, string>>
  readonly installed?: boolean
  readonly condition?: string
  readonly needs?: readonly string[]
  readonly values?: readonly ValuesEntry[]
  readonly secrets?: readonly ValuesEntry[]
  readonly valuesPathPrefix?: string
  readonly set?: readonly SetValue[]
  readonly setString?: readonly SetValue[]
  readonly env?: readonly SetValue[]
  readonly valuesTemplate?: readonly ValuesEntry[]
  readonly setTemplate?: readonly SetValue[]
  readonly installedTemplate?: string
  readonly conditionTemplate?: string
  readonly waitTemplate?: string
  readonly verifyTemplate?: string
  readonly inherit?: readonly Inherit[]
  readonly hooks?: readonly Hook[]
  readonly apiVersions?: readonly string[]
  readonly kubeVersion?: string
  readonly description?: string
  readonly updateStrategy?: string
  readonly disableValidationOnInstall?: boolean
  readonly suppressDiff?: boolean
  readonly continueOnError?: boolean
  readonly missingFileHandler?: string
  readonly missingFileHandlerConfig?: MissingFileConfig
  readonly dependencies?: readonly Dependency[]
  readonly jsonPatches?: readonly ValuesEntry[]
  readonly strategicMergePatches?: readonly ValuesEntry[]
  readonly transformers?: readonly ValuesEntry[]
  readonly forceNamespace?: string
  readonly forceGoGetter?: boolean
  readonly unitTests?: readonly string[]
  readonly adopt?: readonly string[]
  readonly directory?: string
  readonly chartPath?: string
  /** Seconds. */
  readonly trackTimeout?: number
  readonly trackLogs?: boolean
  readonly trackFailedLogs?: boolean
  readonly trackFailOnError?: boolean
  readonly trackKinds?: readonly string[]
  readonly skipKinds?: readonly string[]
  readonly trackResources?: readonly TrackResource[]
  readonly kubedogQPS?: number
  readonly kubedogBurst?: number
}

export interface SetValue {
  readonly name?: string
  readonly value?: string
  readonly file?: string
  readonly values?: readonly Value[]
}

export interface Inherit {
  readonly template?: string
  readonly except?: readonly string[]
}

export interface Dependency {
  readonly chart?: string
  readonly version?: string
  readonly alias?: string
}

export interface TrackResource {
  readonly kind?: string
  readonly name?: string
  readonly namespace?: string
}

export interface MissingFileConfig {
  readonly ignoreMissingGitBranch?: boolean
}

export interface Repository {
  readonly name?: string
  readonly url?: string
  readonly caFile?: string
  readonly certFile?: string
  readonly keyFile?: string
  readonly username?: string
  readonly password?: string
  readonly registryConfig?: string
  readonly managed?: string
  readonly oci?: boolean
  readonly verify?: boolean
  readonly keyring?: string
  readonly passCredentials?: boolean
  readonly skipTLSVerify?: boolean
  readonly plainHttp?: boolean
}

export interface Hook {
  readonly name?: string
  readonly events?: readonly string[]
  readonly command?: string
  /** A file or a kustomization, or a list of inline manifests. */
  readonly kubectlApply?: KubectlTarget | readonly Value[]
  readonly args?: readonly string[]
  readonly showlogs?: boolean
}

export interface KubectlTarget {
  readonly filename?: string
  readonly kustomize?: string
}

export interface EnvironmentSpec {
  readonly values?: readonly ValuesEntry[]
  readonly secrets?: readonly string[]
  readonly kubeContext?: string
  readonly mergeStrategy?: string
  readonly missingFileHandler?: string
  readonly missingFileHandlerConfig?: MissingFileConfig
}

export interface SubHelmfile {
  readonly path?: string
  /** Empty selects everything, whereas undefined inherits. */
  readonly selectors?: readonly string[]
  readonly selectorsInherited?: boolean
  readonly values?: readonly ValuesEntry[]
  readonly inherits?: readonly string[]
}

export interface LlmSettings {
  readonly baseURL?: string
  readonly apiKey?: string
  readonly model?: string
  readonly timeout?: string
  readonly maxTokens?: number
  readonly temperature?: number
}

/** The top level of a helmfile. */
export interface StateSpec {
  /** Only in the output of `build`. */
  readonly filepath?: string
  readonly helmBinary?: string
  readonly kustomizeBinary?: string
  readonly values?: readonly ValuesEntry[]
  readonly environments?: ReadonlyMap<string, EnvironmentSpec>
  readonly bases?: readonly string[]
  readonly helmDefaults?: HelmDefaults
  readonly helmfiles?: readonly SubHelmfile[]
  readonly kubeContext?: string
  readonly namespace?: string
  readonly chart?: string
  readonly repositories?: readonly Repository[]
  readonly commonLabels?: Readonly<Record<string, string>>
  readonly releases?: readonly ReleaseSpec[]
  readonly llm?: LlmSettings
  readonly apiVersions?: readonly string[]
  readonly kubeVersion?: string
  readonly hooks?: readonly Hook[]
  readonly templates?: ReadonlyMap<string, ReleaseSpec>
  readonly defaultInherit?: readonly string[]
  readonly missingFileHandler?: string
  readonly missingFileHandlerConfig?: MissingFileConfig
  readonly lockFilePath?: string
  /** Only in the output of `build`. */
  readonly renderedvalues?: Value
}
