import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../../src/base/errors/user-error.ts'
import { Provenance } from '../../../../../src/pipeline/deploy/labelling/provenance.ts'
import { fileLabels, lostFileOf } from '../../../../../src/pipeline/release/labels/files.ts'
import { ownerOf, sourceOfRelease } from '../../../../../src/pipeline/release/labels/owner.ts'
import { runLabel, runThatMade } from '../../../../../src/pipeline/release/labels/run.ts'
import { makeProject } from '../../../../rig/project.ts'
import { testRuntime } from '../../../../rig/runtime.ts'

const hash = (letter: string) => letter.repeat(40)

test('the labels of version 1 stay as they are', async () => {
  const path = `${makeProject()}/helmfile.yaml`
  const owner = await ownerOf({ path, environment: 'production' }, { project: 'shop' }, testRuntime())
  const head = { commit: hash('a'), parent: hash('b'), time: 1700000000, branch: 'refs/heads/main' }
  const labels = {
    ...new Provenance(owner, head).labels({
      project: { namedFiles: [] },
      state: { path },
      settings: { namespace: '' },
    }),
    ...runLabel(3, { id: '1700000000000-0a0b0c' }),
  }
  expect(labels).toMatchInlineSnapshot(`
    {
      "hf-action/commit": "v1.aaaaaaaaaaaaaaaa.bbbbbbbbbbbbbbbb.1700000000.c0e67ecc",
      "hf-action/files": "v1.4f53cda18c2baa0c.0",
      "hf-action/owner": "v1.a7374cb33201cd4e355d071b.a751c2ea6a6e4a54",
      "hf-action/run": "v1.3.1700000000000-0a0b0c",
      "hf-action/source": "v1.9d2eefe67f81.9d2eefe67f81.default",
    }
  `)
  expect(sourceOfRelease({ labels })).toMatchObject({ root: owner.root, inDefaultNamespace: true })
  expect([3, 4].map((revision) => runThatMade({ labels, revision }))).toEqual(['1700000000000-0a0b0c', ''])
})

test('so do those of absent files and of a passing shard', async () => {
  const folder = makeProject()
  const owner = await ownerOf({ path: `${folder}/helmfile.yaml`, environment: 'e' }, { project: 'shop' }, testRuntime())
  const namedFiles = [...'abcdefghi'].map((name) => ({ location: `${folder}/${name}`, exists: name === 'a' }))
  const labels = fileLabels({ namedFiles }, owner.relative)
  const head = { commit: hash('a'), parent: hash('b'), time: 1700000000, branch: 'refs/heads/main' }
  const passed = await new Provenance(owner, head).labelsOfPassed({
    revision: 3,
    labels: { 'hf-action/owner': owner.id },
  })
  expect({ ...labels, ...passed }).toMatchInlineSnapshot(`
    {
      "hf-action/files": "v1.0eb5b8d6f81bc677.2",
      "hf-action/files-1": "30f8b180.3fa5834d.71e0bdc1.879923da.8c8656c5.a05447c5.c100f95c",
      "hf-action/files-2": "e6c67f72",
      "hf-action/passed": "v1.3.aaaaaaaaaaaaaaaa.bbbbbbbbbbbbbbbb.1700000000.c0e67ecc",
    }
  `)
  const lostWith = (stored) => lostFileOf({ labels: stored }, { namedFiles: namedFiles.slice(1) }, owner.relative)
  expect([lostWith(labels), lostWith({ ...labels, 'hf-action/files': 'v1.0.0' })]).toEqual([undefined, 'b'])
})

describe('a checkout at commit c', () => {
  const deployed = { commit: hash('d'), parent: hash('e'), time: 200, branch: 'refs/heads/main' }

  /** `base` is the common ancestor that its clone knows. */
  function situation({ head = {}, marked = {}, base = '', edits = '', id = 'v1.ours.x' }) {
    const git = async (args) => {
      if (args.includes('status')) return edits
      if (!base) throw new UserError('not a valid object')
      return `${base}\n`
    }
    const owner = {
      id: 'v1.ours.x',
      ids: ['v1.ours.x'],
      root: 'r',
      relative: () => 'h',
      checkout: { repository: { git } },
    }
    const place = { project: { namedFiles: [] }, state: { path: '' }, settings: {} }
    const labels = new Provenance({ ...owner, id }, { ...deployed, ...marked }).labels(place)
    const provenance = new Provenance(owner, {
      commit: hash('c'),
      parent: hash('b'),
      time: 100,
      branch: 'refs/heads/main',
      ...head,
    })
    return { provenance, located: { ...place, latest: { labels } } }
  }

  test.each(
    [
      ['by its time, where the clone is shallow', {}, true],
      ['as the parent, whatever the clocks say', { head: { time: 300 }, marked: { parent: hash('c') } }, true],
      ['as an ancestor, whatever the clocks say', { head: { time: 300 }, base: hash('c') }, true],
      ['when detached', { head: { branch: '' } }, true],
      ['in CI, although the job has edited a file', { edits: ' M values.yaml', env: { CI: 'true' } }, true],
      ['as the child', { head: { parent: hash('d') } }, false],
      ['as a descendant', { base: hash('d') }, false],
      ['when the two have diverged', { base: hash('f') }, false],
      ['when it is the same', { marked: { commit: hash('c') } }, false],
      ['when it is later', { head: { time: 300 } }, false],
      ['on a branch that is only behind main', { head: { branch: 'refs/heads/fix' }, base: hash('c') }, true],
      ['on a branch with commits of its own', { head: { branch: 'refs/heads/fix' }, base: hash('f') }, false],
      ['on another branch, by its time', { head: { branch: 'refs/heads/fix' } }, false],
      ['than a branch that was tried out', { marked: { branch: 'refs/heads/fix' }, base: hash('c') }, false],
      ['with uncommitted changes', { edits: ' M values.yaml' }, false],
      ['than a commit of another project', { id: 'v1.theirs.x' }, false],
    ].map(([when, given, isOlder]) => [isOlder ? 'older' : 'not older', when, given]),
  )('is %s %s', async (verdict, _, given) => {
    const { provenance, located } = situation(given)
    const refusal = provenance.refuseOlderCommit(
      [{ located, plan: { name: 'shop', action: 'upgrade' } }],
      given.env ?? {},
    )
    expect(
      await refusal.then(
        () => false,
        (error) => error.message.includes('ccccccc is older than ddddddd'),
      ),
    ).toBe(verdict === 'older')
  })

  test('may find a release unchanged, keeps its newer mark, and may not install its neighbour again', async () => {
    const { provenance, located } = situation({})
    const unchanged = { located, plan: { action: 'none' } }
    await provenance.refuseOlderCommit([unchanged], {})
    expect(await provenance.labelsOfUnchanged(located)).not.toHaveProperty('hf-action/commit')
    const install = { located: {}, plan: { name: 'mail', action: 'install' } }
    await expect(provenance.refuseOlderCommit([unchanged, install], {})).rejects.toThrow('would install mail')
  })
})
