#!/usr/bin/env node
import { keepCompiledCode } from '../base/system/compile-cache.ts'
import { boundYoungHeap } from '../base/system/young-heap.ts'

boundYoungHeap()
keepCompiledCode({ cwd: '.', env: process.env })
const { runCli } = await import('./run.ts')
const isLinkedAsHelmfile = /[\\/]helmfile$/.test(process.argv[1] ?? '')
process.exitCode = await runCli([...(isLinkedAsHelmfile ? ['--as-helmfile'] : []), ...process.argv.slice(2)])
