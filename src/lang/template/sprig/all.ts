import type { FunctionTable } from '../signature.ts'
import { certificateFunctions } from './certificates.ts'
import { cryptoFunctions } from './crypto.ts'
import { dateFunctions } from './dates.ts'
import { dictFunctions } from './dicts.ts'
import { encodingFunctions } from './encoding.ts'
import { environmentFunctions } from './environment.ts'
import { letterCaseFunctions } from './letter-case.ts'
import { listFunctions } from './lists.ts'
import { logicFunctions } from './logic.ts'
import { numberFunctions } from './numbers.ts'
import { pathFunctions } from './paths.ts'
import { randomFunctions } from './random.ts'
import { regexFunctions } from './regex.ts'
import { stringFunctions } from './strings.ts'
import { urlFunctions } from './urls.ts'
import { versionFunctions } from './versions.ts'
import { widthFunctions } from './widths.ts'

/** Every function of Sprig 3.3. */
export const sprigFunctions: FunctionTable = {
  ...certificateFunctions,
  ...cryptoFunctions,
  ...dateFunctions,
  ...dictFunctions,
  ...encodingFunctions,
  ...environmentFunctions,
  ...letterCaseFunctions,
  ...listFunctions,
  ...logicFunctions,
  ...numberFunctions,
  ...pathFunctions,
  ...randomFunctions,
  ...regexFunctions,
  ...stringFunctions,
  ...urlFunctions,
  ...versionFunctions,
  ...widthFunctions,
}
