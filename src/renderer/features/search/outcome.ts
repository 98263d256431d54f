import type { GoalChoice, SearchState, SearchStatus, Source } from '@shared/api/search'
import {
  describeBest,
  describeLeader,
  describeProof,
  isRanked,
} from '@shared/solver/search/best-wording'
import { fullestInWords, packingInWords } from '@shared/solver/search/fullest-wording'
import type { Subject } from '@shared/solver/search/subject'
import type { Summary } from '@shared/solver/search/summary'
import { counted, formatCount } from '@shared/wording'
import { GOALS } from '../../state/goals'

export interface Outcome {
  readonly tone: 'none' | 'busy' | 'good' | 'warning' | 'danger'
  readonly headline: string
  readonly detail: string
}

export const OPENING: Outcome = {
  tone: 'busy',
  headline: 'Opening the stored run',
  detail: 'a large one takes a few seconds',
}

export function notSolved(goal: GoalChoice): Outcome {
  return { tone: 'none', headline: 'Not solved yet', detail: GOALS[goal].promise }
}

const STATES: Record<SearchState, { tone: Outcome['tone']; words: string }> = {
  running: { tone: 'busy', words: 'searching' },
  paused: { tone: 'warning', words: 'search paused' },
  stopped: { tone: 'warning', words: 'search stopped' },
  complete: { tone: 'good', words: 'search complete' },
  failed: { tone: 'danger', words: 'search failed' },
}

const UP_TO = { symmetry: '', rotation: 'distinct up to rotation', none: 'no symmetry set aside' }

/** How a checkpoint differs from a search that the app would have made. */
function sourceNotes({ goal, upTo, shard }: Source): string[] {
  return [
    shard ? `only shard ${shard.index}/${shard.count}` : '',
    UP_TO[upTo],
    goal.type === 'count' ? 'the file holds only counts' : '',
    goal.type === 'top' ? `the file holds the top ${formatCount(goal.count)}` : '',
  ]
}

/** The headline, such as "12 distinct solutions", and then the facts that qualify it. */
function holdings({ state, goal, summary }: SearchStatus, type: Subject['type']): string[] {
  const { total, distinct, complete, best, fullest } = summary
  const { words } = STATES[state]
  if (fullest && !fullest.proven) {
    return [`Best so far: ${packingInWords(fullest)}`, 'not yet proven', words]
  }
  if (fullest && summary.stored === 0 && total === 0n && !complete) {
    return ['No packing listed yet', words]
  }
  if (best) {
    return [
      describeBest(best.count, complete, isRanked(best)),
      describeLeader(best),
      describeProof(complete, isRanked(best)),
      complete ? '' : words,
    ]
  }
  const isPuzzle = type === 'puzzle'
  const noun = isPuzzle ? 'distinct solution' : 'solution'
  if (goal.type === 'first' && !(complete && distinct <= goal.count)) {
    const found = counted(distinct < goal.count ? distinct : goal.count, noun)
    return [found, state === 'complete' ? 'a few, not all' : `looking for a few · ${words}`]
  }
  return [counted(distinct, noun), isPuzzle ? `${formatCount(total)} in all` : '', words]
}

/** Where a search stands, in the words of the status bar. */
export function outcomeOf(status: SearchStatus, type: Subject['type']): Outcome {
  const { state, summary, error = '', source } = status
  const { total, stored, reason } = summary
  const { tone, words } = STATES[state]
  if (state === 'failed') return { tone, headline: 'The search failed', detail: error }
  if (state === 'complete' && total === 0n && stored === 0 && !source?.shard) {
    return { tone: 'warning', headline: 'No solution', detail: reason ?? words }
  }
  const [headline, ...facts] = holdings(status, type)
  const notes = [
    summary.fullest?.proven && fullestInWords(summary.fullest),
    reason,
    ...(source ? sourceNotes(source) : []),
    summary.overflow && 'not all are stored',
    summary.saveFault && 'not saved',
  ]
  return { tone, headline, detail: [...facts, ...notes].filter(Boolean).join(' · ') }
}

/** What the user stands to lose or has lost on the disk, if anything. */
export function storageWarning(summary: Summary, type: Subject['type']): string | undefined {
  const { saveFault, overflow, damage } = summary
  const kept = type === 'puzzle' ? 'only the most symmetric' : 'only some'
  const sentences = [
    damage && `${damage[0].toUpperCase()}${damage.slice(1)}.`,
    saveFault && `This search cannot be saved, so quitting would lose its progress: ${saveFault}.`,
    overflow && !saveFault && `Not every solution is stored: ${overflow}.`,
    overflow && `All solutions are still counted, but of the later ones ${kept} are kept.`,
  ]
  return sentences.filter(Boolean).join(' ') || undefined
}
