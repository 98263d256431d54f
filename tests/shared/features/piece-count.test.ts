import { hasTellingCounts, pieceCountInWords } from '@shared/features/editor/piece-count'
import { expect, test } from 'vitest'

/** "2 0-1 3-" is two copies of one piece, up to one of another, and three or more of a third. */
const piecesOf = (text) =>
  text.split(' ').map((range) => {
    const [min, max = min] = range.split('-')
    return { count: { min: Number(min), max: max === '' ? null : Number(max) } }
  })

test.each([
  ['2 1 2 1 1', '7', true],
  ['1 1 1', '3', false],
  ['0-1 0-1', 'up to 2', true],
  ['2 1-3', '3–5', true],
  ['2 0-', '2 or more', true],
  ['0-', 'any number', true],
])('the counts %s are %s', (counts, words, areTelling) => {
  expect(pieceCountInWords(piecesOf(counts))).toBe(words)
  expect(hasTellingCounts(piecesOf(counts))).toBe(areTelling)
})

test('a figure that leaves pieces out has so many of its set', () => {
  expect(pieceCountInWords(piecesOf('1 0 1'), piecesOf('1 2 1'))).toBe('2 of 4')
  expect(pieceCountInWords(piecesOf('4'), piecesOf('0-'))).toBe('4')
  expect(hasTellingCounts(piecesOf('1 0 1'))).toBe(false)
})
