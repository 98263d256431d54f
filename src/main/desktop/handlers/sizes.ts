import { basename } from 'node:path'
import { Readable } from 'node:stream'
import { boxPreset, checkSizeWishes } from '@shared/features/boards/sizes'
import { sizesPicture } from '@shared/features/boards/sizes-picture'
import { sizesCsv } from '@shared/features/boards/sizes-report'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { localSeparator } from '@shared/formats/csv'
import { pixelBounds, placeIn } from '@shared/picture/arrange'
import type { Picture } from '@shared/picture/picture'
import { pictureSvg } from '@shared/picture/svg'
import type { BrowserWindow } from 'electron'
import { findSizes } from '../../features/boards/find-sizes'
import { inAnyScript } from '../../features/export/any-script'
import { writeAtomically } from '../../runtime/files/write-atomically'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'
import { documentsFolder } from '../documents-folder'
import { askWhereToSave } from '../file-dialogs'

const TYPES = [
  { name: 'PNG picture', extension: 'png' },
  { name: 'SVG picture', extension: 'svg' },
  { name: 'PDF picture', extension: 'pdf' },
  { name: 'CSV', extension: 'csv' },
] as const
const SVG_PIXELS = 800
/** In a PDF. Twenty boxes then fit the text of a journal's page. */
const BOX_MILLIMETRES = 7

async function* pictureFile(
  picture: Picture,
  extension: 'png' | 'svg' | 'pdf',
  title: string,
): AsyncGenerator<Uint8Array | string> {
  if (extension === 'svg') {
    const bounds = pixelBounds(picture.bounds, SVG_PIXELS)
    return yield pictureSvg({ bounds, marks: placeIn(picture, bounds) })
  }
  if (extension === 'pdf') {
    const { renderPdf } = await import('../../features/export/pdf')
    const { width, height } = picture.bounds
    const bounds = { x: 0, y: 0, width: width * BOX_MILLIMETRES, height: height * BOX_MILLIMETRES }
    const page = { bounds, marks: placeIn(picture, bounds) }
    return yield* renderPdf(inAnyScript(Readable.from([page])), title)
  }
  const { renderPng } = await import('../../features/export/png')
  for await (const page of inAnyScript(Readable.from([picture])))
    yield renderPng(page, DEFAULT_EXPORT_OPTIONS)
}

export function serveSizes(window: BrowserWindow, pool: Pool): void {
  serve(window, 'sizes', {
    find: ({ puzzle, wishes }, control) => findSizes(puzzle, wishes, pool, control),
    async saveTable({ puzzle, wishes, solvable }) {
      checkSizeWishes(puzzle, wishes)
      const [title, preset, { max }] = [puzzle.title.trim(), boxPreset(puzzle, wishes), wishes]
      const suggestion = { folder: documentsFolder(), name: title ? `${title} sizes` : 'Sizes' }
      const target = await askWhereToSave(window, suggestion, TYPES)
      if (!target) return null
      const { path, extension } = target
      const content =
        extension === 'csv'
          ? sizesCsv(preset, max, { solvable }, localSeparator())
          : pictureFile(sizesPicture(title, preset, max, { solvable }), extension, title)
      await writeAtomically(path, content)
      return basename(path)
    },
  })
}
