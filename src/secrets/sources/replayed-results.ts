/** `exec` results for a load that must start no program: a call that the real load did not make gets a stand-in. */
export class ReplayedResults extends Map<string, string> {
  readonly #real: ReadonlyMap<string, string>

  constructor(real: ReadonlyMap<string, string>) {
    super()
    this.#real = real
  }

  override get(key: string): string {
    return this.#real.get(key) ?? 'unknown'
  }
}
