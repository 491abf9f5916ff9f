import { expect, test } from 'vitest'
import { kubectl } from '../../rig/environment.ts'
import { configMap, manifestOf, object } from '../../rig/plans.ts'
import { definition } from '../diff/live-project.ts'
import { newSite } from './site.ts'

const hook = (name: string, event: string, tag: string) => `apiVersion: batch/v1
kind: Job
metadata: {name: ${name}, annotations: {helm.sh/hook: "${event}"}}
spec: {backoffLimit: 0, template: {spec: {restartPolicy: Never, containers: [{name: a, image: "a:${tag}"}]}}}
---
`
const risksOf = ({ plan }) => plan.releases[0].risks.map(({ sentence }) => sentence.join('')).join('\n')

test.each([3, 4])(
  'the deploy after two failed ones removes what they added, or says why not, on Helm %i',
  async (helm) => {
    const site = await newSite('releases: [{name: shop, chart: ./web, takeOwnership: true}]', { helm })
    const group = `${site.namespace}.example.test`
    const widget = (spec) => object(`${group}/v1`, 'Widget', 'w', { spec })
    const claim = object('v1', 'PersistentVolumeClaim', 'data', {
      spec: { accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '1Gi' } } },
    })
    const declare = (...objects) => site.write({ 'web/templates/more.yaml': manifestOf(objects) })
    await site.createNamespace()
    await site.cluster.create(definition(group, { size: { type: 'string' }, mode: { type: 'string' } }))
    await kubectl(site.env, ['wait', '--for=condition=Established', `crd/widgets.${group}`])
    await site.cluster.create(configMap('older', {}), { namespace: site.namespace })
    declare(widget({ size: 'small' }))
    await site.succeed('apply --set env.A=a')

    site.write({ 'web/templates/hook.yaml': hook('check', 'post-upgrade', 'crash') })
    declare(widget({ size: 'large', mode: 'fast' }), configMap('first', {}), configMap('older', {}), claim)
    expect((await site.run('apply --set env.A=a,env.READ_ONLY=hunter2hunter2')).exitCode).toBe(1)
    // Only this failed revision has the secret, which is a word in a file, and ends up in an object's name.
    site.declare('shop, takeOwnership: true, values: [{file: "size 1\\nuser ref+echo://walrus-tusk+\\n"}]')
    const second = configMap('second-{{ .Values.file | trim | splitList " " | last }}', {})
    declare(widget({ size: 'large' }), second, configMap('wanted', { old: 'x' }))
    expect((await site.run('apply --set env.A=a,env.SECOND=b')).exitCode).toBe(1)

    site.declare('shop, takeOwnership: true')
    site.write({ 'web/templates/hook.yaml': '' })
    declare(widget({ size: 'small' }), configMap('wanted', { fresh: 'y' }))
    const result = await site.succeed('apply --set env.A=a')
    const removed = result.plan.releases[0].changes.filter(({ change }) => change === 'remove').map(({ name }) => name)
    expect(removed).toEqual(['first', 'second-***'])
    expect(risksOf(result)).toContain('env[SECOND] from failed revision 3, which the deploy removes')
    expect(result.said).toContain('PersistentVolumeClaim data stays as failed revision 2 left it: it may hold data')
    expect(result.said).toContain('ConfigMap older stays as failed revision 2 left it: it was there before')
    expect(result.said).toContain('removed ConfigMap second-***, left by failed revision 3')
    expect(result.stdout + result.said).not.toMatch(/hunter2|walrus/)

    const maps = await site.cluster.list({ apiVersion: 'v1', kind: 'ConfigMap', namespace: site.namespace })
    const names = maps.map(({ metadata }) => metadata.name).filter((name) => name !== 'kube-root-ca.crt')
    expect(names).toEqual(['older', 'wanted'])
    expect(maps.at(-1).data).toEqual({ fresh: 'y' })
    expect(await site.object('PersistentVolumeClaim', 'data', 'v1')).toBeDefined()
    expect((await site.object('Widget', 'w', `${group}/v1`)).spec).toEqual({ size: 'small' })
    const [container] = (await site.object('Deployment', 'shop')).spec.template.spec.containers
    expect(container.env).toEqual([{ name: 'A', value: 'a' }])
    expect((await site.succeed('diff')).plan.releases[0].risks ?? []).toEqual([])
  },
)

test.each([3, 4])('only the install hooks that never succeeded are named, on Helm %i', async (helm) => {
  const hooks = [
    hook('ran', 'pre-install', 'v1'),
    hook('schema', 'post-install', '{{ .Values.schema }}'),
    hook('both', 'post-install,post-upgrade', 'v1'),
  ]
  const files = { 'helmfile.yaml': 'releases: [{name: shop, chart: ./web}]', 'web/templates/h.yaml': hooks.join('') }
  const site = await newSite(files, { helm })
  expect((await site.run('apply --set schema=crash')).exitCode).toBe(1)
  expect(risksOf(await site.succeed('diff --set schema=v1'))).toMatch(
    /^Job schema is an install hook that never[^\n]*$/,
  )
  const { said } = await site.succeed('sync --set schema=v1')
  expect(said.match(/install hook Job \w+/g)).toEqual(['install hook Job schema'])
})

test('an untracked release whose postsync hook failed is deployed until the hook succeeds', async () => {
  const site = await newSite({})
  site.declare(`shop, hooks: [{events: [postsync], command: sh, args: [-c, 'echo ran >>log; test -e ok']}]`)
  expect((await site.run('apply')).exitCode).toBe(1)
  expect((await site.history('shop'))[0].labels['hf-action/postsync']).toBe('v1.1.pending')
  site.write({ ok: '' })
  expect((await site.succeed('apply')).plan.releases[0].reason).toBe('the postsync hooks of revision 1 did not succeed')
  expect((await site.history('shop'))[1].labels['hf-action/postsync']).toBe('v1.2.done')
  expect((await site.succeed('apply')).outcome.releases).toEqual([])
  expect(site.read('log')).toBe('ran\nran\n')
})
