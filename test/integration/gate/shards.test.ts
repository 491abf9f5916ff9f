import { copyFileSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { helm } from '../../rig/environment.ts'
import { git, Origin } from '../../rig/origin.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { repository } from '../action/repository.ts'
import { helmfileOf, newSite } from '../deploy/site.ts'

describe.concurrent('shards', () => {
  test('each deploys and prunes its own, also in a helmfile that has selectors of its own', async () => {
    const site = await newSite({
      'helmfile.yaml': 'helmfiles: [{path: apps.yaml, selectors: [name!=other]}]\n',
      'apps.yaml': helmfileOf('shop', 'mail', 'old'),
    })
    await site.succeed('apply')
    site.write({ 'apps.yaml': helmfileOf('shop, values: [{tag: v2}]', 'mail, values: [{tag: v2}]') })
    const { include } = JSON.parse((await site.succeed('matrix --prune')).stdout)
    expect(include.map(({ name }) => name)).toEqual(['default-1', 'default-2', 'default-3'])
    const [shop, mail, old] = include.map(({ shard }) => `--prune --shard ${shard}`)

    await site.succeed('diff --prune --plan-file ../plan.json')
    await site.succeed(`apply ${shop} --reviewed ../plan.json`)
    expect([await site.tag('shop'), await site.tag('mail'), await site.tag('old')]).toEqual(['v2', 'v1', 'v1'])
    await site.succeed(`apply ${old} --reviewed ../plan.json`)
    expect(await site.installed()).toEqual(['mail', 'shop'])
    await site.succeed(`apply ${mail} --reviewed ../plan.json`)
    expect((await site.succeed('matrix --prune')).stdout).toBe('{"include":[]}\n')

    site.write({ 'apps.yaml': helmfileOf('shop') })
    expect((await site.run(`apply ${mail}`)).said).toContain("this run lacks 1 of the shard's releases")
  })

  test('keep the refusal of older commits, also for releases that the newer commit left unchanged', async () => {
    const site = await newSite({})
    const at = (shop: string, mail: string, ...more: string[]) => ({
      'helmfile.yaml': helmfileOf(`shop, values: [{tag: ${shop}}]`, `mail, values: [{tag: ${mail}}]`, ...more),
    })
    const origin = new Origin(at('v1', 'v1'))
    const cut = async (files) => {
      origin.commit('main', files)
      const cwd = origin.checkout('main')
      const { include } = JSON.parse((await site.succeed('matrix', { cwd })).stdout)
      return { cwd, shards: include.map(({ shard }) => `apply --shard ${shard}`) }
    }
    await site.succeed('apply', { cwd: origin.checkout('main') })
    expect((await cut({ 'README.md': 'It follows the deployed commit.' })).shards).toEqual([])
    const bad = await cut(at('bad', 'v1', 'extra'))
    const good = await cut(at('v1', 'v2'))
    expect([bad.shards.length, good.shards.length]).toEqual([2, 1])

    await site.succeed(good.shards[0], { cwd: good.cwd })
    for (const line of [...bad.shards, 'apply -l name=shop'])
      expect((await site.run(line, { cwd: bad.cwd })).said, line).toContain('is older than')
    expect([await site.installed(), await site.tag('shop')]).toEqual([['mail', 'shop'], 'v1'])
    expect((await site.succeed('matrix', { cwd: good.cwd })).stdout).toBe('{"include":[]}\n')
  })

  test('are cut for each environment, and also for a change that only the cluster would show', async () => {
    const site = await newSite({
      'helmfile.yaml': `environments: {staging: {}, production: {}, idle: {}}\n---\n${helmfileOf('shop, values: [v.gotmpl]', 'mail')}`,
      'v.gotmpl': 'tag: v1\n',
    })
    git(site.cwd, 'init', '--initial-branch=main')
    git(site.cwd, 'add', '--all')
    git(site.cwd, 'commit', '--message=A change')
    site.write({
      'v.gotmpl':
        '{{ index (dict "staging" "tag: v2" "production" "unused: 1" "idle" "tag: v1") .Environment.Name }}\n',
    })
    const { include } = JSON.parse((await site.succeed('matrix staging idle production staging --against main')).stdout)
    expect(include.map(({ name }) => name)).toEqual(['staging-1', 'production-1'])

    const diff = `diff --against main --shard ${include[1].shard} --plan-file ../plan.json`
    await site.succeed(`-e production ${diff}`)
    expect(JSON.parse(site.read('../plan.json')).plans[0].releases).toMatchObject([{ name: 'shop', action: 'upgrade' }])
    expect((await site.run(`-e staging ${diff}`)).said).toContain('not of the environment "staging"')
  })

  test('join into one plan that passes the gate, and a missing one fails the report', async () => {
    const files = {
      'helmfile.yaml':
        'releases: [{name: shop, chart: ./web, values: [v.gotmpl]}, {name: mail, chart: ./web, suppressDiff: true}]',
      'v.gotmpl': 'env: {A: {{ env "API_TOKEN" }}}\n',
    }
    const { namespace, origin, github, env: own } = await repository({ cluster: true, files })
    const env = { ...own, HELM_NAMESPACE: namespace, API_TOKEN: 'shard-walrus-42' }
    const workspace = origin.checkout('main')
    const step = (inputs) =>
      runActionStep({ workspace, event: 'push', github, env, inputs: { cache: 'false', track: 'false', ...inputs } })
    const { matrix } = (await step({ command: 'matrix' })).outputs
    const shards = JSON.parse(matrix).include.map(({ shard }) => shard)
    const runShards = async (some, inputs) => {
      const results = temporaryFolder('results')
      for (const { outputs, exitCode, log } of await Promise.all(some.map((shard) => step({ shard, ...inputs })))) {
        expect(exitCode, log).toBe(0)
        expect(readFileSync(outputs.result, 'utf8')).not.toMatch(/shard-walrus|"release":"mail"/)
        copyFileSync(outputs.result, join(results, basename(outputs.result)))
      }
      return step({ command: 'report', matrix, results })
    }

    const { plan } = (await runShards(shards, { command: 'diff' })).outputs
    expect(plan).toMatch(/^hf-plan\.v2\.\S+$/)
    const half = await runShards(shards.slice(0, 1), { reviewed: plan })
    expect([half.exitCode, half.summary]).toEqual([1, expect.stringContaining('shard default-2 is missing')])
    expect(github.repository.deployments.map(({ statuses }) => statuses.at(-1).fields.state)).toEqual(['failure'])

    await helm(env, ['uninstall', 'shop'])
    const whole = await step({ reviewed: plan })
    expect(whole.exitCode, whole.log).toBe(0)
    expect(await helm(env, ['list', '-q'])).toBe('mail\nshop\n')
  })
})
