import { recordedSuite } from '../../rig/recorded-suite.ts'

recordedSuite('field/deploy.txt', { helm: 4 })
