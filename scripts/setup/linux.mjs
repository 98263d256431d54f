import { spawnSync } from 'node:child_process'
import { IS_ROOT_USER, run, stop } from './run.mjs'

/** The libraries that Electron links to, with their Debian packages. */
const LIBRARIES = {
  'libgtk-3.so.0': 'libgtk-3-0',
  'libnss3.so': 'libnss3',
  'libasound.so.2': 'libasound2',
  'libgbm.so.1': 'libgbm1',
}

const shell = (command) => spawnSync('sh', ['-c', command], { encoding: 'utf8' })
const hasProgram = (name) => shell(`command -v ${name}`).status === 0

export function lacksDisplay() {
  return process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY
}

function missingPackages() {
  const known = shell('PATH=$PATH:/sbin:/usr/sbin ldconfig -p').stdout
  // Without a list of libraries there is no telling, and Electron will name what it lacks.
  const libraries = Object.entries(LIBRARIES)
    .filter(([library]) => known && !known.includes(library))
    .map(([, name]) => name)
  const needsXvfb = lacksDisplay() && !(hasProgram('xvfb-run') && hasProgram('xauth'))
  return [...libraries, ...(needsXvfb ? ['xvfb', 'xauth', 'fonts-dejavu-core'] : [])]
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries. */
function localName(name) {
  return shell(`apt-cache show ${name}t64`).status === 0 ? `${name}t64` : name
}

/** As root, installs Electron's libraries and a virtual display. Otherwise prints the command. */
export function ensureLinuxPackages() {
  const missing = process.platform === 'linux' ? missingPackages() : []
  if (missing.length === 0) return
  if (!hasProgram('apt-get')) {
    stop(`Electron needs your system's equivalents of these Debian packages: ${missing.join(' ')}`)
  }
  if (!IS_ROOT_USER) {
    stop(
      'Electron needs some system packages. Install them, then try again:\n\n' +
        `  sudo apt-get update && sudo apt-get install -y ${missing.map(localName).join(' ')}\n`,
    )
  }
  console.log(`Installing ${missing.join(', ')}…`)
  run('apt-get', ['update', '-qq'])
  run('apt-get', ['install', '-y', '-qq', ...missing.map(localName)], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
}
