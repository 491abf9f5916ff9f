import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { afterThisTest } from './temporary.ts'

/** A way to a server on loopback that can fall silent: it still accepts connections, but passes nothing on. */
export async function startRelay(target: string) {
  const url = new URL(target)
  const [port, host] = [Number(url.port), url.hostname]
  const sockets = new Set<Socket>()
  let isSilent = false
  const pass = (from: Socket, to: Socket): void => {
    sockets.add(from)
    from.on('data', (data) => isSilent || to.write(data))
    from.on('error', () => {}).on('close', () => to.destroy())
  }
  const server = createServer((near) => {
    const far = connect(port, host)
    pass(near, far)
    pass(far, near)
  })
  const dropAll = (): void => {
    for (const socket of sockets) socket.destroy()
  }
  await once(server.listen(0, '127.0.0.1'), 'listening')
  afterThisTest(() => {
    server.close()
    dropAll()
  })
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    url: url.origin,
    fallSilent(): void {
      isSilent = true
    },
    comeBack(): void {
      isSilent = false
      dropAll()
    },
  }
}
