import { isMirror, type SymmetryName } from '../../puzzle/symmetries'
import { FIELD, setHas } from '../../solver/solutions/records'
import type { Filter } from './query'
import type { OfRow, Rows } from './rows'
import { usesSubset } from './subsets'

/** Whether a row has a placement for which `wanted` holds. */
function hasPlacement({ layout, format }: Rows, wanted: (p: number) => boolean): OfRow<boolean> {
  const isWanted = new Uint8Array(layout.placementCount).map((_, p) => Number(wanted(p)))
  const images = layout.symmetries.map(({ placementImage }) => placementImage)
  return (words, at, g) => {
    const image = images[g]
    const start = at + format.placements
    const end = start + words[at + FIELD.pieceCount]
    for (let i = start; i < end; i++) if (isWanted[image[words[i]]]) return true
    return false
  }
}

function isMeant(under: string, name: SymmetryName): boolean {
  const { id } = name
  return under === 'any' ? id !== 'turn0' : under === 'mirror' ? isMirror(name) : under === id
}

function rowTest(rows: Rows, filter: Filter): OfRow<boolean> {
  const { layout } = rows
  switch (filter.type) {
    case 'score': {
      const read = rows.reader(filter.id)
      const [min, max] = [filter.min ?? 0, filter.max ?? Infinity]
      return (words, at, g, number) => {
        const value = read(words, at, g, number)
        return min <= value && value <= max
      }
    }
    case 'perfect': {
      const { orienter } = rows
      const meant = layout.symmetries.flatMap((each, k) => (isMeant(filter.under, each) ? [k] : []))
      // A solution has the symmetry that does g, then k, then undoes g, when its image under g has k.
      const ofImage = layout.symmetries.map((_, g) => meant.map((k) => orienter.conjugate(k, g)))
      return (words, at, g) =>
        ofImage[g].some((k) => setHas(orienter.setOffsets, words, at + FIELD.stabiliser, k))
    }
    case 'mirrored':
      return (words, at) => words[at + FIELD.mirroredPieces] >= filter.least
    case 'piece': {
      const uses = hasPlacement(rows, (p) => layout.kindOf[p] === filter.kind)
      return filter.used ? uses : (words, at, g) => !uses(words, at, g)
    }
    case 'covers': {
      const cell = layout.cellNumber(filter.cell)
      return hasPlacement(
        rows,
        (p) => layout.kindOf[p] === filter.kind && layout.cellsOf(p).includes(cell),
      )
    }
    case 'subset':
      return usesSubset(rows, filter.subset)
    case 'kept':
      // This filter chooses which records are listed, so each of those passes.
      return () => true
  }
}

/** One test for all these filters. Null if there is none, which spares each row a call. */
export function passesAll(rows: Rows, filters: readonly Filter[]): OfRow<boolean> | null {
  const tests = filters.map((filter) => rowTest(rows, filter))
  if (tests.length < 2) return tests[0] ?? null
  return (words, at, g, number) => {
    for (let i = 0; i < tests.length; i++) if (!tests[i](words, at, g, number)) return false
    return true
  }
}
