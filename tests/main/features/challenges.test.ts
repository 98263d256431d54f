import { makeDeck } from '@main/features/challenges/make-deck'
import { ask } from '@main/runtime/pool/ask'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { randomAnswer } from '@shared/features/challenges/answers'
import { readPuzzleFile, writePuzzleFile } from '@shared/formats/puzzle-file'
import { markCells } from '@shared/puzzle/edits/board'
import { deckFor, validCards } from '@shared/puzzle/edits/deck'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { reasoningFor } from '@shared/solver/trials/reasoning'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { fixture } from '../../support/reading'
import { dominoes, example, oneWorker, rectangle, restlessPool } from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 9)

const cellsOf = (pieces) => pieces.map(({ cells }) => cells)
const toLay = ({ placed, solution }) => solution.length - placed.length
const withDeck = async (puzzle, count) => {
  const { cards } = await makeDeck(puzzle, count, oneWorker, { seed: 1 })
  return { ...puzzle, deck: deckFor(puzzle, cards) }
}

test.each(GRIDS)(
  'on the $name grid, brute force finds just the answer to each card',
  async (grid) => {
    let checked = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = withSomeRules(randomPuzzle(grid.name, seed, 8), seed)
      const truth = bruteForce(puzzle)
      const made = await makeDeck(puzzle, 5, oneWorker, { seed }).catch((error) => error)
      if (made instanceof Error) {
        expect(made.message).toMatch(truth.total === 0 ? 'has no solution' : 'no piece can be left')
        continue
      }
      const classes = truth.classes()
      const classOf = ({ solution }) =>
        classes.findIndex((all) => all.some(({ key }) => key === truth.keyOfPlaced(solution)))
      for (const card of made.cards) {
        const { solutions } = bruteForce({ ...puzzle, placed: card.placed })
        expect(
          solutions.map(({ key }) => key),
          `seed ${seed}`,
        ).toEqual([truth.keyOfPlaced(card.solution)])
        expect(classOf(card)).not.toBe(-1)
        expect(toLay(card)).toBeGreaterThan(0)
        checked++
      }
      const answers = new Set(made.cards.map(classOf)).size
      if (!made.reason) expect(answers, `seed ${seed}`).toBe(5)
      else expect(made.reason).toContain(`only ${answers} distinct answer`)
      // Where no cell is optional and there are no colours, every solution gives a card.
      if (puzzle.board.optional.length === 0 && seed % 3 === 0) {
        expect(answers, `seed ${seed}`).toBe(Math.min(5, classes.length))
      }
    }
    expect(checked).toBeGreaterThan(SEEDS)
  },
)

describe('a deck for the pentominoes', () => {
  const puzzle = example('scott')
  const made = makeDeck(puzzle, 10, oneWorker, { seed: 3 })

  test('rises from forced moves to the fewest clues', async () => {
    const { cards, reason } = await made
    const lookAheads = cards.map(({ lookAhead }) => lookAhead)
    expect(reason).toBeUndefined()
    expect(cards.map(({ level }) => level)).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5, 5])
    expect(lookAheads).toEqual([...lookAheads].sort((a, b) => a - b))
    expect([cards[0].lookAhead, toLay(cards[0])]).toEqual([0, 2])
    expect(cards[9].placed.length).toBeLessThanOrEqual(2)
    expect(cards[9].lookAhead).toBeGreaterThan(2)
  })

  test('is the same on three workers that keep dying', async () => {
    let replies = 0
    const pool = restlessPool(3, ({ type }) => type === 'trial' && ++replies % 40 === 0)
    expect(await makeDeck(puzzle, 10, pool, { seed: 3 })).toEqual(await made)
  })
})

test('a large set gets its answers from the beam search, which a seed decides', async () => {
  const board = { cells: [...rectangle(19, 11), [9, 11]], optional: [] }
  const puzzle = { ...dominoes(1, 1), board, pieces: pieceSetNamed('hexominoes').pieces() }
  const solver = { trial: (trial) => ask(oneWorker, 'trial', trial, new AbortController().signal) }
  const answer = await randomAnswer(puzzle, 1, solver)
  expect(isSolution(puzzle, answer)).toBe(true)
  expect(await randomAnswer(puzzle, 1, solver)).toEqual(answer)
  expect(await randomAnswer(puzzle, 2, solver)).not.toEqual(answer)
})

