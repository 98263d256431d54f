import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { groupByColour, paintingOf, withColours } from '../cell-colours'
import { cellKey, keySet, layerOf, slide, usualMoves } from '../grids/cells'
import type { Cell, Isometry } from '../grids/grid'
import { gridNamed } from '../grids/grids'
import { middleOf, snapOffset } from '../grids/plane'
import { square } from '../grids/square'
import {
  type Board,
  boardCells,
  emptyPuzzle,
  mapPlaced,
  type Piece,
  type PlacedPiece,
  type Puzzle,
} from '../puzzle'
import { isOnBoard } from '../rules'
import { flawInKept } from '../validate'
import { loosenBoard, loosenCounts, markCounts } from './fullest'
import { reconcile } from './reconcile'

type Kept = readonly PlacedPiece[]

export type CellState = 'required' | 'optional' | 'empty'

/** Puts these cells in one state. Returns the same puzzle when they are all in it already. */
export function markCells(puzzle: Puzzle, cells: readonly Cell[], state: CellState): Puzzle {
  const marked = new Map(cells.map((cell) => [cellKey(cell), cell]))
  const update = (list: readonly Cell[], wanted: boolean): Cell[] => {
    if (!wanted) return list.filter((cell) => !marked.has(cellKey(cell)))
    const present = keySet(list)
    return [...list, ...[...marked.values()].filter((cell) => !present.has(cellKey(cell)))]
  }
  const old = puzzle.board
  const board = {
    ...old,
    cells: update(old.cells, state === 'required'),
    optional: update(old.optional, state === 'optional'),
  }
  if (board.cells.length === old.cells.length && board.optional.length === old.optional.length) {
    return puzzle
  }
  checkLimit(board.cells.length + board.optional.length, LIMITS.boardCells, 'board cells')
  return reconcile({ ...puzzle, board })
}

/** As `markCells`, but cells that join a board which "As many as fit" loosened are optional too. */
export function paintCells(puzzle: Puzzle, cells: readonly Cell[], state: CellState): Puzzle {
  const added = cells.filter((cell) => !isOnBoard(puzzle, cell))
  if (state !== 'required' || !puzzle.fullest || added.length === 0) {
    return markCells(puzzle, cells, state)
  }
  if (boardCells(puzzle.board).length === 0) return loosenBoard(markCells(puzzle, cells, state))
  // A stroke that adds cells often starts on the board, and is not meant to change the cells there.
  return puzzle.board.loosened
    ? markCells(puzzle, added, 'optional')
    : markCells(puzzle, cells, state)
}

/** Another board. Colours, pins, sweep groups, labels and the cutting belonged to the old one, and go with it. */
function withNewBoard({ cutting: _cutting, ...puzzle }: Puzzle, board: Board): Puzzle {
  checkLimit(board.cells.length + board.optional.length, LIMITS.boardCells, 'board cells')
  return loosenBoard({
    ...puzzle,
    board: { ...withColours(puzzle.board), ...board },
    placed: [],
    sweep: [],
    cellLabels: [],
  })
}

export function replaceBoard(puzzle: Puzzle, cells: readonly Cell[]): Puzzle {
  return reconcile(withNewBoard(puzzle, { cells, optional: [] }))
}

/**
 * Moves each cell to `imageOf(cell)`, with its colour, label, sweep groups, pin and cutting. A cell that has no
 * image is removed. `carryKept` moves the kept solutions, and `onto` holds what else changes.
 */
function carry(
  puzzle: Puzzle,
  imageOf: (cell: Cell) => Cell | undefined,
  carryKept: (kept: Kept) => Kept,
  onto?: Pick<Puzzle, 'grid' | 'pieces'>,
): Puzzle {
  const images = (cells: readonly Cell[]): Cell[] =>
    cells.map(imageOf).filter((cell) => cell !== undefined)
  const carried = (pieces: readonly PlacedPiece[]): PlacedPiece[] =>
    pieces
      .filter((piece) => piece.cells.every(imageOf))
      .map((piece) => ({ ...piece, cells: images(piece.cells) }))
  const { board, cutting } = puzzle
  const staying = boardCells(board).filter(imageOf)
  return reconcile({
    ...puzzle,
    ...onto,
    board: withColours(
      { ...board, cells: images(board.cells), optional: images(board.optional) },
      groupByColour(images(staying), paintingOf(board, staying)),
    ),
    ...(cutting && {
      cutting: {
        ...cutting,
        regions: cutting.regions.filter((region) => region.every(imageOf)).map(images),
        slits: cutting.slits.map(images).flatMap(([a, b]) => (b ? [[a, b] as const] : [])),
      },
    }),
    placed: carried(puzzle.placed),
    sweep: puzzle.sweep.map(images),
    cellLabels: puzzle.cellLabels.flatMap((label) =>
      images([label.cell]).map((cell) => ({ ...label, cell })),
    ),
    keptSolutions: puzzle.keptSolutions.map((kept, i) =>
      !onto && flawInKept(puzzle, i) ? kept : carryKept(kept),
    ),
  })
}

