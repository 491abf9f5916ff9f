import { recordedSuite } from '../../rig/recorded-suite.ts'

/** The file's other cases are about the gate. */
const OTHERS = /^(?!hf rollback)/

recordedSuite('field/recover.txt', { helm: 3 }, OTHERS)
