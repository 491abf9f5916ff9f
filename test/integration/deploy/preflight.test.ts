import { randomBytes } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { kubectl } from '../../rig/environment.ts'
import { helmfileOf, newSite, until } from './site.ts'

const CHART = {
  'app/Chart.yaml': '{apiVersion: v2, name: app, version: 1.0.0}',
  'app/values.yaml': '{note: one, selector: a, replicas: 1, strategy: "", probe: http, hook: false, more: []}',
  'app/templates/all.yaml': `apiVersion: v1
kind: ConfigMap
metadata: {name: notes}
data: {note: {{ .Values.note | quote }} }
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: app}
spec:
  replicas: {{ .Values.replicas }}
  {{- with .Values.strategy }}
  strategy: {type: {{ . }} }
  {{- end }}
  selector: {matchLabels: {app: {{ .Values.selector }} } }
  template:
    metadata: {labels: {app: {{ .Values.selector }} } }
    spec:
      containers:
        - name: main
          image: registry.example.test/app:v1
          readinessProbe: {{ if eq .Values.probe "http" }}{httpGet: {port: 80} }{{ else }}{exec: {command: [ok]} }{{ end }}
{{- if .Values.hook }}
---
apiVersion: batch/v1
kind: Job
metadata: {name: migrate, annotations: {helm.sh/hook: pre-upgrade}}
spec: {template: {spec: {restartPolicy: Never, containers: [{name: a, image: "a:ok"}]}}}
{{- end }}
{{- range .Values.more }}
---
{{ toYaml . }}
{{- end }}
`,
}

async function deployedSite(helm: 3 | 4, keys = '') {
  const site = await newSite({ ...CHART, 'helmfile.yaml': helmfileOf(`app, chart: ./app${keys}`) }, { helm })
  await site.succeed('apply')
  return { ...site, note: async () => (await site.object('ConfigMap', 'notes', 'v1')).data.note }
}

describe.each([3, 4] as const)('on Helm %i', (helm) => {
  test('a release that the server refuses stays untouched, and one that it accepts is not held up', async () => {
    const site = await deployedSite(helm)
    for (const [command, change, words] of [
      ['apply', 'selector=b', /Deployment app: .*spec\.selector.*field is immutable[\s\S]*--cascade=orphan/],
      ['sync', 'replicas=-1', /Deployment app: .*must be greater than or equal to 0[\s\S]*--skip-preflight/],
    ] as const) {
      const refused = await site.run(`${command} --set note=two,${change}`)
      expect(refused.said).toMatch(words)
      expect([refused.exitCode, await site.note(), await site.statuses('app')]).toEqual([1, 'one', ['deployed']])
    }

    const { plan } = await site.succeed('diff --preflight --set replicas=-1')
    expect(plan.releases[0].risks).toMatchObject([{ kind: 'refused', severity: 'high', object: { name: 'app' } }])
    const foreseen = (await site.succeed('diff --preflight --set selector=b')).plan.releases[0].risks
    expect(foreseen.map(({ kind, sentence }) => `${kind} ${sentence.join('')}`)).toEqual([
      expect.stringMatching(/^immutable-field .*The API server says .*field is immutable/),
    ])

    // The old kind of probe must go, or the server would see two.
    const accepted = await site.succeed('apply --set note=two,probe=exec')
    expect(accepted.said).not.toContain('dry run')

    const doubted = await site.run('apply --set note=three,selector=b,hook=true')
    expect(doubted.said).toContain("Going on, since the chart's pre-upgrade hook Job migrate may clear the way")
    expect(await site.note()).toBe('three')
    await site.run('apply --skip-preflight --set note=four,selector=b')
    expect(await site.note()).toBe('four')
  })

  test('the dry run comes after the presync hooks, which may clear the way', async () => {
    const hook =
      'hooks: [{events: [presync], command: kubectl, args: [delete, deploy, app, --ignore-not-found, -n, $NS]}]'
    const site = await deployedSite(helm, `, ${hook}`)
    const { said } = await site.succeed('apply --set selector=b')
    expect(said).not.toContain('dry run')
    expect((await site.object('Deployment', 'app')).spec.selector.matchLabels).toEqual({ app: 'b' })
  })
})

