// `npm run pictures`: draws the README's pictures with the command line, and takes the manual's
// screenshots in the real app. Arguments go to the app's tests.
import { npm, run } from './setup/run.mjs'

/** Each file in docs/images, with the example and the flags of its export. */
const EXPORTS = {
  'made-tangrams.svg': 'tangram --layout article --figures 3,5-9 --columns 3',
  'made-calendar.png':
    'calendar --open Oct,6 --style wood --tray --no-caption --transparent --png-size 400',
  'made-soma.svg': 'soma --solid apart --no-caption',
  'made-pyramid.png': 'pyramid-of-55 --solid whole --no-caption --transparent --png-size 400',
  'best-9x10.svg': 'one-sided-9x10 --overlay vsym --no-caption',
  'heptominoes.svg': 'heptominoes-23x33 --seconds 10 --no-caption',
}

npm(['run', 'build'])
for (const [name, words] of Object.entries(EXPORTS)) {
  const args = `export example:${words} -o docs/images/${name}`.split(' ')
  run(process.execPath, ['out/main/cli.js', ...args])
}
npm(['run', 'test:app', '--', '--grep=@pictures', ...process.argv.slice(2)], {
  env: { ...process.env, POLYDANCE_PICTURES: '1' },
})
