import pLimit from 'p-limit'
import { UserError } from '../../base/errors/user-error.ts'
import { runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Identity } from './identity.ts'
import type { Pin } from './pin.ts'

const RENEWAL_TIMEOUT_MS = 120_000

/** Several contexts may share a user, and a refresh token often works only once. */
const inTurn = pLimit(1)

/**
 * The cluster's newest identity. An expired OIDC token is renewed by a call of helm, which writes the new tokens to the
 * kubeconfig under client-go's lock. Renewing it here would spend the refresh token that helm and kubectl need next.
 */
export async function renewedIdentity(pin: Pin, runtime: Runtime): Promise<Identity> {
  const identity = pin.identity()
  if (!isExpired(identity)) return identity
  return inTurn(async () => {
    const said = isExpired(pin.identity()) ? await callHelm(pin, runtime) : ''
    const renewed = pin.identity()
    if (!isExpired(renewed) || renewed.token !== identity.token) return renewed
    throw new UserError(`the kubeconfig's OIDC token has expired, and helm could not renew it: ${said}`, {
      hint: 'log in again; the kubeconfig must be writable, since it keeps the new tokens',
    })
  })
}

function isExpired({ renewAt }: Identity): boolean {
  return renewAt !== undefined && renewAt <= Date.now()
}

/** Any request renews the token, so it asks for a release that does not exist. It gives helm's complaint. */
async function callHelm(pin: Pin, runtime: Runtime): Promise<string> {
  const args = ['history', 'hf-renews-the-login', '--kube-context', pin.context]
  const { stderr } = await runProgram((await runtime.helmPath?.()) ?? 'helm', args, {
    ...runtime,
    env: { ...runtime.env, ...pin.helmVariables() },
    // An interrupted run still has locks to release.
    signal: runtime.signal.aborted ? undefined : runtime.signal,
    timeoutMs: RENEWAL_TIMEOUT_MS,
  })
  return stderr.trim().replace(/^Error: /m, '')
}
