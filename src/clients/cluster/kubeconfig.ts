import { dirname } from 'node:path'
// The package's entry costs a quarter of a second and its loader merges files differently from helm; this part is light.
import { newClusters, newContexts, newUsers } from '@kubernetes/client-node/dist/config_types.js'
import { type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { toJson } from '../../lang/values/json.ts'
import { decodeText } from '../../lang/values/text-file.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import { type KubeconfigFiles, readKubeconfigFiles } from './kubeconfig-files.ts'

/** An entry as the library reads it, with the fields that the library drops and the folder that its paths start from. */
export type KubeconfigEntry<Parsed> = Parsed & { readonly fields: JsonObject; readonly folder: string }
export type ClusterEntry = KubeconfigEntry<ReturnType<typeof newClusters>[number]>
export type UserEntry = KubeconfigEntry<ReturnType<typeof newUsers>[number]>
export type ContextEntry = KubeconfigEntry<ReturnType<typeof newContexts>[number]>

/** Entries are in order of precedence: the first of a name counts. */
export interface Kubeconfig {
  readonly paths: readonly string[]
  readonly currentContext: string
  readonly clusters: readonly ClusterEntry[]
  readonly users: readonly UserEntry[]
  readonly contexts: readonly ContextEntry[]
}

export function loadKubeconfig(runtime: Pick<Runtime, 'cwd' | 'env'>, explicit?: string): Kubeconfig {
  return parseKubeconfig(readKubeconfigFiles(runtime, explicit))
}

/** Merges as client-go does. */
export function parseKubeconfig(read: KubeconfigFiles): Kubeconfig {
  const paths = read.files.map(({ path }) => path)
  const files = read.files.map(({ path, bytes }) => ({
    folder: dirname(path),
    content: bytes ? parse({ ...decodeText(bytes, path), secret: true }) : null,
  }))
  const entries = <Parsed>(kind: string, read: (entry: JsonObject, fields: JsonObject) => Parsed[]) =>
    files.flatMap(({ folder, content }) =>
      listAt(content, `${kind}s`).flatMap((entry) => {
        const body = dig(entry, kind)
        const fields = isObject(body) ? body : {}
        const name = textAt(entry, 'name')
        return name ? read({ name }, fields).map((parsed) => ({ ...parsed, fields, folder })) : []
      }),
    )
  // The library refuses a cluster with no server and a context with no cluster, which HELM_KUBEAPISERVER makes usable.
  return {
    paths,
    currentContext: files.map(({ content }) => textAt(content, 'current-context')).find(Boolean) ?? '',
    clusters: entries('cluster', (entry, fields) =>
      newClusters([{ ...entry, cluster: { ...fields, server: textAt(fields, 'server') || '/' } }]),
    ),
    users: entries('user', (entry, fields) => newUsers([{ ...entry, user: { ...fields, 'token-file': null } }])),
    contexts: entries('context', (entry, fields) =>
      newContexts([{ ...entry, context: { ...fields, cluster: textAt(fields, 'cluster') || ' ' } }]),
    ),
  }
}

/** The parser's own message is left out, since it may quote a credential. */
function parse(file: SourceFile): Json {
  let origin = { file, offset: 0 }
  try {
    const content: Json = JSON.parse(toJson(parseYaml(sourceOf(file), 'helm')))
    if (content === null || isObject(content)) return content
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    origin = error.origin ?? origin
  }
  throw new UserError('this is not a valid kubeconfig', { origin })
}
