import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, ref, watch } from 'vue'
import { useDocument } from './document-store'

/** Edits for a form that shows a refusal in place. `tryEdit` tells whether the edit was made. */
export function useEdit(): {
  refusal: Ref<string>
  tryEdit: (change: (puzzle: Puzzle) => Puzzle) => boolean
} {
  const store = useDocument()
  const refusal = ref('')

  watch(
    () => store.puzzle,
    () => (refusal.value = ''),
    { flush: 'sync' },
  )

  function tryEdit(change: (puzzle: Puzzle) => Puzzle): boolean {
    try {
      store.edit(change)
      refusal.value = ''
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      refusal.value = error.message
    }
    return refusal.value === ''
  }

  return { refusal, tryEdit }
}
