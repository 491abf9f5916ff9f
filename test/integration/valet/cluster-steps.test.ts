import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect, test } from 'vitest'
import { connect } from '../../rig/connect.ts'
import { freshNamespace, helm, kubectl, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { freePort } from '../../rig/ports.ts'
import { writeFiles } from '../../rig/project.ts'
import { chartArchive, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { startServerProcess } from '../../rig/sources/server-process.ts'
import { answerWith, startWebServer } from '../../rig/sources/web-server.ts'
import { afterThisTest } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'
import { workflowBench } from '../../rig/valet.ts'

const env = await testEnvironment()

async function objectIn(namespace, kind, name) {
  const text = await kubectl(env, ['get', kind, name, '-n', namespace, '-o', 'json', '--ignore-not-found'])
  return text ? JSON.parse(text) : undefined
}

const yamlMap = (name, namespace, data = '{}') =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n  namespace: ${namespace}\ndata: ${data}\n`

const deployment = (namespace, tag) => `apiVersion: apps/v1
kind: Deployment
metadata: {name: web, namespace: ${namespace}}
spec:
  selector: {matchLabels: {app: web}}
  template:
    metadata: {labels: {app: web}}
    spec: {containers: [{name: main, image: "app:${tag}"}]}
`

test('apply, applyTemplate, createSecret, patch, condition, waitForPods and delete work, and are torn down', async () => {
  const namespace = await freshNamespace(env)
  const bench = workflowBench(
    {
      'web.yaml': deployment(namespace, 'v1'),
      'old.yaml': yamlMap('old', namespace),
      'map.tmpl': yamlMap('settings', '{{ .Namespace }}', '{color: {{ .Color }} }'),
      'patch.tmpl': '[{"op": "add", "path": "/data/size", "value": "{{ .Size }}"}]',
      'key.bin': Buffer.from([0, 255, 10]),
      'w.yaml': `values: {Namespace: ${namespace}, Color: blue}
steps:
  - apply: {path: web.yaml}
  - waitForPods: {namespace: ${namespace}}
  - condition: {type: deploy, name: web, namespace: ${namespace}, jsonpath: "{.status.readyReplicas}", value: 1, interval: 100ms}
  - applyTemplate: {path: map.tmpl}
  - {patch: {kubeType: cm, name: settings, namespace: "{{ .Namespace }}", patchType: json, path: patch.tmpl}, values: {Size: 3}}
  - createSecret: {name: login, typ: generic, entries: {"{{ .Color }}": {envVar: LOGIN}, key: {file: key.bin}, none: {}}}
  - apply: {path: old.yaml}
  - delete: {path: old.yaml}`,
      'again.yaml': 'steps: [{delete: {path: old.yaml}}]',
    },
    { env: { ...env, LOGIN: 'open-sesame-4' } },
  )
  expect(await bench.run()).toBe('')
  expect((await objectIn(namespace, 'cm', 'settings')).data).toEqual({ color: 'blue', size: '3' })
  const { type, data } = await objectIn(namespace, 'secret', 'login')
  expect([type, data]).toEqual(['Opaque', { blue: btoa('open-sesame-4'), key: 'AP8K' }])
  expect(await bench.run({ file: 'again.yaml' })).toMatch(/step 1 failed.*"old" not found/s)

  expect(await bench.tearDown()).toBe('')
  expect(await kubectl(env, ['get', 'deploy,cm,secret', '-n', namespace, '-o', 'name'])).not.toMatch(
    /web|settings|login/,
  )
})

test('waits that run out say what they last saw', async () => {
  const namespace = await freshNamespace(env)
  const condition = (name) =>
    `steps: [{condition: {type: deploy, name: ${name}, namespace: ${namespace}, jsonpath: "{.spec.replicas}", value: 2, timeout: 1ms}}]`
  const bench = workflowBench(
    {
      'web.yaml': deployment(namespace, 'missing'),
      'w.yaml': `steps:
        - apply: {path: web.yaml}
        - condition: {type: pods, namespace: ${namespace}, jsonpath: "{..waiting.reason}", value: ImagePullBackOff, interval: 100ms}
        - waitForPods: {namespace: ${namespace}, timeout: 1ms}`,
      'other.yaml': condition('web'),
      'absent.yaml': condition('absent'),
      'elsewhere.yaml': condition('absent').replace(`namespace: ${namespace},`, ''),
    },
    { env },
  )
  expect(await bench.run()).toMatch(/step 3 failed.*not ready after 1ms: \S+\/web-.*ImagePullBackOff/s)
  expect(await bench.run({ file: 'other.yaml' })).toContain('did not happen within 1ms: it is "1"')
  expect(await bench.run({ file: 'absent.yaml' })).toContain('"absent" not found')
  expect(await bench.run({ file: 'elsewhere.yaml' })).toContain('the step has no namespace')
})

const VALUES_AS_JSON = {
  'templates/values.yaml': yamlMap('values', '{{ .Release.Namespace }}', '{json: {{ toJson .Values | quote }} }'),
}

test.each([3, 4] as const)(
  'installHelmChart with helm %i installs once from the store, and never upgrades',
  async (version) => {
    const [namespace, server] = [uniqueName(), await startWebServer()]
    server.files.set('/app-1.0.0.tgz', chartArchive('app', '1.0.0', VALUES_AS_JSON))
    const bench = workflowBench(
      {
        'values.yaml': 'count: 1\nnested: {kept: true}\n',
        'w.yaml': `steps:
        - installHelmChart:
            releaseName: app
            releaseUri: ${server.url}/app-1.0.0.tgz
            namespace: ${namespace}
            valuesFiles: [values.yaml]
            set: {count: 2, a.b: "key:license", license: "env:LICENSE_KEY"}
            waitForPods: true`,
      },
      { env: { ...(await testEnvironment({ helm: version })), LICENSE_KEY: 'lic,ense-77' } },
    )
    expect([await bench.run(), await bench.run()]).toEqual(['', ''])
    expect(JSON.parse((await objectIn(namespace, 'cm', 'values')).data.json)).toEqual({
      ...{ 'a.b': 'lic,ense-77', license: 'lic,ense-77' },
      ...{ count: '2', nested: { kept: true } },
    })
    expect(JSON.parse(await helm(env, ['history', 'app', '-n', namespace, '-o', 'json']))).toHaveLength(1)
    expect(bench.log.messages().join()).not.toContain('ense-77')

    expect([await bench.tearDown(), await bench.tearDown()]).toEqual(['', ''])
    expect(await objectIn(namespace, 'cm', 'values')).toBeUndefined()
    expect(await bench.run()).toBe('')
    expect(server.count('.tgz')).toBe(1)
  },
)

test("an application in Valet 0.4's format is installed, with its flags and nested applications, and torn down", async () => {
  const [namespace, repository] = [await freshNamespace(env), await startChartRepository()]
  const archive = chartArchive('app', '1.0.0', { ...VALUES_AS_JSON, 'templates/map.yaml': '' })
  repository.publish('app', '1.0.0', { archive })
  repository.publish('app', '2.0.0')
  const bench = workflowBench(
    {
      'w.yaml': `name: shop
values: {Version: 1.0.0}
resources:
  - helmChart:
      repoName: team
      repoUrl: ${repository.url}
      chartName: app
      set: ["a.list={x,2}", b=set]
      setEnv: {a.port: PORT}
      files: {a.text: text.txt}
      valuesFiles: [values.yaml]
  - {application: {path: inner.yaml}, flags: [extras]}`,
      'inner.yaml': 'resources: [{manifest: {path: web.yaml}}]',
      'web.yaml': deployment(namespace, 'v1'),
      'values.yaml': 'b: file',
      'text.txt': 'one, two',
    },
    { env: { ...env, PORT: '80' } },
  )
  const options = { values: [`Namespace=${namespace}`], flags: ['extras'] }
  expect(await bench.run(options)).toBe('')
  expect(JSON.parse((await objectIn(namespace, 'cm', 'values')).data.json)).toEqual({
    a: { list: ['x', 2], port: 80, text: 'one, two' },
    b: 'file',
  })
  expect(await kubectl(env, ['get', 'pods', '-n', namespace])).toMatch(/web-\S+ +1\/1/)

  expect(await bench.tearDown({ ...options, flags: [] })).toBe('')
  expect(await objectIn(namespace, 'cm', 'values')).toBeUndefined()
  expect(await objectIn(namespace, 'deploy', 'web')).toBeDefined()
})

test('a helmfile step deploys with its state values, reports why it failed, and is torn down by destroy', async () => {
  const namespace = await freshNamespace(env)
  const folder = projectWithCharts({
    'helmfile.yaml.gotmpl': `releases: [{name: shop, namespace: ${namespace}, chart: ./web, values: [{tag: "{{ .Values.image.tag }}"}]}]`,
  })
  const bench = workflowBench(
    { 'w.yaml': `steps: [{helmfile: {file: ${folder}/helmfile.yaml.gotmpl, stateValues: {image.tag: "key:Tag"}}}]` },
    { env },
  )
  expect(await bench.run({ values: ['Tag=v7'] })).toBe('')
  expect(await helm(env, ['get', 'manifest', 'shop', '-n', namespace])).toContain('app:v7')
  writeFiles(folder, { 'web/templates/bad.yaml': yamlMap('Not_A_Name', namespace) })
  expect(await bench.run({ values: ['Tag=v8'] })).toMatch(/step 1 failed.*Not_A_Name/s)
  expect(await bench.tearDown({ values: ['Tag=v7'] })).toBe('')
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('')
})

test('--kube-context reaches kubectl in scripts and the built-in client, and changes no kubeconfig', async () => {
  const own = await testEnvironment()
  const context = (await kubectl(own, ['config', 'current-context'])).trim()
  await kubectl(own, ['config', 'unset', 'current-context'])
  const before = readFileSync(own.KUBECONFIG, 'utf8')
  const steps = `[{bash: {inline: kubectl config current-context > seen}}, {waitForPods: {namespace: ${uniqueName()}}}]`
  const bench = workflowBench({ 'w.yaml': `steps: ${steps}` }, { env: own })
  expect(await bench.run({}, { kubeContext: context })).toBe('')
  expect([bench.read('seen'), readFileSync(own.KUBECONFIG, 'utf8')]).toEqual([`${context}\n`, before])
})

async function service(spec, ingress?) {
  const [namespace, { cluster }] = [await freshNamespace(env), await connect(env)]
  const ref = { apiVersion: 'v1', kind: 'Service', namespace, name: 'web' }
  const created = await cluster.create({
    apiVersion: 'v1',
    kind: 'Service',
    metadata: { name: 'web', namespace },
    spec,
  })
  const balance = (to) => cluster.patch(ref, { status: { loadBalancer: { ingress: [to] } } }, { subresource: 'status' })
  if (ingress) await balance(ingress)
  return { namespace, created, balance }
}

test("curl reaches a Service by its load balancer and the port's name", async () => {
  const server = await startWebServer({ otherwise: answerWith(200, {}, 'hello') })
  const ports = [
    { name: 'metrics', port: await freePort() },
    { name: 'http', port: Number(new URL(server.url).port) },
  ]
  const { namespace } = await service({ type: 'LoadBalancer', ports }, { ip: '127.0.0.1' })
  const curl = (target) => `steps: [{curl: {service: ${target}, path: /a, responseBody: hello}}]`
  const bench = workflowBench(
    { 'w.yaml': curl('{name: web}'), 'port.yaml': curl('{name: web, port: https}'), 'name.yaml': curl('{name: wbe}') },
    { env },
  )
  const values = [`Namespace=${namespace}`]
  expect(await bench.run({ values })).toBe('')
  expect(server.requests.map(({ url }) => url)).toEqual(['/a'])
  expect(await bench.run({ values, file: 'port.yaml' })).toMatch(/no port named https.*its ports are metrics, http/s)
  expect(await bench.run({ values, file: 'name.yaml' })).toContain(`the service ${namespace}/wbe does not exist`)
})

test.each([
  ['node', []],
  ['minikube', ['minikube ip -p minikube']],
])("without a load balancer, curl takes the node port on its pod's node, named %s", async (nodeName, calls) => {
  const { namespace, created } = await service({ type: 'NodePort', selector: { app: 'web' }, ports: [{ port: 80 }] })
  const server = createServer((_, response) => response.end('from the node'))
  await new Promise((done, fail) => server.on('error', fail).listen(created.spec.ports[0].nodePort, '127.0.0.1', done))
  afterThisTest(() => void server.close())
  await (await connect(env)).cluster.create({
    ...{ apiVersion: 'v1', kind: 'Pod', metadata: { name: 'web', namespace, labels: { app: 'web' } } },
    spec: { nodeName, containers: [{ name: 'main', image: 'app:v1' }] },
  })
  const bench = workflowBench(
    { 'w.yaml': `steps: [{curl: {service: {name: web, namespace: ${namespace}}, responseBody: from the node}}]` },
    { env, standIns: { minikube: 'echo 127.0.0.1' } },
  )
  expect([await bench.run(), bench.calls()]).toEqual(['', calls])
})

test("dnsEntry points a Route 53 record at the Service's address, and replaces it", async () => {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const args = ['--host', '127.0.0.1', '--port', String(port)]
  afterThisTest(await startServerProcess(await ensureTool('moto'), args, `${url}/moto-api/`))
  const route53 = async (path, body?) => {
    const authorization = 'AWS4-HMAC-SHA256 Credential=x/20260101/us-east-1/route53/aws4_request, Signature=x'
    const headers = { authorization, 'content-type': 'application/xml' }
    return (await fetch(`${url}/2013-04-01/${path}`, { method: body ? 'POST' : 'GET', body, headers })).text()
  }
  const zone = (name) =>
    route53(
      'hostedzone',
      `<CreateHostedZoneRequest><Name>${name}</Name><CallerReference>${name}</CallerReference></CreateHostedZoneRequest>`,
    )
  await zone('other.test.')
  const id = /hostedzone\/(\w+)/.exec(await zone('shop.test.'))[1]
  const records = async () => (await route53(`hostedzone/${id}/rrset`)).replace(/\s*(<[^>]+>\s*)+/g, ' ')

  const { namespace, balance } = await service({ type: 'LoadBalancer', ports: [{ port: 80 }] }, { ip: '192.0.2.1' })
  const aws = { AWS_ENDPOINT_URL: url, AWS_ACCESS_KEY_ID: 'dummy-id', AWS_SECRET_ACCESS_KEY: 'dummy-secret-1' }
  const workflow = `values: {Namespace: ${namespace}, Domain: www.shop.test, HostedZone: shop.test.}
steps: [{dnsEntry: {service: {name: web}}}]`
  const bench = workflowBench({ 'w.yaml': workflow }, { env: { ...env, ...aws } })
  expect(await bench.run()).toBe('')
  await balance({ ip: '192.0.2.2' })
  expect(await bench.run()).toBe('')
  await balance({ hostname: 'balancer.test' })
  expect(await bench.run({ values: ['Domain=api.shop.test'] })).toBe('')
  expect(await records()).toMatch(/www.shop.test.? A 30 192.0.2.2/)
  expect(await records()).toMatch(/api.shop.test.? CNAME 30 balancer.test/)
  expect(await records()).not.toContain('192.0.2.1')
  expect(await bench.run({ values: ['HostedZone=none.test.'] })).toContain('no hosted zone named none.test.')
})

test('-n reaches a helmfile step, and waitForPods passes over a pod that had failed', async () => {
  const namespace = await freshNamespace(env)
  const cwd = projectWithCharts({ 'helmfile.yaml': 'releases: [{name: shop, chart: ./web}]' })
  await kubectl(env, ['run', 'old', '-n', namespace, '--image=app:v1', '--overrides={"spec":{"nodeName":"gone"}}'])
  const evicted = '{"status":{"phase":"Failed","reason":"Evicted"}}'
  await kubectl(env, ['patch', 'pod', 'old', '-n', namespace, '--subresource=status', '-p', evicted])
  const steps = `[{waitForPods: {namespace: ${namespace}, timeout: 1ms}}, {helmfile: {file: ${cwd}/helmfile.yaml}}]`
  expect(await workflowBench({ 'w.yaml': `steps: ${steps}` }, { env }).run({}, { namespace })).toBe('')
  expect(await helm(env, ['list', '-q', '-n', namespace])).toBe('shop\n')
})
