import { delimiter, join } from 'node:path'
import { homeOf } from '../base/system/home.ts'
import type { Runtime, Variables } from '../base/system/runtime.ts'

/**
 * Variables under which this context is the current one, for a script's own kubectl too. The first kubeconfig that
 * names a current context decides, so a small one goes in front and the user's files stay as they are.
 */
export function inKubeContext(context: string | undefined, { env, scratch }: Runtime): Variables {
  const name = context || env.HELM_KUBECONTEXT
  if (!name) return env
  const choice = scratch.file(
    'kubeconfig',
    JSON.stringify({ apiVersion: 'v1', kind: 'Config', 'current-context': name }),
  )
  const others = env.KUBECONFIG || join(homeOf(env), '.kube', 'config')
  return { ...env, HELM_KUBECONTEXT: undefined, KUBECONFIG: [choice, others].join(delimiter) }
}
