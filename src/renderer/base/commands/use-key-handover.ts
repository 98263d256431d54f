import { useEventListener } from '@vueuse/core'

/** Controls that have a use for letters, arrows or Enter, although they are no text fields. */
const GREEDY = 'select, [role=radio], [data-arrow-list] button'
const KEYS_THAT_STAY = /^(Tab|Shift|Control|Alt|Meta)$/

/**
 * A click leaves the focus on a menu, a tab or a list, though the user has finished with it. So the
 * next key goes to the window instead: B takes the brush, and does not pick "Both mirrors". A control
 * that was reached by Tab keeps its keys.
 */
export function useKeyHandover(): void {
  let clicked: HTMLElement | null = null
  const options = { capture: true }

  useEventListener(
    'pointerdown',
    ({ target }) => (clicked = target instanceof Element ? target.closest(GREEDY) : null),
    options,
  )
  useEventListener(
    'focusout',
    ({ target }) => target === clicked && document.hasFocus() && (clicked = null),
    options,
  )
  useEventListener(
    'keydown',
    (event) => {
      const { target, key, ctrlKey, metaKey } = event
      if (!clicked || target !== clicked || KEYS_THAT_STAY.test(key) || ctrlKey || metaKey) return
      // A form or a dialog is filled in from one control to the next, and has no use for the key.
      if (clicked.closest('form, dialog:not(:has([role=application]))')) return
      clicked.blur()
      const receiver = document.querySelector<HTMLElement>('[data-carrying=true]') ?? document.body
      receiver.focus()
      event.stopImmediatePropagation()
      const isUnused = receiver.dispatchEvent(new KeyboardEvent('keydown', event))
      // Esc may still have a dialog to close.
      if (!isUnused || key !== 'Escape') event.preventDefault()
    },
    options,
  )
}
