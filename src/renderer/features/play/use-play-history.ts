import type { Position } from '@shared/features/play/position'
import { shallowReactive, watch } from 'vue'
import type { Command } from '../../base/commands/command'
import { useCommandList, useCommands } from '../../base/commands/commands-store'
import { useDocument } from '../../state/document-store'
import { usePlay } from './play-store'

/**
 * Undo and Redo in Play. They step through the player's moves, and through the edits that were made
 * since the view was shown, such as a click on another grid. Earlier edits are left to Design.
 */
export function usePlayHistory(): void {
  const [store, play, list] = [useDocument(), usePlay(), useCommandList()]
  /** For each edit that can be undone, or redone, the position at which that is the next step. */
  const edits = { undo: shallowReactive<Position[]>([]), redo: shallowReactive<Position[]>([]) }
  let isStepping = false

  watch(
    () => store.book,
    () => {
      if (isStepping) return
      edits.undo.push(play.position)
      edits.redo.length = 0
    },
    { flush: 'sync' },
  )

  function standIn(id: 'undo' | 'redo', back: 'undo' | 'redo', hasMove: () => boolean): Command[] {
    function run(): void {
      if (hasMove() && edits[id].at(-1) !== play.position) return play[id]()
      isStepping = true
      store[id]()
      isStepping = false
      edits[id].pop()
      edits[back].push(play.position)
    }
    const original = list.find(id)
    return original ? [{ ...original, enabled: () => hasMove() || edits[id].length > 0, run }] : []
  }

  useCommands([
    ...standIn('undo', 'redo', () => play.canUndo),
    ...standIn('redo', 'undo', () => play.canRedo),
  ])
}
