import {
  BASELINE_DROP,
  BOLD_STROKE,
  printable,
  SHARE_BEFORE_ANCHOR,
} from '@shared/picture/lettering'
import type { ImageMark, PathMark, Picture, TextMark } from '@shared/picture/picture'
import PDFDocument from 'pdfkit'
import { FONT } from './font'
import { withImageBytes } from './image-bytes'

const POINTS_PER_MM = 72 / 25.4

function drawText(pdf: PDFKit.PDFDocument, mark: TextMark): void {
  const { text, at, size, fill, align, bold } = mark
  pdf.fontSize(size).fillColor(fill)
  if (bold) pdf.strokeColor(fill).lineWidth(BOLD_STROKE * size)
  const x = at.x - pdf.widthOfString(text) * SHARE_BEFORE_ANCHOR[align]
  pdf.text(text, x, at.y + BASELINE_DROP * size, {
    lineBreak: false,
    baseline: 'alphabetic',
    fill: true,
    stroke: bold,
  })
}

function drawImage(pdf: PDFKit.PDFDocument, { url, box }: ImageMark): void {
  const fit: [number, number] = [box.width, box.height]
  withImageBytes(url, (bytes) =>
    pdf.image(bytes, box.x, box.y, { fit, align: 'center', valign: 'center' }),
  )
}

function drawPath(pdf: PDFKit.PDFDocument, mark: PathMark): void {
  const { path, fill, stroke, strokeWidth = 1, dash, opacity } = mark
  pdf.save().lineWidth(strokeWidth)
  if (opacity !== undefined) pdf.opacity(opacity)
  if (dash) pdf.dash(dash[0], { space: dash[1] })
  // PDF allows nothing between a path and its painting, so the colours come first.
  if (fill) pdf.fillColor(fill)
  if (stroke) pdf.strokeColor(stroke)
  pdf.path(path)
  if (fill && stroke) pdf.fillAndStroke('even-odd')
  else if (fill) pdf.fill(mark.overlaps ? 'nonzero' : 'even-odd')
  else pdf.stroke()
  pdf.restore()
}

/** A vector PDF of pages that are measured in millimetres. Each is let go once it is written. */
export async function* renderPdf(
  pages: AsyncIterable<Picture>,
  title: string,
): AsyncGenerator<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // Otherwise pdfkit loads Helvetica from its own folder, which a bundle does not have.
    font: '',
    // The cache would keep every word, and each caption has a number of its own.
    fontLayoutCache: false,
    info: { Title: printable(title), Creator: 'Polydance' },
  })
  pdf.font(FONT)
  for await (const { bounds, marks } of pages) {
    const finished: PDFKit.PDFPage | null = pdf.page
    pdf.addPage({ size: [bounds.width * POINTS_PER_MM, bounds.height * POINTS_PER_MM], margin: 0 })
    // pdfkit holds on to each page's dictionary, but from now on needs only its number.
    if (finished) Object.assign(finished.dictionary, { data: {} })
    pdf.scale(POINTS_PER_MM).lineCap('round').lineJoin('round')
    for (const mark of marks) {
      if (mark.type === 'text') drawText(pdf, mark)
      else if (mark.type === 'image') drawImage(pdf, mark)
      else drawPath(pdf, mark)
    }
    for (let bytes = pdf.read(); bytes; bytes = pdf.read()) yield bytes as Buffer
  }
  pdf.end()
  yield* pdf as AsyncIterable<Buffer>
}
