import type { Download } from '../../../clients/store/store.ts'

/** One version of a chart, which a repository is ready to hand out. */
export interface ChartVersion {
  readonly version: string
  /** The archive's SHA-256, where the repository states it beforehand. */
  digest(): Promise<string | undefined>
  archive(): Promise<Download>
  provenance(): Promise<Download>
}
