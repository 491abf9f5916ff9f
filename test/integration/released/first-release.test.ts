import { expect, test } from 'vitest'
import { hf } from '../../rig/hf.ts'
import { ensureTool } from '../../rig/tools.ts'
import { spyOn } from '../secrets/fixtures.ts'
import { DEPLOYED, hasHistory, leftAsRecorded, leftByItsBundle, SEALED, SECRETS } from './first-release.ts'

const sources = [...(hasHistory ? [['its bundle', leftByItsBundle]] : []), ['its samples', leftAsRecorded]]

// An apply renews the labels of all that it selects. So each step takes a release that no earlier step has selected.
test.each(sources)("today's hf goes on from the first release, as %s left the cluster", async (_, leave) => {
  const { cwd, env, cluster, namespace, declare, history } = await leave()
  const run = async (line: string, expected = 0, more = {}) => {
    const { exitCode, stdout, stderr } = await hf(line.split(' '), { cwd, env: { ...env, ...more } })
    expect(exitCode, `${line}\n${stdout}${stderr}`).toBe(expected)
    return stdout + stderr
  }
  const wordOf = async (name) =>
    (await cluster.get({ apiVersion: 'v1', kind: 'ConfigMap', namespace, name }))?.data.word
  const revisions = () => Promise.all(Object.keys(DEPLOYED).map(async (name) => (await history(name)).length))
  expect(await revisions()).toEqual([1, 2, 1, 1])

  // The digests in the labels still match, so nothing is even rendered.
  declare(DEPLOYED)
  const helm = spyOn('helm', await ensureTool('helm4'), env.PATH)
  await run('diff --detailed-exitcode', 0, { PATH: helm.PATH })
  expect(helm.calls().filter((call) => !call.startsWith('version'))).toEqual([])

  // Secrets that the helmfile no longer knows stay hidden on the old side, and an ordinary value does not.
  declare({ ...DEPLOYED, spare: { word: 'new' }, vault: { word: 'plain', other: 'guest' } })
  const diff = await run('diff --detailed-exitcode', 2)
  expect(diff).toMatch(/word: one.*word: new/s)
  expect(diff).toMatch(/other: guest/)
  for (const secret of Object.values(SECRETS)) expect(diff).not.toContain(secret)

  declare({ ...DEPLOYED, shop: { word: 'unreviewed' } })
  for (const plan of ['live', 'offline'])
    expect(await run(`-l name=shop apply --reviewed ../${plan}.json`, 1)).toContain('it differs in its values')
  declare(SEALED)
  await run('-l name=shop apply --reviewed ../live.json')
  expect(await wordOf('shop')).toBe('sealed')
  await run('-l name=shop rollback')
  expect(await wordOf('shop')).toBe('one')
  await run('-l name=shop apply --reviewed ../offline.json')
  expect(await wordOf('shop')).toBe('sealed')

  await run('-l name=mail rollback')
  expect(await wordOf('mail')).toBe('one')

  const { spare: _dropped, ...kept } = SEALED
  declare(kept)
  await run('apply --prune')
  expect(await Promise.all(['spare', 'mail', 'vault'].map(wordOf))).toEqual([undefined, 'two', SECRETS['long.txt']])
  expect(await revisions()).toEqual([4, 4, 1, 0])
})
