import { resolve } from 'node:path'
import { isObject, type JsonObject, textAt } from '../../base/json.ts'
import type { Kubeconfig, KubeconfigEntry } from './kubeconfig.ts'

const PATH_FIELDS = ['certificate-authority', 'client-certificate', 'client-key', 'tokenFile']

/** The text of one file that means the same as these entries wherever it lies, since its paths are absolute. */
export function kubeconfigText({ currentContext, clusters, users, contexts }: Kubeconfig): string {
  const listOf = (kind: string, entries: readonly KubeconfigEntry[]): JsonObject[] =>
    entries
      .filter((entry) => entry === named(entries, entry.name))
      .map((entry) => ({ name: entry.name, [kind]: withAbsolutePaths(entry) }))
  return JSON.stringify({
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': currentContext,
    clusters: listOf('cluster', clusters),
    users: listOf('user', users),
    contexts: listOf('context', contexts),
  })
}

/** One context as the current one, with its cluster and user and nothing else. */
export function onlyContext(kubeconfig: Kubeconfig, name: string, namespace: string): Kubeconfig {
  const context = named(kubeconfig.contexts, name)
  return {
    paths: kubeconfig.paths,
    currentContext: name,
    contexts: context ? [{ ...context, fields: { ...context.fields, namespace } }] : [],
    clusters: kubeconfig.clusters.filter((cluster) => cluster.name === context?.cluster),
    users: kubeconfig.users.filter((user) => user.name === textAt(context?.fields, 'user')),
  }
}

/** The address that a context leads to, or undefined if there is no such context. */
export function serverOf({ contexts, clusters }: Kubeconfig, context: string): string | undefined {
  return named(clusters, named(contexts, context)?.cluster)?.server
}

/** Whether `later` still sends everybody where `earlier` did. New contexts and renewed credentials do not matter. */
export function leadsToSamePlaces(earlier: Kubeconfig, later: Kubeconfig): boolean {
  const placeOf = (kubeconfig: Kubeconfig, name: string): string =>
    `${serverOf(kubeconfig, name)} ${textAt(named(kubeconfig.contexts, name)?.fields, 'namespace')}`
  const keepsCurrent = earlier.currentContext === '' || earlier.currentContext === later.currentContext
  return keepsCurrent && earlier.contexts.every(({ name }) => placeOf(earlier, name) === placeOf(later, name))
}

function named<T extends KubeconfigEntry>(entries: readonly T[], name: string | undefined): T | undefined {
  return entries.find((entry) => entry.name === name)
}

function withAbsolutePaths({ fields, folder }: KubeconfigEntry): JsonObject {
  const paths = PATH_FIELDS.flatMap((key) => (textAt(fields, key) ? [[key, resolve(folder, textAt(fields, key))]] : []))
  const command = textAt(fields, 'exec', 'command')
  const plugin = isObject(fields.exec) && /[\\/]/.test(command) && { ...fields.exec, command: resolve(folder, command) }
  return { ...fields, ...Object.fromEntries(paths), ...(plugin && { exec: plugin }) }
}
