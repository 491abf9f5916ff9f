import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/upgrade.txt', { helm: 4 })
