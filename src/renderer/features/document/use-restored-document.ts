import { type Ref, ref, watchEffect } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'
import { useFiles } from '../../state/files-store'
import { useView } from '../../state/view-store'

const FIRST_EXAMPLE = 'scott'

/**
 * Brings back the last document, opens any file that the app was started with, and from then on
 * keeps the draft and the window's title up to date. Turns true when there is a document to show.
 */
export function useRestoredDocument(): Ref<boolean> {
  const store = useDocument()
  const files = useFiles()
  const views = useView()
  const { attempt, warn, fail } = useNotices()
  const restored = ref(false)

  async function openFirstExample(): Promise<void> {
    const first = (await bridge.examples.list()).find(({ name }) => name === FIRST_EXAMPLE)
    if (first) await files.openBook(first.book)
  }

  async function restore(): Promise<void> {
    const { last, offer, warnings } = await bridge.document.start()
    if (last) await attempt(() => files.open(last))
    else await openFirstExample()
    if (offer) await attempt(() => files.open(offer))
    else if (!last) views.welcome({ atFirstStart: true })
    // Last, because opening a document clears the notices.
    for (const warning of warnings) warn(warning, { lasts: true })
  }

  bridge.document.onOffer((offer) => void attempt(() => files.open(offer)))
  bridge.document.onFailure((sentence) => fail(sentence, { lasts: true }))
  void attempt(restore).then(() => (restored.value = true))

  watchEffect(() => {
    if (!restored.value) return
    const { draft } = files
    document.title = `${store.dirty ? '• ' : ''}${store.name} — Polydance`
    void attempt(() => bridge.document.keepDraft(draft))
  })

  return restored
}
