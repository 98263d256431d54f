// `npm run package`: builds the desktop app into dist. Arguments go to electron-builder.
import { join } from 'node:path'
import './build.mjs'
import { ROOT, run } from './setup/run.mjs'

const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
run(process.execPath, [
  builder,
  '--config',
  'electron-builder.config.mjs',
  ...process.argv.slice(2),
])
