// The first click of a double click may remove its button, or close a dialog. The second click then
// lands on whatever has come under the pointer: the next card's bin, "Delete for good", the board.

import { useEventListener } from '@vueuse/core'

/** The button or menu item that the first click pressed, if it pressed one. */
let firstButton: Element | null = null

function buttonAt({ target }: MouseEvent): Element | null {
  return target instanceof Element ? target.closest('button, [role^=menuitem]') : null
}

/** Whether this is a repeat of a click on a button that is no longer under the pointer. */
export function isStrayClick(event: MouseEvent): boolean {
  return event.detail > 1 && firstButton !== null && buttonAt(event) !== firstButton
}

/** Keeps stray clicks from every control in the window. */
export function useDoubleClickGuard(): void {
  useEventListener(
    ['mousedown', 'click', 'dblclick'],
    (event) => {
      if (event.type === 'mousedown' && event.detail === 1) firstButton = buttonAt(event)
      if (!isStrayClick(event)) return
      event.preventDefault()
      // A stage has begun a stroke by the time of `mousedown`, and needs the event to cancel it.
      if (event.type !== 'mousedown') event.stopImmediatePropagation()
    },
    { capture: true },
  )
}
