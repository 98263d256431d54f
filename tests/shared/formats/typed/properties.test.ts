import { seededRandom } from '@shared/cover/random'
import { InputError } from '@shared/input-error'
import { formKey, regions, shapeKey } from '@shared/puzzle/grids/cells'
import { square } from '@shared/puzzle/grids/square'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { read } from '../../../support/reading'

const seeded = { seed: 1958, numRuns: 300 }

/** A box of 3 to 5 rows and columns in pieces of two or more cells, as rows of piece numbers. */
const tilings = fc
  .tuple(fc.integer({ min: 3, max: 5 }), fc.integer({ min: 3, max: 5 }), fc.nat())
  .map(([width, height, seed]) => {
    const random = seededRandom(seed)
    const rows = Array.from({ length: height }, () => Array(width).fill(-1))
    let count = 0
    const free = ([x, y]) => rows[y]?.[x] === -1
    rows.forEach((row, y) =>
      row.forEach((_, x) => {
        if (!free([x, y])) return
        const piece = [[x, y]]
        row[x] = count
        for (let left = 1 + random(3); left > 0; left--) {
          const next = piece.flatMap((cell) => square.neighbours(cell)).filter(free)
          if (next.length === 0) break
          piece.push(next[random(next.length)])
          rows[piece.at(-1)[1]][piece.at(-1)[0]] = count
        }
        if (piece.length > 1) count++
        else row[x] = row[x - 1] ?? rows[y - 1][x]
      }),
    )
    return rows
  })
  .filter((rows) => new Set(rows.flat()).size > 2)

const cellsOf = (rows, test) =>
  rows.flatMap((row, y) => row.flatMap((n, x) => (test(n) ? [[x, y]] : [])))
const piecesOf = (rows) => [...new Set(rows.flat())].map((own) => cellsOf(rows, (n) => n === own))
const summary = (board, shapes) => ({
  board: shapeKey(board, square),
  pieces: shapes.map((cells) => formKey(square, cells, 'free')).sort(),
})
const meant = (rows) =>
  summary(
    cellsOf(rows, () => true),
    piecesOf(rows),
  )

/** The reading, or null if the text is refused. */
async function outcome(text: string) {
  const reading = await read(text).catch((error) => {
    expect(error).toBeInstanceOf(InputError)
    return null
  })
  if (!reading) return null
  const { board, pieces } = reading.subject.puzzle ?? { board: { cells: [] }, pieces: [] }
  const shapes = pieces.flatMap(({ cells, count }) => Array(count.max ?? 1).fill(cells))
  return { warned: reading.warnings.length > 0, got: summary(board.cells, shapes) }
}

const names = fc.constantFrom(
  (n) => 'ABCDEFGHIJKLM'[n],
  (n) => 'abcdefghijklm'[n],
  (n) => [...'🟥🟧🟨🟩🟦🟪🟫🔴🟠🟡🟢🔵🟣'][n],
)
const numbers = fc.constant((n) => String(n + 8))
const each = (row) => (rows) => rows.map(row).join('\n')
const separated = fc.constantFrom(
  each((row) => row.join(' ')),
  each((row) => row.map((mark) => mark.padStart(/\d/.test(mark) ? 3 : 0)).join(' ')),
  each((row) => row.join(',')),
  each((row) => row.join('\t')),
  each((row) => `| ${row.join(' | ')} |`),
  (rows) => JSON.stringify(rows.map((row) => row.map((mark) => Number(mark) || mark))),
)
const solvedDrawings = fc
  .tuple(
    tilings,
    fc.oneof(
      fc.tuple(fc.oneof(names, numbers), separated),
      fc.tuple(names, fc.constant(each((row) => row.join('')))),
    ),
  )
  .map(([rows, [name, write]]) => ({ rows, text: write(rows.map((row) => row.map(name))) }))

