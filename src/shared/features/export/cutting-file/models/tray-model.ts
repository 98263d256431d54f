import { commonSize, noLargerThan } from '../../../../picture/lettering'
import type { TextMark } from '../../../../picture/picture'
import { toDrawn } from '../../../../picture/view'
import { colourOf, groupByColour, paintingOf } from '../../../../puzzle/cell-colours'
import { cellKey, keySet } from '../../../../puzzle/grids/cells'
import type { Cell, Vector } from '../../../../puzzle/grids/grid'
import { gridNamed } from '../../../../puzzle/grids/grids'
import { cross, dot, minus } from '../../../../puzzle/grids/matrices'
import { TOLERANCE } from '../../../../puzzle/grids/plane'
import { square } from '../../../../puzzle/grids/square'
import { boardCells, type Puzzle } from '../../../../puzzle/puzzle'
import { isOnBoard } from '../../../../puzzle/rules'
import { counted } from '../../../../wording'
import { type Part, turned } from '../part'
import { type Making, trayFloor } from '../puzzle-parts'
import { dimpledTray } from './balls'
import { bevelFor } from './bevel'
import { walledLayers } from './cubes'
import { TRAY_DEPTH, walledTray } from './flat'
import { type Body, type Model, scaled, TRAY } from './model'
import { sizedText } from './solid-lettering'
import { atOrigin, bestWayUp, layeredWays } from './way-up'

interface Tray extends Body {
  readonly name: string
  /** The cells of the board that rest on it. */
  readonly foot: readonly Cell[]
}

function floorOf(puzzle: Puzzle, making: Making): Part {
  return turned(trayFloor(puzzle, making), 0, making.options.cellSize)
}

function flatTray(puzzle: Puzzle, making: Making, bevel: number): Tray {
  const depth = TRAY_DEPTH * making.options.thickness
  const body = walledTray(floorOf(puzzle, making), depth, bevel)
  return { ...body, name: 'Tray', foot: boardCells(puzzle.board) }
}

/** The tray of the lowest layer, with walls that stop halfway up a cube, so that fingers can lift it. */
function cubeTray(puzzle: Puzzle, making: Making, bevel: number): Tray {
  const board = boardCells(puzzle.board)
  const lowest = board.reduce((least, [, , z]) => Math.min(least, z), Infinity)
  const foot = board.filter(([, , z]) => z === lowest)
  const cells = foot.map(([x, y]) => [x, y])
  const layer: Puzzle = {
    ...puzzle,
    grid: square.name,
    board: {
      cells,
      optional: [],
      cellColors: groupByColour(cells, paintingOf(puzzle.board, foot)),
    },
    cellLabels: puzzle.cellLabels.flatMap(({ cell: [x, y, z], text }) =>
      z === lowest ? [{ cell: [x, y], text }] : [],
    ),
  }
  const layers = walledLayers(board, cells, lowest)
  const body = walledTray(floorOf(layer, making), (layers - 0.5) * making.options.cellSize, bevel)
  return { ...body, name: layers > 1 ? 'Box' : 'Tray', foot }
}

function lieInLine(points: readonly Vector[]): boolean {
  const steps = points.map((point) => minus(point, points[0]))
  return steps
    .map((step) => cross(step, steps[1] ?? step))
    .every((area) => dot(area, area) < TOLERANCE)
}

/** A figure that is drawn on an edge or a corner, as a tetrahedron is, gets a tray for one of its faces. */
function ballTray(puzzle: Puzzle, { options, colours }: Making, bevel: number): Tray {
  const { cellSize, clearance } = options
  const grid = gridNamed(puzzle.grid)
  const board = boardCells(puzzle.board)
  const drawn = atOrigin(
    board.map(grid.place).map(([u, v, z]): Vector => {
      const { x, y } = toDrawn({ x: u, y: v }, puzzle.turned)
      return [x, y, z]
    }),
  )
  const isLowest = ([, , z]: Vector): boolean => z < TOLERANCE
  const places = lieInLine(drawn.filter(isLowest))
    ? bestWayUp(drawn, layeredWays(grid), false)
    : drawn
  const foot = board.filter((_, i) => isLowest(places[i]))
  const centres = places.filter(isLowest).map((place) => scaled(place, cellSize))

  const written = (cell: number, text: string, room: number, drop: number): TextMark => ({
    ...sizedText(text, room, 1),
    at: { x: centres[cell][0], y: centres[cell][1] + drop * cellSize },
  })
  const words = new Map(puzzle.cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  const labels = foot.flatMap((cell, i) => {
    const text = options.labels && words.get(cellKey(cell))
    return text ? [written(i, text, 0.3, 0)] : []
  })
  const numbers = foot.flatMap((cell, i) => {
    const painted = colourOf(puzzle.board, cell)
    return painted ? [written(i, `${colours.indexOf(painted) + 1}`, 0.12, 0.25)] : []
  })
  const labelSize = commonSize(labels)
  const texts = [...labels.map((label) => noLargerThan(labelSize, label)), ...numbers].map(
    (text) => ({ ...text, size: text.size * cellSize }),
  )
  const solid = {
    centres,
    cellSize,
    radius: (cellSize - clearance) / 2,
    bevel,
    colour: TRAY.colour,
  }
  return { ...dimpledTray(solid, texts), name: 'Tray', foot }
}

/** The tray or box in which the figure is built, and what it cannot show. */
export function trayModel(puzzle: Puzzle, making: Making): { model: Model; warnings: string[] } {
  const grid = gridNamed(puzzle.grid)
  const make = !grid.isSolid ? flatTray : grid.pattern === 'Cube' ? cubeTray : ballTray
  const { foot, ...body } = make(puzzle, making, bevelFor(grid, making.options))
  const shown = keySet(foot)
  const labelled = puzzle.cellLabels.filter(
    ({ cell }) => making.options.labels && isOnBoard(puzzle, cell),
  )
  const marked = keySet([
    ...labelled.map(({ cell }) => cell),
    ...Object.values(puzzle.board.cellColors ?? {}).flat(),
  ])
  const unseen = [...marked].filter((key) => !shown.has(key)).length
  const warning = `only the lowest layer is engraved on the ${body.name.toLowerCase()}, so it lacks the label or colour of ${counted(unseen, 'cell')}`
  return { model: { ...body, colour: TRAY.colour }, warnings: unseen > 0 ? [warning] : [] }
}
