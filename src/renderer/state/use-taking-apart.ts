import type { GallerySelection, Overview } from '@shared/api/gallery'
import { listsKept } from '@shared/features/gallery/query'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../base/bridge'
import { useNotices } from '../base/controls/notices-store'
import { useOperation } from '../base/use-operation'

/**
 * Has the gallery's solutions taken apart for as long as it asks for their levels. `onProgress` is
 * called when more levels are in. The user can stop the work, and let it go on, by setting the result.
 */
export function useTakingApart(
  selection: Readonly<Ref<GallerySelection | null>>,
  overview: Readonly<Ref<Overview | null>>,
  onProgress: () => void,
): Ref<boolean> {
  const notices = useNotices()
  const { running, start, cancel } = useOperation()
  const isStopped = shallowRef(false)

  async function takeApart(asked: GallerySelection): Promise<void> {
    await start(bridge.gallery.takeApart, asked, onProgress).catch((error: unknown) => {
      isStopped.value = true
      notices.fail(error)
    })
    onProgress()
  }

  watch(
    () => selection.value && `${selection.value.runId} ${listsKept(selection.value.query)}`,
    () => {
      cancel()
      isStopped.value = false
    },
  )
  watch([overview, isStopped], () => {
    const levels = overview.value?.levels
    if (!levels) isStopped.value = false
    if (!levels || !selection.value || isStopped.value) cancel()
    else if (levels.done < levels.total && !running.value) void takeApart(selection.value)
  })

  return isStopped
}
