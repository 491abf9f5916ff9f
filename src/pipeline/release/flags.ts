/** Which releases a command takes beyond those that the selectors match. */
export interface NeedsFlags {
  readonly skipNeeds?: boolean
  readonly includeNeeds?: boolean
  readonly includeTransitiveNeeds?: boolean
  readonly enforceNeedsAreInstalled?: boolean
  /** Of all those, only the ones in this shard of `hf matrix`. */
  readonly shard?: string
}

/** What the command line says about every release. Each has the meaning of Helmfile's flag of that name. */
export interface ReleaseFlags extends NeedsFlags {
  /** 0 or unset: bounded only by the machine. */
  readonly concurrency?: number
  readonly set?: readonly string[]
  readonly values?: readonly string[]
  readonly args?: string
  readonly syncArgs?: string
  readonly diffArgs?: string
  readonly templateArgs?: string

  readonly validate?: boolean
  readonly kubeVersion?: string
  readonly postRenderer?: string
  readonly postRendererArgs?: readonly string[]
  readonly skipSchemaValidation?: boolean
  readonly reuseValues?: boolean
  readonly resetValues?: boolean

  readonly wait?: boolean
  readonly waitForJobs?: boolean
  readonly timeout?: number
  readonly takeOwnership?: boolean
  readonly serverSide?: string
  readonly skipCrds?: boolean
  readonly upgradeCrds?: boolean
  readonly hideNotes?: boolean
  readonly syncReleaseLabels?: boolean
  readonly description?: string
  readonly trackMode?: string

  readonly cascade?: string
  readonly deleteWait?: boolean
  readonly deleteTimeout?: number
}
