import { writeFileSync } from 'node:fs'
import { request as send } from 'node:http'
import { join } from 'node:path'
import { hashSync } from 'bcryptjs'
import { runProgram } from '../../../src/base/system/program.ts'
import type { Login } from '../../../src/clients/http/address.ts'
import { helm, testEnvironment } from '../environment.ts'
import { freePort } from '../ports.ts'
import { afterThisTest, temporaryFolder } from '../temporary.ts'
import { ensureTool } from '../tools.ts'
import { chartArchive } from './chart-repository.ts'
import { startServerProcess } from './server-process.ts'
import { type Handler, startWebServer, type WebOptions, type WebServer } from './web-server.ts'

export interface Registry extends WebServer {
  /** With its port. */
  readonly host: string
  /** Hands a request to the registry itself. */
  readonly forward: Handler
  /** Pushes a chart to `charts/NAME` with the real helm, and gives the digest of its manifest. Not counted. */
  push(name: string, version: string, archivePath?: string): Promise<string>
}

/** A real OCI registry behind a front that counts requests. It stops after the current test. */
export async function startRegistry({ login, tls }: Pick<WebOptions, 'login' | 'tls'> = {}): Promise<Registry> {
  const folder = temporaryFolder('registry')
  const port = await freePort()
  const inner = `127.0.0.1:${port}`
  writeFileSync(join(folder, 'config.yml'), JSON.stringify(configuration(folder, inner, login)))
  const args = ['serve', join(folder, 'config.yml')]
  afterThisTest(await startServerProcess(await ensureTool('docker-registry'), args, `http://${inner}/v2/`))

  const forward: Handler = (request, response) => {
    const { url: path, method, headers } = request
    const options = { host: '127.0.0.1', port, path, method, headers }
    request.pipe(send(options, (answer) => answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers))))
  }
  const front = await startWebServer({ tls, otherwise: forward })
  const env = await testEnvironment({ cluster: false })
  if (login) {
    await helm(env, ['registry', 'login', inner, '--plain-http', '-u', login.username, '-p', login.password])
  }
  return {
    ...front,
    forward,
    host: new URL(front.url).host,
    async push(name, version, archivePath = join(folder, `${name}-${version}.tgz`)) {
      if (archivePath.startsWith(folder)) writeFileSync(archivePath, chartArchive(name, version))
      const push = ['push', archivePath, `oci://${inner}/charts`, '--plain-http']
      const { stdout, stderr } = await runProgram('helm', push, { cwd: folder, env })
      const digest = /Digest: (sha256:\w+)/.exec(stdout + stderr)?.[1]
      if (!digest) throw new Error(`helm push failed: ${stderr}`)
      return digest
    },
  }
}

function configuration(folder: string, addr: string, login: Login | undefined): object {
  const path = join(folder, 'htpasswd')
  if (login) writeFileSync(path, `${login.username}:${hashSync(login.password, 4)}\n`)
  return {
    version: '0.1',
    storage: { filesystem: { rootdirectory: join(folder, 'data') } },
    http: { addr },
    ...(login && { auth: { htpasswd: { realm: 'test', path } } }),
  }
}
