import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/recover.txt', { helm: 3 })
