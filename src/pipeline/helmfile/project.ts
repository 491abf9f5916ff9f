import type { Origin, Source } from '../../base/errors/source.ts'
import type { UserError } from '../../base/errors/user-error.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import type { SecretsFile } from './lazy-secrets/secrets-file.ts'
import type { HelmDefaults, Hook, ReleaseSpec, Repository, StateSpec } from './spec.ts'

export type Dialect = 'v0' | 'v1'

/** The major version of go-yaml whose rules apply. */
export type YamlRules = 'v2' | 'v3'

export interface LoadOptions {
  /** A file, folder, URL or `-`. Unset: the default names in the working directory. */
  readonly file?: string | undefined
  /** The text of the helmfile when `file` is `-`. */
  readonly standardInput?: string | undefined
  readonly environment?: string | undefined
  readonly selectors?: readonly string[] | undefined
  readonly namespace?: string | undefined
  readonly kubeContext?: string | undefined
  readonly chart?: string | undefined
  readonly stateValuesSet?: readonly string[] | undefined
  readonly stateValuesSetString?: readonly string[] | undefined
  readonly stateValuesFiles?: readonly string[] | undefined
  readonly layering?: 'replace' | 'append' | undefined
  readonly dialect?: 'auto' | Dialect | undefined
  /** Leave versions as the helmfile has them, as when the lock file is about to be written. */
  readonly ignoreLock?: boolean | undefined
  /** An environment's secrets files stay encrypted until a template or a condition reads from them. */
  readonly onlyNeededSecrets?: boolean | undefined
}

/** Everything that the helmfiles declare for one environment. */
export interface Project {
  /** The absolute path of the file or folder that the load began with. */
  readonly path: string
  readonly environment: string
  readonly dialect: Dialect
  /** In the order of deployment: sub-helmfiles before their parent, the files of a folder by name. */
  readonly states: readonly HelmfileState[]
  /** Absolute paths of states that were left out, for an undefined environment or by a selector. */
  readonly skippedStates: readonly string[]
  /** The sub-helmfiles and the files of state values and secrets that the helmfiles name. */
  readonly namedFiles: readonly NamedFile[]
  /** The names that any of the helmfiles declare. */
  readonly declaredEnvironments: readonly string[]
  /** The releases that Helmfile may see otherwise. Each has had its warning. */
  readonly doubts?: readonly Doubt[] | undefined
  /** What it was loaded with, for loading it once more. */
  readonly options: LoadOptions
}

export interface Doubt {
  /** The release's name. */
  readonly name: string
  readonly message: string
}

export interface NamedFile {
  /** An absolute path or glob, or an address without its credentials and query. */
  readonly location: string
  readonly isRemote: boolean
  /** False if it was skipped as missing. */
  readonly exists: boolean
}

/** One loaded helmfile. */
export interface HelmfileState {
  /** Absolute. */
  readonly path: string
  /** Its relative paths, hooks and commands start here. */
  readonly directory: string
  /** Its folder from that of the root helmfile, with forward slashes, for the selector `dir`. */
  readonly folderInProject?: string | undefined
  /** Tells apart the loads of a file that is included more than once. From 0. */
  readonly occurrence: number
  /** It is one of several files of a folder. */
  readonly hasSiblings: boolean
  /** Helmfile's working directory while it handles this file. Relative paths on the command line start here. */
  readonly workingDirectory: string
  readonly dialect: Dialect
  readonly yamlRules: YamlRules
  /** Its parts and bases merged, with the command line's `namespace`, `kubeContext` and `chart` filled in. */
  readonly spec: StateSpec
  readonly environment: Environment
  /** The merged state values as they were at the end of the load. `stateValuesOf` has the secrets opened since. */
  readonly values: ValueMap
  /** The selectors that apply to this state, after inheritance. */
  readonly selectors: readonly string[]
  /** Where a parent wrote them. Unset for those of the command line. */
  readonly selectorsOrigin?: Origin | undefined
  readonly helmDefaults: HelmDefaults
  /** With credentials filled in from `<NAME>_USERNAME` and `<NAME>_PASSWORD`. */
  readonly repositories: readonly Repository[]
  readonly hooks: readonly Hook[]
  /** All of them, selected or not, in file order. */
  readonly releases: readonly Release[]
  readonly helmBinary: string | undefined
  readonly kustomizeBinary: string | undefined
  /** Absolute. The file need not exist. */
  readonly lockFile: string
  /** What was read to load it. */
  readonly inputs: readonly Input[]
}

