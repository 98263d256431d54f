// npm runs `prepare` when it installs this package from a git URL or a folder, which needs a build.
// It also runs it after every install in the checkout, where each script builds for itself.
import { realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { ROOT } from './setup/run.mjs'

const { INIT_CWD = ROOT, npm_config_global } = process.env
const isInCheckout = join(realpathSync(INIT_CWD), sep).startsWith(ROOT)
if (!isInCheckout || npm_config_global === 'true') await import('./build.mjs')
