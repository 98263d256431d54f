// Runs Playwright on the built app, with a runtime and a display. Arguments go to Playwright.
import { join } from 'node:path'
import { ensureLinuxPackages, lacksDisplay } from './setup/linux.mjs'
import { ROOT, run } from './setup/run.mjs'
import { findRuntime, otherArguments } from './setup/runtime.mjs'

ensureLinuxPackages()
const env = { ...process.env, ELECTRON_EXEC_PATH: findRuntime({ mayFallBack: true }) }
const display = lacksDisplay() ? ['xvfb-run', '-a', '-s', '-screen 0 1600x1100x24'] : []
const playwright = [process.execPath, join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test']
const [program, ...args] = [...display, ...playwright, ...otherArguments()]
run(program, args, { env })
