import { oncePer, remembered } from '../once-per'
import { cellKey, layerOf } from './grids/cells'
import type { Cell, Grid, Point } from './grids/grid'
import { gridNamed } from './grids/grids'
import { corners } from './grids/plane'
import { toDrawn } from './grids/points'
import { boardCells, type Puzzle } from './puzzle'

type Places = [cell: Cell, words: string][]

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' })
const ENDINGS: Readonly<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' }
/** Of a square that both diagonals cut, clockwise. */
const QUARTERS = ['top', 'right', 'bottom', 'left']

const ordinal = (place: number): string => `${place}${ENDINGS[ORDINALS.select(place)] ?? 'th'}`
const least = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.min(a, b), Infinity)

/** The middle of the box round some cells. Unlike their centres, those of a row of triangles are level. */
function drawnMiddle(grid: Grid, cells: readonly Cell[], turned: boolean): Point {
  const points = cells.flatMap((cell) => corners(grid, cell)).map((at) => toDrawn(at, turned))
  const middle = (axis: keyof Point): number => {
    const values = points.map((point) => point[axis])
    return Math.round(500 * (Math.min(...values) + Math.max(...values))) / 1000
  }
  return { x: middle('x'), y: middle('y') }
}

function inRowsAndColumns(grid: Grid, cells: readonly Cell[], turned: boolean): Places {
  const isQuartered = grid.pattern === 'Tan'
  const squares = cells.map((cell) =>
    drawnMiddle(grid, isQuartered ? grid.cellsAt(cell[0], cell[1]) : [cell], turned),
  )
  const [left, top] = [least(squares.map(({ x }) => x)), least(squares.map(({ y }) => y))]
  return cells.map((cell, i) => {
    const square = `row ${squares[i].y - top + 1}, column ${squares[i].x - left + 1}`
    const quarter = isQuartered ? `, ${QUARTERS[(cell[2] + Number(turned)) % 4]} quarter` : ''
    return [cell, square + quarter]
  })
}

function inLines(grid: Grid, cells: readonly Cell[], turned: boolean): Places {
  // Triangles and hexagons line up in rows, which a quarter turn makes columns.
  const byColumns = turned && grid.pattern !== 'Square'
  const drawn = cells.map((cell) => {
    const { x, y } = drawnMiddle(grid, [cell], turned)
    return byColumns ? { cell, across: x, along: y } : { cell, across: y, along: x }
  })
  drawn.sort((a, b) => a.across - b.across || a.along - b.along)
  let [line, place] = [0, 0]
  return drawn.map(({ cell, across }, i) => {
    if (across !== drawn[i - 1]?.across) [line, place] = [line + 1, 0]
    const nth = ordinal(++place)
    return [cell, byColumns ? `column ${line}, ${nth} down` : `row ${line}, ${nth} across`]
  })
}

function inLayers(grid: Grid, cells: readonly Cell[], turned: boolean): Places {
  const lowest = least(cells.map((cell) => layerOf(grid, cell)))
  // Cubes stand in columns. Balls lie between those below, so each layer counts its own rows.
  const groups = new Map<number, Cell[]>()
  for (const cell of cells) {
    remembered(groups, grid.isRound ? layerOf(grid, cell) : 0, (): Cell[] => []).push(cell)
  }
  return [...groups.values()]
    .flatMap((group) => inRowsAndColumns(grid, group, turned))
    .map(([cell, words]) => [cell, `layer ${layerOf(grid, cell) - lowest + 1}, ${words}`])
}

const placesOf = oncePer(({ grid: name, board, cellLabels, turned }: Puzzle) => {
  const grid = gridNamed(name)
  // A variant's open cells have left its board, but are still drawn.
  const open = cellLabels.flatMap((label) => (label.open ? [label.cell] : []))
  const hasColumns = ['Square', 'Tan'].includes(grid.pattern) && grid.drawnAs === 'tiles'
  const describe = grid.isSolid ? inLayers : hasColumns ? inRowsAndColumns : inLines
  const places = describe(grid, [...boardCells(board), ...open], turned)
  return new Map(places.map(([cell, words]) => [cellKey(cell), words]))
})

/** Where a cell of the board is drawn: "row 2, column 5", "row 2, 3rd across", "layer 1, row 2, column 5". */
export function cellPlace(puzzle: Puzzle, cell: Cell): string {
  return placesOf(puzzle).get(cellKey(cell)) ?? ''
}
