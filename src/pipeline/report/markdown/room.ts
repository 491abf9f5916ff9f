// Gives the room in a comment to objects by their importance, across all releases. It goes in four rounds:
//
//   1. Risks, removals and workloads get their headings, in up to half of the room.
//   2. Rank by rank, all but bulk get their headings and then their changed lines, up to a fair size each.
//   3. Rank by rank, those that were cut get the rest of their changed lines. Only then is bulk served.
//   4. If nothing was cut, what is left buys unchanged lines, and new and removed objects in full.
//
// Example: a Deployment with 300 bytes of changes, a ConfigMap with 90,000 and a Secret with 500 share 10,000.
// Round 2 gives them 300, 2,500 and 500; round 3 lets the ConfigMap grow to 9,200.

import { IMPORTANCE } from '../account/types.ts'
import { fit, PARAGRAPH, type Piece, sizeOf } from './space.ts'

export interface Claim {
  /** An index of `IMPORTANCE`. */
  readonly rank: number
  readonly least: string
  /** All that changes. */
  readonly enough: Piece
  readonly whole: string
}

/** Claims that stand in one frame, which costs its bytes once the first of them is shown. */
export interface Group {
  readonly frame: number
  readonly claims: readonly Claim[]
}

interface Slot extends Claim {
  readonly group: Group
  text: string
}

/** So that one huge diff leaves room for the ranks below it. */
const FAIR_BYTES = 2500
const FAIR_BYTES_IF_NAMED = 10_000
/** A diff that is cut to less tells nothing, so fewer objects get lines instead. */
const USEFUL_BYTES = 400
const ALWAYS_NAMED = IMPORTANCE.indexOf('workload')

/** For each group the text of each claim, which is empty if it got no room. Undefined for a group that got none. */
export function allot(groups: readonly Group[], bytes: number): (string[] | undefined)[] {
  const slots = groups.map((group) => group.claims.map((claim): Slot => ({ ...claim, group, text: '' })))
  const ranks = IMPORTANCE.map((_, rank) => slots.flat().filter((slot) => slot.rank === rank))
  const open = new Set<Group>()
  let room = bytes

  const give = (slot: Slot, text: string): void => {
    const frame = open.has(slot.group) ? 0 : slot.group.frame
    const cost = frame + sizeOf(text) - (slot.text ? sizeOf(slot.text) : -PARAGRAPH.length)
    if (!text || cost > room) return
    room -= cost
    slot.text = text
    open.add(slot.group)
  }
  /** Headings stop when only `spare` is left, so that hundreds of them leave room for some lines. */
  const name = (rank: readonly Slot[], spare: number): void => {
    for (const slot of rank) if (!slot.text && room > spare) give(slot, slot.least)
  }
  /** Smallest first, so that what a small one does not need goes to the larger ones. */
  const grow = (rank: readonly Slot[], most: number): void => {
    const wanting = rank
      .filter(({ text, enough }) => text && text !== enough.whole)
      .sort((a, b) => a.enough.whole.length - b.enough.whole.length)
    for (const [done, slot] of wanting.entries()) {
      const share = Math.min(most, room, Math.max(USEFUL_BYTES, Math.floor(room / (wanting.length - done))))
      const text = fit(slot.enough, sizeOf(slot.text) + share)
      if (text === slot.enough.whole || (share >= USEFUL_BYTES && text.length > slot.text.length)) give(slot, text)
    }
  }

  for (const rank of ranks.slice(0, ALWAYS_NAMED + 1)) name(rank, bytes / 2)
  for (const group of groups.filter(({ claims, frame }) => claims.length === 0 && frame < room / groups.length)) {
    room -= group.frame
    open.add(group)
  }
  for (const [index, rank] of ranks.entries()) {
    // Bulk waits until everything else has all of its lines.
    if (index === ranks.length - 1) for (const earlier of ranks.slice(0, index)) grow(earlier, Number.POSITIVE_INFINITY)
    const fair = index <= ALWAYS_NAMED ? FAIR_BYTES_IF_NAMED : FAIR_BYTES
    if (index > ALWAYS_NAMED) name(rank, room / 2)
    grow(rank, fair)
    const unnamed = rank.filter(({ text }) => !text)
    for (const slot of unnamed) {
      name([slot], 0)
      grow([slot], fair)
    }
  }
  grow(ranks.at(-1) ?? [], Number.POSITIVE_INFINITY)
  const all = ranks.flat()
  if (all.every(({ text, enough }) => text === enough.whole)) for (const slot of all) give(slot, slot.whole)
  return groups.map((group, index) => (open.has(group) ? slots[index]?.map(({ text }) => text) : undefined))
}
