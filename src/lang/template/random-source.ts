import { createHash, randomBytes } from 'node:crypto'
import { Timestamp } from '../values/value.ts'

const deterministicMoment = Date.UTC(2020, 0, 1)

/** Randomness and the clock of one render. In deterministic mode, both are the same in every run. */
export class RandomSource {
  readonly isDeterministic: boolean
  #draws = 0

  constructor(isDeterministic: boolean) {
    this.isDeterministic = isDeterministic
  }

  bytes(count: number): Buffer {
    if (!this.isDeterministic) return randomBytes(count)
    return createHash('shake256', { outputLength: count })
      .update(String(this.#draws++))
      .digest()
  }

  /** From 0 up to `limit`. So many bits are drawn that the remainder has no bias to speak of. */
  below(limit: number): number {
    return Number(BigInt(`0x${this.bytes(16).toString('hex')}`) % BigInt(limit))
  }

  now(): Timestamp {
    return new Timestamp(BigInt(this.isDeterministic ? deterministicMoment : Date.now()) * 1_000_000n, 0)
  }
}
