import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { Fonts, inOrderOfChoice } from '@main/features/export/installed-fonts'
import { typeset } from '@main/features/export/typeset'
import { wrapText } from '@shared/picture/wrap'
import { PNG } from 'pngjs'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder } from '../../../support/command-line'
import { dominoes, exported } from '../../../support/small-puzzles'

/** A script letter that DejaVu Sans lacks, and that its sibling for mathematics has. */
const RARE = '𝒜'
const [noFonts, oneFont] = [scratchFolder(), scratchFolder()]
copyFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf', join(oneFont, 'math.ttf'))
afterEach(() => vi.unstubAllEnvs())

/** The points of a line's outlines, from the start of the line. */
async function outline(text) {
  const mark = { type: 'text', text, at: { x: 0, y: 0 }, size: 10, fill: '#000000', align: 'start' }
  const [{ path }] = await typeset(mark, new Fonts())
  return path.match(/[-\d.]+,[-\d.]+/g)
}

async function beginsWith(text, start) {
  const [whole, first] = [await outline(text), await outline(start)]
  return whole.slice(0, first.length).join() === first.join()
}

test('the last of some Hebrew or Arabic words stands on the left', async () => {
  expect(await beginsWith('שלום עולם', 'עולם')).toBe(true)
  expect(await beginsWith('مرحبا بالعالم', 'بالعالم')).toBe(true)
  expect(await beginsWith('Box שלום', 'Box')).toBe(true)
  expect(await beginsWith('שלום 12', '12')).toBe(true)
})

test('a line that begins in Hebrew or Arabic ends on the left, whatever it ends with', async () => {
  expect(await beginsWith('שלום Box', 'Box')).toBe(true)
  expect(await beginsWith('مرحبا!', '!')).toBe(true)
  const [, second] = wrapText('שלום עולם Box סוף', 6, 2)
  expect(await beginsWith(second, 'סוף')).toBe(true)
  const svg = await exported({ format: 'svg' }, { puzzle: { ...dominoes, title: 'שלום!' } })
  expect(String(svg).match(/direction="rtl".*/g)).toEqual(['direction="rtl">שלום!</text>'])
})

test('brackets face the words that they hold, and Arabic letters join', async () => {
  expect(await beginsWith('שלום (עולם)', '(')).toBe(true)
  expect(await beginsWith('بب', 'ب')).toBe(false)
})

test('an Urdu word is set in one font, although ours has some of its letters', async () => {
  const fonts = new Fonts()
  const ours = fonts.fontOf('ب')
  // A stand-in for an installed font that has the whole word.
  const layout = vi.fn(() => ({ glyphs: [], positions: [] }))
  const urdu = {
    hasGlyphForCodePoint: () => true,
    glyphForCodePoint: () => ours.getGlyph(40),
    layout,
  }
  fonts.inUse.push(urdu)
  expect(ours.hasGlyphForCodePoint('ے'.codePointAt(0))).toBe(false)
  await typeset({ text: 'بنے', at: { x: 0, y: 0 }, size: 10, align: 'start' }, fonts)
  expect(layout.mock.calls.map(([text]) => text)).toEqual(['بنے'])
})

test("Windows' plain faces come before its styled ones", () => {
  const plain = ['arial.ttf', 'segoeui.ttf', 'comic.ttf']
  const styled = ['arialbd.ttf', 'ariali.ttf', 'segoeuib.ttf', 'segoeuil.ttf']
  expect(inOrderOfChoice([...styled, ...plain, 'notes.txt'])).toEqual([...plain, ...styled])
})

test.each(['png', 'pdf'])(
  'a %s takes a letter from an installed font, or else names it in a warning',
  async (format) => {
    const exportWith = async (folder) => {
      vi.stubEnv('POLYDANCE_FONTS', folder)
      const warnings = []
      const setting = { puzzle: { ...dominoes, title: RARE }, onLacking: (w) => warnings.push(w) }
      return { size: (await exported({ format, pngSize: 200 }, setting)).length, warnings }
    }
    const [found, lacking] = [await exportWith(oneFont), await exportWith(noFonts)]
    expect(found.warnings).toEqual([])
    expect(lacking.warnings).toEqual([expect.stringContaining(`can draw ${RARE},`)])
    expect(found.size).toBeGreaterThan(lacking.size)
  },
)

test('a title in outlines stands in the middle of a PNG, like any other', async () => {
  const puzzle = { ...dominoes, title: 'שלום עולם' }
  const { width, data } = PNG.sync.read(await exported({ format: 'png', pngSize: 320 }, { puzzle }))
  const titleRows = [...Array(25 * width).keys()]
  const inked = titleRows.filter((pixel) => data[4 * pixel] < 128).map((pixel) => pixel % width)
  expect(Math.abs(Math.min(...inked) + Math.max(...inked) - width)).toBeLessThan(6)
})

test.each(['A very long title indeed '.repeat(5).trim(), 'ペントミノの箱詰め'.repeat(6)])(
  'the long title %j wraps at full size, and none of it is lost',
  async (title) => {
    const svg = String(await exported({ format: 'svg' }, { puzzle: { ...dominoes, title } }))
    const lines = [...svg.matchAll(/font-size="6"[^>]*>([^<]*)/g)].map(([, line]) => line)
    expect(lines.length).toBeGreaterThan(2)
    expect(lines.join(title.includes(' ') ? ' ' : '')).toBe(title)
  },
)
