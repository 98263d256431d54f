import { Pin } from '@lucide/vue'
import { traceTool } from '@shared/features/tracing/trace-tool'
import { solutionPicture } from '@shared/picture/solution-picture'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useVariant } from '../../state/variant-store'
import { useEditor } from '../editor/editor-store'
import type { EditorTool } from '../editor/editor-tools'
import { useAnswer } from './answer-store'
import { TRACE_ID, useTracing } from './tracing-store'

export function useTraceTool(): EditorTool {
  const [variant, tracing, answer] = [useVariant(), useTracing(), useAnswer()]
  const style = usePictureStyle()
  const editor = useEditor()
  const pieces = (): PlacedPiece[] => [
    ...variant.puzzle.placed,
    ...(answer.finding?.type === 'whole' ? answer.finding.rest : []),
  ]

  return {
    id: TRACE_ID,
    label: 'Trace to pin',
    word: 'Trace',
    purpose: 'Pin the pieces that you have laid',
    isUsual: true,
    ignoresSymmetry: true,
    isNeededBy: ({ placed }) => placed.length > 0,
    key: 'T',
    otherKeys: ['U'],
    icon: Pin,
    begin: traceTool((cells, erasing) => {
      answer.forget()
      tracing.stroke(cells, erasing)
    }),
    tip: 'Drag over a piece to pin it. A click lifts it.',
    // A trace has no need of Shift, which the usual tip offers on a grid with units.
    tipForNow: () => editor.view.grid.units && 'Drag round inside a piece. A click lifts it.',
    pieces,
    picture: () => solutionPicture(variant.puzzle, pieces(), style.value, undefined, editor.view),
  }
}
