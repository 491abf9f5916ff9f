import { posix } from 'node:path'
import { sha256 } from '../../../src/base/system/digest.ts'
import { CATALOG, programFileName, type ToolName, thisPlatform } from '../../../src/clients/tools/catalog.ts'
import { archiveOf } from './chart-repository.ts'
import { type Handler, startWebServer, type WebServer } from './web-server.ts'

export interface Mirror extends WebServer {
  /** Serves a release as its project would, with a script that prints the version for its program. Gives its path. */
  publish(name: ToolName, version: string, program?: string | Buffer): string
}

/** A stand-in for the download hosts, to be named in `HF_TOOLS_MIRROR`. */
export async function startMirror(): Promise<Mirror> {
  const server = await startWebServer()
  const serve = (url: string, content: string | Buffer | Handler) =>
    server.files.set(url.replace('https:/', ''), content)
  const releases = new Map<string, object[]>()
  return {
    ...server,
    publish(name, version, program = `#!/bin/sh\necho v${version}\n`) {
      const { repository, tagPrefix, latestUrl } = CATALOG[name]
      const { url, checksumUrl } = CATALOG[name].published(version, thisPlatform())
      const file = /\.(gz|zip)$/.test(url) ? archiveOf({ [`folder/${programFileName(name)}`]: program }) : program
      const listing = `${'0'.repeat(64)}  ${posix.basename(url)}.sbom.json\n${sha256(file)}  ${posix.basename(url)}\n`
      serve(url, file)
      serve(checksumUrl, checksumUrl.endsWith('.sha256') ? `${sha256(file)}\n` : listing)
      releases.set(name, [{ tag_name: tagPrefix + version }, ...(releases.get(name) ?? [])])
      serve(`https://api.github.com/repos/${repository}/releases`, inPages(releases.get(name) ?? []))
      if (latestUrl) serve(latestUrl, `v${version}\n`)
      return url.replace('https:/', '')
    },
  }
}

/** As GitHub lists releases: at most 100 a page, and 1,000 in all. */
export function inPages(releases: readonly object[]): Handler {
  return (request, response) => {
    const query = new URLSearchParams(request.url?.split('?')[1])
    const size = Math.min(Number(query.get('per_page') ?? 30), 100)
    const start = (Number(query.get('page') ?? 1) - 1) * size
    if (start >= 1000) return response.writeHead(422).end('{"message": "Only the first 1000 results are available."}')
    return response.end(JSON.stringify(releases.slice(start, start + size)))
  }
}
