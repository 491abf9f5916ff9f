import { stringify } from 'yaml'
import { compareManifests } from '../../src/pipeline/plan/changes.ts'
import type { ObjectChange, Plan, ReleasePlan } from '../../src/pipeline/plan/plan.ts'
import { withPlainRisks } from '../../src/pipeline/plan/risks/plain.ts'
import { Redactor } from '../../src/secrets/redact/redactor.ts'

export function object(apiVersion, kind, name, rest = {}, metadata = {}) {
  return { apiVersion, kind, metadata: { name, ...metadata }, ...rest }
}

export function configMap(name, data, metadata = {}) {
  return object('v1', 'ConfigMap', name, { data }, metadata)
}

export function podTemplate(app, container = {}, spec = {}) {
  const containers = [{ name: 'main', image: 'registry.example.test/app:v1', ...container }]
  return { metadata: { labels: { app } }, spec: { containers, ...spec } }
}

export function workload(kind, name, { app = name, container = {}, pod = {}, ...spec } = {}) {
  const template = podTemplate(app, container, pod)
  return object('apps/v1', kind, name, { spec: { selector: { matchLabels: { app } }, template, ...spec } })
}

export function manifestOf(objects): string {
  return objects
    .map((one) => stringify(one, { version: '1.1', lineWidth: 0, aliasDuplicateObjects: false }))
    .join('---\n')
}

/** What the planner makes of these objects. `again` is what a second render gives. */
export function changesOf(before, after, again = after, options = {}): Promise<ObjectChange[]> {
  return compareManifests(
    { before: manifestOf(before), after: manifestOf(after), again: async () => manifestOf(again) },
    { namespace: 'ns', includeTests: false, noHooks: false, showSecrets: false, redactor: new Redactor(), ...options },
  )
}

export function releaseOf(name: string, changes: readonly ObjectChange[], more = {}): ReleasePlan {
  const versions = { fromVersion: '1.0.0', toVersion: '1.0.0' }
  const action = changes.length > 0 ? 'upgrade' : 'none'
  return withPlainRisks({
    name,
    namespace: 'ns',
    kubeContext: '',
    chart: './web',
    ...versions,
    action,
    changes,
    ...more,
  })
}

/** Through JSON, as plans travel between jobs. */
export function planWith(releases: readonly ReleasePlan[], more = {}): Plan {
  return JSON.parse(
    JSON.stringify({ environment: 'default', comparison: { kind: 'deployed' }, releases, notes: [], ...more }),
  )
}
