// A text field hands its text to the document on Enter or on losing the focus. Until then Undo takes
// back typing. After that it takes back the edit, or the field and the document would disagree.

import { useEventListener } from '@vueuse/core'

interface Typing {
  /** The field's text before the typing began. */
  readonly before: string
  /** Its text after the last keystroke. */
  after: string
  wasUndone: boolean
}

/** In the field that has the focus, since that field last handed its text over. */
let typing: Typing | undefined

const textOf = (field: EventTarget | null): string => (field as HTMLInputElement).value

export function useTypingRecord(): void {
  const options = { capture: true }
  useEventListener(
    'beforeinput',
    ({ target }) => {
      const text = textOf(target)
      if (typing?.after !== text) typing = { before: text, after: text, wasUndone: false }
    },
    options,
  )
  useEventListener(
    'input',
    (event) => {
      if (!typing) return
      typing.after = textOf(event.target)
      typing.wasUndone = (event as InputEvent).inputType === 'historyUndo'
    },
    options,
  )
  useEventListener(['change', 'focusout'], () => (typing = undefined), options)
}

/** Whether the field that has the focus has typing of its own to undo, or to redo. */
export function hasTypingTo(step: 'undo' | 'redo'): boolean {
  if (!typing || typing.after !== textOf(document.activeElement)) return false
  return typing.after !== typing.before || (step === 'redo' && typing.wasUndone)
}
