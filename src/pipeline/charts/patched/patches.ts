import { readFileSync } from 'node:fs'
import { dirname, posix, resolve } from 'node:path'
import type { Source } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import type { Value } from '../../../lang/values/value.ts'
import { toYaml } from '../../../lang/yaml/emit.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { nodeToValue, parseYamlNodes } from '../../../lang/yaml/parse.ts'
import { parseManifest, splitManifest } from '../../../manifest/parse.ts'
import type { Input, ReleaseValues } from '../../helmfile/project.ts'
import { resolvePatches } from '../../helmfile/release-patches.ts'
import type { DeployedManifest } from '../chart.ts'
import { type ChartFiles, fileIn, writeFiles } from '../content/content.ts'
import { field, listField, textField, textOf } from '../content/fields.ts'
import type { FetchContext } from '../request.ts'
import { kustomizeBuild } from './kustomize.ts'
import type { Manifests } from './static-chart.ts'

/** A release's patches, as the keys and files of a kustomization. */
export interface Patches {
  readonly patches: { readonly path: string; readonly target?: Readonly<Record<string, string>> }[]
  readonly transformers: string[]
  readonly files: Map<string, Buffer>
  readonly inputs: Input[]
}

/** `chart` gives the chart's own files, among which the `path` of a patch or transformer is looked for first. */
export async function readPatches(
  values: ReleaseValues,
  chart: () => Promise<ChartFiles>,
  { state, release, host }: FetchContext,
): Promise<Patches> {
  const resolved = await resolvePatches(state, release, host, values)
  const all: Patches = { patches: [], transformers: [], files: new Map(), inputs: [...resolved.inputs] }
  for (const source of resolved.jsonPatches) await addJsonPatch(all, source, chart, state.directory)
  for (const source of resolved.strategicMergePatches) all.patches.push({ path: addFile(all, source.text) })
  for (const source of resolved.transformers) await addTransformer(all, source, chart, state.directory)
  return all
}

export async function applyPatches(
  manifests: Manifests,
  all: Patches,
  scope: FetchContext,
  deployed?: DeployedManifest,
): Promise<Manifests> {
  const resources = new Map(withEachCrdOnce(manifests).map(([path, text]) => [`resources/${path}`, Buffer.from(text)]))
  const kustomization = { resources: [...resources.keys()], patches: all.patches, transformers: all.transformers }
  const files = new Map([
    ...resources,
    ...all.files,
    ['kustomization.yaml', Buffer.from(JSON.stringify(kustomization))],
  ])
  const folder = await writeFiles(files, scope.host.runtime.scratch.folder('patches'))
  const documents = (await kustomizeBuild(folder, [], scope)).split(/^---\n/m).filter((text) => text.trim())

  // Put CRDs where Helmfile does. The folder decides whether helm owns them, which must not change for a release.
  const isCrd = (text: string): boolean => /^kind: CustomResourceDefinition$/m.test(text)
  const crdFolder = [...manifests.keys()].some((path) => path.startsWith('templates/crds/')) ? 'templates/crds' : 'crds'
  // A CRD that the release owns or takes over stays in the templates. Otherwise helm would delete it, and with it
  // every object of its kind.
  const templated = (): string[] =>
    [...manifests].flatMap(([path, text]) => (/(^|\/)templates\//.test(path) ? crdNames(text) : []))
  const held = crdFolder === 'crds' && deployed && documents.some(isCrd) ? crdNames(await deployed(templated())) : []
  const moves = (text: string): boolean => isCrd(text) && !crdNames(text).some((name) => held.includes(name))
  const groups = [
    ['templates/patched_resources.yaml', documents.filter((text) => !moves(text))],
    [`${crdFolder}/patched_crds.yaml`, documents.filter(moves)],
  ] as const
  const filled = groups.filter(([, texts]) => texts.length > 0)
  return new Map(filled.map(([path, texts]) => [path, texts.map((text) => `${text}---\n`).join('')]))
}

/** A subchart brings its `crds/` once for each alias. Helm passes over the copies, but kustomize would refuse them. */
function withEachCrdOnce(manifests: Manifests): [path: string, text: string][] {
  const seen = new Set<string>()
  return [...manifests].filter(([path, text]) => {
    if (!/^(charts\/[^/]+\/)*crds\//.test(path)) return true
    const content = text.replace(/^# Source: .*/gm, '')
    const isFirst = !seen.has(content)
    seen.add(content)
    return isFirst
  })
}

function crdNames(manifest: string): string[] {
  return splitManifest(manifest)
    .flatMap((document) => (document.includes('CustomResourceDefinition') ? parseManifest(document) : []))
    .flatMap(({ kind, name, hooks }) => (kind === 'CustomResourceDefinition' && hooks.length === 0 ? name : []))
}

function addFile({ files }: Patches, content: string | Buffer): string {
  const path = `patch-${files.size + 1}.yaml`
  files.set(path, Buffer.from(content))
  return path
}

async function addJsonPatch(
  all: Patches,
  source: Source,
  chart: () => Promise<ChartFiles>,
  directory: string,
): Promise<void> {
  const [root] = parseYamlNodes(source)
  const named = field(root, 'path')
  const operations = listField(root, 'patch').map((item) => nodeToValue(item, 'v3'))
  if (!textOf(named) && operations.length === 0) {
    throw new UserError('a JSON patch needs either `patch` or `path`', { origin: source.originAt(0) })
  }
  const content = named && textOf(named) ? readNamed(all, named, await chart(), directory) : toYaml(operations, 'v3')
  const target = field(root, 'target')
  const pairs = target?.kind === 'mapping' ? target.entries.map(({ key, value }) => [key.text, textOf(value)]) : []
  all.patches.push({ path: addFile(all, content), target: Object.fromEntries(pairs) })
}

/** Kustomize reads nothing outside its folder, so a file that a transformer names is copied in. */
async function addTransformer(
  all: Patches,
  source: Source,
  chart: () => Promise<ChartFiles>,
  directory: string,
): Promise<void> {
  const nodes = parseYamlNodes(source).flatMap((node) => (node.kind === 'sequence' ? node.items : [node]))
  const namesFile = (node: YamlNode): boolean =>
    textField(node, 'apiVersion') === 'builtin' && textField(node, 'path') !== ''
  const withCopy = (node: YamlNode, files: ChartFiles): Value => {
    const [value, named] = [nodeToValue(node, 'v3'), field(node, 'path')]
    if (named && namesFile(node) && value instanceof Map)
      value.set('path', addFile(all, readNamed(all, named, files, directory)))
    return value
  }
  const files = nodes.some(namesFile) ? await chart() : undefined
  const text = files ? nodes.map((node) => toYaml(withCopy(node, files), 'v3')).join('---\n') : source.text
  all.transformers.push(addFile(all, text))
}

function readNamed({ inputs }: Patches, named: YamlNode, chart: ChartFiles, directory: string): Buffer {
  const own = fileIn(chart, posix.normalize(textOf(named)))
  if (own) return own
  const candidates = [directory, dirname(named.origin.file.path)].map((folder) => resolve(folder, textOf(named)))
  const path = candidates.find((one) => kindOfPath(one) === 'file')
  if (!path) throw new UserError(`the patch file ${textOf(named)} does not exist`, { origin: named.origin })
  inputs.push({ kind: 'file', path })
  return readFileSync(path)
}
