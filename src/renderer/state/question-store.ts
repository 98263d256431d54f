import type { Reading } from '@shared/formats/read'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

type Question =
  | { readonly type: 'discard' }
  | { readonly type: 'overwrite' }
  | { readonly type: 'grid' }
  /** A first cut would replace so many pieces. `traced` names the piece that the stroke is. */
  | { readonly type: 'cut'; readonly pieces: number; readonly traced?: string }
  | { readonly type: 'problem'; readonly label: string; readonly choices: readonly string[] }
  | { readonly type: 'reading'; readonly label: string; readonly readings: readonly Reading[] }

/** A problem or a reading is chosen by its number, from 1. Null is Cancel. */
type Answer = 'save' | 'discard' | 'overwrite' | 'save-as' | 'all' | 'pin' | number | null

/** The question that the user has to answer before opening, saving or a drastic edit goes on. */
export const useQuestion = defineStore('question', () => {
  const question = shallowRef<Question | null>(null)
  let resolve: ((answer: Answer) => void) | undefined

  function answer(given: Answer): void {
    question.value = null
    resolve?.(given)
  }

  /** Cancels any question that is still open. */
  function ask(next: Question): Promise<Answer> {
    answer(null)
    question.value = next
    return new Promise((answered) => (resolve = answered))
  }

  return { question, ask, answer }
})
