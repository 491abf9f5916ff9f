import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/first-review.txt')
