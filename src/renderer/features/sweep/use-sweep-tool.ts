import { CalendarDays } from '@lucide/vue'
import { groupBrush } from '@shared/features/sweep/groups'
import { useDocument } from '../../state/document-store'
import { useEditor } from '../editor/editor-store'
import type { EditorTool } from '../editor/editor-tools'
import { useSweep } from './sweep-store'

/** The tool that marks a sweep's cells. While there are counts, it picks on their map instead. */
export function useSweepTool(): EditorTool {
  const store = useDocument()
  const editor = useEditor()
  const sweep = useSweep()

  return {
    id: 'sweep',
    label: 'Sweep cells',
    word: 'Sweep',
    purpose: 'Mark cells of which one stays open',
    isNeededBy: (puzzle) => puzzle.sweep.length > 0,
    key: 'W',
    icon: CalendarDays,
    begin: (scene, at) => groupBrush(sweep.group)(scene, at),
    tip: 'Drag over the cells of which one is to stay open. A drag from a marked cell unmarks.',
    tipForNow() {
      if (!sweep.swept) return undefined

      const which = store.puzzle.sweep.length > 1 ? 'a cell of each group' : 'a cell'
      return `Click ${which} to choose that variant.`
    },
    intercept(at) {
      if (!sweep.swept) return false
      sweep.pick(editor.view.grid.cellAt(at))
      return true
    },
  }
}
