import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('requirements/review.txt')
