import { createServer } from 'node:net'
import { UserError } from '../../base/errors/user-error.ts'
import type { StepContext } from '../step.ts'
import { type ProcessTree, startProcessTree } from './process-tree.ts'
import { namespaceFlag } from './programs.ts'

export interface Forwarded {
  readonly namespace: string
  readonly deploymentName: string
  readonly port: string
}

export interface PortForward {
  readonly localPort: number
  /** kubectl gives up while the pod is not running, so each try may have to start it again. */
  keepAlive(): void
  /** What kubectl said when it last gave up. */
  complaint(): string
  stop(): Promise<void>
}

export function portForwardArguments({ namespace, deploymentName, port }: Forwarded, localPort = port): string[] {
  const ports = localPort === port ? port : `${localPort}:${port}`
  return ['port-forward', ...namespaceFlag(namespace), `deploy/${deploymentName}`, ports]
}

export async function startPortForward(target: Forwarded, { tools, runtime }: StepContext): Promise<PortForward> {
  const kubectl = await tools.require('kubectl')
  // Use another port if that one is taken, or whatever listens there would answer instead of the deployment.
  const localPort = (await freePort(Number(target.port))) ?? (await freePort(0))
  if (!localPort) throw new UserError('no local port is free for kubectl port-forward')
  const start = (): ProcessTree => startProcessTree(kubectl, portForwardArguments(target, String(localPort)), runtime)
  let running = start()
  let earlierComplaint = ''
  const complaint = (): string => (running.hasEnded() ? running.output().trim() : earlierComplaint)
  return {
    localPort,
    complaint,
    keepAlive() {
      earlierComplaint = complaint()
      if (running.hasEnded()) running = start()
    },
    stop: () => running.stop(),
  }
}

function freePort(wanted: number): Promise<number | undefined> {
  return new Promise((done) => {
    const server = createServer().on('error', () => done(undefined))
    server.listen(wanted, '127.0.0.1', () => {
      const address = server.address()
      server.close(() => done(typeof address === 'object' ? address?.port : undefined))
    })
  })
}
