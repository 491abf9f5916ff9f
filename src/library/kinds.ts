const TRACKABLE = ['Deployment', 'StatefulSet', 'DaemonSet', 'Job', 'Pod', 'ReplicaSet']

const STATIC = [
  'ClusterRole',
  'ClusterRoleBinding',
  'ConfigMap',
  'CustomResourceDefinition',
  'Ingress',
  'LimitRange',
  'Namespace',
  'NetworkPolicy',
  'PersistentVolume',
  'PersistentVolumeClaim',
  'PriorityClass',
  'ResourceQuota',
  'Role',
  'RoleBinding',
  'Secret',
  'Service',
  'ServiceAccount',
  'StorageClass',
]

/** Whether objects of this kind run pods, and so have a rollout to follow. */
export function isTrackableKind(kind: string): boolean {
  return TRACKABLE.includes(kind)
}

/** Whether objects of this kind run nothing, so that applying them is all there is to do. */
export function isStaticKind(kind: string): boolean {
  return STATIC.includes(kind)
}
