/** The image's tag decides what the pods do: see test/rig/kwok-stages.yaml. */
export function podSpec(tag: string, restartPolicy = 'Always') {
  return { restartPolicy, terminationGracePeriodSeconds: 0, containers: [{ name: 'app', image: `app:${tag}` }] }
}

export function workload(kind: string, name: string, tag: string, { startAfter = '0s', ...spec } = {}) {
  const labels = { app: name }
  const template = { metadata: { labels, annotations: { 'start-after': startAfter } }, spec: podSpec(tag) }
  return {
    apiVersion: 'apps/v1',
    kind,
    metadata: { name },
    spec: { selector: { matchLabels: labels }, template, ...spec },
  }
}

export function deployment(name: string, tag: string, spec = {}) {
  return workload('Deployment', name, tag, spec)
}

export function job(name: string, tag: string, { annotations = {}, ...spec } = {}) {
  const template = { spec: podSpec(tag, 'Never') }
  return {
    apiVersion: 'batch/v1',
    kind: 'Job',
    metadata: { name, annotations },
    spec: { backoffLimit: 0, template, ...spec },
  }
}

export function pod(name: string, tag: string, restartPolicy = 'Always') {
  return { apiVersion: 'v1', kind: 'Pod', metadata: { name }, spec: podSpec(tag, restartPolicy) }
}

export function definitionOf(kind: string, group: string, { subresources = { status: {} } } = {}) {
  const plural = `${kind.toLowerCase()}s`
  const schema = { openAPIV3Schema: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true } }
  const versions = [{ name: 'v1', served: true, storage: true, schema, subresources }]
  return {
    apiVersion: 'apiextensions.k8s.io/v1',
    kind: 'CustomResourceDefinition',
    metadata: { name: `${plural}.${group}` },
    spec: { group, scope: 'Namespaced', names: { kind, plural }, versions },
  }
}
