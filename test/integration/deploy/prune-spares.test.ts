import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { labelRelease } from '../../../src/clients/cluster/releases.ts'
import { helmfileOf, newSite } from './site.ts'

const plain = (...names: string[]) => helmfileOf(...names.map((name) => `${name}, chart: ./chart`))
const extra = (...objects: string[]) => `values: [{extra: ${JSON.stringify(objects)}}]`

/** The names that `--prune` would remove, and the reasons for the others. */
async function verdict(site, flags = '', more = {}) {
  const { plan } = await site.succeed(`diff --prune${flags}`, more)
  const pruned = plan.releases.flatMap(({ name, action }) => (action === 'uninstall' ? name : []))
  return [pruned, plan.notes.join('\n')]
}

describe.concurrent('--prune', () => {
  test('minds a file that has gone missing, but not one that was always absent', async () => {
    const helmfile = (files: string, ...names: string[]) => ({
      'helmfile.yaml': `environments: {default: {missingFileHandler: Debug, values: [${files}]}}\n---\n${plain(...names)}`,
    })
    const site = await newSite({
      ...helmfile('env.yaml, local.yaml', 'shop', 'db'),
      'env.yaml': 'a: 1',
      'more.yaml': 'b: 1',
    })
    await site.succeed('apply')
    for (const files of ['env.yaml, local.yaml, more.yaml', 'env.yaml, local.yaml, never.yaml']) {
      site.write(helmfile(files, 'shop'))
      expect(await verdict(site), files).toEqual([['db'], ''])
    }
    site.write(helmfile('misspelt.yaml, local.yaml', 'shop'))
    expect(await verdict(site)).toEqual([[], expect.stringContaining('misspelt.yaml is skipped as missing')])

    site.write(helmfile('env.yaml, local.yaml', 'shop'))
    rmSync(join(site.cwd, 'env.yaml'))
    await site.succeed('apply --prune')
    expect(await verdict(site)).toEqual([
      [],
      expect.stringContaining('db is not pruned: env.yaml is skipped as missing'),
    ])

    site.write({ 'env.yaml': 'a: 1' })
    const asReleased = { 'hf-action/files': null, 'hf-action/files-1': null }
    await labelRelease(site.cluster, { namespace: site.namespace, name: 'db', revision: 1 }, asReleased)
    expect(await verdict(site)).toEqual([[], expect.stringContaining('local.yaml is skipped as missing')])
    site.write(helmfile('env.yaml', 'shop'))
    expect(await verdict(site)).toEqual([['db'], ''])
  })

  test('asks the other environments where they want the release, and runs none of their programs', async () => {
    const helmfile = (production: string) => ({
      'helmfile.yaml.gotmpl': `environments: {staging: {}, production: {}}
---
releases:
  - {name: shop, namespace: $NS, chart: ./chart}
{{ if eq .Environment.Name "production" }}
  - {name: other, namespace: $NS-p, chart: ./chart, hooks: [{events: [prepare], command: touch, args: [ran]}],
     labels: {a: {{ requiredEnv "UNSET" }}, b: {{ fetchSecretValue "ref+vault://no/such#/key" }} }}
  ${production}
{{ end }}`,
    })
    const site = await newSite({ 'helmfile.yaml.gotmpl': `environments: {staging: {}}\n---\n${plain('shop', 'db')}` })
    await site.succeed('apply -e staging')
    const config = readFileSync(site.env.KUBECONFIG, 'utf8')
    site.write({
      far: 'clusters: [{name: far, cluster: {server: "https://127.0.0.1:1"}}]\ncontexts: [{name: far, context: {cluster: far}}]',
      kc: config,
    })
    const env = { KUBECONFIG: `${site.cwd}/kc:${site.cwd}/far` }
    const declares = 'helmfile.yaml.gotmpl declares it for the environment "production"'
    for (const [keys, reason] of [
      ['namespace: $NS', declares],
      ['namespace: $NS, kubeContext: test', declares],
      ['namespace: {{ exec "touch" (list "ran") }}', declares],
      ['installed: true', declares],
      ['namespace: {{ fail "no" }}', 'names it, and cannot be fully loaded for the environment "production"'],
      ['namespace: $NS-p', ''],
      ['namespace: $NS, installed: false', ''],
      ['namespace: $NS, kubeContext: far', ''],
      ['namespace: $NS, kubeContext: unknown', ''],
    ]) {
      site.write(helmfile(`- {name: db, chart: ./chart, ${keys} }`))
      const expected = reason ? [[], expect.stringContaining(reason)] : [['db'], '']
      expect(await verdict(site, ' -e staging', { env }), keys).toEqual(expected)
    }
    expect(existsSync(join(site.cwd, 'ran'))).toBe(false)

    // A release that is declared for the unknown context runs here, so that context is this cluster.
    site.write({ 'mail.txt': plain('mail') })
    await site.succeed('apply -f mail.txt')
    site.write(
      helmfile(
        ['db', 'mail']
          .map((name) => `- {name: ${name}, chart: ./chart, namespace: $NS, kubeContext: unknown}`)
          .join('\n  '),
      ),
    )
    expect(await verdict(site, ' -e staging')).toEqual([[], expect.stringContaining(declares)])
  })

  test('finds a helmfile by its name too, where no line starts with `releases:`', async () => {
    const site = await newSite(plain('shop', 'db', 'mail', 'cron'))
    await site.succeed('apply')
    const list = (name: string) => `[{name: ${name}, namespace: $NS, chart: ../chart}]`
    site.write({
      'helmfile.yaml': plain('shop'),
      'data/helmfile.yaml.gotmpl': `{{ dict "releases" (fromYaml "x: ${list('db')}").x | toYaml }}`,
      'post/apps.yaml': `"releases": ${list('mail')}`,
    })
    expect(await verdict(site)).toEqual([['cron'], expect.stringMatching(/data\/helmfile.*declares it.*post\/apps/s)])
    execFileSync('git', ['init', '-q'], { cwd: site.cwd })
    expect((await verdict(site))[0]).toEqual(['cron'])
  })

  test('takes a namespace only with nothing in it that stays', async () => {
    const spaces = `spaces, ${extra('{apiVersion: v1, kind: Namespace, metadata: {name: $NS-data}}')}`
    const site = await newSite(helmfileOf('shop, chart: ./chart', spaces, 'db, namespace: $NS-data'))
    await site.succeed('apply -l name!=db')
    await site.succeed('apply --track')
    site.declare('shop, chart: ./chart')
    const claim = { apiVersion: 'v1', kind: 'PersistentVolumeClaim', name: 'data', namespace: `${site.namespace}-data` }
    const spec = { accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '1Gi' } } }
    await site.cluster.create({
      apiVersion: 'v1',
      kind: claim.kind,
      metadata: { name: 'data', namespace: claim.namespace },
      spec,
    })
    expect(await verdict(site)).toEqual([
      ['db'],
      expect.stringContaining(`holds PersistentVolumeClaim ${claim.namespace}/data, which stays`),
    ])

    await site.cluster.delete(claim)
    await site.succeed('apply --prune')
    expect([await site.installed(), await site.installed(claim.namespace)]).toEqual([['shop'], []])
  })

  test('takes a CRD only with no object of its kind that stays', async () => {
    const crd = `{apiVersion: apiextensions.k8s.io/v1, kind: CustomResourceDefinition, metadata: {name: toys.$NS.test}, spec: {group: $NS.test, scope: Namespaced, names: {kind: Toy, plural: toys}, versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object}}}]}}`
    const user = `shop, ${extra('{apiVersion: $NS.test/v1, kind: Toy, metadata: {name: ball}}')}`
    const site = await newSite(helmfileOf('shop', `operator, ${extra(crd)}`))
    await site.succeed('apply')
    site.declare(user)
    expect(await verdict(site)).toEqual([[], expect.stringContaining('holds Toy ball of the declared release shop')])
    await site.succeed('apply --prune')
    expect(await verdict(site)).toEqual([[], expect.stringContaining(`holds Toy ${site.namespace}/ball, which stays`)])

    site.declare('shop')
    await site.succeed('apply --prune')
    expect(await site.installed()).toEqual(['shop'])
  })

  test('knows its releases after a helmfile gains .gotmpl, but not those of a second file of that name', async () => {
    const site = await newSite({
      'helmfile.yaml': `helmfiles: ['team.yaml*']\n${plain('shop', 'old')}`,
      'team.yaml': plain('db'),
    })
    await site.succeed('apply')
    site.write({ 'helmfile.yaml.gotmpl': plain('shop') })
    expect(await verdict(site, ' -f helmfile.yaml.gotmpl')).toEqual([[], ''])

    rmSync(join(site.cwd, 'helmfile.yaml'))
    renameSync(join(site.cwd, 'team.yaml'), join(site.cwd, 'team.yaml.gotmpl'))
    site.write({ 'helmfile.yaml.gotmpl': `helmfiles: ['team.yaml*']\n${plain('shop')}`, 'team.yaml.gotmpl': plain() })
    await site.succeed('apply --prune')
    expect(await site.installed()).toEqual(['shop'])
  })
})
