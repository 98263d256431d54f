import { checkFigure, checkSet } from '../../formats/book-file'
import type { Book } from '../../puzzle/books/book'

/**
 * Refuses an edit of a valid book whose result would be refused as a file. Only what changed is
 * checked: the 4,655 decominoes take half a second, too long for every stroke.
 */
export function checkEdit(before: Book, after: Book): void {
  if (after.pieces !== before.pieces || after.grid !== before.grid) checkSet(after)
  const checked = new Set(before.figures)
  for (const figure of after.figures) if (!checked.has(figure)) checkFigure(after, figure)
}
