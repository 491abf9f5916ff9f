import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { exportCommit, lackingIn } from '../../../../src/clients/git/export.ts'
import { Repository } from '../../../../src/clients/git/repository.ts'
import { git } from '../../../rig/origin.ts'
import { makeProject, writeFiles } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { startGitServer } from '../../../rig/sources/git-server.ts'

const login = { username: 'x-access-token', password: 'run-token' }

/** A repository in a run whose token is for `serverUrl`. */
function inRun(folder, serverUrl = 'http://127.0.0.1:1') {
  const runtime = { ...testRuntime({ cwd: folder }), git: { workspace: folder, serverUrl, token: login.password } }
  const repository = new Repository(folder, runtime)
  return { repository, copyOf: (commit) => exportCommit(repository, commit, [], runtime) }
}

function committed(files) {
  const folder = makeProject(files)
  git(folder, 'init')
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message=Base')
  return folder
}

test('a private sparse checkout gets the files of its cone in one request, with the token', async () => {
  const server = await startGitServer({ login })
  server.git('config', 'uploadpack.allowFilter', 'true')
  const files = (text) =>
    Object.fromEntries(
      ['deploy', 'src'].flatMap((folder) => [...'abcdefgh'].map((name) => [`${folder}/${name}`, folder + name + text])),
    )
  const base = server.commit(files('1'))
  server.commit(files('2'))
  const folder = makeProject()
  const { repository, copyOf } = inRun(folder, server.url)
  await repository.fetching(['clone', '--depth=1', '--filter=blob:none', '--sparse', server.address, '.'])
  await repository.fetching(['sparse-checkout', 'set', 'deploy'])
  await repository.ensureCommit(base)

  const before = server.requests.length
  const root = await copyOf(base)

  expect(readFileSync(join(root, 'deploy/h'), 'utf8')).toBe('deployh1')
  expect(existsSync(join(root, 'src'))).toBe(false)
  expect(server.requests.slice(before).filter(({ method }) => method === 'POST').length).toBeLessThanOrEqual(2)
  expect(git(folder, 'status', '--porcelain')).toBe('')
})

test("a private submodule's old pin is fetched with the token, but only from the run's own server", async () => {
  const server = await startGitServer({ login })
  const old = server.commit({ 'values.yaml': 'old' })
  server.commit({ 'values.yaml': 'new' })
  const folder = committed({ 'helmfile.yaml': '' })
  git(folder, 'update-index', '--add', '--cacheinfo', `160000,${old},charts`)
  git(folder, 'commit', '--message=Pin')
  const own = inRun(folder, server.url)
  await own.repository.fetching(['clone', '--depth=1', server.address, 'charts'])

  const before = server.requests.length
  expect(lackingIn(await inRun(folder).copyOf('HEAD'))).toEqual(['charts'])
  expect(new Set(server.requests.slice(before).map(({ headers }) => headers.authorization))).toEqual(
    new Set([undefined]),
  )

  const root = await own.copyOf('HEAD')
  expect([readFileSync(join(root, 'charts/values.yaml'), 'utf8'), lackingIn(root)]).toEqual(['old', []])
})

test('a file of Git LFS gets its content only where the checkout has content', async () => {
  const pointer = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${createHash('sha256').update(text).digest('hex')}\nsize ${text.length}\n`
  const folder = committed({
    '.gitattributes': '*.bin filter=lfs -text\n',
    'same.bin': pointer('same'),
    'edited.bin': pointer('old'),
    'video.bin': pointer('video'),
  })
  writeFiles(folder, { 'same.bin': 'same', 'edited.bin': 'new' })
  // This stands in for git-lfs.
  git(folder, 'config', 'filter.lfs.smudge', 'cat >/dev/null; printf fetched')
  git(folder, 'config', 'filter.lfs.required', 'true')
  git(folder, 'config', 'filter.lfs.clean', 'cat')

  const root = await inRun(folder).copyOf('HEAD')

  const texts = ['same.bin', 'edited.bin', 'video.bin'].map((name) => readFileSync(join(root, name), 'utf8'))
  expect(texts).toEqual(['same', 'fetched', pointer('video')])
})
