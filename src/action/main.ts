import { runAction } from './run.ts'

process.exitCode = await runAction()
// The cache's toolkit leaves requests open after a fault, which would hold the step for minutes.
process.stdout.write('', () => process.exit())
