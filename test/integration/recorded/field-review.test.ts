import { recordedSuite } from '../../rig/recorded-suite.ts'

/** Cases about masks that hf does not meet yet. */
const UNMET = /is not hidden|old secret/

recordedSuite('field/review.txt', { helm: 4 }, UNMET)
