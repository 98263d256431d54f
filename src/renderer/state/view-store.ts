import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useDocument } from './document-store'

const FIRST_VIEW = 'design'
/** It fills the window in a view's place, so Solve and the status stay within reach. */
const WELCOME = 'welcome'

/** Which view is shown. It knows views by id alone, so that the views themselves can import it. */
export const useView = defineStore('view', () => {
  const store = useDocument()
  const current = ref(FIRST_VIEW)
  /** Whether the right panel fills the window. */
  const wide = ref(false)
  /** Whether the welcome came by itself. */
  const isFirstStart = ref(false)
  let beforeWelcome = FIRST_VIEW

  function show(id: string): void {
    if (id !== current.value) wide.value = false
    current.value = id
  }

  function welcome({ atFirstStart = false } = {}): void {
    beforeWelcome = current.value
    isFirstStart.value = atFirstStart
    show(WELCOME)
  }

  function leaveWelcome(): void {
    if (current.value === WELCOME) show(beforeWelcome)
  }

  // No edit is made out of sight.
  watch(() => store.book, leaveWelcome, { flush: 'sync' })
  watch(
    () => store.opened,
    () => show(FIRST_VIEW),
    { flush: 'sync' },
  )

  const isWelcome = computed(() => current.value === WELCOME)
  return { current, wide, isWelcome, isFirstStart, show, welcome, leaveWelcome }
})
