import { oncePer } from '../once-per'
import { cellKey, layerOf } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import { boardCells, type Puzzle } from '../puzzle/puzzle'
import { drawingOf } from './cell-drawing'
import { rounded } from './path'
import { boundsOf, viewOf } from './view'

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' })
const ENDINGS: Readonly<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' }

const ordinal = (place: number): string => `${place}${ENDINGS[ORDINALS.select(place)] ?? 'th'}`

const placesOf = oncePer((puzzle: Puzzle) => {
  // Without the board, a solid's layers lie on top of each other.
  const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
  const { grid } = view
  const isSquare = grid.pattern === 'Square' || grid.isSolid
  // Triangles and hexagons line up in rows, which a quarter turn makes columns.
  const byColumns = puzzle.turned && !isSquare
  // A variant's open cells have left its board, but are still drawn.
  const open = puzzle.cellLabels.flatMap((label) => (label.open ? [label.cell] : []))
  const drawn = [...boardCells(puzzle.board), ...open].map((cell) => {
    // Unlike their centres, the boxes of triangles that point up and down are level.
    const box = boundsOf(view, [cell], 0)
    const [x, y] = [rounded(box.x + box.width / 2), rounded(box.y + box.height / 2)]
    const z = layerOf(grid, cell)
    return byColumns ? { cell, z, across: x, along: y } : { cell, z, across: y, along: x }
  })
  drawn.sort((a, b) => a.z - b.z || a.across - b.across || a.along - b.along)
  const start = Math.min(...drawn.map(({ along }) => along))

  function inWords(line: number, place: number, along: number): string {
    if (byColumns) return `column ${line}, ${ordinal(place)} down`
    const hasColumns = isSquare && drawingOf(grid).fillsArea
    return `row ${line}, ${hasColumns ? `column ${along - start + 1}` : `${ordinal(place)} across`}`
  }

  const places = new Map<string, string>()
  let [line, place] = [0, 0]
  drawn.forEach(({ cell, z, across, along }, i) => {
    if (z !== drawn[i - 1]?.z) [line, place] = [1, 0]
    else if (across !== drawn[i - 1].across) [line, place] = [line + 1, 0]
    const layer = grid.isSolid ? `layer ${z - drawn[0].z + 1}, ` : ''
    places.set(cellKey(cell), layer + inWords(line, ++place, along))
  })
  return places
})

/** Where a cell of the board is drawn: "row 2, column 5", or "layer 1, row 2, 3rd across". */
export function cellPlace(puzzle: Puzzle, cell: Cell): string {
  return placesOf(puzzle).get(cellKey(cell)) ?? ''
}
