import { parseVersion } from '../../../lang/go/semver/version.ts'
import { groupOf } from '../../../manifest/resource.ts'

const GROUPS =
  /^([a-z]*|(admissionregistration|apiextensions|apiregistration|authentication|authorization|certificates|coordination|discovery|events|flowcontrol\.apiserver|networking|node|rbac\.authorization|resource|scheduling|storage)\.k8s\.io)$/

/** By the minor version of Kubernetes that stopped serving it. A kind's own row comes before its group's. */
const REMOVED: Readonly<Record<number, readonly string[]>> = {
  16: ['extensions/v1beta1', 'apps/v1beta1', 'apps/v1beta2'],
  22: [
    'extensions/v1beta1/Ingress',
    ...['admissionregistration.k8s.io/v1beta1/MutatingWebhookConfiguration'],
    ...['admissionregistration.k8s.io/v1beta1/ValidatingWebhookConfiguration'],
    ...['apiextensions.k8s.io/v1beta1', 'apiregistration.k8s.io/v1beta1', 'rbac.authorization.k8s.io/v1beta1'],
    ...['certificates.k8s.io/v1beta1/CertificateSigningRequest', 'coordination.k8s.io/v1beta1/Lease'],
    ...['networking.k8s.io/v1beta1/Ingress', 'networking.k8s.io/v1beta1/IngressClass'],
    'scheduling.k8s.io/v1beta1/PriorityClass',
    ...['CSIDriver', 'CSINode', 'StorageClass', 'VolumeAttachment'].map((kind) => `storage.k8s.io/v1beta1/${kind}`),
  ],
  25: [
    ...['batch/v1beta1', 'discovery.k8s.io/v1beta1', 'events.k8s.io/v1beta1'],
    ...['autoscaling/v2beta1', 'policy/v1beta1', 'node.k8s.io/v1beta1'],
  ],
  26: ['flowcontrol.apiserver.k8s.io/v1beta1', 'autoscaling/v2beta2'],
  27: ['storage.k8s.io/v1beta1/CSIStorageCapacity'],
  29: ['flowcontrol.apiserver.k8s.io/v1beta2'],
  32: ['flowcontrol.apiserver.k8s.io/v1beta3'],
}

/** Whether Kubernetes itself defines the API, which may end in a kind. */
export function isBuiltIn(api: string): boolean {
  return GROUPS.test(groupOf(api))
}

export function minorOf(kubeVersion: string): number | undefined {
  const version = parseVersion(kubeVersion)
  return version?.major === 1n ? Number(version.minor) : undefined
}

/** The version that removed a kind's API, such as `1.25`, if `kubeVersion` is that or a later one. */
export function removedBy(kubeVersion: string, apiVersion: string, kind: string): string | undefined {
  const minorWith = (api: string): string | undefined =>
    Object.entries(REMOVED).find(([, apis]) => apis.includes(api))?.[0]
  const minor = minorWith(`${apiVersion}/${kind}`) ?? minorWith(apiVersion)
  return minor && Number(minor) <= (minorOf(kubeVersion) ?? 0) ? `1.${minor}` : undefined
}
