import type { UpgradeAccount } from '../account/types.ts'
import { upgradeLines } from '../account/upgrades.ts'
import { printableLine } from '../lines.ts'
import { htmlCode } from '../markdown-text.ts'
import { count } from '../wording.ts'
import { block, details, foldedAfter, shortened } from './blocks.ts'
import { framed, type Piece, shared } from './space.ts'

const OPEN_FOLDS = 3
const MIN_ROOM = 500

/** A fold for each new chart. Its authors wrote the notes, so they stand in a code block, where nothing links or mentions. */
export function upgradesPiece(upgrades: readonly UpgradeAccount[]): Piece {
  const folds = upgrades.map((upgrade) => {
    const [name, version] = [upgrade.name, upgrade.version].map((text) => htmlCode(shortened(text)))
    const summary = `The chart of ${name}, ${version} · ${upgrade.summary}`
    return framed(block(upgradeLines(upgrade).map(printableLine), 'text'), (text) => details(summary, text))
  })
  return shared(folds, {
    least: MIN_ROOM,
    omitted: (number) => `_No room for the notes on ${count(number, 'more chart')}._`,
    join: foldedAfter(OPEN_FOLDS, 'chart'),
  })
}
