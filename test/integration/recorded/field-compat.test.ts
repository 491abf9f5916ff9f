import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/compat.txt')
