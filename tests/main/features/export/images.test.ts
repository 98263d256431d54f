import { InputError } from '@shared/input-error'
import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { dominoes, exported, lopsided } from '../../../support/small-puzzles'

async function png(options, setting) {
  const image = PNG.sync.read(await exported({ pngSize: 300, caption: false, ...options }, setting))
  const at = (across, down) => {
    const start =
      4 * (Math.floor(down * image.height) * image.width + Math.floor(across * image.width))
    return [...image.data.subarray(start, start + 4)]
  }
  const pixels = Array.from({ length: image.data.length / 4 }, (_, i) =>
    image.data.subarray(4 * i, 4 * i + 4),
  )
  return { ...image, at, pixels }
}

describe('a PNG', () => {
  test('has the chosen size, and each piece in its colour on white', async () => {
    const { width, height, at, pixels } = await png({})
    expect([width, height]).toEqual([300, 226])
    expect(at(0.25, 0.5)).toEqual([0x33, 0x66, 0xcc, 255])
    expect(at(0, 0)).toEqual([255, 255, 255, 255])
    expect(pixels.every((pixel) => pixel[3] === 255)).toBe(true)
  })

  test('can be transparent around the pieces', async () => {
    const { at } = await png({ transparent: true })
    expect([at(0, 0)[3], at(0.25, 0.5)[3]]).toEqual([0, 255])
  })

  test.each(['grey', 'outline'])('in %s has no colour, even in its overlay', async (palette) => {
    const { at, pixels } = await png({ palette, overlay: 'hsym', caption: true })
    expect(pixels.every(([red, green, blue]) => red === green && green === blue)).toBe(true)
    expect(at(0.25, 0.7)[0] === 255).toBe(palette === 'outline')
  })

  test('shows a Greek title differently from a Cyrillic one', async () => {
    const titled = (title) => png({ caption: true }, { puzzle: { ...dominoes, title } })
    expect((await titled('Ωψ')).data.equals((await titled('Жя')).data)).toBe(false)
  })

  test('is the same for a board that lies far from the origin', async () => {
    const far = (cells) => cells.map(([x, y]) => [x + 900_000_000, y - 900_000_000])
    const puzzle = { ...dominoes, board: { cells: far(dominoes.board.cells), optional: [] } }
    const pieces = lopsided.pieces.map((each) => ({ ...each, cells: far(each.cells) }))
    const moved = await png({}, { puzzle, solution: { ...lopsided, pieces } })
    expect(moved.data.equals((await png({})).data)).toBe(true)
  })
})

describe('an SVG', () => {
  const read = async (options, setting) => {
    const text = (await exported({ format: 'svg', ...options }, setting)).toString()
    expect(XMLValidator.validate(text)).toBe(true)
    return new XMLParser({ htmlEntities: true }).parse(text).svg
  }

  test('has the title and the scores as its caption', async () => {
    expect((await read({})).text).toEqual(['Dominoes', 'Solution 1 · hsym 1 / 4 · vsym 4 / 4'])
  })

  test('keeps markup as text, and drops control characters', async () => {
    const title = '</text><script>"a"&amp;]]>\u0000\u001b\nb\ud800\uffff'
    const svg = await read({}, { puzzle: { ...dominoes, title } })
    const clean = '</text><script>"a"&amp;]]> b\ufffd\ufffd'
    expect(Object.keys(svg).sort()).toEqual(['path', 'text', 'title'])
    expect([svg.title, svg.text[0]]).toEqual([clean, clean])
  })

  test('cuts short a title that four lines cannot hold', async () => {
    const { text } = await read({}, { puzzle: { ...dominoes, title: 'long '.repeat(200) } })
    expect(text[3]).toMatch(/^long.{20,100}…$/)
  })

  test('of a contact sheet holds every solution', async () => {
    const { text } = await read({ what: 'contact-sheet' }, { count: 100 })
    expect(text.slice(2)).toEqual(Array.from({ length: 100 }, (_, i) => `#${i + 1} · h 1 · v 4`))
  })

  test('of a puzzle sheet has the pinned piece on the board, and the rest loose', async () => {
    const puzzle = { ...dominoes, placed: lopsided.pieces.slice(0, 1) }
    const { text } = await read({ what: 'puzzle-sheet', letters: true }, { puzzle })
    expect(text.slice(2)).toEqual(['D', 'D', 'D'])
  })

  test('of a puzzle sheet says how many copies a range allows', async () => {
    const puzzle = {
      ...dominoes,
      pieces: [{ ...dominoes.pieces[0], count: { min: 2, max: null } }],
    }
    expect((await read({ what: 'puzzle-sheet' }, { puzzle })).text).toContain('2 or more')
  })
})

test.each([
  [{}, 0, 'there is no solution to draw'],
  [{ pngSize: 1e6 }, 1, 'the PNG size must be from 16 to 10,000 pixels'],
  [
    { what: 'cutting-file' },
    1,
    'a cutting file is written as .svg or .dxf or .3mf or .stl, not .png',
  ],
  [
    { what: 'contact-sheet' },
    2501,
    'one image holds at most 2,500 solutions, not 2,501; export fewer, or choose PDF',
  ],
])('%o of %i solutions is refused: %s', async (options, count, message) => {
  await expect(exported(options, { count })).rejects.toEqual(new InputError(message))
})
