// The window's real stores, joined to the real `DocumentFiles` by the real preload, in one process.
// A test that uses them first mocks `electron` with fake-electron.ts.

import { join } from 'node:path'
import { serve } from '@main/desktop/bridge'
import { DocumentFiles } from '@main/desktop/document-files'
import { draftFile } from '@main/desktop/draft'
import { RecentFiles } from '@main/desktop/recent-files'
import { Settings } from '@main/desktop/settings'
import { PAGE_URL } from '@main/desktop/page'
import { examples } from '@main/features/examples'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { vi } from 'vitest'
import { effectScope, nextTick } from 'vue'
// After Vue, which would take the page's globals for a real DOM, and before the stores, which need them.
import '@main/preload'
import { useNotices } from '../../src/renderer/base/controls/notices-store'
import { useRestoredDocument } from '../../src/renderer/features/document/use-restored-document'
import { useDocument } from '../../src/renderer/state/document-store'
import { useFiles } from '../../src/renderer/state/files-store'
import { useQuestion } from '../../src/renderer/state/question-store'
import { newWindow, requests } from './fake-electron'

/** Starts the app with its user data in `folder`, perhaps on a file. */
export async function startStores(folder: string, file?: string) {
  const userData = join(folder, 'user-data')
  const [window, settings] = [newWindow(PAGE_URL), new Settings(userData)]
  const disk = new DocumentFiles(window, new RecentFiles(settings), draftFile(userData))
  serve(window, 'examples', { list: examples })
  serve(window, 'search', { find: () => null })
  if (file) await disk.offer(file)

  const [pinia, scope] = [createPinia(), effectScope()]
  setActivePinia(pinia)
  scope.run(useRestoredDocument)

  /** Waits until nothing more happens without the user. */
  async function settle() {
    do {
      await Promise.allSettled(requests)
      await vi.dynamicImportSettled()
      await nextTick()
      await new Promise(setImmediate)
    } while (requests.size > 0)
  }

  await settle()
  return {
    store: useDocument(),
    files: useFiles(),
    questions: useQuestion(),
    notices: useNotices(),
    scope,
    settle,
    /** As Open Recent or a double click does. */
    offer: (path: string) => disk.offer(path).then(settle),
    async answer(given) {
      useQuestion().answer(given)
      await settle()
    },
    async quit() {
      scope.stop()
      disposePinia(pinia)
      await settings.file.flushed()
    },
  }
}
