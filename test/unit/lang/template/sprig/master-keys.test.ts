import { expect, test } from 'vitest'
import { load } from '../../../pipeline/helmfile/project.ts'

// The results are what Helmfile 1.7.4 gives.
test('keys that are made ahead of their turn give each user and master password its own result', async () => {
  const { releaseValues } = await load({
    'helmfile.yaml': 'releases: [{name: a, chart: ./chart, values: [values.yaml.gotmpl]}]',
    'values.yaml.gotmpl': `
      first: {{ derivePassword 1 "long" "password" "user" "example.com" | quote }}
      guessedWrongly: {{ derivePassword 1 "long" "other" "second" "example.com" | quote }}
      guessed: {{ derivePassword 1 "long" "password" "second" "example.com" | quote }}
    `,
  })
  expect(await releaseValues()).toEqual({
    first: 'ZedaFaxcZaso9*',
    guessedWrongly: 'Sonu4/FuwmPeta',
    guessed: 'Yiqf7?MazaComw',
  })
})
