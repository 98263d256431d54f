/** Pieces as they are named for a typed board: "pentominoes", or "any number of trominoes". */
import type { CountRange, Puzzle } from '../puzzle/puzzle'
import { pieceSetNamed } from '../puzzle/sets/sets'

export interface NamedPieces extends Pick<Puzzle, 'grid' | 'pieces'> {
  /** What a message calls them. */
  readonly name?: string
}

const QUANTITY = /^(?:(any)[\s_-]+number|some)[\s_-]+of[\s_-]+(?:the[\s_-]+)?/i

/** The words after "any number of" or "some of", and what those make of the pieces' counts. */
export function splitQuantity(words: string): {
  name: string
  recount: (named: NamedPieces) => NamedPieces
} {
  const [quantity = '', any] = QUANTITY.exec(words) ?? []
  const loosened = ({ max }: CountRange): CountRange => ({ min: 0, max: any ? null : max })
  return {
    name: words.slice(quantity.length),
    recount: (named) => ({
      ...named,
      pieces: named.pieces.map((each) =>
        quantity ? { ...each, count: loosened(each.count) } : each,
      ),
    }),
  }
}

export function piecesNamed(words: string): NamedPieces {
  const { name, recount } = splitQuantity(words)
  const set = pieceSetNamed(name)
  return recount({ name: set.name, grid: set.grid, pieces: set.pieces() })
}
