/** HF_TEST_SEED is the first seed and HF_TEST_SEEDS how many to play. */
export function seeds(byDefault: number): number[] {
  const first = Number(process.env.HF_TEST_SEED ?? 1)
  return Array.from({ length: Number(process.env.HF_TEST_SEEDS ?? byDefault) }, (_, index) => first + index)
}

export function dice(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1)
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32
  }
  return { chance: (odds: number) => next() < odds, pick: (items) => items[Math.floor(next() * items.length)] }
}