/** Slides some of the board's cells. They replace whatever lies where they land. */
export function moveCells(
  puzzle: Puzzle,
  cells: readonly Cell[],
  dx: number,
  dy: number,
  dz = 0,
): Puzzle {
  const chosen = keySet(cells)
  const moving = boardCells(puzzle.board).filter((cell) => chosen.has(cellKey(cell)))
  if (moving.length === 0 || (dx === 0 && dy === 0 && dz === 0)) return puzzle
  const landing = moving.map((cell) => slide(cell, dx, dy, dz))
  if (landing.some((cell) => cell.some((value) => Math.abs(value) > LIMITS.coordinate))) {
    throw new InputError('the cells would move past the edge of the grid')
  }
  const buried = keySet(landing)
  const isChosen = (cell: Cell): boolean => chosen.has(cellKey(cell))
  const placed = puzzle.placed.filter(
    (pin) => pin.cells.every(isChosen) || !pin.cells.some(isChosen),
  )
  const moved = (cell: Cell): Cell => slide(cell, dx, dy, dz)
  const imageOf = (cell: Cell): Cell | undefined => {
    if (isChosen(cell)) return moved(cell)
    return buried.has(cellKey(cell)) ? undefined : cell
  }

  // If the move splits a piece of a kept solution, that solution stays put, in case the cells return.
  const stays = (cell: Cell): boolean => isOnBoard(puzzle, cell) && !isChosen(cell)
  const movesAll = !boardCells(puzzle.board).some(stays)
  const goes = ({ cells }: PlacedPiece): boolean => movesAll || cells.some(isChosen)
  const isTorn = (piece: PlacedPiece): boolean =>
    goes(piece) ? piece.cells.some(stays) : !piece.cells.every(imageOf)
  return carry({ ...puzzle, placed }, imageOf, (kept) =>
    kept.some(isTorn) ? kept : kept.map((piece) => (goes(piece) ? mapPlaced(piece, moved) : piece)),
  )
}

/** Turns or flips the whole board about its middle, as nearly as the grid allows. A solid stays on its floor. */
export function transformBoard(puzzle: Puzzle, isometry: Isometry): Puzzle {
  const grid = gridNamed(puzzle.grid)
  const cells = boardCells(puzzle.board)
  if (cells.length === 0) return puzzle
  const turned = cells.map((cell) => grid.transform(cell, isometry))
  const floorOf = (list: Cell[]): number =>
    list.reduce((lowest, cell) => Math.min(lowest, layerOf(grid, cell)), Infinity)
  const dz = floorOf(cells) - floorOf(turned)
  const images = turned.map((cell) => slide(cell, 0, 0, dz))
  const [dx, dy] = snapOffset(grid, middleOf(grid, images), middleOf(grid, cells))
  const imageOf = (cell: Cell): Cell => slide(grid.transform(cell, isometry), dx, dy, dz)
  return carry(puzzle, imageOf, (kept) => kept.map((piece) => mapPlaced(piece, imageOf)))
}

/** How a cell of one grid lies on another. Squares, and a solid's layer 0, are the same pattern. */
export function cellOn(grid: string, [x, y]: Cell): Cell {
  return gridNamed(grid).cellsAt(x, y)[0]
}

/** Whether the puzzle can go over to this grid whole: it is made of squares, or of one layer. */
export function carriesOver(puzzle: Puzzle, grid: string): boolean {
  const [from, to] = [gridNamed(puzzle.grid), gridNamed(grid)]
  const cells = [...boardCells(puzzle.board), ...puzzle.pieces.flatMap((piece) => piece.cells)]
  return (
    [from, to].every((each) => each.isSolid || each === square) &&
    cells.every((cell) => layerOf(from, cell) === 0)
  )
}

/** A flat solid can always be turned over, so its usual moves are those of a free polyomino. */
export function piecesOn(pieces: readonly Piece[], grid: string): Piece[] {
  return pieces.map((piece) => {
    const cells = piece.cells.map((cell) => cellOn(grid, cell))
    const moves = piece.moves === 'fixed' ? piece.moves : usualMoves(gridNamed(grid))
    const colours = groupByColour(cells, paintingOf(piece, piece.cells))
    return withColours({ ...piece, cells, moves }, colours)
  })
}

/** The puzzle on a grid to which it carries over. */
export function carryOver(puzzle: Puzzle, grid: string): Puzzle {
  const imageOf = (cell: Cell): Cell => cellOn(grid, cell)
  const carryKept = (kept: Kept): Kept => kept.map((piece) => mapPlaced(piece, imageOf))
  return carry(puzzle, imageOf, carryKept, { grid, pieces: piecesOn(puzzle.pieces, grid) })
}

/** Cells mean nothing on another grid, so only the title and unknown fields stay. */
export function changeGrid(puzzle: Puzzle, grid: string): Puzzle {
  if (grid === puzzle.grid) return puzzle
  const empty = emptyPuzzle(grid)
  const board = { ...withColours(puzzle.board), ...empty.board }
  const { cutting: _cutting, ...uncut } = puzzle
  return { ...uncut, ...empty, title: puzzle.title, board }
}

/**
 * Takes a drawing's board with its pins and labels, and its pieces. The title and the kept solutions
 * stay, as does the part that the drawing lacks, unless the drawing is on another grid.
 */
export function takeDrawing(puzzle: Puzzle, drawing: Puzzle): Puzzle {
  const base = changeGrid(puzzle, drawing.grid)
  const { board, placed, sweep, cellLabels } = drawing
  const hasPieces = drawing.pieces.length > 0 && drawing.pieces !== base.pieces
  return reconcile(
    loosenCounts({
      ...(boardCells(board).length > 0
        ? { ...withNewBoard(base, board), placed, sweep, cellLabels }
        : base),
      title: base.title || drawing.title,
      turned: drawing.turned,
      pieces: hasPieces ? markCounts(base, drawing.pieces) : base.pieces,
    }),
  )
}