const looseDrawings = fc
  .tuple(
    tilings,
    fc.constantFrom('#', 'X', 'K', '%', '🟦'),
    fc.constantFrom('above', 'below', 'beside'),
  )
  .map(([rows, mark, where]) => {
    const draw = (cells) => {
      const [left, top] = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])))
      const lines = []
      for (const [x, y] of cells) (lines[y - top] ??= Array(6).fill(' '))[x - left] = mark
      return lines.map((line) => line.join(''))
    }
    const [board, ...pieces] = [cellsOf(rows, () => true), ...piecesOf(rows)].map(draw)
    const parts = where === 'above' ? [...pieces, board] : [board, ...pieces]
    const text =
      where === 'beside'
        ? board.map((_, y) => parts.map((part) => part[y] ?? ' '.repeat(6)).join('')).join('\n')
        : parts.map((part) => part.join('\n')).join('\n\n')
    return { rows, text }
  })

const drawings = fc.oneof(solvedDrawings, looseDrawings)

/** What happens to a drawing on its way through a post, none of which changes its meaning. */
const posting = fc.constantFrom(
  (text) => text.replace(/ +$/gm, ''),
  (text) => text.replace(/^/gm, '    '),
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.replaceAll(' ', '\u00a0'),
  (text) => `My puzzle\n\n${text}`,
  (text) => `Look at this:\n\`\`\`\n${text}\n\`\`\`\nIs there another solution?`,
  (text) => `\n\n${text}\n\n`,
)

it('gets board and pieces back from any drawing of them, also after it was posted', () =>
  fc.assert(
    fc.asyncProperty(drawings, fc.option(posting), async ({ rows, text }, post) => {
      expect((await outcome(post?.(text) ?? text))?.got).toEqual(meant(rows))
    }),
    seeded,
  ))

/** Slips that a reader cannot always see through, but must notice. */
const slips = fc.constantFrom(
  (lines, at) => lines.toSpliced(at, 0, ''),
  (lines, at) => lines.toSpliced(at, 0, '', 'and here is the rest'),
  (lines, at) => lines.toSpliced(at, 0, 'count: 2'),
  (lines) => ['PUZZLE', ...lines],
  (lines) => [...lines, '', 'solved in 3 ms'],
  (lines) => lines.flatMap((line) => [line, '']),
)

it('never misreads a mutated drawing in silence', () =>
  fc.assert(
    fc.asyncProperty(drawings, slips, fc.nat(), async ({ rows, text }, slip, at) => {
      const lines = text.split('\n')
      const result = await outcome(slip(lines, at % lines.length).join('\n'))
      // A board without pieces is refused where it is solved. A piece may be cut into two real ones.
      if (!result || result.warned || result.got.pieces.length === 0) return
      const area = (keys) => keys.join(' ').split(' ').length
      const isCut = result.got.pieces.length > meant(rows).pieces.length
      expect(result.got.board).toBe(meant(rows).board)
      if (isCut) expect(area(result.got.pieces)).toBe(area(meant(rows).pieces))
      else expect(result.got.pieces).toEqual(meant(rows).pieces)
    }),
    seeded,
  ))

it('finds the free cells by their area, whichever marks stand for free and blocked', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.nat(23), { minLength: 4, maxLength: 4 }),
      fc.constantFrom('#.', '.#', '01', '10', '_X', 'OX', 'XO', '-+', '⬜⬛', '🟩🟥', '🟩⬛'),
      fc.constantFrom('', ' ', ','),
      async (blocked, pair, separator) => {
        const rows = [0, 1, 2, 3].map((y) =>
          [0, 1, 2, 3, 4, 5].map((x) => Number(blocked.includes(6 * y + x))),
        )
        const free = cellsOf(rows, (n) => n === 0)
        fc.pre(regions(square, free).length === 1)
        const text = rows.map((row) => row.map((n) => [...pair][n]).join(separator)).join('\n')
        const { subject } = await read(text, { pieces: 'tetrominoes' })
        expect(shapeKey(subject.puzzle.board.cells, square)).toBe(shapeKey(free, square))
      },
    ),
    seeded,
  ))
