import { dirname } from 'node:path'
import { type Origin, type Source, type SourceFile, sourceAt, sourceOf } from '../../base/errors/source.ts'
import { within } from '../../base/errors/user-error.ts'
import { lazy } from '../../base/system/once.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import type { SecretReference } from '../../secrets/sources/sources.ts'
import { locateOne, readNamedFile, refuseEntry } from './files.ts'
import type { LoaderContext } from './loader-context.ts'
import { stateValuesOf } from './loading/layers.ts'
import type { HelmfileState, Release, ValuesDocument } from './project.ts'
import { referencesIn } from './references.ts'
import { isTemplate, Renderer } from './rendering/renderer.ts'
import { purposeOf, releaseData } from './rendering/template-data.ts'
import type { ValuesEntry } from './spec.ts'
import { isRenderedByName, parseValues } from './values-text.ts'

/** One entry of a release's `values`, `secrets` or patches: the text of a file, or data. */
export type Piece = { readonly origin: Origin; readonly secret: boolean } & (
  | { readonly source: Source; readonly templateDirectory?: string | undefined }
  | { readonly values: ValueMap }
)

export interface Lookup {
  readonly role: string
  readonly prefix?: string | undefined
  readonly handler: string | undefined
}

/**
 * Reads the files of one release in three steps (`read`, `render`, `documentOf`), so that all its references can be
 * fetched in one batch before the last.
 */
export class ReleaseFiles {
  readonly renderer: Renderer
  readonly #state: HelmfileState
  readonly #release: Release
  readonly #host: LoaderContext

  constructor(state: HelmfileState, release: Release, host: LoaderContext, work: string) {
    this.renderer = new Renderer(host, state, purposeOf(work, release))
    this.#state = state
    this.#release = release
    this.#host = host
  }

  /** Missing files that the handler allows are left out. */
  async read(entries: readonly ValuesEntry[] = [], lookup: Lookup): Promise<Piece[]> {
    const pieces: Piece[] = []
    for (const entry of entries) {
      if (entry.kind === 'invalid') refuseEntry(entry)
      const { origin } = entry
      if (entry.kind === 'inline') pieces.push({ values: entry.values, origin, secret: false })
      const file = entry.kind === 'path' && (await this.find(entry.path, origin, lookup))
      if (!file) continue
      this.renderer.inputs.add({ kind: 'file', path: file.path })
      pieces.push({ ...pieceOfFile(file, file.path), origin })
    }
    return pieces
  }

  async find(path: string, origin: Origin, { role, prefix = '', handler }: Lookup): Promise<SourceFile | undefined> {
    const { directory, spec } = this.#state
    const config = this.#release.spec.missingFileHandlerConfig ?? spec.missingFileHandlerConfig
    const ignoreMissingRef = config?.ignoreMissingGitBranch
    const wanted = { location: prefix + path, directory, role, origin, handler, ignoreMissingRef }
    const found = await locateOne(wanted, this.#host)
    if (found === undefined) return undefined
    const file = readNamedFile(found, origin)
    if (found.endsWith('.tmpl') && isTemplate(file.text)) {
      this.#host.runtime.log.warn(`${path} is not rendered: only a name that ends in .gotmpl is`, origin)
    }
    return file
  }

  /**
   * Renders the templates among `pieces`, in order. They share one copy of the state values, so each sees what an
   * earlier one changed there, and no other release does. Files that hold a reference become data.
   */
  async render(pieces: readonly Piece[], values: () => ValueMap = () => stateValuesOf(this.#state)): Promise<Piece[]> {
    const isToRender = (piece: Piece): boolean =>
      'source' in piece && piece.templateDirectory !== undefined && isTemplate(piece.source.text)
    if (!pieces.some(isToRender)) return pieces.map((piece) => this.#parsedIfReferring(piece))
    return this.renderer.run(this.#state.environment, (render, wrapValues) => {
      const data = lazy(() => releaseData(this.#state, wrapValues(values()), wrapValues)(this.#release.spec))
      return pieces.map((piece) => {
        if (!('source' in piece) || piece.templateDirectory === undefined) return this.#parsedIfReferring(piece)
        const { source, templateDirectory, origin } = piece
        return this.#parsedIfReferring({
          ...piece,
          source: named(origin, () => render(source, data(), templateDirectory)),
        })
      })
    })
  }

  referencesOf(piece: Piece): SecretReference[] {
    return 'values' in piece ? referencesIn(piece.values, this.#state.directory, piece.origin) : []
  }

  /** Call it once the piece's references have been fetched. */
  documentOf(piece: Piece): Omit<ValuesDocument, 'from'> {
    if ('source' in piece) return { source: piece.source, secret: piece.secret }
    const refers = this.referencesOf(piece).length > 0
    const values = refers ? this.renderer.answers.fillMap(piece.values) : piece.values
    const source = sourceAt(toYaml(values, this.#state.yamlRules), piece.origin)
    return { source, written: piece.values, secret: piece.secret || refers }
  }

  /** As in Helmfile, `ref+` anywhere in a file has it read by Helmfile's YAML rules instead of Helm's. */
  #parsedIfReferring(piece: Piece): Piece {
    if (!('source' in piece) || !piece.source.text.includes('ref+')) return piece
    const { source, origin, secret } = piece
    return { values: named(origin, () => parseValues(source, this.#state.yamlRules)), origin, secret }
  }
}

/** `path` decides whether the text is a template, since a decrypted file need not keep its name. */
export function pieceOfFile(file: SourceFile, path: string): Omit<Extract<Piece, { source: Source }>, 'origin'> {
  const templateDirectory = isRenderedByName(path) ? dirname(path) : undefined
  return { source: sourceOf(file), templateDirectory, secret: file.secret ?? false }
}

function named<T>(origin: Origin, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw within(error, 'in a file named at', origin)
  }
}
