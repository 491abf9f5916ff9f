import { expect, test } from 'vitest'
import { printPlans } from '../../../../src/pipeline/report/print-plan.ts'
import { planWith, releaseOf } from '../../../rig/plans.ts'
import { testRuntime } from '../../../rig/runtime.ts'

test('a note that several environments share is printed once, with their names', async () => {
  const plan = (environment, ...notes) => planWith([releaseOf('shop', [])], { environment, notes })
  const printed = []
  const plans = [plan('a', 'Placeholders.', 'Its own.'), plan('b'), plan('c', 'Placeholders.')]
  await printPlans(plans, [], {}, { runtime: testRuntime(), color: false, print: (text) => printed.push(text) })
  expect(printed.join('').match(/^(===.*|Placeholders\.|Its own\.)$/gm)).toEqual([
    ...['=== Environment a', 'Its own.', '=== Environment b', '=== Environment c'],
    ...['=== Notes on a, c', 'Placeholders.'],
  ])
})
