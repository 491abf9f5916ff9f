#!/usr/bin/env node
import { keepCompiledCode } from '../base/system/compile-cache.ts'
import { boundYoungHeap } from '../base/system/young-heap.ts'

boundYoungHeap()
keepCompiledCode({ cwd: '.', env: process.env })
const { runCli } = await import('./run.ts')
process.exitCode = await runCli(process.argv.slice(2))
