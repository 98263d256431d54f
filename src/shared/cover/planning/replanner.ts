// A plan comes from short estimates, and can miss the best method by a factor of two. A cursor suits
// any method, so a worker may think again: when it takes up a large branch, and now and then after that.

import type { Branch } from '../branches'
import type { Cursor } from '../cursor'
import type { Advance } from '../engine'
import type { Engines, Method } from '../engines'
import { Appraiser, type MethodsFor, type PlannedBranch } from './appraiser'

/** One review may cost this share of the task, and so much at most, so that a stop is not kept waiting. */
const REVIEW = { share: 0.04, most: 3e8 }
/** After the first, reviews cost at most this share of the search. */
const SHARE_OF_SEARCH = 0.02
/** A problem is often left uncut for the memo's sake, which gets this much work to show its gain. */
const MEMO_CHANCE = { share: 0.05, most: 1e9 }
/** The methods that one review compares, the present one among them. */
const MOST_METHODS = 5
/** Estimates are noisy, so a method must look this much cheaper to replace the present one. */
const MARGIN = 0.8
/** The bitset engine can afford few samples, and those mostly make a tree look too small. */
const DISTRUST_OF_BITSETS = 1.5

interface Opinion {
  method: Method
  /** The other methods, in the order in which they are next to be tried. */
  readonly rivals: Method[]
  /** The work to be done before the next review. */
  wait: number
  work: number
  saved: number
}

/** What one worker thinks of the methods for a plan's branches. */
export class Replanner {
  private readonly opinions = new Map<Branch, Opinion>()
  private readonly appraiser: Appraiser

  /** The engines need a kernel of their own, so that the search keeps its memo. */
  constructor(
    engines: Engines,
    private readonly methodsFor: MethodsFor,
  ) {
    this.appraiser = new Appraiser(engines)
  }

  /** The method with which to go on from a cursor that has about `size` of work left. */
  methodFor(branch: PlannedBranch, cursor: Cursor, size: number): Method {
    const opinion = this.opinionOf(branch)
    const budget = Math.min(REVIEW.most, REVIEW.share * size)
    const count = Math.min(MOST_METHODS, this.appraiser.affordable([branch], budget / 2))
    // Estimates know nothing of the memo, so they are no guide where it does most of the work.
    if (count < 2 || opinion.wait > 0 || opinion.saved > opinion.work) return opinion.method

    const tried = opinion.rivals.splice(0, count - 1)
    const sizeWith = (method: Method): number =>
      this.appraiser.sizeAt(cursor, branch, method, budget / 2 / count) ?? Infinity
    let least = tried.length > 0 ? MARGIN * sizeWith(opinion.method) : 0
    for (const rival of tried) {
      const rivalSize = sizeWith(rival) * (rival.engine === 'bitset' ? DISTRUST_OF_BITSETS : 1)
      opinion.rivals.push(rivalSize < least ? opinion.method : rival)
      if (rivalSize < least) [opinion.method, least] = [rival, rivalSize]
    }
    opinion.wait = budget / SHARE_OF_SEARCH
    return opinion.method
  }

  note(branch: PlannedBranch, { work, saved }: Pick<Advance, 'work' | 'saved'>): void {
    const opinion = this.opinionOf(branch)
    opinion.wait -= work
    opinion.work += work
    opinion.saved += saved
  }

  private opinionOf(branch: PlannedBranch): Opinion {
    let opinion = this.opinions.get(branch)
    if (!opinion) {
      const own = JSON.stringify(branch.method)
      const rivals = this.methodsFor(branch).filter((method) => JSON.stringify(method) !== own)
      const wait =
        branch.keep.length > 0 ? 0 : Math.min(MEMO_CHANCE.most, MEMO_CHANCE.share * branch.size)
      opinion = { method: branch.method, rivals, wait, work: 0, saved: 0 }
      this.opinions.set(branch, opinion)
    }
    return opinion
  }
}
