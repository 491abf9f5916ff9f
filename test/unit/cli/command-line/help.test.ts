import { expect, test } from 'vitest'
import { commands } from '../../../../src/cli/command-line/commands.ts'
import { helpText } from '../../../../src/cli/command-line/help.ts'

test.each(commands)('the help of $name has an example, and a line for each flag', (command) => {
  const text = helpText(command)
  expect(text).toMatch(/^Examples:\n.*hf /m)
  for (const { help } of Object.values(command.flags)) expect(text).toContain(help)
})
