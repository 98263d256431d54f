// `npm start`: installs what is missing, builds, and opens the app.
import { ensureLinuxPackages, lacksDisplay } from './setup/linux.mjs'
import { ensurePackages } from './setup/packages.mjs'
import { IS_ROOT_USER, npm, ROOT, run, stop } from './setup/run.mjs'
import { findRuntime, otherArguments } from './setup/runtime.mjs'

ensurePackages()
const electron = findRuntime({ mayFallBack: false })
npm(['run', 'build'])
if (lacksDisplay()) {
  stop('There is no display for the window. The command line needs none: node out/main/cli.js -h')
}
ensureLinuxPackages()

// Some editors' terminals set this variable, which would make Electron act as plain Node.
const { ELECTRON_RUN_AS_NODE, ...env } = process.env
// Chromium's sandbox refuses to start as root.
const flags = IS_ROOT_USER ? ['--no-sandbox'] : []
run(electron, [...flags, ROOT, ...otherArguments()], { env, cwd: env.INIT_CWD })
