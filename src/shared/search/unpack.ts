import type { PlacedPiece, Puzzle } from '../puzzle/puzzle'
import type { Solution } from '../puzzle/solution'
import { isScored } from '../puzzle/symmetries'
import type { Layout } from './layout'
import { FIELD, placementsOf, type RecordFormat, type Words } from './records'

/**
 * The name of the piece on each placement. Where several entries are one kind, a pin keeps the name
 * that it was given, and the other copies go first to entries that need more, then to any with room.
 */
export function pieceNames(
  puzzle: Puzzle,
  layout: Layout,
  placements: ArrayLike<number>,
): string[] {
  const { pieces, placed } = puzzle
  const entriesOf = (p: number): number[] => layout.kinds[layout.kindOf[p]].entries
  const all = Array.from(placements)
  if (layout.kinds.length === pieces.length) return all.map((p) => pieces[entriesOf(p)[0]].name)

  const used = pieces.map(() => 0)
  const take = (entry: number): string => {
    used[entry]++
    return pieces[entry].name
  }
  const pinned = new Map(
    layout.pins.map((p, pin) => [
      p,
      take(
        entriesOf(p).find((entry) => pieces[entry].name === placed[pin].piece) ?? entriesOf(p)[0],
      ),
    ]),
  )
  return all.map(
    (p) =>
      pinned.get(p) ??
      take(
        entriesOf(p).find((entry) => used[entry] < pieces[entry].count.min) ??
          entriesOf(p).find((entry) => used[entry] < (pieces[entry].count.max ?? Infinity)) ??
          entriesOf(p)[0],
      ),
  )
}

export function placedPieces(
  puzzle: Puzzle,
  layout: Layout,
  placements: ArrayLike<number>,
): PlacedPiece[] {
  return pieceNames(puzzle, layout, placements).map((piece, i) => ({
    piece,
    cells: Array.from(layout.cellsOf(placements[i]), (cell) => layout.cells[cell]),
  }))
}

/** The scores in a record, by the id of their symmetry. */
export function scoresOf(layout: Layout, words: Words, at: number): Record<string, number> {
  const scores: Record<string, number> = {}
  layout.symmetries.forEach((symmetry, g) => {
    if (isScored(symmetry)) scores[symmetry.id] = words[at + FIELD.scores + g]
  })
  return scores
}

/** `puzzle` may differ from the layout's own in names and colours. */
export function unpackSolution(
  puzzle: Puzzle,
  layout: Layout,
  format: RecordFormat,
  record: Words,
): Solution {
  return {
    pieces: placedPieces(puzzle, layout, placementsOf(format, record, 0)),
    scores: scoresOf(layout, record, 0),
    borders: record[FIELD.scores],
  }
}
