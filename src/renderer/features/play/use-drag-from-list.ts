import type { Hand } from '@shared/features/play/holding'
import { copiesLeft } from '@shared/features/play/position'
import type { Tray } from '@shared/features/play/tray'
import { fromDrawn } from '@shared/picture/view'
import { useEventListener } from '@vueuse/core'
import { useNotices } from '../../base/controls/notices-store'
import { onPieceDragged } from '../../state/piece-drag-store'
import { usePlay } from './play-store'

/** Puts a piece that is dragged out of the list in the hand. Returns what to call on a release. */
export function useDragFromList(hand: Hand, tray: () => Tray): () => void {
  const [play, notices] = [usePlay(), useNotices()]
  let dragging = false

  onPieceDragged(({ name, cells }) => {
    const entry = play.puzzle.pieces.findIndex((piece) => piece.name === name)
    const slot = tray().slots.find((each) => each.entry === entry)
    if (!slot || copiesLeft(play.puzzle, play.position)[entry].max === 0) {
      return notices.tell(`No copy of ${name} is left to lay.`)
    }
    // Until the pointer reaches the stage, the piece waits at its place in the tray.
    const { x, y, width, height } = slot.box
    hand.pointer = fromDrawn({ x: x + width / 2, y: y + height / 2 }, play.puzzle.turned)
    hand.take(entry, hand.grid.isSolid ? slot.cells : cells)
    dragging = true
  })

  function end(action: () => void): void {
    if (dragging) action()
    dragging = false
  }

  // The stage hears of a release first, so these come into play only beside it.
  useEventListener(['pointerup', 'pointercancel'], () => end(() => hand.letGo()))
  return () => end(() => hand.drop())
}
