import { expect, test } from 'vitest'
import { configMap } from '../../rig/plans.ts'
import { chartOf } from '../diff/live-project.ts'
import { GATED, newSite } from './site.ts'

const LOOKUP = 'is-{{ lookup `v1` `ConfigMap` .Release.Namespace `db` | dig `data` `port` `none` }}'
const EXEC = '{{ exec "kubectl" (list "-n" "$NS" "get" "cm" "db" "--ignore-not-found" "-o=jsonpath={.data.port}") }}'
const WRITES = `hooks: [{events: [postsync], command: sh, args: [-c, 'cp db.yaml written.yaml']}]`

async function shop(options = {}) {
  const site = await newSite(
    {
      ...chartOf('db', [configMap('db', { port: 'p{{ .Values.port }}' })]),
      ...chartOf('looks', [configMap('r-{{ .Release.Name }}', { port: LOOKUP })]),
      ...chartOf('given', [configMap('r-{{ .Release.Name }}', { port: 'is-{{ .Values.port }}' })]),
      ...chartOf('other', [configMap('r-other', { port: LOOKUP.replace('`db`', '`absent`') })]),
      'exec.yaml.gotmpl': `port: "${EXEC}"`,
      'db.yaml': 'port: 1',
    },
    options,
  )
  const portOf = async (name: string) => (await site.object('ConfigMap', `r-${name}`, 'v1')).data.port
  return { ...site, portOf }
}

test.each([3, 4])('releases that read their need follow it in the same run, on Helm %i', async (helm) => {
  const site = await shop({ helm })
  site.declare(
    `db, chart: ./db, values: [db.yaml], ${WRITES}`,
    'looks, chart: ./looks, needs: [db]',
    'other, chart: ./other, needs: [db]',
    'exec, chart: ./given, needs: [other], values: [exec.yaml.gotmpl]',
    'file, chart: ./given, needs: [db], values: [written.yaml], missingFileHandler: Debug',
  )
  const ports = () => Promise.all(['looks', 'exec', 'file'].map(site.portOf))
  await site.succeed('apply')
  expect(await ports()).toEqual(['is-p1', 'is-p1', 'is-1'])

  site.write({ 'db.yaml': 'port: 2' })
  const { plan, outcome, stdout } = await site.succeed('apply')
  expect(plan.releases.filter(({ action }) => action !== 'none').map(({ name }) => name)).toEqual(['db'])
  expect(outcome.releases.map(({ name }) => name).sort()).toEqual(['db', 'exec', 'file', 'looks'])
  expect(stdout).toContain('is-p2')
  expect(await ports()).toEqual(['is-p2', 'is-p2', 'is-2'])
  expect((await site.succeed('apply')).outcome.releases).toEqual([])
})

test('a follower in a later helmfile is locked from the start, and gets its preapply hook', async () => {
  const site = await shop()
  site.write({
    'helmfile.yaml': 'helmfiles: [first.yaml, second.yaml]',
    'first.yaml': `releases: [{name: db, chart: ./db, values: [db.yaml], ${GATED}}]`,
    'second.yaml': `releases: [{name: looks, chart: ./looks, hooks: [{events: [preapply], command: sh, args: [-c, 'echo ran >>log']}]}]`,
  })
  await site.succeed('apply')
  site.write({ 'db.yaml': 'port: 2' })
  const run = site.start('apply', { env: { GATED: 'yes' } })
  await run.hasSaid('db: upgrading')
  const leases = (await site.leases()).map(({ metadata }) => metadata.name)
  site.write({ go: '' })
  expect((await run.ended).exitCode).toBe(0)
  expect(leases).toEqual(['hf.db', 'hf.looks'])
  expect([await site.portOf('looks'), site.read('log')]).toEqual(['is-p2', 'ran\nran\n'])
})

test('the gate stops a follower that the review did not show, until a new review does', async () => {
  const site = await shop()
  site.declare('db, chart: ./db, values: [db.yaml]', 'looks, chart: ./looks, needs: [db]')
  const deploy = () => site.succeed('diff --plan-file ../$NS.json').then(() => site.run('apply --reviewed ../$NS.json'))
  expect((await deploy()).exitCode).toBe(0)

  site.write({ 'db.yaml': 'port: 2' })
  const { exitCode, outcome } = await deploy()
  expect([exitCode, ...outcome.releases.map(({ result }) => result)]).toEqual([1, 'done', 'failed'])
  expect(outcome.releases[1].failure).toContain('the reviewed plan leaves it as it is')
  expect(await site.portOf('looks')).toBe('is-p1')
  expect((await deploy()).exitCode).toBe(0)
  expect(await site.portOf('looks')).toBe('is-p2')
})
