import { Kernel } from '@shared/cover/kernel/kernel'
import type { Position } from '@shared/features/play/position'
import { type Hint, Hinter, type Steps } from '@shared/features/web-page/hinter'
import { onScopeDispose, shallowReactive } from 'vue'
import type { Posed } from './use-figures'

/** A search holds up the page for this long at a time. */
const TURN_MILLISECONDS = 30

let kernel: Kernel | undefined

/** The policy of a site that embeds the page may forbid WebAssembly. */
function kernelIfAllowed(): Kernel | undefined {
  try {
    return (kernel ??= new Kernel())
  } catch {
    return undefined
  }
}

export interface Hints extends Pick<Hinter, 'solvable' | 'goal'> {
  /** How many hints have been asked for and not yet given. */
  readonly awaited: number
  ask(): void
  /** Forgets the hints that are awaited. */
  cancel(): void
  /** Finds out whether there is a solution, and the goal. */
  prepare(): void
}

/** Runs a figure's hinter in short turns, one search at a time. */
export function useHints(
  { figure, puzzle }: Posed,
  position: () => Position,
  onHint: (hint: Hint | undefined) => void,
): Hints {
  const hinter = new Hinter(
    puzzle,
    figure.solvable === false ? null : figure.answer,
    kernelIfAllowed,
  )
  const hints = shallowReactive({
    solvable: hinter.solvable,
    goal: hinter.goal,
    awaited: 0,
    ask,
    cancel,
    prepare,
  })
  let timer: ReturnType<typeof setTimeout> | undefined

  function stop(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function run(steps: Steps<void>): void {
    stop()
    const end = performance.now() + TURN_MILLISECONDS
    let isDone = false
    while (!isDone && performance.now() < end) isDone = steps.next().done === true
    if (isDone) learn()
    else timer = setTimeout(run, 0, steps)
  }

  function learn(): void {
    hints.solvable = hinter.solvable
    hints.goal = hinter.goal
  }

  function* giveHints(): Steps<void> {
    for (; hints.awaited > 0; hints.awaited--) {
      const hint = yield* hinter.hint(position())
      learn()
      yield onHint(hint)
    }
  }

  function ask(): void {
    if (++hints.awaited === 1) run(giveHints())
  }

  function cancel(): void {
    if (hints.awaited > 0) stop()
    hints.awaited = 0
  }

  function prepare(): void {
    if (timer === undefined && hints.solvable === null) run(hinter.prepare())
  }

  onScopeDispose(stop)
  return hints
}
