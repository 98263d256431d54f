import { writeTypedBoard } from '@shared/formats/typed/write'
import { counted } from '@shared/wording'
import { useEventListener } from '@vueuse/core'
import { isTextField } from '../../base/commands/keys'
import { useNotices } from '../../base/controls/notices-store'
import { isDialogOpen } from '../../base/controls/open-dialogs'
import { useDocument } from '../../state/document-store'
import { useEditor } from './editor-store'

/** Copy gives the selected cells as a typed board, unless some text is selected. */
export function useCopyCells(): void {
  const store = useDocument()
  const editor = useEditor()
  const notices = useNotices()

  useEventListener(document, 'copy', (event) => {
    const isForText = isTextField(document.activeElement) || String(getSelection()) !== ''
    if (isForText || isDialogOpen() || editor.selection.length === 0) return
    event.preventDefault()
    void notices.attempt(() => {
      const { grid, board } = store.puzzle
      const text = writeTypedBoard(grid, editor.selection, board.optional)
      event.clipboardData?.setData('text/plain', text)
      notices.tell(`Copied ${counted(editor.selection.length, 'cell')} as text`)
    })
  })
}
