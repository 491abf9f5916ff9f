import { type Browser, chromium } from 'playwright-core'
import { systemPath } from './system-path.ts'
import { ensureTool } from './tools.ts'

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND',
]

/** Debian's Chromium, headless and with no network. Its sandbox is off only for root, as whom it would not start. */
export async function startBrowser(home: string): Promise<Browser> {
  return chromium.launch({
    executablePath: await ensureTool('chromium'),
    chromiumSandbox: process.getuid?.() !== 0,
    args: ['--disable-gpu', ...OFFLINE],
    env: { PATH: systemPath(), HOME: home },
  })
}
