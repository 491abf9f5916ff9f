import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/speed.txt', { helm: 4 })
