import { pieceColours } from '@shared/picture/colours'
import type { Picture } from '@shared/picture/picture'
import { pieceThumbnail, thumbnailFrame } from '@shared/picture/piece-thumbnail'
import { viewOf } from '@shared/picture/view'
import { kindsOf } from '@shared/puzzle/kinds'
import { computed, type Ref } from 'vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useGallery } from '../../state/gallery-store'

/** In pixels. */
const LARGEST_CELL = 11

export interface KindPicture {
  readonly picture: Picture
  /** In pixels. */
  readonly width: number
  /** The most copies that a solution may use. */
  readonly max: number
}

/** Each kind of piece in the gallery's puzzle, at one scale, and at most `height` pixels high. */
export function useKindPictures(height: number): Readonly<Ref<KindPicture[]>> {
  const [gallery, style] = [useGallery(), usePictureStyle()]
  return computed(() => {
    const { puzzle } = gallery
    const { grid, turned, pieces } = puzzle
    const [view, colours] = [viewOf({ grid, turned }), pieceColours(puzzle)]
    const frame = { ...thumbnailFrame(view, pieces), width: 0 }
    return kindsOf(puzzle).map(({ entries: [entry], max }) => {
      const picture = pieceThumbnail(view, pieces[entry], colours[entry], style.value, frame)
      const scale = Math.min(LARGEST_CELL, height / picture.bounds.height)
      return { picture: emboldened(picture), width: picture.bounds.width * scale, max }
    })
  })
}
