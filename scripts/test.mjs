// `npm test`: installs what is missing, builds, and runs every check but the long ones.
// With --long it runs just those: packaging, kills, long searches, and whole jobs in the window.
import { ensureTestPackages } from './setup/linux.mjs'
import { ensurePackages } from './setup/packages.mjs'
import { npm, npmTogether } from './setup/run.mjs'

const forApp = process.argv.slice(2).filter((each) => each !== '--long')

ensurePackages()
ensureTestPackages()
npm(['run', 'build'])
if (process.argv.includes('--long')) {
  // One after the other, since a test of packaging builds again.
  npm(['run', 'test:unit', '--', '--tagsFilter=long'])
  npm(['run', 'test:app', '--', '--grep=@long', ...forApp])
} else {
  await npmTogether(
    ['run', 'test:app', '--', '--grep-invert=@long', ...forApp],
    [
      ['run', 'lint'],
      ['run', 'types'],
      ['run', 'test:unit', '--', '--tagsFilter=!long'],
    ],
  )
}
