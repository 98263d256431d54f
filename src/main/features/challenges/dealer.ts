import { seededRandom, shuffled } from '@shared/cover/random'
import { filledUp, randomAnswer } from '@shared/features/challenges/answers'
import { classKey, disguised } from '@shared/features/challenges/images'
import { type GradedCard, makeCard } from '@shared/features/challenges/make-card'
import { type CardSolver, type Pieces, seedFor } from '@shared/features/challenges/solver'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Job } from '@shared/solver/search/job'
import { ask } from '../../runtime/pool/ask'
import { inOrder } from '../../runtime/pool/in-order'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { type Run, searchPuzzle } from '../../runtime/runs/run'

export interface DealOptions {
  readonly seed: number
  /** Aborting it rejects the work. */
  readonly signal?: AbortSignal
  /** Gets the share that is done. Each card is two steps: its answer and its clues. */
  readonly onProgress?: (share: number) => void
}

/** Mixed into the seed, so that each random choice has a seed of its own. */
const PURPOSE = { answer: 1, order: 2, clues: 3, hardness: 4 }
/** Random answers are drawn in this many rounds before the rest are taken from a search. */
const DRAWING_ROUNDS = 2
/** The search for solutions with no room for another piece lists at most this many. */
const MOST_LISTED = 4000
/** A card that comes out like an earlier one is made again, up to this many times. */
const MOST_REMAKES = 5

/**
 * Makes cards on several workers. Every choice follows from the seed and from counted work, and
 * results are taken in the order asked, so neither the workers nor the clock have any effect.
 */
export class Dealer {
  private steps = { done: 0, total: 0 }
  /** For a puzzle with `fullest`: the cells that every answer, and so every rival, covers. */
  private leastCovered: number | undefined

  constructor(
    private readonly puzzle: Puzzle,
    private readonly pool: Pool,
    private readonly options: DealOptions,
  ) {}

  /**
   * One card for each hardness, or as many as there are, and the number of answers among them.
   * They differ from the cards that are `taken`, and have other answers while there are any.
   */
  async deal(
    hardnesses: readonly number[],
    taken: readonly Pick<GradedCard, 'placed' | 'solution'>[] = [],
  ): Promise<{ cards: GradedCard[]; answers: number }> {
    const { puzzle } = this
    const { seed } = this.options
    this.steps = { done: 0, total: 2 * hardnesses.length }
    await this.checkSolvable()
    const used = taken.map(({ solution }) => solution)
    const answers: Pieces[] = []
    let hasRunOut = false

    const seen = new Set(taken.map(({ placed }) => classKey(puzzle, placed)))
    const cards: GradedCard[] = []
    let wanted = [...hardnesses.keys()]
    for (let round = 0; round <= MOST_REMAKES && wanted.length > 0; round++) {
      const fresh: Pieces[] = hasRunOut
        ? []
        : await this.answers(wanted.length, [...used, ...answers], round)
      hasRunOut = fresh.length < wanted.length
      answers.push(...fresh)
      this.steps.done = hardnesses.length + cards.length
      const shared = answers.length > 0 ? answers : used
      const made = this.each([...wanted.entries()], async ([i, place], solver) => {
        const turn = Math.floor(place / shared.length)
        const answer = fresh[i] ?? disguised(puzzle, shared[(place + round) % shared.length], turn)
        // The more often a card has failed, the farther it may stray from its hardness.
        const stray = seedFor(seed, PURPOSE.hardness, place, round) / 2 ** 32 - hardnesses[place]
        const hardness = hardnesses[place] + (stray * round) / MOST_REMAKES
        const own = seedFor(seed, PURPOSE.clues, place, round)
        return { place, card: await makeCard(puzzle, answer, hardness, own, solver) }
      })
      wanted = []
      for await (const { place, card } of made) {
        if (card && !seen.has(classKey(puzzle, card.placed))) {
          seen.add(classKey(puzzle, card.placed))
          cards.push(card)
          this.step()
        } else wanted.push(place)
      }
    }
    return { cards, answers: new Set(cards.map(({ solution }) => classKey(puzzle, solution))).size }
  }

  /** Up to `count` solutions, none an image of another or of one that is `used`. */
  private async answers(count: number, used: readonly Pieces[], remake: number): Promise<Pieces[]> {
    const { puzzle } = this
    const seed = seedFor(this.options.seed, remake)
    const seen = new Set(used.map((solution) => classKey(puzzle, solution)))
    const answers: Pieces[] = []
    const takeNew = async (found: AsyncIterable<Pieces | undefined>): Promise<void> => {
      for await (const solution of found) {
        if (!solution) continue
        const key = classKey(puzzle, solution)
        if (seen.has(key)) continue
        seen.add(key)
        if (remake === 0) this.step()
        if (answers.push(solution) === count) return
      }
    }

    for (let round = 0; round < DRAWING_ROUNDS && answers.length < count; round++) {
      const draws = Array.from({ length: count - answers.length }, (_, i) => i)
      await takeNew(
        this.each(draws, async (i, solver) => {
          const own = seedFor(seed, PURPOSE.answer, round, i)
          const solution = await randomAnswer(puzzle, own, solver)
          return solution && filledUp(puzzle, solution, solver)
        }),
      )
    }
    for (let most = count + used.length; answers.length < count; most *= 4) {
      const listed = await this.firstSolutions(most)
      const mixed = shuffled(listed, seededRandom(seedFor(seed, PURPOSE.order)))
      await takeNew(this.each(mixed, (solution, solver) => filledUp(puzzle, solution, solver)))
      if (listed.length < most || most >= MOST_LISTED) break
    }
    return shuffled(answers, seededRandom(seedFor(seed, PURPOSE.order)))
  }

  private async checkSolvable(): Promise<void> {
    const run = await this.searched(1, 'auto', this.pool.size)
    const { total, reason = '' } = run.summary()
    this.leastCovered = run.job.leastCovered
    if (total > 0n) return
    throw new InputError(`the puzzle has no solution, so it has no cards. ${reason}`.trim())
  }

  /** On one worker and one engine: otherwise the clock decides which solutions come first. */
  private async firstSolutions(count: number): Promise<Pieces[]> {
    return orderedSolutions(await this.searched(count, 'bitset', 1)).map(({ pieces }) => pieces)
  }

  private searched(count: number, engine: Job['engine'], workers: number): Promise<Run> {
    const { puzzle, pool, options, leastCovered } = this
    const settings = { signal: options.signal, workers, engine, leastCovered }
    return searchPuzzle(puzzle, { type: 'first', count }, pool, settings)
  }

  private each<Item, Result>(
    items: readonly Item[],
    work: (item: Item, solver: CardSolver) => Promise<Result>,
  ): AsyncGenerator<Result> {
    const { pool, leastCovered } = this
    return inOrder(items, pool, this.options.signal, (item, signal) =>
      work(item, {
        trial: (trial) => ask(pool, 'trial', { ...trial, leastCovered }, signal),
        reasoning: (puzzle, solution) => ask(pool, 'reasoning', { puzzle, solution }, signal),
      }),
    )
  }

  private step(): void {
    this.options.onProgress?.(++this.steps.done / this.steps.total)
  }
}
