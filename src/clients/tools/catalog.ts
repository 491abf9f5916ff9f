export type ToolName = 'helm' | 'kustomize' | 'kubectl' | 'sops' | 'vals'

export const TOOL_NAMES: readonly ToolName[] = ['helm', 'kustomize', 'kubectl', 'sops', 'vals']

/** In Go's words, which all these projects use in their file names. */
export interface Platform {
  readonly os: string
  readonly arch: string
}

export interface Published {
  /** The program, or an archive that holds it. */
  readonly url: string
  /** A bare SHA-256, or lines of a SHA-256 and a file name. */
  readonly checksumUrl: string
}

export interface Tool {
  readonly defaultVersion: string
  readonly versionArgs: readonly string[]
  /** On GitHub, whose list of releases answers a range. */
  readonly repository: string
  /** What comes before the version in a release's tag. */
  readonly tagPrefix: string
  /** A one-line file that answers `latest` with no call to GitHub's API. */
  readonly latestUrl?: string
  published(version: string, platform: Platform): Published
}

export const CATALOG: Readonly<Record<ToolName, Tool>> = {
  helm: {
    defaultVersion: '4.1.4',
    versionArgs: ['version', '--short'],
    repository: 'helm/helm',
    tagPrefix: 'v',
    latestUrl: 'https://get.helm.sh/helm-latest-version',
    published(version, { os, arch }) {
      const url = `https://get.helm.sh/helm-v${version}-${os}-${arch}.${os === 'windows' ? 'zip' : 'tar.gz'}`
      return { url, checksumUrl: `${url}.sha256` }
    },
  },
  kustomize: {
    defaultVersion: '5.8.1',
    versionArgs: ['version'],
    repository: 'kubernetes-sigs/kustomize',
    tagPrefix: 'kustomize/v',
    published(version, { os, arch }) {
      const folder = releaseFolder(this.repository, `kustomize/v${version}`)
      const isZip = os === 'windows' && !/^([0-4]\.|5\.[01]\.)/.test(version)
      const url = `${folder}/kustomize_v${version}_${os}_${arch}.${isZip ? 'zip' : 'tar.gz'}`
      return { url, checksumUrl: `${folder}/checksums.txt` }
    },
  },
  kubectl: {
    defaultVersion: '1.35.2',
    versionArgs: ['version', '--client'],
    repository: 'kubernetes/kubernetes',
    tagPrefix: 'v',
    latestUrl: 'https://dl.k8s.io/release/stable.txt',
    published(version, { os, arch }) {
      const url = `https://dl.k8s.io/release/v${version}/bin/${os}/${arch}/kubectl${os === 'windows' ? '.exe' : ''}`
      return { url, checksumUrl: `${url}.sha256` }
    },
  },
  sops: {
    defaultVersion: '3.11.0',
    versionArgs: ['--version', '--disable-version-check'],
    repository: 'getsops/sops',
    tagPrefix: 'v',
    published(version, { os, arch }) {
      const stem = `${releaseFolder(this.repository, `v${version}`)}/sops-v${version}`
      const hasOneWindowsBuild = /^3\.\d\./.test(version)
      const onWindows = hasOneWindowsBuild ? `${stem}.exe` : `${stem}.${arch}.exe`
      const url = os === 'windows' ? onWindows : `${stem}.${os}.${arch}`
      return { url, checksumUrl: `${stem}.checksums.txt` }
    },
  },
  vals: {
    defaultVersion: '0.46.1',
    versionArgs: ['version'],
    repository: 'helmfile/vals',
    tagPrefix: 'v',
    published(version, { os, arch }) {
      const stem = `${releaseFolder(this.repository, `v${version}`)}/vals_${version}`
      return { url: `${stem}_${os}_${arch}.tar.gz`, checksumUrl: `${stem}_checksums.txt` }
    },
  },
}

export function releaseFolder(repository: string, tag: string): string {
  return `https://github.com/${repository}/releases/download/${tag}`
}

export function thisPlatform(): Platform {
  const architectures: Readonly<Record<string, string>> = { x64: 'amd64', ia32: '386', ppc64: 'ppc64le' }
  return {
    os: process.platform === 'win32' ? 'windows' : process.platform,
    arch: architectures[process.arch] ?? process.arch,
  }
}

export function programFileName(name: ToolName): string {
  return process.platform === 'win32' ? `${name}.exe` : name
}
