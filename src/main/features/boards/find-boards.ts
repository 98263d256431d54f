import { setImmediate as nextTurn } from 'node:timers/promises'
import { withFoundBoard } from '@shared/features/boards/found-board'
import { NearBoards } from '@shared/features/boards/near-boards'
import { NewBoards } from '@shared/features/boards/new-boards'
import {
  type BoardSearch,
  type BoardSource,
  type BoardWishes,
  byLooks,
} from '@shared/features/boards/search'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { inOrder } from '../../runtime/pool/in-order'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { checkBoard } from './check-board'
import type { Control } from './control'

/** One board gets this long, and this much more for each earlier one that ran out of time. */
const SECONDS_PER_BOARD = { first: 5, more: 1 }

/** Tries several boards at once, but takes verdicts in order, so a seed gives the same boards. */
export async function findBoards(
  puzzle: Puzzle,
  wishes: BoardWishes,
  pool: Pool,
  { signal, onProgress }: Control<BoardSearch> = {},
): Promise<BoardSearch> {
  const source: BoardSource = new (wishes.from === 'new' ? NewBoards : NearBoards)(puzzle, wishes)
  let search: BoardSearch = { boards: [], tried: 0, undecided: 0 }

  const end = await within(wishes.seconds, signal, async (patience) => {
    for (let batch = source.nextBatch(); batch; batch = source.nextBatch()) {
      const checks = inOrder(batch, pool, patience, async (board, signal) => {
        const seconds = SECONDS_PER_BOARD.first + SECONDS_PER_BOARD.more * search.undecided
        const options = { unique: wishes.unique, seconds, signal }
        return { board, verdict: await checkBoard(withFoundBoard(puzzle, board), pool, options) }
      })
      for await (const { board, verdict } of checks) {
        source.learn(verdict)
        const { boards, tried, undecided } = search
        search = {
          boards: verdict === 'enough' ? [...boards, board].sort(byLooks) : boards,
          tried: tried + 1,
          undecided: undecided + Number(verdict === 'undecided'),
        }
        onProgress?.(search)
        if (search.boards.length >= wishes.limit) return 'limit'
      }
      await nextTurn()
      patience.throwIfAborted()
    }
    return 'exhausted'
  })
  return { ...search, end: end ?? (signal?.aborted ? 'stopped' : 'time') }
}
