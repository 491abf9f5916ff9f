import { VERSION } from '../base/system/version.ts'
import type { Session } from './session.ts'

export interface VersionOptions {
  readonly output?: string
}

/** The Helmfile release whose projects and flags hf is held to. */
const HELMFILE_VERSION = '1.7.4'

/** Scripts take the third word for the version, and under the name `helmfile` compare it with Helmfile's. */
export function versionLine(asHelmfile: boolean | undefined): string {
  return asHelmfile ? `helmfile version ${HELMFILE_VERSION} (hf ${VERSION})\n` : `hf version ${VERSION}\n`
}

export function version({ output }: VersionOptions, session: Session): void {
  const { asHelmfile } = session.options
  const facts = {
    ...(asHelmfile ? { version: HELMFILE_VERSION, hfVersion: VERSION } : { version: VERSION }),
    helmfileCompatibility: HELMFILE_VERSION,
    node: process.versions.node,
    platform: `${process.platform}/${process.arch}`,
  }
  const yaml = Object.entries(facts).map(([key, value]) => `${key}: ${value}`)
  const formats: Readonly<Record<string, string>> = {
    short: facts.version,
    json: JSON.stringify(facts, null, 2),
    yaml: yaml.join('\n'),
  }
  const pretty = asHelmfile
    ? `${versionLine(true)}  Version  ${HELMFILE_VERSION}`
    : `hf ${VERSION}, for the projects of Helmfile ${HELMFILE_VERSION} (Node ${facts.node}, ${facts.platform})`
  session.print(`${formats[output ?? ''] ?? pretty}\n`)
}
