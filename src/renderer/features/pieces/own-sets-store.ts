import type { OwnSet } from '@shared/features/editor/own-sets'
import { tightPieces } from '@shared/puzzle/edits/fullest'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'

/** The sets that the user has saved for the document's grid. */
export const useOwnSets = defineStore('own-sets', () => {
  const store = useDocument()
  const notices = useNotices()
  const all = shallowRef<readonly OwnSet[]>([])

  async function save(name: string): Promise<void> {
    const { grid } = store.puzzle
    all.value = await bridge.ownSets.save({ name, grid, pieces: tightPieces(store.puzzle) })
  }

  async function remove({ name, grid }: OwnSet): Promise<void> {
    all.value = await bridge.ownSets.remove({ name, grid })
  }

  void notices.attempt(async () => {
    const { sets, warning } = await bridge.ownSets.list()
    all.value = sets
    if (warning) notices.warn(warning, { lasts: true })
  })

  return {
    sets: computed(() => all.value.filter(({ grid }) => grid === store.puzzle.grid)),
    save,
    remove,
  }
})
