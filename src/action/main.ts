import { boundYoungHeap } from '../base/system/young-heap.ts'
import { endStep } from './end-step.ts'
import { mainStep } from './run.ts'

boundYoungHeap()
endStep(await mainStep())
