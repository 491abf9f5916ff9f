import type { Variables } from '../../src/base/system/runtime.ts'
import { Clusters } from '../../src/clients/cluster/clusters.ts'
import { kubectl, uniqueName } from './environment.ts'
import { testRuntime } from './runtime.ts'
import { afterThisTest } from './temporary.ts'

/** Our own client for the cluster that `env` names. It is closed after the test. */
export async function connect(env: Variables) {
  const runtime = testRuntime({ env })
  const clusters = new Clusters(runtime)
  afterThisTest(() => clusters.close())
  return { cluster: await clusters.connect(), runtime }
}

/** `env` for a new user who may do nothing but `verbs` on `resources`, in these namespaces. */
export async function limitedUser(
  env: Variables,
  { namespaces, verbs, resources }: { namespaces: readonly string[]; verbs: string[]; resources: string[] },
): Promise<Variables> {
  const name = uniqueName('user')
  const apiGroup = 'rbac.authorization.k8s.io'
  const items = namespaces.flatMap((namespace) => {
    const common = { apiVersion: `${apiGroup}/v1`, metadata: { name, namespace } }
    return [
      { ...common, kind: 'Role', rules: [{ apiGroups: ['*'], verbs, resources }] },
      {
        ...common,
        kind: 'RoleBinding',
        roleRef: { apiGroup, kind: 'Role', name },
        subjects: [{ apiGroup, kind: 'User', name }],
      },
    ]
  })
  await kubectl(
    env,
    ['create', '--validate=false', '-f', '-'],
    JSON.stringify({ apiVersion: 'v1', kind: 'List', items }),
  )
  return { ...env, HELM_KUBEASUSER: name }
}
