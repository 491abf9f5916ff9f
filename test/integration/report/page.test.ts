import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { htmlReview } from '../../../src/pipeline/report/html/page.ts'
import { startBrowser } from '../../rig/browser.ts'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { changesOf, configMap, planWith, releaseOf, workload } from '../../rig/plans.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'

const MARKUP = `</td></pre></script><img src="x.png"><script>document.title = 'ran'</script>"'{{name}}`

async function open(html: string, options = {}) {
  const folder = makeProject({ 'review.html': html })
  const browser = await startBrowser(folder)
  onTestFinished(() => browser.close())
  const page = await browser.newPage(options)
  const [requests, errors] = [[], []]
  page.on('request', (request) => requests.push(request.url()))
  page.on('console', (message) => errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(pathToFileURL(join(folder, 'review.html')).href)
  const background = () => page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor)
  return { page, requests, errors, background }
}

async function sample(): Promise<string> {
  const web = (tag) => workload('Deployment', 'web', { container: { image: `app:${tag}` } })
  const shop = releaseOf('shop', await changesOf([web('v1')], [web('v2'), configMap('flags', { beta: 'needle' })]))
  const odd = await changesOf(
    [configMap(MARKUP, { a: 'key old-walrus' })],
    [configMap(MARKUP, { a: 'key new-walrus', b: MARKUP })],
  )
  const plans = [
    planWith([shop, releaseOf(MARKUP, odd, { causes: [{ file: MARKUP, text: MARKUP }] })], {
      environment: 'live',
      notes: [MARKUP],
    }),
    planWith([shop], { environment: 'staging' }),
  ]
  // The second secret is a word of the style sheet too.
  const hide = (text: string) => text.replace(/new-walrus|display/g, '***')
  return htmlReview(plans, {
    hide,
    failures: [{ environment: 'test', message: MARKUP }],
    filesUrl: 'https://github.example',
  })
}

test("the page is searched and read by keyboard, loads nothing, and shows users' markup as text", async () => {
  const { page, requests, errors } = await open(await sample())
  const shown = () => page.locator('.object:visible > summary b').allTextContents()
  const focused = () => page.locator(':focus').textContent()
  expect(await shown()).toEqual(['web', 'flags', MARKUP])
  expect(await page.locator('img, main script').count()).toBe(0)
  expect(await page.title()).toContain('The review failed in 1 environment')
  expect(await page.locator('main').textContent()).not.toContain('new-walrus')

  const [before, after] = ['old', 'new'].map((side) => page.locator(`#r0 td.${side} mark`))
  expect([await before.textContent(), await after.textContent()]).toEqual(['v1', 'v2'])
  const [left, right] = [await before.boundingBox(), await after.boundingBox()]
  expect([left.y === right.y, left.x < right.x]).toEqual([true, true])

  for (const key of ['j', 'j', 'j', 'k']) await page.keyboard.press(key)
  expect(await focused()).toContain('flags')
  expect(await page.locator('pre.new').isVisible()).toBe(false)
  await page.keyboard.type('/NEEDLE')
  expect(await shown()).toEqual(['flags'])
  expect(await page.locator('pre.new').isVisible()).toBe(true)
  expect(await page.locator('nav li[data-for]:visible').allTextContents()).toEqual(Array(2).fill('+ ConfigMap flags'))
  expect(await page.getByRole('status').textContent()).toBe('1 of 3 diffs')
  await page.keyboard.press('Enter')
  expect(await focused()).toContain('flags')
  await page.keyboard.press('Escape')
  expect(await shown()).toHaveLength(3)
  expect(await page.locator('pre.new').isVisible()).toBe(false)
  await page.keyboard.press('e')
  expect(await page.locator('pre.new').isVisible()).toBe(true)
  expect([requests.length, errors]).toEqual([1, []])

  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content Security Policy/)
})

test('with scripts off the tree leads to a folded object, and the colours can be chosen', async () => {
  const { page, background } = await open(await sample(), { javaScriptEnabled: false, colorScheme: 'dark' })
  expect(await page.locator('#search').isVisible()).toBe(false)
  expect(await page.locator('nav > details > summary b').allTextContents()).toEqual(['live', 'staging'])
  await page.locator('nav summary', { hasText: 'shop' }).last().press('Enter')
  await page.locator('nav a', { hasText: 'flags' }).last().press('Enter')
  await page.locator('pre.new').waitFor()
  expect(await background()).toBe('rgb(13, 17, 23)')
  await page.getByLabel('Light').press('Space')
  expect(await background()).toBe('rgb(255, 255, 255)')
})

test('diff and review print one page, or a template, and never a secret', async () => {
  const secret = 'apiVersion: v1\nkind: Secret\nmetadata: {name: key}\nstringData: {a: {{ .Values.a }}, b: sticky}\n'
  const { folder: cwd } = new Origin({
    'helmfile.yaml': 'releases: [{name: shop, chart: ./web, values: [shop.yaml]}]\n',
    'web/templates/key.yaml': secret,
    'shop.yaml': 'tag: v1\na: old-walrus-1\n',
  })
  writeFiles(cwd, {
    'shop.yaml': 'tag: v2\na: new-walrus-2\n',
    'good.hbs': 'Ours: {{sections.diffs}}',
    'bad.hbs': '\n{{verdikt}}',
  })
  const env = await testEnvironment({ cluster: false })
  const run = (...args) => hf([...args, '--against', 'main', '--show-secrets'], { cwd, env })

  for (const command of ['diff', 'review']) {
    const { stdout, stderr } = await run(command, '--output', 'html')
    expect(stdout, stderr).toMatch(/^<!doctype html>.*position: sticky.*<mark>v2<\/mark>.*<\/html>\n$/s)
    expect(stdout).not.toContain('walrus')
  }
  const { stdout } = await run('review', '--comment-template', 'good.hbs')
  expect(stdout).toMatch(/^Ours: <details>.*Secret key/s)
  expect(stdout).not.toContain('walrus')
  const bad = await run('diff', '--comment-template', 'bad.hbs')
  expect([bad.exitCode, bad.stdout]).toEqual([1, ''])
  expect(bad.stderr).toMatch(/bad\.hbs:2.*verdict/s)
  expect((await run('diff', '--comment-template', 'good.hbs', '--output', 'json')).exitCode).toBe(3)
})
