import { gridMarks } from '@shared/picture/guides'
import { boxCorners, polygonPath } from '@shared/picture/path'
import type { Box, Mark, Picture } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import type { View } from '@shared/picture/view'
import { computed, type Ref, shallowRef } from 'vue'
import { sameData } from '../../base/same-data'
import { usePictureStyle } from '../../base/stage/use-picture-style'

/** At fewer pixels to a cell the lines would blur into a grey. */
const SMALLEST_SCALE = 12
/** Lines are made for a box rounded outward to this many units, so that a short pan reuses them. */
const BLOCK = 4

/** The picture of the empty grid behind a drawing. Tell `look` what is in sight. */
export function useGridLines(view: () => View): {
  lines: Readonly<Ref<Picture | null>>
  look: (visible: Box, scale: number) => void
} {
  const style = usePictureStyle()
  const covered = shallowRef<Box | null>(null)

  function look({ x, y, width, height }: Box, scale: number): void {
    const start = (at: number): number => Math.floor((at - 1) / BLOCK) * BLOCK
    const length = (span: number): number => Math.ceil((span + 2) / BLOCK + 1) * BLOCK
    const box = { x: start(x), y: start(y), width: length(width), height: length(height) }
    if (scale < SMALLEST_SCALE) covered.value = null
    else if (!sameData(box, covered.value)) covered.value = box
  }

  const lines = computed(() => {
    const bounds = covered.value
    const drawn = { grid: view().grid.name, turned: view().turned }
    const inks = inksOf(style.value)
    const panels = view().grid.layers?.panels.map((panel) => polygonPath(boxCorners(panel))) ?? []
    const frames: Mark = {
      type: 'path',
      path: panels.join(''),
      stroke: inks.cellLine,
      strokeWidth: 0.03,
    }
    return bounds && { bounds, marks: [...gridMarks(drawn, bounds, inks, view()), frames] }
  })
  return { lines, look }
}
