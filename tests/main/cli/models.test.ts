import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeBookFile } from '@shared/formats/book-file'
import { expect, test } from 'vitest'
import { polydance, scratchFolder } from '../../support/command-line'
import { twoFigures } from '../../support/model-books'
import { readCutSvg } from '../../support/read-exports'
import { boxOf, isClosed, read3mf, readStl, volumeOf } from '../../support/read-models'

const folder = scratchFolder()
const book = join(folder, 'book.polydance')
writeFileSync(book, writeBookFile(twoFigures))

const run = (file, name, flags) =>
  polydance(['export', file, '-o', join(folder, name), ...flags.split(' ')])

function exported(file, name, flags) {
  expect(run(file, name, flags)).toMatchObject({ status: 0, stderr: '' })
  return readFileSync(join(folder, name))
}

test('the name of the output is enough to ask for a model, and the flags give its measures', () => {
  const flags = '--cell-size 10 --thickness 4 --clearance 0 --bevel 0 --no-tray'
  const surfaces = readStl(exported('example:scott', 'pieces.stl', flags))
  expect(surfaces.every(isClosed)).toBe(true)
  expect(surfaces.map(volumeOf)).toEqual(new Array(12).fill(expect.closeTo(2000, 1)))
})

test('the tray can be that of another figure, and the pieces are then enough for both', () => {
  const { parts } = read3mf(exported(book, 'set.3mf', '--figure 1 --tray-figure 2'))
  expect(parts.map(({ name }) => name)).toEqual(['Tray', 'D', 'D', 'D'])
  expect(boxOf(parts[0].surface).size).toEqual(
    [51.2, 36.2, 5.5].map((side) => expect.closeTo(side)),
  )
  expect(run(book, 'set.3mf', '--tray-figure 3')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no figure 3'),
  })
})

test('a file for a cutter can also do without its tray', () => {
  const { layers } = readCutSvg(exported(book, 'laser.svg', '--cutting-file --no-tray'))
  expect(Object.keys(layers)).toEqual(['pieces'])
})
