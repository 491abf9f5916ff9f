import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/review.txt', { helm: 4 })