export interface Environment {
  readonly name: string
  readonly kubeContext: string
  readonly values: ValueMap
  /** The top-level `values`. */
  readonly defaults: ValueMap
  /** From `--state-values-set` and `--state-values-set-string`. */
  readonly overrides: ValueMap
  /** Its secrets files. Until one is decrypted, `values` holds tokens for it, so read them through `readingValues`. */
  readonly lazySecrets?: LazySecrets | undefined
}

export interface LazySecrets {
  readonly files: readonly SecretsFile[]
  /** The environment with all the files that are open by now. */
  now(): Environment
}

/** A release after inheritance, templates and overrides. */
export interface Release {
  /** `context/namespace/name`, unique among the selected releases of a state. */
  readonly id: string
  readonly name: string
  /** Empty for the kubeconfig's default. */
  readonly namespace: string
  /** The context that helm must use, the environment's included. Empty for the current one. */
  readonly kubeContext: string
  /** After `--chart`; `spec.chart` is the one that the helmfile names. */
  readonly chart: string
  /** As pinned by the lock file, if there is one. Empty for the latest. */
  readonly version: string
  /** The version or range that the helmfile gives. */
  readonly declaredVersion: string
  /** For selectors: with `name`, `namespace` and `chart`. */
  readonly labels: Readonly<Record<string, string>>
  /** IDs of releases of the same state. */
  readonly needs: readonly string[]
  /** False asks for it to be uninstalled. */
  readonly installed: boolean
  /** Its `condition` holds. */
  readonly enabled: boolean
  /** Its other keys as written, without `helmDefaults` mixed in. */
  readonly spec: ReleaseSpec
  /** The `postRendererArgs` of `helmDefaults`, rendered for this release. Empty if it has its own. */
  readonly defaultPostRendererArgs: readonly string[]
  /**
   * Errors in finding its condition or its locked version. They are thrown when releases are selected, so that a
   * command such as `print-env` still works.
   */
  readonly faults: { readonly condition?: UserError; readonly lock?: UserError }
  readonly origin: Origin
}

/** Something outside the helmfile's own text that a value depends on. */
export type Input =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'encrypted file'; readonly path: string }
  | { readonly kind: 'reference'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'command'; readonly command: string }
  /** A function whose result differs from run to run. */
  | { readonly kind: 'nondeterministic'; readonly name: string }

/** What helm is given for one release, with templates rendered and secrets resolved. */
export interface ReleaseValues {
  /** Each is one `--values` file, lowest precedence first: `values`, `secrets`, then the command line's. */
  readonly documents: readonly ValuesDocument[]
  /** In the order of helm's arguments: `set`, `setString`, `env`. The command line's `--set` is not included. */
  readonly assignments: readonly Assignment[]
  readonly inputs: readonly Input[]
  /** Helm 4 merges all the YAML documents of one file, where Helm 3 reads the first. Unset until the helm is known. */
  readonly readsWholeFiles?: boolean | undefined
}

export interface ValuesDocument {
  /** YAML for helm to parse by its own rules. */
  readonly source: Source
  /** It was decrypted, or held a reference. */
  readonly secret: boolean
  readonly from?: 'values' | 'secrets' | 'command line'
  /** Where the text was made from data: that data, with the line of each key and its references unresolved. */
  readonly written?: ValueMap | undefined
}

export interface Assignment {
  readonly flag: '--set' | '--set-string' | '--set-file'
  /** Escaped for helm, so that `name=value` is the flag's argument. For `--set-file` the value is an absolute path. */
  readonly name: string
  readonly value: string
  /** The value came from a reference. */
  readonly secret: boolean
  readonly origin: Origin | undefined
}
