import { mkdtempSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { lazy } from '../../src/base/system/once.ts'
import { findProgram } from '../../src/base/system/program.ts'

/** All that a test may take from the machine: the shell's utilities, and what CONTRIBUTING.md asks for. */
const SYSTEM_PROGRAMS = `
  awk base64 basename bash cat chmod cmp comm cp cut date dd diff dirname du echo env expr false find fold grep gunzip
  gzip head hostname id join kill ln ls mkdir mkfifo mktemp mv nl nohup od paste printenv printf ps pwd readlink
  realpath rm rmdir sed seq setsid sh sha1sum sha256sum sleep sort split stat tac tail tar tee test timeout touch tr
  true truncate uname uniq wc which xargs yes zcat
  git git-receive-pack git-upload-pack gpg gpg-agent gpgconf jq npm openssl`

/**
 * The PATH of programs under test: one folder with links to this Node and to the programs above. hf looks on PATH for
 * helm, sops, kustomize, aws and others, so the machine's own PATH would let whatever is installed decide a test.
 */
export const systemPath = lazy((): string => {
  // Windows needs a privilege for links, and its programs look for their libraries beside themselves.
  if (process.platform === 'win32') return process.env.PATH ?? ''
  const folder = mkdtempSync(join(process.env.HF_TEST_TEMP ?? tmpdir(), 'system-'))
  symlinkSync(process.execPath, join(folder, 'node'))
  for (const name of SYSTEM_PROGRAMS.trim().split(/\s+/)) {
    const program = findProgram(name, { cwd: folder, env: process.env })
    if (program) symlinkSync(program, join(folder, name))
  }
  return folder
})
