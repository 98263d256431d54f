import { seededRandom } from '@shared/cover/random'
import { cellKey, layerOf, orientations, slide, transformShape } from '@shared/puzzle/grids/cells'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { kindsOf } from '@shared/puzzle/kinds'
import { emptyPuzzle } from '@shared/puzzle/puzzle'

const unique = (cells) => [...new Map(cells.map((cell) => [cellKey(cell), cell])).values()]

/** The images of a cell under the group that some isometries make, each followed by a slide. */
function orbitOf(grid, moves, cell) {
  let orbit = [cell]
  for (let size = 0; size < orbit.length && orbit.length <= 12;) {
    size = orbit.length
    const images = moves.flatMap(([isometry, dx, dy]) =>
      orbit.map((each) => slide(grid.transform(each, isometry), dx, dy)),
    )
    orbit = unique([...orbit, ...images])
  }
  return orbit
}

/** A board that is symmetric more often than not, as a list of orbits. */
function randomOrbits(grid, random, size) {
  const pick = (list) => list[random(list.length)]
  for (;;) {
    const moves = Array.from({ length: random(3) + random(2) }, () => [
      pick(grid.isometries),
      random(4) === 0 ? 1 : 0,
      random(4) === 0 ? 1 : 0,
    ])
    const orbits = [orbitOf(grid, moves, pick(grid.cellsAt(0, 0)))]
    while (orbits.flat().length < size) {
      const taken = new Set(orbits.flat().map(cellKey))
      const around = orbits.flat().flatMap((cell) => grid.neighbours(cell))
      orbits.push(orbitOf(grid, moves, pick(around.filter((cell) => !taken.has(cellKey(cell))))))
    }
    // Moves with no common centre never close into an orbit.
    if (orbits.every((orbit) => orbit.length <= 12) && orbits.flat().length <= size + 3)
      return orbits
  }
}

/** Cuts the cells into small pieces, so that the puzzle tends to have a solution. */
function randomTiling(grid, random, cells, smallest = 2) {
  const left = new Map(cells.map((cell) => [cellKey(cell), cell]))
  const tiles = []
  for (const [key, first] of left) {
    const tile = [first]
    left.delete(key)
    for (let size = smallest + random(3); tile.length < size;) {
      const near =
        random(12) === 0 ? [...left.values()] : tile.flatMap((each) => grid.neighbours(each))
      const free = near.filter((cell) => left.has(cellKey(cell)))
      if (free.length === 0) break
      tile.push(free[random(free.length)])
      left.delete(cellKey(tile.at(-1)))
    }
    tiles.push(tile)
  }
  return tiles
}

/**
 * A small valid puzzle, the same for the same seed. They mix symmetric boards, optional cells,
 * ranges, every kind of moves, mirror twins, repeated entries, disconnected pieces and pins.
 */
export function randomPuzzle(gridName, seed, size = 12) {
  const grid = gridNamed(gridName)
  const random = seededRandom(seed)
  // A solid's pieces lie in many more ways, so its boards are smaller.
  const orbits = randomOrbits(grid, random, size - random(5) - (grid.isSolid ? 2 : 0))
  const optionalShare = [0, 0, 0, 3, 3, 10][random(6)]
  const isOptional = orbits.map(() => random(10) < optionalShare)
  const cellsThat = (optional) => orbits.filter((_, i) => isOptional[i] === optional).flat()
  const board = { cells: cellsThat(false), optional: cellsThat(true) }
  const tiles = randomTiling(grid, random, [
    ...board.cells,
    ...board.optional.filter(() => random(3)),
  ])

  const usualMoves = ['free', 'free', 'rotate', 'rotate', 'fixed'][random(5)]
  const looseness = random(3)
  const randomCount = (min) =>
    random(3) >= looseness
      ? { min, max: min }
      : [
          { min: 0, max: 1 },
          { min: 0, max: 2 },
          { min, max: 2 },
          { min: random(2), max: null },
        ][random(4)]
  const pieces = []
  const add = (cells, moves, count) => {
    const piece = { name: `P${pieces.length}`, cells, moves, count }
    try {
      kindsOf({ grid: gridName, pieces: [...pieces, piece] })
      pieces.push(piece)
    } catch {
      // It shares only some orientations with another, which is not a valid puzzle.
    }
  }
  for (const tile of tiles) {
    const count = randomCount(1)
    add(tile, random(10) === 0 ? 'free' : usualMoves, count)
    if (usualMoves === 'rotate' && random(2)) {
      const twin = transformShape(grid, tile, grid.isometries.at(-1))
      add(twin, 'rotate', count.min === 0 ? count : { min: 0, max: 1 + random(2) })
    }
  }

  const onBoard = new Set(orbits.flat().map(cellKey))
  const placed = Array.from(
    { length: pieces.length > 0 ? [0, 0, 0, 1, 1, 2][random(6)] : 0 },
    () => {
      const { name, cells, moves } = pieces[random(pieces.length)]
      const fits = [...orientations(grid, cells, moves).values()]
        .flatMap((shape) =>
          orbits
            .flat()
            .map((at) => shape.map((cell) => slide(cell, at[0], at[1], layerOf(grid, at)))),
        )
        .filter((each) => each.every((cell) => onBoard.has(cellKey(cell))))
      return {
        piece: name,
        cells:
          random(2) && onBoard.has(cellKey(cells[0])) && tiles.includes(cells)
            ? cells
            : fits[random(fits.length)],
      }
    },
  ).filter(({ cells }) => cells)
  return { ...emptyPuzzle(gridName), board, pieces, placed, turned: random(4) === 0 }
}

/**
 * A large set with few solutions: a strip and its image under a half turn, cut alike into over 20
 * pieces that only slide.
 */
export function cutStrips(gridName, seed) {
  const grid = gridNamed(gridName)
  const halfTurn = grid.isometries.find(({ degrees, mirrored }) => degrees === 180 && !mirrored)
  const turned = (cells) => cells.map((cell) => grid.transform(cell, halfTurn))
  const length = Math.ceil(27 / grid.cellsAt(0, 0).length)
  const columns = Array.from({ length }, (_, x) => [0, 1].flatMap((y) => grid.cellsAt(x + 2, y)))
  const tiles = randomTiling(grid, seededRandom(seed), columns.flat(), 4)
  const pieces = [...tiles, ...tiles.map(turned)].map((cells, i) => ({
    name: `P${i}`,
    cells,
    moves: 'fixed',
    count: { min: 1, max: 1 },
  }))
  const board = { cells: pieces.flatMap(({ cells }) => cells), optional: [] }
  return { ...emptyPuzzle(gridName), board, pieces }
}
