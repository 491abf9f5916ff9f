import { expect, test } from 'vitest'
import { helm } from '../../rig/environment.ts'
import { dice, seeds } from './dice.ts'
import { newSite } from './site.ts'

/*
 * Plays deploys, failures, shards, hand edits and rollbacks. Each change gives its releases a new tag, and the test notes
 * which tags failed, so it judges a rollback without reading a label. Odd seeds use Helm 3, even ones Helm 4.
 */
const ROUNDS = 12
const RELEASES = ['a', 'b', 'c']

/** Under `broken` the server refuses the second object, so helm fails half-way. */
const FILES = {
  'tiny/Chart.yaml': 'apiVersion: v2\nname: tiny\nversion: 1.0.0\n',
  'tiny/templates/all.yaml': `apiVersion: v1
kind: ConfigMap
metadata: {name: {{ .Release.Name }}}
data: {tag: {{ .Values.tag }}}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: {{ .Release.Name }}-check}
data: { {{ if .Values.broken }}"no key"{{ else }}key{{ end }}: x}
`,
  'tiny/templates/hook.yaml': `apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}-gate
  annotations: {helm.sh/hook: pre-rollback, helm.sh/hook-delete-policy: hook-succeeded}
data: {key: x}
`,
  'fails.yaml': 'steps: [{bash: {inline: "false"}}]',
}

test.concurrent.each(seeds(4))(
  'a rollback undoes one whole deploy, and never ends on a revision that failed: seed %i',
  async (seed) => {
    const { chance, pick } = dice(seed)
    const site = await newSite(FILES, { helm: seed % 2 ? 3 : 4 })
    const mapOf = (name: string) => ({ apiVersion: 'v1', kind: 'ConfigMap', namespace: site.namespace, name })
    const liveTag = async (name: string) => (await site.cluster.get(mapOf(name))).data.tag
    const story = []
    const run = async (line: string, more = {}) => {
      const result = await site.run(line, more)
      story.push(`$ hf ${line}`, result.stdout, result.said)
      return result
    }
    const declare = (tag: string, broken = '') =>
      site.declare(
        ...RELEASES.map((name) => `${name}, chart: ./tiny, values: [{tag: ${tag}, broken: ${name === broken}}]`),
      )
    declare('t0')
    await site.succeed('apply')
    /** Of each release, the tags that worked and were not left by a rollback. */
    const good = Object.fromEntries(RELEASES.map((name) => [name, ['t0']]))
    let last = { tag: 't0', names: [] }
    let lastByHand = false

    for (let round = 1; round <= ROUNDS; round++) {
      const tag = `t${round}`
      const names = RELEASES.filter(() => chance(0.6))
      const [one = pick(RELEASES)] = names
      if (last.names.length === 0 || chance(0.5)) {
        // Two changes by hand in a row would count as one.
        const how = pick(['whole', 'shards', 'broken', 'unverified', ...(lastByHand ? [] : ['by hand'])])
        const changed = how === 'by hand' || names.length === 0 ? [one] : names
        const broken = how === 'broken' || (how !== 'unverified' && chance(0.2)) ? one : ''
        declare(tag, broken)
        story.push(`${how}: ${changed} to ${tag}, broken: ${broken}`)
        const env = { GITHUB_RUN_ID: String(round) }
        const apply = (some: string[]) =>
          run(
            `${some.map((name) => `-l name=${name} `).join('')}apply --skip-preflight${how === 'unverified' ? ' --verify fails.yaml' : ''}`,
            { env },
          )
        if (how === 'by hand')
          await helm(
            site.env,
            ['upgrade', one, './tiny', '--set', `tag=${tag},broken=${broken !== ''}`],
            site.cwd,
          ).catch(String)
        else if (how === 'shards') for (const name of changed) await apply([name])
        else await apply(changed)
        for (const name of changed) if (how !== 'unverified' && name !== broken) good[name].push(tag)
        last = { tag, names: changed }
        lastByHand = how === 'by hand'
        continue
      }

      const victim = pick(last.names)
      if (chance(0.4)) await site.cluster.patch(mapOf(victim), { data: { tag: 'edited' } }, { fieldManager: 'kubectl' })
      const before = await Promise.all(RELEASES.map(liveTag))
      for (const name of last.names) good[name] = good[name].filter((other) => other !== last.tag)
      const wanted = RELEASES.map((name, index) => (last.names.includes(name) ? good[name].at(-1) : before[index]))
      if (chance(0.4)) {
        // A hook whose object exists and cannot be changed fails the rollback of this release alone.
        const { namespace, name, ...type } = mapOf(`${victim}-gate`)
        await site.cluster.create({ ...type, metadata: { namespace, name }, immutable: true })
        expect((await run('rollback --concurrency 1')).exitCode, story.join('\n')).toBe(1)
        const others = RELEASES.filter((other) => other !== victim)
        expect(await Promise.all(others.map(liveTag)), story.join('\n')).toEqual(
          wanted.filter((_, at) => RELEASES[at] !== victim),
        )
        if (await site.cluster.get(mapOf(name))) await site.cluster.delete(mapOf(name))
      } else if (chance(0.3)) {
        const cancelled = site.start('rollback --concurrency 1')
        await cancelled.hasSaid('rolling back')
        cancelled.stop()
        story.push('cancelled:', (await cancelled.ended).said)
      }
      const { exitCode, said } = await run('rollback')
      expect(exitCode === 0 || said.includes('is already back'), story.join('\n')).toBe(true)
      expect(await Promise.all(RELEASES.map(liveTag)), story.join('\n')).toEqual(wanted)
      last = { tag: '', names: [] }
      lastByHand = false
    }
  },
  300_000,
)
