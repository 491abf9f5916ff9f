import { dirname } from 'node:path'
import { type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { toJson } from '../../lang/values/json.ts'
import { decodeText } from '../../lang/values/text-file.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import { type KubeconfigFiles, readKubeconfigFiles } from './kubeconfig-files.ts'

/** A named cluster, user or context. */
export interface KubeconfigEntry {
  readonly name: string
  /** As the file has them. */
  readonly fields: JsonObject
  /** Where its relative paths start from. */
  readonly folder: string
}

/** `server` may be empty, which HELM_KUBEAPISERVER makes usable. */
export type ClusterEntry = KubeconfigEntry & { readonly server: string }
export type UserEntry = KubeconfigEntry
export type ContextEntry = KubeconfigEntry & { readonly cluster: string }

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
  const entries = (kind: string): KubeconfigEntry[] =>
    files.flatMap(({ folder, content }) =>
      listAt(content, `${kind}s`).flatMap((entry) => {
        const body = dig(entry, kind)
        const name = textAt(entry, 'name')
        return name ? { name, fields: isObject(body) ? body : {}, folder } : []
      }),
    )
  return {
    paths,
    currentContext: files.map(({ content }) => textAt(content, 'current-context')).find(Boolean) ?? '',
    clusters: entries('cluster').map((one) => ({ ...one, server: textAt(one.fields, 'server').replace(/\/$/, '') })),
    users: entries('user'),
    contexts: entries('context').map((one) => ({ ...one, cluster: textAt(one.fields, 'cluster') })),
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
