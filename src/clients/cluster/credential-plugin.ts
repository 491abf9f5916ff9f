import { UserError } from '../../base/errors/user-error.ts'
import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import { findProgram, runProgram } from '../../base/system/program.ts'
import type { Log, Runtime } from '../../base/system/runtime.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import type { Connection } from './connection.ts'
import type { Credential } from './identity.ts'

/** Long enough for a login in the browser. */
const PLUGIN_TIMEOUT_MS = 300_000
/** After this silence, a line that has not ended is shown as it is. */
const OPEN_LINE_MS = 500

/** Kubernetes' ExecCredential protocol. As in client-go, the user sees its standard error, and on a terminal may answer. */
export async function runPlugin(plugin: JsonObject, connection: Connection, runtime: Runtime): Promise<Credential> {
  const name = textAt(plugin, 'command')
  const command = findProgram(name, runtime)
  if (!command) {
    const hint = textAt(plugin, 'installHint').trim() || undefined
    throw new UserError(`the kubeconfig's credential plugin ${name} was not found`, { hint })
  }
  const { cwd, platform, prompt, log } = runtime
  const needsTerminal = plugin.interactiveMode === 'Always'
  if (needsTerminal && !prompt) {
    throw new UserError(`the credential plugin ${name} has interactiveMode Always, but standard input is no terminal`)
  }
  const interactive = prompt !== undefined && plugin.interactiveMode !== 'Never'
  const spec = { interactive, cluster: plugin.provideClusterInfo === true ? clusterInfo(connection) : undefined }
  const env = {
    ...runtime.env,
    ...Object.fromEntries(listAt(plugin, 'env').map((entry) => [textAt(entry, 'name'), textAt(entry, 'value')])),
    KUBERNETES_EXEC_INFO: JSON.stringify({ kind: 'ExecCredential', apiVersion: plugin.apiVersion, spec }),
  }
  const show = prompt ?? byLines(log)
  let hasAsked = false
  const result = await runProgram(command, listAt(plugin, 'args').map(String), {
    ...{ cwd, env, platform, sharesInput: interactive, timeoutMs: PLUGIN_TIMEOUT_MS },
    signal: runtime.signal.aborted ? undefined : runtime.signal,
    onOutput(text, stream) {
      if (stream !== 'stderr') return
      // A question leaves its line open for the answer.
      hasAsked ||= interactive && !text.endsWith('\n')
      log.live([])
      show(text)
    },
  })
  if (result.exitCode !== 0) {
    throw new UserError(
      `the credential plugin ${name} failed with exit code ${result.exitCode}: ${result.stderr.trim()}`,
    )
  }
  const credential = parseCredential(result.stdout)
  if (!credential) throw new UserError(`the credential plugin ${name} printed neither a token nor a certificate`)
  return { ...credential, isAnswered: needsTerminal || hasAsked }
}

/** Whole lines, since the redactor would not recognise half of a secret. */
function byLines(log: Log): (text: string) => void {
  let held = ''
  let timer: NodeJS.Timeout | undefined
  const write = (text: string): void => {
    clearTimeout(timer)
    const lines = (held + text).split('\n')
    held = lines.pop() ?? ''
    for (const line of lines) log.info(line)
    if (held) timer = setTimeout(write, OPEN_LINE_MS, '\n').unref()
  }
  return write
}

function clusterInfo(connection: Connection): JsonObject {
  return {
    server: connection.server,
    'tls-server-name': connection.serverName,
    'insecure-skip-tls-verify': connection.insecure || undefined,
    'certificate-authority-data': connection.certificateAuthority?.toString('base64'),
    'proxy-url': connection.proxyUrl,
    config: connection.pluginConfig ?? null,
  }
}

function parseCredential(output: string): Credential | undefined {
  const answer = jsonIn(output)
  const field = (name: string): string | undefined => textAt(answer, 'status', name) || undefined
  const [token, cert] = [field('token'), field('clientCertificateData')]
  if (!token && !cert) return undefined
  const expires = Date.parse(field('expirationTimestamp') ?? '') || Number.POSITIVE_INFINITY
  return { authorization: token && `Bearer ${token}`, cert, key: field('clientKeyData'), expires }
}
