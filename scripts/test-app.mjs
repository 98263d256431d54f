// Runs Playwright on the built app, with a runtime and a display. Arguments go to Playwright. With
// --chromium the page runs in the system's Chromium, and only the main process in Electron.
import { join } from 'node:path'
import {
  ensureChromium,
  ensureTestPackages,
  lacksDisplay,
  provideChromium,
} from './setup/linux.mjs'
import { ROOT, run, stop } from './setup/run.mjs'
import { findRuntime, NO_RUNTIME, otherArguments } from './setup/runtime.mjs'

ensureTestPackages()
const env = {
  ...process.env,
  ELECTRON_EXEC_PATH: findRuntime({ mayFallBack: true }) ?? stop(NO_RUNTIME),
  POLYDANCE_CHROMIUM: process.argv.includes('--chromium') ? ensureChromium() : '',
  // For exported web pages. Without a browser their tests are skipped.
  POLYDANCE_BROWSER: provideChromium(),
}
const display = lacksDisplay() ? ['xvfb-run', '-a', '-s', '-screen 0 1600x1100x24'] : []
const playwright = [process.execPath, join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test']
const [program, ...args] = [...display, ...playwright, ...otherArguments()]
run(program, args, { env })
