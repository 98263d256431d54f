import { checkPuzzle } from '../../formats/puzzle-file'
import type { Puzzle } from '../../puzzle/puzzle'

/**
 * Refuses an edit of a valid puzzle whose result would be refused as a file. The costly parts are
 * checked only if they changed: the 4,655 decominoes take half a second, too long for every stroke.
 */
export function checkEdit(before: Puzzle, after: Puzzle): void {
  const samePieces = after.pieces === before.pieces && after.grid === before.grid
  const pinned = new Set(after.placed.map(({ piece }) => piece))
  checkPuzzle({
    ...after,
    pieces: samePieces ? after.pieces.filter(({ name }) => pinned.has(name)) : after.pieces,
    deck: after.deck === before.deck ? undefined : after.deck,
  })
}
