import { VERSION } from '../base/system/version.ts'
import type { Session } from './session.ts'

export interface VersionOptions {
  readonly output?: string
}

/** The Helmfile release whose projects and flags hf is held to. */
const HELMFILE_VERSION = '1.7.4'

export function version({ output }: VersionOptions, session: Session): void {
  const facts = {
    version: VERSION,
    helmfileCompatibility: HELMFILE_VERSION,
    node: process.versions.node,
    platform: `${process.platform}/${process.arch}`,
  }
  const yaml = Object.entries(facts).map(([key, value]) => `${key}: ${value}`)
  const formats: Readonly<Record<string, string>> = {
    short: VERSION,
    json: JSON.stringify(facts, null, 2),
    yaml: yaml.join('\n'),
  }
  session.print(
    `${formats[output ?? ''] ?? `hf ${VERSION}, for the projects of Helmfile ${HELMFILE_VERSION} (Node ${facts.node}, ${facts.platform})`}\n`,
  )
}