test("a default that helm's own patch clears is no reason to refuse", async () => {
  const site = await deployedSite(3)
  await site.succeed('apply --set strategy=Recreate')
  expect((await site.object('Deployment', 'app')).spec.strategy).toEqual({ type: 'Recreate' })
})

test('a field that somebody has taken stops the upgrade, also in an object that does not change', async () => {
  const site = await deployedSite(4)
  await kubectl(site.env, ['scale', 'deploy/app', '--replicas=3', '-n', site.namespace])
  const { exitCode, said } = await site.run('apply --set note=two')
  expect(said).toMatch(/conflict with "kubectl"[\s\S]*hf apply --drift/)
  expect([exitCode, await site.note()]).toEqual([1, 'one'])
  await site.succeed('apply --drift --set note=two')
  expect(await site.note()).toBe('two')
})

test('a policy refuses the release, unless the release also changes what the policy reads', async () => {
  const site = await deployedSite(4)
  const { namespace: name, cluster } = site
  const apiVersion = 'admissionregistration.k8s.io/v1'
  const rule = { apiGroups: ['apps'], apiVersions: ['v1'], operations: ['UPDATE'], resources: ['deployments'] }
  await cluster.create({
    ...{ apiVersion, kind: 'ValidatingAdmissionPolicy', metadata: { name } },
    spec: {
      paramKind: { apiVersion: 'v1', kind: 'ConfigMap' },
      matchConstraints: {
        resourceRules: [rule],
        namespaceSelector: { matchLabels: { 'kubernetes.io/metadata.name': name } },
      },
      validations: [{ expression: 'object.spec.replicas < 5 || params.data.note == "large"', message: 'too many' }],
    },
  })
  await cluster.create({
    ...{ apiVersion, kind: 'ValidatingAdmissionPolicyBinding', metadata: { name } },
    spec: {
      policyName: name,
      validationActions: ['Deny'],
      paramRef: { name: 'notes', parameterNotFoundAction: 'Allow' },
    },
  })
  const ref = { apiVersion: 'apps/v1', kind: 'Deployment', namespace: name, name: 'app' }
  await until(() =>
    cluster.patch(ref, { spec: { replicas: 5 } }, { dryRun: true }).then(
      () => false,
      () => true,
    ),
  )

  const refused = await site.run('apply --set replicas=5')
  expect(refused.said).toMatch(/none of its objects was changed:\n {2}Deployment app: .*too many/)
  expect(await site.statuses('app')).toEqual(['deployed'])
  const { said } = await site.run('apply --set replicas=5,note=large')
  expect(said).toContain('Going on, since the change to ConfigMap notes may clear the way')
  expect(await site.note()).toBe('large')
})

test('a diff goes on without a dry run for a user who may only read', async () => {
  const site = await deployedSite(4)
  const inNamespace = ['-n', site.namespace]
  await kubectl(site.env, [
    'create',
    'role',
    'read',
    '--verb=get,list',
    '--resource=secrets,configmaps,deployments',
    ...inNamespace,
  ])
  await kubectl(site.env, ['create', 'rolebinding', 'read', '--role=read', '--user=reader', ...inNamespace])
  const { plan, said } = await site.succeed('diff --preflight --set replicas=-1', {
    env: { HELM_KUBEASUSER: 'reader' },
  })
  expect(plan.releases[0]).toMatchObject({ action: 'upgrade', risks: [] })
  expect(said).toContain('No dry run, for want of permission')
})

test('a record that nears 1 MiB is named, with about the size that helm then stores', async () => {
  const site = await deployedSite(4)
  site.write({ 'app/files/blob': randomBytes(700_000).toString('base64').slice(0, 790_000) })
  const { plan, outcome } = await site.succeed('apply --set note=two')
  expect(plan.releases[0].risks).toMatchObject([{ kind: 'record-size' }])
  const estimate = Number(/about (\d+) KiB/.exec(outcome.releases[0].warnings[0])[1])
  const stored = atob((await site.object('Secret', 'sh.helm.release.v1.app.v2', 'v1')).data.release).length / 1024
  expect(Math.abs(estimate / stored - 1)).toBeLessThan(0.03)
})
