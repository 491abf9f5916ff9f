import { expect, test } from 'vitest'
import { apartFromRoutine } from '../../../../../src/pipeline/deploy/operations/helm-words.ts'

test("helm's block is routine; its warnings, kept objects and the chart's notes are not", () => {
  const block = 'Release "shop" has been upgraded. Happy Helming!\nNAME: shop\nSTATUS: deployed\nREVISION: 2'
  expect(apartFromRoutine(`Warning: old API\n${block}\nNOTES:\nNAME: mine\n\nBye`, 'ns/shop')).toEqual({
    routine: block,
    rest: 'Warning: old API\nns/shop: NOTES:\nNAME: mine\n\nBye',
  })
  expect(apartFromRoutine('These resources were kept:\n[Secret] a\n\nrelease "a" uninstalled', 'a').rest).toBe(
    'These resources were kept:\n[Secret] a',
  )
})
