import { FROM_A_CORNER } from '@shared/picture/solid/camera'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { useDocument } from '../../state/document-store'

export type SolidMode = 'whole' | 'layers' | 'moves'

/** How the Solutions view shows a solid. It lasts from one solution to the next. */
export const useSolidView = defineStore('solid-view', () => {
  const store = useDocument()
  const mode = shallowRef<SolidMode>('whole')
  const angle = shallowRef(FROM_A_CORNER)
  /** How far the whole is pulled apart, from 0 to 1. */
  const apart = shallowRef(0)

  watch(
    () => store.opened,
    () => {
      mode.value = 'whole'
      angle.value = FROM_A_CORNER
      apart.value = 0
    },
  )

  return { mode, angle, apart }
})
