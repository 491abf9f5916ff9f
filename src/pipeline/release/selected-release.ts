import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { HelmfileState, Project, Release } from '../helmfile/project.ts'

/** The releases of one state that a command works on, in the order of their needs. */
export interface Selection {
  readonly project: Project
  readonly state: HelmfileState
  readonly releases: readonly Release[]
}

export interface SelectedRelease {
  readonly project: Project
  readonly state: HelmfileState
  readonly release: Release
  /** Once it is known, every helm call and request for the release goes there. */
  readonly cluster?: Cluster | undefined
}
