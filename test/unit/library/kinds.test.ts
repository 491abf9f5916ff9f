import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'

test('kinds are trackable, static or neither', () => {
  const trackable = 'Deployment StatefulSet DaemonSet Job Pod ReplicaSet'.split(' ')
  const still = `Service ConfigMap Secret PersistentVolume PersistentVolumeClaim StorageClass Namespace ResourceQuota
    LimitRange PriorityClass ServiceAccount Role RoleBinding ClusterRole ClusterRoleBinding NetworkPolicy Ingress
    CustomResourceDefinition`.split(/\s+/)
  const all = [...trackable, ...still, 'CronJob', 'Widget']
  expect([all.filter(hf.isTrackableKind), all.filter(hf.isStaticKind)]).toEqual([trackable, still])
})
