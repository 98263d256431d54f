import { Puzzle as PieceIcon, Scissors } from '@lucide/vue'
import { cuttingPicture } from '@shared/features/editor/cutting/cutting-marks'
import { knife, regionBrush } from '@shared/features/editor/cutting/cutting-tools'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { coloursMatch, Occupancy } from '@shared/puzzle/rules'
import { computed, watch } from 'vue'
import { usePictureStyle } from '../../../base/stage/use-picture-style'
import { useDocument } from '../../../state/document-store'
import { useEditor } from '../../editor/editor-store'
import { EDITOR_TOOLS, type EditorTool, tipFor } from '../../editor/editor-tools'
import { BRUSH_ID, useCutting } from './cutting-store'

const BRUSH_TIP =
  'Drag over the cells of a piece. Drag out of a piece to extend it. The right button clears.'
const KNIFE_TIP = 'Drag between cells to cut. With the right button, the knife joins them again.'

/** In a solid the knife makes only prisms, so there the brush is offered first. */
const isSolid = ({ grid }: Puzzle): boolean => !!gridNamed(grid).isSolid

/** The two tools that cut the board into pieces. The cutting shows while one of them is chosen. */
export function useCuttingTools(): EditorTool[] {
  const [store, state] = [useDocument(), useCutting()]
  const style = usePictureStyle()

  /** On a grid of sticks, regions can cross, which pieces may not. */
  const hasCrossing = computed(() => {
    const room = new Occupancy(store.puzzle)
    for (const placed of state.laid) {
      if (coloursMatch(store.puzzle, placed) && room.misfit(placed)) return true
      room.add(placed)
    }
    return false
  })

  function tipBeside(usual: string): string | undefined {
    const { board } = store.puzzle
    if (boardCells(board).length === 0) return 'Draw a board first, then cut it into pieces.'
    if (hasCrossing.value)
      return 'Two of these pieces cross, so they cannot lie like this in a solution.'
    const whose = store.book.figures.length > 1 ? 'the pieces of every figure' : 'the pieces'
    return state.uncut > 0
      ? `A stroke replaces ${whose} with those cut on the board. ${usual}`
      : undefined
  }

  const tools: EditorTool[] = [
    {
      id: BRUSH_ID,
      label: 'Brush the board into pieces',
      word: 'Pieces',
      purpose: 'Brush the board into pieces',
      isNeededBy: (puzzle) => !!puzzle.cutting || (puzzle.pieces.length === 0 && isSolid(puzzle)),
      key: 'P',
      icon: PieceIcon,
      begin: regionBrush(state.recut),
      tip: BRUSH_TIP,
      tipInLayers:
        'Drag over the cells of a piece. Drag out of a piece to extend it, also into another layer.',
    },
    {
      id: 'knife',
      label: 'Cut the board into pieces',
      word: 'Cut',
      purpose: 'Cut the board into pieces',
      isUsual: true,
      isNeededBy: (puzzle) => !!puzzle.cutting || (puzzle.pieces.length === 0 && !isSolid(puzzle)),
      key: 'K',
      icon: Scissors,
      begin: knife(state.recut),
      tip: KNIFE_TIP,
      tipInLayers:
        'The knife cuts down through all layers, or between two if you drag across. For other shapes, use Pieces.',
    },
  ]
  // A stroke on another figure would replace the pieces of the whole book, so the tool is put down.
  const editor = useEditor()
  watch(
    () => store.shown,
    () => tools.some(({ id }) => id === editor.toolId) && (editor.toolId = EDITOR_TOOLS[0].id),
  )
  return tools.map((tool) => ({
    ...tool,
    tipForNow: () => tipBeside(tipFor(tool, editor.view.grid)),
    pieces: () => state.laid,
    picture: () => cuttingPicture(store.puzzle, state.cutting, style.value, editor.view),
  }))
}
