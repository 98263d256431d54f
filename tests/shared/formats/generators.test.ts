import { type CoverProblem, itemsOf, optionCount } from '@shared/cover/problem'
import { coverSolutionLines } from '@shared/formats/cover-solution'
import { queensCover } from '@shared/formats/generators/queens'
import { readWordList, wordSquaresCover } from '@shared/formats/generators/word-squares'
import { writeKnuthText } from '@shared/formats/knuth/write'
import { describe, expect, it } from 'vitest'
import { fixture, readCover } from '../../support/reading'

/** Covers the primary items once each, from the left. `used` holds each used item's colour. */
function bruteForce(problem: CoverProblem, used = new Map<number, number>()): number[][] {
  const item = problem.bounds.findIndex((_, each) => !used.has(each))
  if (item < 0) return [[]]
  return Array.from({ length: optionCount(problem) }).flatMap((_, option) => {
    const items = itemsOf(problem, option)
    if (!items.includes(item)) return []
    const uses = [...items].map(
      (each, k) => [each, problem.colours?.[problem.starts[option] + k] ?? 0] as const,
    )
    if (uses.some(([each, colour]) => used.has(each) && (!colour || used.get(each) !== colour)))
      return []
    return bruteForce(problem, new Map([...used, ...uses])).map((rest) => [option, ...rest])
  })
}

async function diagramsOf(text: string) {
  const cover = await readCover(text)
  return bruteForce(cover.problem).map((options) => coverSolutionLines(cover, options))
}

describe('queens', () => {
  it.each([false, true])('1 to 7 stand in the known numbers of ways (ranks only: %s)', (ranks) => {
    const counts = [1, 2, 3, 4, 5, 6, 7].map(
      (n) => bruteForce(queensCover(n, ranks).problem).length,
    )
    expect(counts).toEqual([1, 0, 0, 2, 10, 4, 40])
  })

  it('have their items in organ-pipe order, without the diagonals of one square', () => {
    const diagonals = 'A1 B1 A2 B2 A3 B3 A4 B4 A5 B5'
    expect(writeKnuthText(queensCover(4, false))).toContain(
      `\nR2 F2 R1 F1 R3 F3 R0 F0 | ${diagonals}\nR0 F0 B3\nR0 F1 A1 B4\n`,
    )
    expect(writeKnuthText(queensCover(4, true))).toContain(
      `\nR2 R1 R3 R0 | F2 F1 F3 F0 ${diagonals}\n`,
    )
  })

  it('print as a board after going through a file', async () => {
    expect(await diagramsOf(writeKnuthText(queensCover(4, false)))).toContainEqual([
      '. Q . .',
      '. . . Q',
      'Q . . .',
      '. . Q .',
    ])
  })
})

describe('word squares', () => {
  it("made of the paper's words are its five", { tags: ['long'] }, async () => {
    const { words } = readWordList(fixture('words.txt'))
    const squares = await diagramsOf(writeKnuthText(wordSquaresCover(words)))
    expect(squares).toHaveLength(5)
    for (const square of squares) {
      const rows = square.map((row) => row.split(' '))
      const across = rows.map((row) => row.join(''))
      const down = rows.map((_, x) => rows.map((row) => row[x]).join(''))
      const rising = rows.map((_, x) => rows[2 - x][x]).join('')
      const falling = rows.map((row, y) => row[y]).join('')
      expect(words).toEqual(expect.arrayContaining([...across, ...down, rising, falling]))
    }
  })

  it('keep their accents through a file', async () => {
    const cover = wordSquaresCover(['éb', 'cd', 'éc', 'bd', 'éd', 'cb', 'long'], 2)
    expect(await diagramsOf(writeKnuthText(cover))).toEqual([['é b', 'c d']])
  })

  it('take each word once, whatever its case, and skip what is no word', () => {
    expect(readWordList("Aid\naid, BAY\n\nit's")).toEqual({
      words: ['aid', 'bay'],
      warnings: ['skipped 1 entry with characters other than letters'],
    })
  })

  it('need a size that some word has', () => {
    expect(() => wordSquaresCover(['at', 'aid'])).toThrow(/choose a size with --size/)
    expect(() => wordSquaresCover(['at', 'aid'], 4)).toThrow(/no word of 4 letters/)
  })
})
