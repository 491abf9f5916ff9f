import { expect, test } from 'vitest'
import { endOfFile } from '../../../../src/base/system/captured.ts'
import { runProgram } from '../../../../src/base/system/program.ts'
import { testRuntime } from '../../../rig/runtime.ts'

test('a program that runs out of time is an error, though it ignores SIGINT', async () => {
  const stubborn = 'process.on("SIGINT", () => {}); setInterval(() => {}, 1000)'
  const running = runProgram(process.execPath, ['-e', stubborn], { ...testRuntime(), timeoutMs: 100 })
  await expect(running).rejects.toThrow(/^node\S* did not finish within 0.1 s$/)
})

test('a watchdog asks with SIGTERM, and then kills', async () => {
  const stubborn = 'process.on("SIGTERM", () => console.log("asked")); console.log("up"); setInterval(() => {}, 1000)'
  const { promise: isUp, resolve } = Promise.withResolvers()
  const watchdog = { graceMs: 1000, watch: () => isUp.then(() => Promise.reject(new Error('stuck'))) }
  let said = ''
  const onOutput = (text: string) => {
    said += text
    resolve(text)
  }
  const running = runProgram(process.execPath, ['-e', stubborn], { ...testRuntime(), watchdog, onOutput })
  await expect(running).rejects.toThrow('stuck')
  expect(said).toBe('up\nasked\n')
})

test('of a long log only the last whole lines are kept', async () => {
  const chatty = 'for (const to of [console.log, console.error]) to("a secret line\\n".repeat(1e6) + "the end")'
  const { stdout, stderr } = await runProgram(process.execPath, ['-e', chatty], { ...testRuntime(), isLog: true })
  const file = testRuntime().scratch.file('log', `${'a secret line\n'.repeat(1e6)}the end\n`)
  for (const text of [stdout, stderr, endOfFile(file)]) {
    expect(text.length).toBeLessThan(8.1 * 2 ** 20)
    expect([...new Set(text.split('\n'))]).toEqual(['[earlier output left out]', 'a secret line', 'the end', ''])
  }
})
