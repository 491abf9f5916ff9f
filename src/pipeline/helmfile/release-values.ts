import { sourceOf } from '../../base/errors/source.ts'
import { UserError, within } from '../../base/errors/user-error.ts'
import { mergePlain } from '../../lang/values/merge.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import type { YamlDialect } from '../../lang/yaml/node.ts'
import { assignmentsOf, referencesOfAssignments } from './assignments.ts'
import { resolveCommandLinePath } from './command-line-path.ts'
import { locateOne, readNamedFile, refuseEntry } from './files.ts'
import { closedFilesOf } from './lazy-secrets/environment.ts'
import type { LoaderContext } from './loader-context.ts'
import type { HelmfileState, Release, ReleaseValues, ValuesDocument } from './project.ts'
import { holdsReference } from './references.ts'
import { type Piece, pieceOfFile, ReleaseFiles } from './release-files.ts'
import type { ValuesEntry } from './spec.ts'
import { parseValues } from './values-text.ts'

export interface ReleaseValuesOptions {
  /** The command line's `--values`, as typed. They are never rendered. */
  readonly extraFiles?: readonly string[] | undefined
  /** Leave the release's `secrets` out, undecrypted. */
  readonly skipSecrets?: boolean | undefined
}

/** Reads, renders and decrypts what helm is given for a release. Call it after the release's `prepare` hooks. */
export async function resolveReleaseValues(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  options: ReleaseValuesOptions = {},
): Promise<ReleaseValues> {
  const { spec } = release
  const files = new ReleaseFiles(state, release, host, 'values')
  const { renderer } = files
  const handler = spec.missingFileHandler ?? state.spec.missingFileHandler
  const entries = await withReferencedPaths(spec.values ?? [], state, files)
  const values = await files.read(entries, { role: 'values file', prefix: spec.valuesPathPrefix, handler })
  const secretEntries = options.skipSecrets ? [] : (spec.secrets ?? [])
  const secrets = await Promise.all(secretEntries.map((entry) => decrypt(entry, release, files, host)))
  const pieces = await files.render([...values, ...secrets.flat()])

  const references = pieces.flatMap((piece) => files.referencesOf(piece))
  await renderer.answers.fetch([...references, ...referencesOfAssignments(spec, state.directory)])
  const documents = pieces.map(
    (piece, index): ValuesDocument => ({
      ...files.documentOf(piece),
      from: index < values.length ? 'values' : 'secrets',
    }),
  )
  for (const path of options.extraFiles ?? []) documents.push(await commandLineDocument(path, state, files, host))
  const assignments = assignmentsOf(spec, state.directory, renderer, host)
  if (!options.skipSecrets) await Promise.all(closedFilesOf(state.environment).map((file) => file.checkIntact()))
  return { documents, assignments, inputs: renderer.inputs.list() }
}

/** The documents as one map, which is what `write-values` writes. Assignments are not part of it. */
export function mergeReleaseValues(
  { documents }: Pick<ReleaseValues, 'documents'>,
  dialect: YamlDialect = 'v3',
): ValueMap {
  return documents.map(({ source }) => parseValues(source, dialect)).reduce(mergePlain, new Map())
}

/** An item that is itself a reference stands for a path, or for a whole map. */
async function withReferencedPaths(
  entries: readonly ValuesEntry[],
  state: HelmfileState,
  files: ReleaseFiles,
): Promise<ValuesEntry[]> {
  const { answers } = files.renderer
  const paths = entries.filter((entry) => entry.kind === 'path').filter(({ path }) => holdsReference(path))
  await answers.fetch(
    paths.map(({ path, origin }) => ({ text: path, directory: state.directory, origin, standsAs: 'item' })),
  )
  return entries.map((entry) => {
    if (entry.kind !== 'path' || !holdsReference(entry.path)) return entry
    const answer = answers.fill(entry.path)
    // Put the reference in as a key: it is replaced by its map when the document is written, and marks it secret.
    if (answer instanceof Map)
      return { kind: 'inline', values: new Map([[entry.path, new Map()]]), origin: entry.origin }
    if (typeof answer === 'string') return { ...entry, path: answer }
    throw new UserError('this reference must name a path or a map', { origin: entry.origin })
  })
}

async function decrypt(
  entry: ValuesEntry,
  { spec }: Release,
  files: ReleaseFiles,
  host: LoaderContext,
): Promise<Piece[]> {
  if (entry.kind === 'invalid') refuseEntry(entry)
  const { origin } = entry
  const lookup = { role: 'secrets file', prefix: spec.valuesPathPrefix, handler: spec.missingFileHandler }
  // sops computes its MAC over the values in file order, so the keys must not be sorted.
  const encrypted =
    entry.kind === 'path'
      ? await files.find(entry.path, origin, lookup)
      : { path: `${origin.file.path}#${origin.offset}.yaml`, text: toYaml(entry.values, 'v3', { keepOrder: true }) }
  if (!encrypted) return []
  files.renderer.inputs.add({ kind: 'encrypted file', path: entry.kind === 'path' ? encrypted.path : origin.file.path })
  try {
    return [{ ...pieceOfFile(await host.secrets.decrypt(encrypted), encrypted.path), origin, secret: true }]
  } catch (error) {
    throw within(error, 'in the secrets named at', origin)
  }
}

async function commandLineDocument(
  typed: string,
  state: HelmfileState,
  files: ReleaseFiles,
  host: LoaderContext,
): Promise<ValuesDocument> {
  const wanted = { location: typed, directory: state.workingDirectory, role: 'values file', origin: undefined }
  const fetched = host.remote.isRemote(typed) ? await locateOne(wanted, host) : undefined
  const path = fetched ?? resolveCommandLinePath(state, typed, host.runtime)
  files.renderer.inputs.add({ kind: 'file', path })
  return { source: sourceOf(readNamedFile(path, undefined)), secret: false, from: 'command line' }
}
