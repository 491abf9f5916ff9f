import { POD_WAIT, waitForPods as wait } from '../effects/pods.ts'
import { duration, text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import type { Task } from '../step.ts'

export const waitForPods = mapped(
  record({ namespace: text({ template: true }), timeout: duration(POD_WAIT) }),
  ({ namespace, timeout }) => podWaitTask(namespace, timeout),
)

export function podWaitTask(namespace: string, timeout = POD_WAIT): Task {
  const [place, flag] = namespace
    ? [`namespace '${namespace}'`, `-n ${namespace}`]
    : ['all namespaces', '--all-namespaces']
  return {
    description: `wait for the pods in ${place}`,
    docs: () => `Wait until the pods in ${place} are ready. Use \`kubectl get pods ${flag}\` to check the status.`,
    run: (context) => wait(namespace, timeout, context),
  }
}
