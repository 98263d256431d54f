// What a browser keeps of a figure. All the pages of a site share one store, which outlives releases.

import type { Cell } from '../../puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { Occupancy } from '../../puzzle/rules'
import { copiesLeft, entriesOn, type Position } from '../play/position'

const VERSION = 1

export interface SavedGame {
  /** Whether the figure has ever been solved. */
  readonly solved: boolean
  readonly position: Position
}

const NO_GAME: SavedGame = { solved: false, position: [] }

export function writeSavedGame(game: SavedGame): string {
  return JSON.stringify({ version: VERSION, ...game })
}

const isCell = (cell: unknown): cell is Cell => Array.isArray(cell) && cell.every(Number.isInteger)

function isPiece(data: Partial<PlacedPiece> | null): data is PlacedPiece {
  const cells = data?.cells
  return typeof data?.piece === 'string' && Array.isArray(cells) && cells.every(isCell)
}

/** A text that is missing or damaged gives a new game. */
export function readSavedGame(text: string | undefined): SavedGame {
  try {
    const { version, solved, position } = JSON.parse(text ?? '')
    return version === VERSION
      ? { solved: solved === true, position: position.filter(isPiece) }
      : NO_GAME
  } catch {
    return NO_GAME
  }
}

/** Those of the saved pieces that can be laid one after another. */
export function legalPart(puzzle: Puzzle, saved: Position): Position {
  const room = new Occupancy(puzzle, puzzle.placed)
  const spare = copiesLeft(puzzle, []).map(({ max }) => max ?? Infinity)
  return saved.filter((piece) => {
    if (piece.cells.length === 0 || room.misfit(piece)) return false
    const entry = entriesOn(puzzle, piece).find((each) => spare[each] > 0)
    if (entry === undefined) return false
    spare[entry]--
    room.add(piece)
    return true
  })
}
