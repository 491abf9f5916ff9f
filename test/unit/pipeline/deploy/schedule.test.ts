import { setImmediate as tick } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { runInOrder } from '../../../../src/pipeline/deploy/schedule.ts'

/** Runs a graph whose items end only when the test says so. */
function start(needs, concurrency = 0) {
  const started = []
  const endings = {}
  const controller = new AbortController()
  const schedule = { waitsFor: (name) => needs[name], concurrency, signal: controller.signal }
  const done = runInOrder(Object.keys(needs), schedule, (name) => {
    started.push(name)
    return new Promise((end) => Object.assign(endings, { [name]: end }))
  })
  const end = async (name, worked = true) => {
    await tick()
    endings[name](worked)
    await tick()
  }
  return { started, end, done, controller }
}

test('an item starts when its own needs are done, whatever else still runs', async () => {
  const { started, end } = start({ slow: [], db: [], api: ['db'], front: ['api', 'slow'] })
  await end('db')
  await end('api')
  expect(started).toEqual(['slow', 'db', 'api'])
  await end('slow')
  expect(started.at(-1)).toBe('front')
})

test('after a failure its own level finishes, one at a time if so bounded, and nothing deeper starts', async () => {
  const { started, end, done } = start({ a: [], b: [], afterA: ['a'], afterB: ['b'] }, 1)
  await tick()
  expect(started).toEqual(['a'])
  await end('a', false)
  await end('b')
  await done
  expect(started).toEqual(['a', 'b'])
})

test('nothing starts after an interruption', async () => {
  const { started, end, done, controller } = start({ a: [], b: ['a'] })
  await tick()
  controller.abort()
  await end('a')
  await done
  expect(started).toEqual(['a'])
})
