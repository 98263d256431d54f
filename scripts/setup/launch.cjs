// The application inside the fallback runtime. It does what stock Electron does by default: load
// each module given with -r, then start the app in the folder that the command line names.
/* eslint-disable @typescript-eslint/no-require-imports -- Electron 25 starts only CommonJS. */
const { app } = require('electron')
const Module = require('node:module')
const { join, resolve } = require('node:path')

// Playwright reaches the main process through this function, which Node gained in 20.16.
process.getBuiltinModule ??= require
process.defaultApp = true

const args = process.argv.slice(1)
const isPreload = (index) => args[index - 1] === '-r'
const folder = resolve(args.find((arg, index) => !arg.startsWith('-') && !isPreload(index)) ?? '.')
const manifest = require(join(folder, 'package.json'))

app.setName(manifest.productName ?? manifest.name)
app.setVersion(manifest.version)
app.setAppPath(folder)
for (const preload of args.filter((_, index) => isPreload(index))) require(resolve(preload))
Module._load(folder, module, true)
