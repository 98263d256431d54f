import { InputError } from '../../input-error'
import { orientationKeys } from '../../puzzle/cell-colours'
import { usualMoves } from '../../puzzle/grids/cells'
import { gridNamed } from '../../puzzle/grids/grids'
import { kindsOf } from '../../puzzle/kinds'
import { type Board, boardCells, type Piece, type Puzzle } from '../../puzzle/puzzle'
import { quote } from '../reading'
import { colourElements } from './colours'
import { type Space, SPACES } from './spaces'
import { boxOf } from './voxels'
import { escapeAttribute } from './xml'

function cannotHold(what: string): never {
  throw new InputError(`a BurrTools file cannot hold ${what}`)
}

/** In BurrTools every piece has the usual moves. Other moves are the same only for a symmetric piece. */
function checkMoves(puzzle: Puzzle): void {
  const grid = gridNamed(puzzle.grid)
  for (const piece of puzzle.pieces) {
    const { name, moves } = piece
    const ways = orientationKeys(grid, piece).length
    if (ways === orientationKeys(grid, { ...piece, moves: usualMoves(grid) }).length) continue
    if (moves === 'free') cannotHold(`the piece ${quote(name)}, which may be its mirror image`)
    cannotHold(`the ${moves === 'rotate' ? 'one-sided' : 'fixed'} piece ${quote(name)}`)
  }
}

function voxelElement(
  name: string,
  shape: Board,
  space: Space,
  colours: readonly string[],
): string {
  const { x, y, z, text } = boxOf(shape, space, colours)
  return `<voxel x="${x}" y="${y}" z="${z}" name="${escapeAttribute(name)}" type="0">${text}</voxel>`
}

/** BurrTools has no unlimited count, so that becomes as many copies as the board has room for. */
function shapeElement({ cells, count }: Piece, id: number, boardSize: number): string {
  const { min } = count
  const max = count.max ?? Math.max(min, Math.floor(boardSize / cells.length))
  return `<shape id="${id}" ${min === max ? `count="${min}"` : `min="${min}" max="${max}"`}/>`
}

/** BurrTools tells two entries of one shape apart, and would count each way of swapping them. */
function onePiecePerKind(puzzle: Puzzle): Piece[] {
  return kindsOf(puzzle).map(({ entries: [first], min, max }) => ({
    ...puzzle.pieces[first],
    count: { min, max: max === Infinity ? null : max },
  }))
}

/** The XML of a BurrTools file with one problem. Shape 0 is the board. */
export function writeBurrTools(puzzle: Puzzle): string {
  const { grid, board, placed, title } = puzzle
  const space =
    SPACES.find((each) => each.grid === grid) ?? cannotHold(`a puzzle on the ${grid} grid`)
  if (placed.length > 0) cannotHold(`pinned pieces, such as ${quote(placed[0].piece)}`)
  checkMoves(puzzle)

  const pieces = onePiecePerKind(puzzle)
  const listed = [board, ...pieces].flatMap(({ cellColors = {} }) => Object.keys(cellColors))
  const colours = [...new Set(listed.map((colour) => colour.toLowerCase()))]
  const { colors, bitmap } = colourElements(colours)
  const boardSize = boardCells(board).length
  return [
    '<?xml version="1.0"?>',
    '<puzzle version="2">',
    `  <gridType type="${space.type}"/>`,
    `  ${colors}`,
    '  <shapes>',
    `    ${voxelElement('Board', board, space, colours)}`,
    ...pieces.map(
      (piece) => `    ${voxelElement(piece.name, { ...piece, optional: [] }, space, colours)}`,
    ),
    '  </shapes>',
    '  <problems>',
    `    <problem name="${escapeAttribute(title)}" state="0">`,
    '      <shapes>',
    ...pieces.map((piece, i) => `        ${shapeElement(piece, i + 1, boardSize)}`),
    '      </shapes>',
    '      <result id="0"/>',
    `      ${bitmap}`,
    '    </problem>',
    '  </problems>',
    '  <comment/>',
    '</puzzle>\n',
  ].join('\n')
}
