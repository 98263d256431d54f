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

function missingLibraries() {
  const known = shell('PATH=$PATH:/sbin:/usr/sbin ldconfig -p').stdout
  // Without a list of libraries there is no telling, and Electron will name what it lacks.
  return Object.entries(LIBRARIES)
    .filter(([library]) => known && !known.includes(library))
    .map(([, name]) => name)
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries. */
function localName(name) {
  return shell(`apt-cache show ${name}t64`).status === 0 ? `${name}t64` : name
}

/** As root, installs these packages. Otherwise it returns the advice on how to. */
function install(missing, neededBy) {
  if (missing.length === 0) return undefined
  if (!hasProgram('apt-get')) {
    return `${neededBy} your system's equivalents of these Debian packages: ${missing.join(' ')}`
  }
  if (!IS_ROOT_USER) {
    return (
      `${neededBy} some system packages. Install them, then try again:\n\n` +
      `  sudo apt-get update && sudo apt-get install -y ${missing.map(localName).join(' ')}\n`
    )
  }
  console.log(`Installing ${missing.join(', ')}…`)
  run('apt-get', ['update', '-qq'])
  run('apt-get', ['install', '-y', '-qq', ...missing.map(localName)], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
  return undefined
}

/** Installs Electron's libraries, or returns the advice on how to. */
export function provideLinuxPackages() {
  return process.platform === 'linux' ? install(missingLibraries(), 'The window needs') : undefined
}

/** Electron's libraries, and without a display a virtual one. */
export function ensureTestPackages() {
  if (process.platform !== 'linux') return
  const needsXvfb = lacksDisplay() && !(hasProgram('xvfb-run') && hasProgram('xauth'))
  const display = needsXvfb ? ['xvfb', 'xauth', 'fonts-dejavu-core'] : []
  // One test types under another keyboard layout. It is skipped where it would take asking for these.
  const canType = hasProgram('xdotool') && hasProgram('setxkbmap')
  const mayInstall = IS_ROOT_USER && lacksDisplay() && hasProgram('apt-get')
  const keyboard = mayInstall && !canType ? ['xdotool', 'x11-xkb-utils'] : []
  const advice = install([...missingLibraries(), ...display, ...keyboard], 'The tests need')
  if (advice) stop(advice)
}

/** As `ensureChromium`, but empty where there is none and it would take asking to install one. */
export function provideChromium() {
  const isAtHand =
    process.platform === 'linux' &&
    (hasProgram('chromium') || (IS_ROOT_USER && hasProgram('apt-get')))
  return process.env.POLYDANCE_CHROMIUM || isAtHand ? ensureChromium() : ''
}

/** The path of the browser named in POLYDANCE_CHROMIUM, or else of the system's Chromium. */
export function ensureChromium() {
  if (process.env.POLYDANCE_CHROMIUM) return process.env.POLYDANCE_CHROMIUM
  if (process.platform !== 'linux') stop('Name a Chromium or a Chrome in POLYDANCE_CHROMIUM.')
  const advice = install(hasProgram('chromium') ? [] : ['chromium'], 'These tests need')
  return advice ? stop(advice) : shell('command -v chromium').stdout.trim()
}
