import { recordedSuite } from '../../rig/recorded-suite.ts'

/** Cases about risks and masks that hf does not meet yet. */
const UNMET = /is not hidden|old secret|no high risk|names the right|is a risk|no risk of/

recordedSuite('field/review.txt', { helm: 4 }, UNMET)
