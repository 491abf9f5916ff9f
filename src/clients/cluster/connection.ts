import { existsSync, readFileSync } from 'node:fs'
import { isIPv6 } from 'node:net'
import { join } from 'node:path'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { dig, type Json, listAt, textAt } from '../../base/json.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import { type Identity, identityOf, impersonationHeaders, readPem } from './identity.ts'
import type { ClusterEntry, ContextEntry, Kubeconfig } from './kubeconfig.ts'

/** Where helm would connect, and as whom. */
export interface Connection {
  readonly server: string
  readonly defaultNamespace: string
  readonly certificateAuthority?: Buffer | undefined
  readonly insecure?: boolean
  readonly serverName?: string | undefined
  readonly proxyUrl?: string | undefined
  /** What the kubeconfig wants a credential plugin to know about this cluster. */
  readonly pluginConfig?: Json | undefined
  readonly identity: Identity
  readonly impersonation?: Readonly<Record<string, string | string[]>>
}

export interface ConnectionSources extends Pick<Runtime, 'cwd' | 'env'> {
  readonly kubeconfig: Kubeconfig
  /** Where a pod's service account is mounted. */
  readonly serviceAccount?: string
}

const SERVICE_ACCOUNT = '/var/run/secrets/kubernetes.io/serviceaccount'

/** Follows client-go, but where that would fall back to localhost:8080 the answer is undefined. */
export function resolveConnection(sources: ConnectionSources, contextName: string): Connection | undefined {
  const { kubeconfig, env } = sources
  const context = findContext(kubeconfig, contextName || env.HELM_KUBECONTEXT || kubeconfig.currentContext)
  const cluster = kubeconfig.clusters.find(({ name }) => name === context?.cluster)
  const user = kubeconfig.users.find(({ name }) => name === textAt(context?.fields, 'user'))
  const pod = podAccount(sources)
  const defaultNamespace = env.HELM_NAMESPACE || textAt(context?.fields, 'namespace') || pod?.namespace || 'default'
  const address = env.HELM_KUBEAPISERVER || cluster?.server
  if (!address && pod) return { ...podConnection(pod.folder, sources), defaultNamespace }
  const server = serverUrl(address || env.KUBERNETES_MASTER)
  if (!server) return undefined
  const common = {
    server,
    defaultNamespace,
    proxyUrl: textAt(cluster?.fields, 'proxy-url') || undefined,
    impersonation: impersonationHeaders(user, env),
  }
  // Credentials never travel in the clear.
  if (server.startsWith('http:')) return { ...common, identity: {} }
  return {
    ...common,
    ...trustOf(cluster, sources),
    identity: identityOf(user, env),
    pluginConfig: dig(listAt(cluster?.fields, 'extensions').find(isPluginExtension), 'extension'),
  }
}

function isPluginExtension(extension: Json): boolean {
  return textAt(extension, 'name') === 'client.authentication.k8s.io/exec'
}

function findContext({ contexts, paths }: Kubeconfig, name: string): ContextEntry | undefined {
  const context = contexts.find((entry) => entry.name === name)
  if (context || !name) return context
  const known = contexts.map((entry) => entry.name)
  throw new UserError(`the kube context "${name}" does not exist in ${paths.join(', ')}`, {
    hint: suggest(name, known) ?? (known.length > 0 ? `the contexts are ${known.join(', ')}` : undefined),
  })
}

function serverUrl(address: string | undefined): string | undefined {
  if (!address) return undefined
  const text = address.includes('://') ? address : `http://${address}`
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) throw new UserError(`the cluster's address "${address}" is not a URL`)
  return url.origin + url.pathname.replace(/\/+$/, '')
}

function trustOf(cluster: ClusterEntry | undefined, { cwd, env }: ConnectionSources): Partial<Connection> {
  const field = (key: string): string | undefined => textAt(cluster?.fields, key) || undefined
  const serverName = env.HELM_KUBETLS_SERVER_NAME || (env.HELM_KUBEAPISERVER ? undefined : field('tls-server-name'))
  const insecure = parseGoBoolean(env.HELM_KUBEINSECURE_SKIP_TLS_VERIFY) ?? false
  const trust =
    insecure || env.HELM_KUBECAFILE || !cluster
      ? { insecure, certificateAuthority: readPem(undefined, env.HELM_KUBECAFILE, cwd) }
      : {
          insecure: cluster.fields['insecure-skip-tls-verify'] === true,
          certificateAuthority: readPem(
            field('certificate-authority-data'),
            field('certificate-authority'),
            cluster.folder,
          ),
        }
  if (trust.insecure && trust.certificateAuthority) {
    throw new UserError('a certificate authority and insecure-skip-tls-verify are both set for the cluster; drop one')
  }
  return { ...trust, serverName }
}

function podAccount({ env, serviceAccount: folder = SERVICE_ACCOUNT }: ConnectionSources) {
  if (!env.KUBERNETES_SERVICE_HOST || !env.KUBERNETES_SERVICE_PORT || !existsSync(join(folder, 'token')))
    return undefined
  const file = join(folder, 'namespace')
  return { folder, namespace: env.POD_NAMESPACE || (existsSync(file) ? readFileSync(file, 'utf8').trim() : '') }
}

function podConnection(folder: string, { cwd, env }: ConnectionSources): Omit<Connection, 'defaultNamespace'> {
  const host = env.KUBERNETES_SERVICE_HOST ?? ''
  const authority = env.HELM_KUBECAFILE || [join(folder, 'ca.crt')].find(existsSync)
  return {
    server: `https://${isIPv6(host) ? `[${host}]` : host}:${env.KUBERNETES_SERVICE_PORT}`,
    certificateAuthority: readPem(undefined, authority, cwd),
    identity: env.HELM_KUBETOKEN ? { token: env.HELM_KUBETOKEN } : { tokenFile: join(folder, 'token') },
  }
}
