import { recordedSuite } from '../../rig/recorded-suite.ts'

/** Cases about APIs and CRDs that hf does not meet yet. */
const UNMET = /an API|crds\/|a CRD/

recordedSuite('field/upgrade.txt', { helm: 4 }, UNMET)
