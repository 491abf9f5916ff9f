import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { helmfileOf, newSite } from './site.ts'

/** Contexts stand in for clusters: each has a namespace of its own, `$NS-NAME`. */
async function siteWithContexts(files) {
  const site = await newSite(files)
  const base = parse(readFileSync(site.env.KUBECONFIG, 'utf8'))
  const context = (name: string, place = name) => ({
    name,
    context: { ...base.contexts[0].context, namespace: `${site.namespace}-${place}` },
  })
  const kubeconfig = (...contexts) => JSON.stringify({ ...base, contexts, 'current-context': contexts[0].name })
  site.write({
    kc: kubeconfig(context('home'), context('east'), context('west')),
    'east.kc': kubeconfig(context('default', 'east')),
    'west.kc': kubeconfig(context('default', 'west')),
  })
  const env = { KUBECONFIG: `${site.cwd}/kc`, HELM_NAMESPACE: '' }
  return {
    ...site,
    run: (line: string, more = {}) => site.run(line, { ...more, env }),
    succeed: (line: string) => site.succeed(line, { env }),
    placed: async () => {
      const [home, east, west] = await Promise.all(
        ['home', 'east', 'west'].map((place) => site.installed(`${site.namespace}-${place}`)),
      )
      return { home, east, west }
    },
  }
}

const hook = (event: string, script: string) => `{events: [${event}], command: sh, args: [-c, '${script}']}`
const use = (event: string, context: string) => hook(event, `kubectl config use-context ${context}`)

test('helmfiles whose prepare hooks replace the whole kubeconfig keep their own cluster in every command', async () => {
  const helmfile = (place: string) => {
    const seen = hook('presync', `kubectl config view --minify -o jsonpath={..namespace} > ${place}.seen`)
    return `hooks: [${hook('prepare', `cp ${place}.kc kc`)}]\n${helmfileOf(`${place}, hooks: [${seen}]`, `${place}-old`)}`
  }
  const site = await siteWithContexts({
    'helmfile.yaml': 'helmfiles: [east.yaml, west.yaml]',
    'east.yaml': helmfile('east'),
    'west.yaml': helmfile('west'),
  })
  await site.succeed('apply')
  expect(await site.placed()).toEqual({ home: [], east: ['east', 'east-old'], west: ['west', 'west-old'] })
  expect([site.read('east.seen'), site.read('west.seen')]).toEqual([`${site.namespace}-east`, `${site.namespace}-west`])
  expect((await site.succeed('diff')).stdout).toContain('No changes in 4 releases')

  site.write({ 'east.yaml': site.read('east.yaml').replace(/.*east-old.*\n/, '') })
  await site.succeed('sync --prune --set tag=v2')
  expect(await site.placed()).toEqual({ home: [], east: ['east'], west: ['west', 'west-old'] })
  await site.succeed('rollback')
  expect(await site.history('east', `${site.namespace}-east`)).toHaveLength(3)
  await site.succeed('destroy')
  expect(await site.placed()).toEqual({ home: [], east: [], west: [] })
})

test('a release goes where the hooks before it send it, and one beside them stays where it was planned', async () => {
  const site = await siteWithContexts(
    helmfileOf(
      `first, hooks: [${use('presync', 'east')}, ${use('postsync', 'west')}]`,
      'beside',
      'after, needs: [first]',
    ),
  )
  const { plan, outcome, said, stdout } = await site.succeed('apply')
  expect(await site.placed()).toEqual({ home: ['beside'], east: ['first'], west: ['after'] })
  expect(plan.releases.map(({ context }) => context)).toEqual(['home', 'home', 'home'])
  expect(stdout).toMatch(/deployed releases in the context home[\s\S]*in the context east[\s\S]*in the context west/)
  const contexts = Object.fromEntries(outcome.releases.map(({ name, context }) => [name, context]))
  expect(contexts).toEqual({ first: 'east', beside: 'home', after: 'west' })
  expect(said).toMatch(/^east\/\S+\/first +install/m)
  expect(await site.leases()).toEqual([])
})

test('a later helmfile prepares again after an earlier one has moved the context', async () => {
  const site = await siteWithContexts({
    'helmfile.yaml': 'helmfiles: [a.yaml, b.yaml, c.yaml]',
    'a.yaml': helmfileOf(`a, hooks: [${use('postsync', 'east')}]`),
    'b.yaml': helmfileOf('b'),
    'c.yaml': `hooks: [${use('prepare', 'home')}]\n${helmfileOf('c')}`,
  })
  await site.succeed('apply')
  expect(await site.placed()).toEqual({ home: ['a', 'c'], east: ['b'], west: [] })
})

test('sync waits for a presync hook to log in', async () => {
  const site = await siteWithContexts(helmfileOf(`app, hooks: [${hook('presync', 'cp east.kc kc')}]`))
  site.write({ kc: '' })
  expect((await site.run('apply')).said).toContain('no cluster is configured')
  await site.succeed('sync')
  expect(await site.placed()).toEqual({ home: [], east: ['app'], west: [] })
})

test('neither a reviewed deploy nor an uninstall follows a hook to another cluster', async () => {
  const site = await siteWithContexts(helmfileOf(`app, hooks: [${use('presync', 'east')}]`))
  await site.succeed('diff --plan-file plan.json')
  expect((await site.run('apply --reviewed plan.json')).said).toContain('a hook has chosen the context east')
  expect(await site.placed()).toEqual({ home: [], east: [], west: [] })

  site.declare(`app, hooks: [${use('preuninstall', 'west')}]`)
  await site.succeed('apply')
  expect((await site.run('destroy')).said).toContain('its preuninstall hook went to the context west')
  expect(await site.placed()).toEqual({ home: [], east: ['app'], west: [] })
})

test('what a hook prints before the login does not wait for the cluster that was current until then', async () => {
  const requests: string[] = []
  const former = createServer((request) => requests.push(request.url)).listen(0, '127.0.0.1')
  onTestFinished(() => void former.close())
  await once(former, 'listening')
  const greeting = '{events: [prepare], showlogs: true, command: echo, args: [logging in]}'
  const site = await siteWithContexts({
    'helmfile.yaml': `hooks: [${greeting}]\n${helmfileOf(`shop, hooks: [${hook('prepare', 'cp east.kc kc')}]`)}`,
  })
  const kc = `clusters: [{name: a, cluster: {server: "http://127.0.0.1:${former.address().port}"}}]
contexts: [{name: a, context: {cluster: a}}]
current-context: a`
  site.write({ kc })
  expect((await site.succeed('diff')).said).toContain('hook[prepare] logs | logging in')
  expect(requests).toEqual([])

  const refusal = '{events: [prepare], showlogs: true, command: sh, args: [-c, "echo refused; false"]}'
  site.write({ kc, 'helmfile.yaml': `hooks: [${greeting}, ${refusal}]\n${helmfileOf('shop')}` })
  const { said } = await site.run('diff')
  expect(said).toMatch(/logs \| logging in.*logs \| refused/s)
  // That cluster never answers. It is asked once, and is not blamed.
  expect(requests).toEqual(['/version'])
  expect(said).not.toContain('127.0.0.1')
})
