import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findProgram, launchOf } from '../../../../src/base/system/launch.ts'
import { programOutput } from '../../../../src/base/system/program.ts'
import { makeProject } from '../../../rig/project.ts'

const script = '#!/bin/sh\nprintf "%s\\n" "$@"\n'

function windows(env = {}) {
  const names = ['a/login', 'b/login.cmd', 'b/both.cmd', 'b/both.exe', 'cmd.exe']
  const cwd = makeProject(Object.fromEntries(names.map((name) => [name, script])))
  return { cwd, platform: 'win32' as const, env: { Path: 'a;"b"', ComSpec: join(cwd, 'cmd.exe'), ...env } }
}

test.each([
  ['login', {}, 'b/login.cmd'],
  ['login.cmd', {}, 'b/login.cmd'],
  ['./b/login', {}, 'b/login.cmd'],
  ['both', {}, 'b/both.exe'],
  ['both', { PathExt: '.CMD;.EXE' }, 'b/both.cmd'],
  ['login', { PATHEXT: '.EXE' }, undefined],
])('Windows finds %s under %j as %s', (name, env, found) => {
  const place = windows(env)
  expect(findProgram(name, place)).toBe(found && join(place.cwd, found))
})

test('a batch file starts through cmd.exe, which is left nothing to interpret', async () => {
  const place = windows()
  const args = ['get', '', 'a b&c', '%PATH%', 'say "hi"', 'C:\\dir\\']
  const words = String.raw`get "" "a b&c" "%%cd:~,%PATH%%cd:~,%" "say ""hi""" "C:\dir\\"`
  expect(await programOutput('login', args, place)).toBe(
    `/d\n/e:on\n/v:off\n/s\n/c\n"${place.cwd}/b/login.cmd ${words}"\n`,
  )
  expect(launchOf('login', args, place).options.windowsVerbatimArguments).toBe(true)
  expect(() => launchOf('login', ['a\nb'], place)).toThrow('line break')
  expect(await programOutput('both', ['a&b'], place)).toBe('a&b\n')
})
