import { shadeOf } from '../../../../picture/colours'
import { polygonPath } from '../../../../picture/path'
import { viewOf } from '../../../../picture/view'
import { cellKey, keySet } from '../../../../puzzle/grids/cells'
import type { Cell, Vector } from '../../../../puzzle/grids/grid'
import { square } from '../../../../puzzle/grids/square'
import { type Loop, loopsAround } from '../cut-lines'
import { face } from './flat'
import type { Body, Shape } from './model'
import { type CellText, lettered, type Solid } from './solid-lettering'

const AXES = [0, 1, 2]
/** The eight ways to choose 0 or 1 for each axis, with the most ones first. */
const CORNERS = [7, 6, 5, 3, 4, 2, 1, 0].map((bits) => AXES.map((axis) => (bits >> axis) & 1))

/** A box of cubes, by the first and the last of them. */
type Block = readonly [low: Cell, high: Cell]

function isFull([low, high]: Block, own: ReadonlySet<string>): boolean {
  for (let x = low[0]; x <= high[0]; x++) {
    for (let y = low[1]; y <= high[1]; y++) {
      for (let z = low[2]; z <= high[2]; z++) if (!own.has(cellKey([x, y, z]))) return false
    }
  }
  return true
}

function holds([low, high]: Block, [from, to]: Block): boolean {
  return AXES.every((axis) => low[axis] <= from[axis] && to[axis] <= high[axis])
}

/**
 * Blocks of the piece's cubes, such that any cubes which meet at one face, edge or corner and leave no
 * gap there are in one block. Shrinking each block then shrinks the piece, and opens no seam in it.
 */
function blocksOf(cells: readonly Cell[]): Block[] {
  const own = keySet(cells)
  const blocks: Block[] = []
  for (const corner of CORNERS) {
    for (const cell of cells) {
      const block: [number[], number[]] = [[...cell], cell.map((at, axis) => at + corner[axis])]
      if (!isFull(block, own) || blocks.some((known) => holds(known, block))) continue
      for (const axis of AXES) {
        for (const [end, step] of [-1, 1].entries()) {
          do block[end][axis] += step
          while (isFull(block, own))
          block[end][axis] -= step
        }
      }
      blocks.push(block)
    }
  }
  return blocks
}

export function cubePiece(solid: Solid, texts: readonly CellText[]): Body {
  const { cellSize, radius, bevel, colour } = solid
  const cells = solid.centres.map((centre) => centre.map((at) => Math.round(at / cellSize)))
  const centreOf = ([x, y, z]: Cell): Vector => [
    (x + 0.5) * cellSize,
    (y + 0.5) * cellSize,
    z * cellSize + radius,
  ]
  // Each corner of a block is cut off to three points, one on each of its faces.
  const bevelled = (block: Block): Shape => ({
    type: 'hull',
    points: CORNERS.flatMap((ends) =>
      AXES.map((onFace): Vector => {
        const [x, y, z] = AXES.map((axis) => {
          const reach = axis === onFace ? radius : radius - bevel
          return centreOf(block[ends[axis]])[axis] + (ends[axis] ? reach : -reach)
        })
        return [x, y, z]
      }),
    ),
  })

  const view = viewOf({ grid: square.name, turned: false })
  const shadow = (some: readonly Cell[]): Loop[] => {
    const squares = new Map(some.map(([x, y]) => [cellKey([x, y]), [x, y]]))
    return loopsAround(view, [...squares.values()], 0).map((loop) =>
      loop.map(({ x, y }) => ({ x: x * cellSize, y: y * cellSize })),
    )
  }
  const layers = [...new Set(cells.map(([, , z]) => z))].sort((a, b) => a - b)
  const body: Body = {
    added: blocksOf(cells).map(bevelled),
    removed: [],
    footprint: shadow(cells),
    fromAbove: layers.map((z) => {
      const loops = shadow(cells.filter((cell) => cell[2] === z))
      return face(loops.map(polygonPath).join(''), shadeOf(colour, z))
    }),
  }
  return lettered(body, { ...solid, centres: cells.map(centreOf) }, texts, { room: 0.36, sag: 0 })
}

/**
 * How many layers of a figure its box can wall in: those that lie over the lowest and have all of its
 * rim. So a block gets a box, and a figure that narrows or overhangs gets a tray round its foot.
 */
export function walledLayers(
  board: readonly Cell[],
  foot: readonly Cell[],
  lowest: number,
): number {
  const own = keySet(foot)
  const rim = foot.filter((cell) => square.neighbours(cell).some((next) => !own.has(cellKey(next))))
  for (let count = 1; ; count++) {
    const layer = board.filter(([, , z]) => z === lowest + count).map(([x, y]) => [x, y])
    const here = keySet(layer)
    const isOverFoot = layer.every((cell) => own.has(cellKey(cell)))
    if (!isOverFoot || !rim.every((cell) => here.has(cellKey(cell)))) return count
  }
}
