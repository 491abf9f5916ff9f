import { recordedSuite } from '../../rig/recorded-suite.ts'

const CLIENTS =
  'OIDC token|sign-in code|digest in the index|intermediate authority|private GitHub|managed cluster|backslash|thousands of kinds|another port'

recordedSuite('field/compat.txt', {}, new RegExp(`^(?!.*(${CLIENTS}))`))
