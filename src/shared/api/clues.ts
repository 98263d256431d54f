import * as v from 'valibot'
import type { Clues } from '../features/clues/clues'
import type { Cell } from '../puzzle/grids/grid'
import type { PlacedPiece } from '../puzzle/puzzle'
import { operation } from './messages'
import { puzzleSchema } from './subject'

const cell = v.custom<Cell>((data) => Array.isArray(data) && data.every(Number.isSafeInteger))
const solution: v.GenericSchema<readonly PlacedPiece[]> = v.array(
  v.object({ piece: v.string(), cells: v.array(cell) }),
)

export const cluesApi = {
  find: operation(v.strictObject({ puzzle: puzzleSchema, solution })).returning<Clues, Clues>(),
}
