/**
 * Notes are comment lines that mean something to Polydance, and nothing to Knuth's programs:
 *
 *     | polydance diagram 8x8 Q R{y} F{x}      how to show a solution
 *     | polydance item i0 a-very-long-name     the full name of an item
 *     | polydance colour a é                   the full name of a colour
 */
import type { NamedCover } from '../../cover/problem'
import { LIMITS } from '../../limits'
import { wordsOf } from '../lines'

type Diagram = NonNullable<NamedCover['diagram']>

export interface Notes {
  diagram?: Diagram
  /** Full names, by the short ones that the rest of the file uses. */
  readonly item: Map<string, string>
  readonly colour: Map<string, string>
}

const MOST_ITEM_BYTES = 8

/** Whether Knuth's programs can hold this name. */
export function isShortName(kind: 'item' | 'colour', name: string): boolean {
  if (kind === 'colour') return /^[!-~]$/.test(name)
  return /^[!-~]+$/.test(name) && !/[:|]/.test(name) && name.length <= MOST_ITEM_BYTES
}

/** Adds what a comment line says to `notes`. Any other comment is only a comment. */
export function readNote(comment: string, notes: Notes): void {
  const [bar, program, kind, first, second, ...rest] = wordsOf(comment)
  if (bar !== '|' || program !== 'polydance' || second === undefined) return
  if (kind === 'item' || kind === 'colour') {
    const name = [second, ...rest].join(' ')
    // A short name might be another item's, and two items must never be written alike.
    if (!isShortName(kind, name)) notes[kind].set(first, name)
  } else if (kind === 'diagram' && rest.length > 0) {
    const [columns, rows] = /^\d+x\d+$/.test(first) ? first.split('x').map(Number) : [0, 0]
    if (columns * rows > 0 && columns * rows <= LIMITS.boardCells) {
      notes.diagram = { columns, rows, mark: second, items: rest }
    }
  }
}

export function noteLines({ diagram, item, colour }: Notes): string[] {
  const notes = [
    ...[...item].map(([short, name]) => ['item', short, name]),
    ...[...colour].map(([short, name]) => ['colour', short, name]),
  ]
  if (diagram) {
    notes.unshift(['diagram', `${diagram.columns}x${diagram.rows}`, diagram.mark, ...diagram.items])
  }
  return notes.map((words) => `| polydance ${wordsOf(words.join(' ')).join(' ')}`)
}
