import { expect, test } from 'vitest'
import { removedBy } from '../../../../../src/pipeline/plan/apis/built-in.ts'

test.each([
  ['1.21.0', 'extensions/v1beta1', 'Ingress', undefined],
  ['1.21.0', 'extensions/v1beta1', 'Deployment', '1.16'],
  ['v1.25.3-eks-1', 'policy/v1beta1', 'PodDisruptionBudget', '1.25'],
  ['1.33', 'networking.k8s.io/v1beta1', 'ServiceCIDR', undefined],
  ['', 'batch/v1beta1', 'CronJob', undefined],
])('at "%s", %s %s was removed by %s', (version, apiVersion, kind, since) => {
  expect(removedBy(version, apiVersion, kind)).toBe(since)
})
