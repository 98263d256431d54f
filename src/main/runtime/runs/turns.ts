import { setImmediate as nextTurn } from 'node:timers/promises'
import { layOutFurther } from '@shared/solver/placements/layout'
import type { Subject } from '@shared/solver/search/subject'

const MILLISECONDS_AT_A_TIME = 15

/** Repeats a short step until it returns true. Other work, such as a Pause, gets turns meanwhile. */
export async function inTurns(step: () => boolean): Promise<void> {
  for (;;) {
    const turnEnds = performance.now() + MILLISECONDS_AT_A_TIME
    while (performance.now() < turnEnds) if (step()) return
    await nextTurn()
  }
}

/** Records cannot be read without the layout. After this, `layoutOf` has it at once. */
export async function layOutInTurns(subject: Subject, isOver?: () => boolean): Promise<void> {
  if (subject.type === 'puzzle') await inTurns(() => isOver?.() || !!layOutFurther(subject.puzzle))
}
