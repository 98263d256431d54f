import { presetCells } from '@shared/features/editor/presets'
import { buffer } from 'node:stream/consumers'
import { renderExport } from '@main/features/export/render-export'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { emptyPuzzle } from '@shared/puzzle/puzzle'

export const rectangle = (width, height) =>
  Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])

export const piece = (name, cells, min = 1, max = min) => ({
  name,
  cells,
  count: { min, max },
  moves: 'free',
})

export const puzzleOf = (grid, cells, pieces) => ({
  ...emptyPuzzle(grid),
  board: { cells, optional: [] },
  pieces,
})

export const dominoes = {
  ...puzzleOf('square', rectangle(3, 2), [{ ...piece('D', rectangle(2, 1), 3), color: '#3366cc' }]),
  title: 'Dominoes',
}

/** One domino stands on the left, and two lie beside it. */
export const lopsided = {
  // prettier-ignore
  pieces: [[[0, 0], [0, 1]], [[1, 0], [2, 0]], [[1, 1], [2, 1]]].map((cells) => ({ piece: 'D', cells })),
  scores: { hsym: 1, vsym: 4, turn180: 1 },
  borders: 4,
}

/** Exports `count` copies of a solution. */
export async function exported(
  options,
  { puzzle = dominoes, solution = lopsided, count = 1, overflow, description, ...control } = {},
) {
  const solutions = {
    count,
    overflow,
    description,
    at: async (from, to) => new Array(to - from).fill(solution),
  }
  const all = { ...DEFAULT_EXPORT_OPTIONS, ...options }
  return buffer(renderExport({ puzzle, solutions, options: all }, control))
}

/** Clockwise loops add to it, and the others take away. */
export const areaOf = (loops) =>
  loops
    .flatMap((loop) => loop.map(([x, y], i) => (loop.at(i - 1)[0] * y - x * loop.at(i - 1)[1]) / 2))
    .reduce((sum, part) => sum + part, 0)

/** The grid's first preset, with as many of these sizes as it takes. */
export function firstPreset(grid, sizes) {
  const [preset] = grid.presets
  return presetCells(grid, preset, sizes.slice(0, preset.measures.length))
}
