import { expect, test } from 'vitest'
import { sealIn, sealLine } from '../../../../src/action/comment-seal.ts'
import { requireMergedReviews } from '../../../../src/pipeline/gate/merged-reviews.ts'

const shop = (inputs, more = {}) => ({
  context: '',
  namespace: 'web',
  name: 'shop',
  action: 'upgrade',
  inputs,
  kinds: '',
  ...more,
})
const at = (revision) => ({ deployed: { cluster: 'uid', server: 'a', namespace: '', revision } })
const review = (number, release, seal = {}) => ({
  title: `pull request #${number}`,
  from: `${number - 1}`,
  to: `${number}`,
  seals: [{ environment: 'production', project: 'p', releases: [release], ...seal }],
})
const check = (merges, release, differs = false, changes = []) =>
  requireMergedReviews(
    { merges, commits: ['aaaa1111', 'bbbb2222'] },
    {
      environment: 'production',
      project: 'p',
      releases: [{ id: 'web/shop', ...release }],
      differsBetween: async () => differs,
      filesBetween: async () => [],
      handlingChanges: async (from, to = 'head') => changes.filter(({ during }) => during.includes(`${from}..${to}`)),
    },
  )

test('two reviews of one release cover what either showed, and not their combination', async () => {
  const merges = [review(1, shop('one')), review(2, shop('two'))]
  await expect(check(merges, shop('two'))).resolves.toBeUndefined()
  await expect(check(merges, shop('both'))).rejects.toThrow(
    'it differs in its inputs, compared with the review of pull request #2',
  )
})

test.each([{ environment: 'staging' }, { project: 'other' }])('a review of %o covers nothing here', async (seal) => {
  await expect(check([review(1, shop('one'), seal)], shop('one'))).rejects.toThrow('#1 has no sealed review')
})

test('a review of an upgrade does not cover an uninstall, and one of a prune does', async () => {
  const pruned = shop('undeclared', { action: 'uninstall' })
  await expect(check([review(1, shop('undeclared'))], pruned)).rejects.toThrow('this plan would uninstall it')
  await expect(check([review(1, { ...pruned, namespace: '' })], pruned)).resolves.toBeUndefined()
})

test("a context that the deploy's command line chose matches any, and one that the helmfile names does not", async () => {
  await expect(check([review(1, shop('one'))], shop('one', { context: '*' }))).resolves.toBeUndefined()
  await expect(check([review(1, shop('one'))], shop('one', { context: 'other' }))).rejects.toThrow('no review shows')
})

test("a deploy since a live review is forgiven only if it came from the branch's own commits", async () => {
  const merges = [review(1, shop('one', at('1@1')))]
  const deployedFrom = (commit) => check(merges, shop('one', { ...at('2@2'), deployedFrom: commit }))
  await expect(deployedFrom('bbbb')).resolves.toBeUndefined()
  for (const commit of ['cccc', undefined]) await expect(deployedFrom(commit)).rejects.toThrow('deployed in between')
})

test('an earlier unreviewed change spoils a review against the base, but not a live one, which showed it', async () => {
  const direct = { title: 'commit 1234567', from: '0', to: '1', seals: [] }
  await expect(check([direct, review(2, shop('one'))], shop('one'), true)).rejects.toThrow('commit 1234567')
  await expect(check([direct, review(2, shop('one', at('')))], shop('one', at('')), true)).resolves.toBeUndefined()
})

test('a review under a selector does not vouch for an earlier change to a release that it left out', async () => {
  const earlier = (release, seal) => [review(1, release, seal), review(2, shop('two'))]
  const mail = shop('one', { name: 'mail' })
  await expect(check(earlier(mail, { partial: true }), shop('two'), true)).rejects.toThrow(
    '#1 was reviewed under a selector',
  )
  await expect(check(earlier(mail, { partial: true }), shop('two'), false)).resolves.toBeUndefined()
  await expect(check(earlier(shop('one'), { partial: true }), shop('two'), true)).resolves.toBeUndefined()
  await expect(check(earlier(mail), shop('two'), true)).resolves.toBeUndefined()
})

test('a change that one review could not show does not ride on the next', async () => {
  const merges = [review(1, shop('', { unsealableReason: 'it was not reviewed' })), review(2, shop('two'))]
  await expect(check(merges, shop('two'), true)).rejects.toThrow('#1 has a review that could not show it')
})

test('a changed script needs a chain of reviews from the deployed state, or one that showed it whole', async () => {
  const step = (from, to) => ({ kind: 'file', release: 'web/shop', name: 'migrate.sh', from, to })
  const changes = [{ ...step('a', 'c'), during: ['0..head', '0..1'] }]
  const showing = (...shown) => check([review(1, shop('one'), { shown })], shop('one'), false, changes)
  await expect(showing(step('b', 'c'))).rejects.toThrow('web/shop: the file migrate.sh changed, and no review showed')
  await expect(showing(step('a', 'b'))).rejects.toThrow('migrate.sh')
  await expect(showing(step('b', 'c'), step('a', 'b'))).resolves.toBeUndefined()
  await expect(showing(step('', 'c'))).resolves.toBeUndefined()
  // A seal of version 1 lists nothing, and passes for what its own pull request changed.
  await expect(check([review(1, shop('one'))], shop('one'), false, changes)).resolves.toBeUndefined()
  const direct = { title: 'commit 1234567', from: '0', to: '1', seals: [] }
  await expect(check([direct, review(2, shop('one'))], shop('one'), false, changes)).rejects.toThrow('migrate.sh')
})

test('upkeep needs no review, unless a commit has touched the release', async () => {
  const merges = [{ title: 'commit 1234567', from: '0', to: '1', seals: [] }]
  await expect(check(merges, shop('one', { isUpkeep: true }))).resolves.toBeUndefined()
  await expect(check(merges, shop('one', { isUpkeep: true }), true)).rejects.toThrow('no review shows')
})

test('a review that only changes a setting carries on a reviewed change that is waiting, and no other', async () => {
  const shown = [{ release: 'web/shop', name: 'timeout', from: 'a', to: 'b' }]
  const reviewed = { headCommit: 'abc123', baseBranch: 'main' }
  const inComment = (merge) => ({ ...merge, seals: sealIn(`marker\n${sealLine(merge.seals, reviewed)}`).seals })
  const setting = inComment(review(3, shop('longer', { action: 'none' }), { shown }))
  const direct = { title: 'commit 1234567', from: '1', to: '2', seals: [] }
  await expect(check([review(1, shop('one')), setting], shop('longer'))).resolves.toBeUndefined()
  await expect(check([review(1, shop('one')), setting], shop('other'))).rejects.toThrow('differs in its inputs')
  await expect(check([review(1, shop('one')), direct, setting], shop('longer'), true)).rejects.toThrow('1234567')
  await expect(check([setting], shop('longer'))).rejects.toThrow('no review shows that')
})
