// Installs what is missing, and builds. `npm pack` runs this first.
import { ensurePackages } from './setup/packages.mjs'
import { npm } from './setup/run.mjs'

ensurePackages()
// Standard output is left to `npm pack`, which prints the tarball's name there.
npm(['run', 'build'], { stdio: ['inherit', process.stderr, 'inherit'] })