test('another seed gives other cards', async () => {
  const [one, other] = await Promise.all(
    [1, 2].map((seed) => makeDeck(dominoes(6, 4), 3, new Pool(startInline, 1), { seed })),
  )
  expect(one.cards).not.toEqual(other.cards)
})

test('too few solutions give the cards that there are, and the reason', async () => {
  const { cards, reason } = await makeDeck(dominoes(2, 2), 20, oneWorker, { seed: 1 })
  expect(cards).toHaveLength(1)
  expect(reason).toBe(
    'The puzzle has only 1 distinct answer for cards, which gave 1 different card and not 20.',
  )
})

test('progress rises to the end, and a cancel rejects', async () => {
  const shares = []
  const onProgress = (share) => shares.push(share)
  await makeDeck(dominoes(6, 4), 2, oneWorker, { seed: 1, onProgress })
  expect(shares).toEqual([0.25, 0.5, 0.75, 1])
  const stop = new AbortController()
  const options = { seed: 1, signal: stop.signal, onProgress: () => stop.abort() }
  await expect(makeDeck(dominoes(6, 4), 9, oneWorker, options)).rejects.toHaveProperty(
    'name',
    'AbortError',
  )
})

test('one more card has the level that was asked for, one solution, and an answer of its own', async () => {
  const puzzle = await withDeck(dominoes(4, 4), 5)
  const options = { seed: 1, level: 4, taken: puzzle.deck.cards }
  const [card] = (await makeDeck(puzzle, 1, oneWorker, options)).cards
  const truth = bruteForce(puzzle)
  const keys = [...puzzle.deck.cards, card].map(({ solution }) => truth.keyOf(cellsOf(solution)))
  expect(card.level).toBe(4)
  expect(bruteForce({ ...puzzle, placed: card.placed }).total).toBe(1)
  expect(truth.classes().filter((all) => all.some(({ key }) => keys.includes(key)))).toHaveLength(6)
})

test('a strip of dominoes is forced, and a wrong move that fails at once is a look-ahead of 1', () => {
  const lying = (x, y) => ({
    piece: 'D',
    cells: [
      [x, y],
      [x + 1, y],
    ],
  })
  expect(reasoningFor(dominoes(4, 1), [lying(0, 0), lying(2, 0)])).toEqual({
    lookAhead: 0,
    wrongMoves: 0,
  })
  // Every cell of a square has two dominoes, but none may stand when just one must be of that kind.
  const flat = { ...dominoes(2, 2).pieces[0], moves: 'fixed' }
  const upright = {
    ...flat,
    name: 'U',
    cells: [
      [0, 0],
      [0, 1],
    ],
    count: { min: 0, max: 1 },
  }
  const square = { ...dominoes(2, 2), pieces: [flat, upright] }
  expect(reasoningFor(square, [lying(0, 0), lying(0, 1)])).toEqual({ lookAhead: 1, wrongMoves: 1 })
})

describe('a saved deck', () => {
  const puzzle = readPuzzleFile(fixture('deck-v1.polydance'))

  test('opens with all its cards, and is written as it was read', () => {
    expect(validCards(puzzle).map(({ level }) => level)).toEqual([1, 3, 5])
    expect(writePuzzleFile(puzzle)).toBe(fixture('deck-v1.polydance'))
  })

  test('holds after a new title or name, and not while the board is another', () => {
    const pieces = [{ ...puzzle.pieces[0], name: 'Tile' }]
    const renamed = { ...puzzle, title: 'New', turned: true, pieces }
    expect(validCards(renamed).map(({ level }) => level)).toEqual([1, 3, 5])
    expect(validCards(renamed)[0].solution[0].piece).toBe('Tile')
    const wider = markCells(puzzle, [[9, 9]], 'optional')
    expect(validCards(wider)).toEqual([])
    expect(validCards(markCells(wider, [[9, 9]], 'empty'))).toHaveLength(3)
  })
})
