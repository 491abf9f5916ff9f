import { endStep } from './end-step.ts'
import { mainStep } from './run.ts'

endStep(await mainStep())
