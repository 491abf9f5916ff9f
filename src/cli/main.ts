#!/usr/bin/env node
import { keepCompiledCode } from '../base/system/compile-cache.ts'

keepCompiledCode({ cwd: '.', env: process.env })
const { runCli } = await import('./run.ts')
process.exitCode = await runCli(process.argv.slice(2))
