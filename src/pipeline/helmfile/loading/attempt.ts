import { resolve } from 'node:path'
import type { Origin, SourceFile } from '../../../base/errors/source.ts'
import type { UserError } from '../../../base/errors/user-error.ts'
import { Once } from '../../../base/system/once.ts'
import type { Log } from '../../../base/system/runtime.ts'
import { withoutCredentials } from '../../../base/url-credentials.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { type FileRequest, readNamedFile } from '../files.ts'
import type { LoaderContext } from '../loader-context.ts'
import type { Dialect, Doubt, LoadOptions, NamedFile, YamlRules } from '../project.ts'

/** A reason to think that a project which fails by the rules of Helmfile 1 was written for 0.x. */
export interface LegacyClue {
  /** True if only 0.x explains the failure. If the 0.x load then fails too, its error is the one to show. */
  readonly certain: boolean
  readonly origin: Origin | undefined
}

/**
 * One try at loading a project by one dialect's rules. Its messages are held back, since a try with the other dialect
 * may replace it.
 */
export class Attempt {
  readonly options: LoadOptions
  readonly dialect: Dialect
  readonly yamlRules: YamlRules
  readonly environment: string
  readonly host: LoaderContext
  readonly skippedStates: string[] = []
  readonly namedFiles: NamedFile[] = []
  readonly filesRead = new Set<SourceFile>()
  readonly declaredEnvironments = new Set<string>()
  /** Plain helmfiles that hold `{{` but were not rendered. */
  readonly unrendered = new Set<SourceFile>()
  /** Values files that are no templates, by path. Sub-helmfiles often share them. */
  readonly parsedValues = new Once<ValueMap>()
  readonly doubts: Doubt[] = []
  clue: LegacyClue | undefined
  /** The first place that Helmfile 0.x would render differently. */
  ambiguity: Origin | undefined
  /** Why the first pass of 0.x could not load a part's values, if that part then failed. */
  environmentFailure: UserError | undefined
  readonly #files = new Once<SourceFile>()
  readonly #loads = new Map<string, number>()
  readonly #messages = new Map<string, (log: Log) => void>()

  constructor(options: LoadOptions, dialect: Dialect, host: LoaderContext) {
    const { runtime } = host
    const wantsV3 = runtime.env.HELMFILE_GO_YAML_V3
    this.options = options
    this.dialect = dialect
    this.yamlRules = (dialect === 'v0' ? wantsV3 !== 'true' : wantsV3 === 'false') ? 'v2' : 'v3'
    this.environment = options.environment || 'default'
    const log: Log = {
      debug: (message) => runtime.log.debug(message),
      info: (message) => this.#hold(message, (real) => real.info(message)),
      warn: (message, origin) => this.warnOnce(`${origin?.file.path}: ${message}`, message, origin),
      error: (message, origin) => runtime.log.error(message, origin),
      live: (lines) => runtime.log.live(lines),
    }
    this.host = { ...host, runtime: { ...runtime, log } }
  }

  read(path: string, origin: Origin | undefined): SourceFile {
    const file = this.#files.get(path, () => readNamedFile(path, origin))
    this.filesRead.add(file)
    return file
  }

  /** Notes whether a file that a helmfile names was found, and gives its matches back. */
  noteMatches({ location, directory }: Pick<FileRequest, 'location' | 'directory'>, paths: string[]): string[] {
    const isRemote = this.host.remote.isRemote(location)
    const name = isRemote ? withoutCredentials(location) : resolve(directory, location)
    this.namedFiles.push({ location: name, isRemote, exists: paths.length > 0 })
    return paths
  }

  /** How often this helmfile was loaded before. */
  countLoad(path: string): number {
    const count = this.#loads.get(path) ?? 0
    this.#loads.set(path, count + 1)
    return count
  }

  /** Records that the error about to be thrown might not be an error in Helmfile 0.x. */
  suspectLegacy(certain: boolean, origin: Origin | undefined): void {
    if (!this.clue?.certain) this.clue = { certain, origin }
  }

  doubt(doubt: Doubt, origin: Origin | undefined): void {
    this.doubts.push(doubt)
    this.warnOnce(doubt.message, doubt.message, origin)
  }

  warnOnce(topic: string, message: string, origin: Origin | undefined): void {
    this.#hold(topic, (log) => log.warn(message, origin))
  }

  flushMessages(log: Log): void {
    for (const write of this.#messages.values()) write(log)
  }

  #hold(topic: string, write: (log: Log) => void): void {
    if (!this.#messages.has(topic)) this.#messages.set(topic, write)
  }
}
