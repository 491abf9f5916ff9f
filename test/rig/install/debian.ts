import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findProgram } from '../../../src/base/system/program.ts'
import { run, type Target, writeLauncher } from './cache.ts'

const BROWSERS = ['google-chrome', 'chromium']

/** Unpacks Debian packages, and those they need that the machine lacks, below `root/`. It needs no root rights. */
export async function unpackDebian(packages: readonly string[], { staging }: Target): Promise<void> {
  if (!findProgram('apt-get', { cwd: staging, env: process.env })) {
    throw new Error(`it needs ${packages.join(' and ')} from Debian's packages, and this machine has no apt-get`)
  }
  const apt = join(staging, 'apt')
  for (const folder of ['lists', 'archives']) mkdirSync(join(apt, folder, 'partial'), { recursive: true })
  const settings = [`Dir::State::Lists=${apt}/lists`, `Dir::Cache=${apt}`, 'Debug::NoLocking=1']
  const options = settings.flatMap((setting) => ['-o', setting])
  await run('apt-get', [...options, 'update'], staging)
  const download = ['install', '--download-only', '--reinstall', '--no-install-recommends', '--yes']
  await run('apt-get', [...options, ...download, ...packages], staging)
  for (const archive of readdirSync(join(apt, 'archives')).filter((name) => name.endsWith('.deb'))) {
    await run('dpkg-deb', ['--extract', join(apt, 'archives', archive), 'root'], staging)
  }
  rmSync(apt, { recursive: true })
}

/** The variable with which an unpacked program finds its unpacked libraries. */
export function libraryPath({ staging, home }: Target): Record<string, string> {
  const folders = ['usr/lib', 'lib']
    .filter((lib) => existsSync(join(staging, 'root', lib)))
    .flatMap((lib) => {
      const perArchitecture = readdirSync(join(staging, 'root', lib)).filter((name) => name.includes('-linux-'))
      return ['', ...perArchitecture].map((name) => join(home, 'root', lib, name))
    })
  return { LD_LIBRARY_PATH: folders.join(':') }
}

/** Always the package's own program. One of that name on the machine may be another version, or another program. */
export function fromDebian(name: string) {
  return async (target: Target, program: string): Promise<void> => {
    await unpackDebian([name], target)
    writeLauncher(program, [join(target.home, 'root/usr/bin', basename(program))], libraryPath(target))
  }
}

/** The package's own launcher has absolute paths. Chromium does not start without a font, which the machine may lack. */
export async function chromiumFromDebian(target: Target, program: string): Promise<void> {
  // Ubuntu's package is only a pointer to a snap. GitHub's runners, which run Ubuntu, come with a browser.
  if (!/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) {
    const [browser] = BROWSERS.flatMap((name) => findProgram(name, { cwd: target.staging, env: process.env }) ?? [])
    if (!browser) throw new Error(`on a system other than Debian it needs ${BROWSERS.join(' or ')} on PATH`)
    return writeLauncher(program, [browser], {})
  }
  await unpackDebian(['chromium', 'chromium-common', 'fonts-liberation'], target)
  const [root, fonts] = [join(target.home, 'root'), 'fonts.conf']
  const settings = `<dir>${root}/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>`
  writeFileSync(join(target.staging, fonts), `<fontconfig>${settings}</fontconfig>\n`)
  const { LD_LIBRARY_PATH } = libraryPath(target)
  // Debian keeps a library of PulseAudio in a folder that only an absolute path in another library leads to.
  const libraries = LD_LIBRARY_PATH.split(':').flatMap((folder) => [folder, join(folder, 'pulseaudio')])
  writeLauncher(program, [join(root, 'usr/lib/chromium/chromium')], {
    LD_LIBRARY_PATH: libraries.join(':'),
    FONTCONFIG_FILE: join(target.home, fonts),
  })
}
