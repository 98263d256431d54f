// A plain solver that shares no code with the product. It knows a cell only by its corners in the
// plane or in space, and follows the definitions of docs/counting.md word by word.

const H = Math.sqrt(3) / 2
const R = Math.SQRT1_2
const onLattice = (x, y) => [x + y / 2, y * H]

// prettier-ignore
const CORNERS = {
  square: ([x, y]) => [[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]],
  stick: ([x, y, o]) => [[x, y], o ? [x, y + 1] : [x + 1, y]],
  triangle: ([x, y, o]) => [onLattice(x + 1, y), onLattice(x, y + 1), onLattice(x + o, y + o)],
  hex: ([x, y]) => [30, 90, 150, 210, 270, 330].map((degrees) => {
    const [[cx, cy], angle] = [onLattice(x, y), (degrees * Math.PI) / 180]
    return [cx + Math.cos(angle) / Math.sqrt(3), cy + Math.sin(angle) / Math.sqrt(3)]
  }),
  tan: ([x, y, o]) => [...[o, o + 1].map((i) => CORNERS.square([x, y])[i % 4]), [x + 0.5, y + 0.5]],
  // A solid's cell is known by its centre alone.
  cube: (cell) => [cell],
  ball: ([x, y, z]) => [[x + z / 2, y + z / 2, z * R]],
  'triangle-stick': ([x, y, o]) =>
    [onLattice(x, y + 1), onLattice(x + 1, y), onLattice(x, y)].filter((_, i) => i !== o),
  'hex-stick': ([x, y, o]) => {
    const [a, b] = [[x, y + 1], [x + 1, y], [x, y]].filter((_, i) => i !== o).map(CORNERS.hex)
    return a.filter((corner) => b.map(pointKey).includes(pointKey(corner)))
  },
}

const rounded = (value) => Math.round(value * 997 + 0.123)
const pointKey = (point) => `${rounded(point[0])},${rounded(point[1])},${rounded(point[2] ?? 0)}`
const cornersKey = (corners) => corners.map(pointKey).sort().join(' ')
const mean = (points) =>
  points[0].map((_, i) => points.reduce((sum, p) => sum + p[i], 0) / points.length)
const byNumber = (a, b) => a - b
const colourIn = ({ cellColors = {} }, cell) =>
  Object.keys(cellColors).find((colour) => cellColors[colour].map(String).includes(String(cell)))

/** Works out `make` once for each argument, or for each name that `nameOf` gives an argument. */
function once(make, nameOf = (argument) => argument) {
  const known = new Map()
  return (argument?) => {
    const name = nameOf(argument)
    if (!known.has(name)) known.set(name, make(argument))
    return known.get(name)
  }
}

/**
 * A piece on the board is a list of cell numbers. Its `paints` are the orientations that put it there,
 * each as a list of its coloured cells, `[number, colour]`. Those tell its kind.
 */
function pieceKey(numbers, paints = [], image = undefined) {
  const moved = (cell) => image?.[cell] ?? cell
  const place = numbers.map(moved).sort(byNumber).join()
  if (paints.every((paint) => paint.length === 0)) return place
  const paintKey = (paint) =>
    paint
      .map(([cell, colour]) => moved(cell) + colour)
      .sort()
      .join()
  return `${place}:${[...new Set(paints.map(paintKey))].sort().join('/')}`
}

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0)
const crossed = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
const SIGNS = [-1, 0, 1].flatMap((z) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => [x, y, z])))
const signOf = (value) => Math.sign(Math.round(value * 100))

/** Turns about an axis of length 1, and then reverses that axis if `mirrored`. */
const turnAbout = (axis, degrees, mirrored) => (p) => {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180))
  const [along, aside] = [dot(axis, p) * ((mirrored ? -1 : 1) - cos), crossed(axis, p)]
  return p.map((v, i) => v * cos + aside[i] * sin + axis[i] * along)
}

function nameInSpace(axis, degrees, mirrored) {
  const [x, y, z] = axis.map(signOf)
  const words = [z && 'up', ['back', '', 'front'][y + 1], ['left', '', 'right'][x + 1]]
    .filter(Boolean)
    .join('_')
  if (degrees === 0 && !mirrored) return 'turn0'
  if (!mirrored) return words === 'up' ? `turn${degrees}` : `turn${degrees}_${words}`
  if (degrees > 0) return degrees === 180 ? 'inversion' : `turn${degrees}_mirror_${words}`
  const upright = {
    right: 'hsym',
    front: 'vsym',
    up: 'zsym',
    front_left: 'mirror45',
    front_right: 'mirror135',
  }
  return upright[words] ?? `mirror_${words}`
}

/** Whatever turn about one of a cube's 13 axes keeps that cube. For balls it stands askew on the table. */
function isometriesOfSpace(grid, turned) {
  const askew = turnAbout([0, 0, 1], grid === 'ball' ? 45 : 0)
  const lines = SIGNS.filter((s) => dot(s, s)).map((s) => askew(s.map((v) => v / Math.hypot(...s))))
  const corners = SIGNS.filter((s) => dot(s, s) === 3).map(askew)
  const cubeKey = cornersKey(corners)
  const found = new Map()
  for (const axis of lines) {
    const drawn = turnAbout([0, 0, 1], turned ? 90 : 0)(axis)
    if (drawn.map(signOf).findLast((sign) => sign) < 0) continue
    for (const degrees of [0, 60, 90, 120, 180, 240, 270, 300]) {
      for (const mirrored of [false, true]) {
        const [id, move] = [
          nameInSpace(drawn, degrees, mirrored),
          turnAbout(axis, degrees, mirrored),
        ]
        if (cornersKey(corners.map(move)) === cubeKey) found.set(id, { id, mirrored, move })
      }
    }
  }
  return [...found.values()]
}

/** A flat piece of balls can be turned over. */
function turnsOver(grid, cells) {
  const steps = cells.map((cell) => cell.map((v, i) => v - cells[0][i]))
  return (
    grid === 'ball' &&
    steps.every((a) => steps.every((b) => steps.every((c) => !dot(crossed(a, b), c))))
  )
}

/** The grid's rotations and reflections, named as they are drawn. */
const isometries = once(
  ({ grid, turned }) =>
    (grid === 'cube' || grid === 'ball' ? isometriesOfSpace : isometriesOfPlane)(grid, turned),
  ({ grid, turned }) => `${grid} ${turned}`,
)

function isometriesOfPlane(grid, turned) {
  const order = ['square', 'stick', 'tan'].includes(grid) ? 4 : 6
  return [false, true].flatMap((mirrored) =>
    Array.from({ length: order }, (_, k) => {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI * k) / order))
      const flip = mirrored ? -1 : 1
      const axis = ((180 * k) / order + (turned ? 90 : 0)) % 180
      const mirror = axis === 90 ? 'hsym' : axis === 0 ? 'vsym' : `mirror${axis}`
      return {
        id: mirrored ? mirror : `turn${(360 * k) / order}`,
        mirrored,
        move: ([x, y]) => [x * cos - flip * y * sin, x * sin + flip * y * cos],
      }
    }),
  )
}

function boardOf(puzzle) {
  const cells = [...puzzle.board.cells, ...puzzle.board.optional]
  const cornersOf = once(CORNERS[puzzle.grid], String)
  const corners = cells.map(cornersOf)
  const numbers = new Map(corners.map((each, i) => [cornersKey(each), i]))
  /** The board cells that these figures cover after a shift that takes `from` to `to`, if all land on it. */
  const land = (figures, from, to) => {
    const covered = []
    for (const figure of figures) {
      const cell = numbers.get(cornersKey(figure.map((p) => p.map((v, i) => v - from[i] + to[i]))))
      if (cell === undefined) return undefined
      covered.push(cell)
    }
    return covered
  }
  const required = puzzle.board.cells.length
  const colours = cells.map((cell) => colourIn(puzzle.board, cell))
  const findSymmetries = () =>
    isometries(puzzle).flatMap((isometry) => {
      const moved = corners.map((figure) => figure.map(isometry.move))
      const image = cells.length > 0 ? land(moved, mean(moved.flat()), mean(corners.flat())) : []
      const holds = image?.every(
        (to, from) => to < required === from < required && colours[to] === colours[from],
      )
      return holds ? [{ ...isometry, image }] : []
    })
  const keysOf = once((figure) => figure.map(pointKey))
  const shared = (a, b) => keysOf(a).filter((key) => keysOf(b).includes(key)).length
  const isJoin = (a, b) =>
    a.length === 1
      ? Math.hypot(...a[0].map((v, i) => v - b[0][i])) < 1.01
      : shared(a, b) === (a.length === 2 ? 1 : 2)
  const findJoins = () =>
    cells.flatMap((_, a) =>
      cells.flatMap((_, b) => (a < b && isJoin(corners[a], corners[b]) ? [[a, b]] : [])),
    )
  const [symmetries, joins] = [once(findSymmetries), once(findJoins)]
  const numberOf = once((cell) => numbers.get(cornersKey(cornersOf(cell))), String)
  return { cells, colours, corners, cornersOf, land, required, symmetries, joins, numberOf }
}

/** For each point at which sticks meet: their numbers, in order round it. */
function junctionsOf({ corners }) {
  const junctions = new Map()
  corners.forEach((ends, cell) => {
    if (ends.length !== 2) return
    for (const [from, to] of [ends, [...ends].reverse()]) {
      const spoke = { cell, angle: Math.atan2(to[1] - from[1], to[0] - from[0]) }
      junctions.set(pointKey(from), [...(junctions.get(pointKey(from)) ?? []), spoke])
    }
  })
  return [...junctions.values()].map((spokes) =>
    spokes.sort((a, b) => a.angle - b.angle).map(({ cell }) => cell),
  )
}

/** Whether, going round some point, four sticks belong to the two pieces in turn. */
function cross(junctions, a, b) {
  const owner = (cell) => (a.includes(cell) ? 'A' : b.includes(cell) ? 'B' : '')
  return junctions.some((spokes) => /A.*B.*A.*B|B.*A.*B.*A/.test(spokes.map(owner).join('')))
}

/** The kinds of piece, and the placements of each entry of `pieces` by its name and their cells. */
function piecesOf(puzzle, board) {
  const kinds = new Map()
  const named = new Map()
  const targets = board.corners.map(mean)
  for (const piece of puzzle.pieces) {
    const { cells, moves, count } = piece
    const colours = cells.map((cell) => colourIn(piece, cell))
    const allowed = isometries(puzzle).filter(
      ({ id, mirrored }) =>
        moves === 'free' ||
        id === 'turn0' ||
        (moves === 'rotate' && (!mirrored || turnsOver(puzzle.grid, cells))),
    )
    const figures = cells.map(board.cornersOf)
    const shapes = allowed.map(({ move }) => figures.map((figure) => figure.map(move)))
    const centred = shapes.map((shape) => {
      const centre = mean(shape.flat())
      const shift = (figure) => figure.map((p) => p.map((v, i) => v - centre[i]))
      return shape
        .map((figure, i) => cornersKey(shift(figure)) + colours[i])
        .sort()
        .join(';')
    })
    const name = [...new Set(centred)].sort().join('|')
    const kind = kinds.get(name) ?? { min: 0, max: 0, used: 0, placements: new Map() }
    kinds.set(name, kind)
    named.set(piece.name, kind.placements)
    kind.min += count.min
    kind.max += count.max ?? Infinity
    for (const shape of shapes.filter((_, i) => centred.indexOf(centred[i]) === i)) {
      const start = mean(shape[0])
      for (const target of targets) {
        const covered = board.land(shape, start, target)
        if (!covered) continue
        const paint = covered.map((cell, i) => [cell, colours[i]]).filter(([, colour]) => colour)
        const key = covered.sort(byNumber).join()
        const placement = kind.placements.get(key) ?? { covered, kind, paints: [], suits: false }
        placement.paints.push(paint)
        placement.suits ||= paint.every(([cell, own]) => (board.colours[cell] ?? own) === own)
        kind.placements.set(key, placement)
      }
    }
  }
  const placementOf = ({ piece, cells }) =>
    named.get(piece).get(cells.map(board.numberOf).sort(byNumber).join())
  return { kinds: [...kinds.values()], placementOf }
}

/** Every solution, as a list of placements. */
function allSolutions(puzzle, board, { kinds, placementOf }) {
  const placements = kinds.flatMap((kind) => [...kind.placements.values()]).filter((p) => p.suits)
  const junctions = junctionsOf(board).filter((spokes) => spokes.length >= 4)
  const crosses = once((a) => once((b) => cross(junctions, a.covered, b.covered)))
  const taken = new Set()
  const chosen = []
  const solutions = []
  const withPiece = (placement, goOn) => {
    const { covered, kind } = placement
    if (kind.used === kind.max || covered.some((each) => taken.has(each))) return
    if (chosen.some(crosses(placement))) return
    covered.forEach((each) => taken.add(each))
    chosen.push(placement)
    kind.used++
    goOn()
    kind.used--
    chosen.pop()
    covered.forEach((each) => taken.delete(each))
  }
  const starting = board.cells.map((_, i) => placements.filter((p) => p.covered[0] === i))
  const fill = (cell) => {
    if (cell === board.cells.length) {
      if (kinds.every(({ min, used }) => used >= min)) solutions.push([...chosen])
      return
    }
    if (taken.has(cell) || cell >= board.required) fill(cell + 1)
    for (const placement of starting[cell]) withPiece(placement, () => fill(cell + 1))
  }
  const pin = (i) => {
    if (i === puzzle.placed.length) return fill(0)
    withPiece(placementOf(puzzle.placed[i]), () => pin(i + 1))
  }
  if (board.cells.length > 0) pin(0)
  const areaOf = (solution) => solution.reduce((area, { covered }) => area + covered.length, 0)
  const most = solutions.reduce((area, solution) => Math.max(area, areaOf(solution)), 0)
  return solutions.filter((solution) => !puzzle.fullest || areaOf(solution) === most)
}

function scoresOf(board, pieces) {
  const owners = board.cells.map((_, cell) => pieces.findIndex((piece) => piece.includes(cell)))
  const borders = board.joins().filter(([a, b]) => owners[a] !== owners[b])
  // A symmetry takes a join to a join, which is a border too if its cells have different owners.
  const score = ({ image }) =>
    borders.filter(([a, b]) => owners[image[a]] !== owners[image[b]]).length
  return Object.fromEntries(board.symmetries().map((symmetry) => [symmetry.id, score(symmetry)]))
}

/** Knuth's order, as a comparison of two sets of scores. */
export function compareScores(a, b) {
  const key = ({ hsym = 0, vsym = 0, zsym = 0 }) => [
    ...[hsym, vsym, zsym].sort(byNumber).reverse(),
    hsym,
    vsym,
  ]
  const [first, second] = [key(a), key(b)]
  return second.map((value, i) => value - first[i]).find((difference) => difference) ?? 0
}

/**
 * `solutions` are all of them, each `{ pieces, scores, key }` with `pieces` as lists of cells.
 * `classes(upTo)` groups them, each class in symmetry order, and `distinct(upTo)` counts the classes.
 * `keyOf(pieces)` names a picture that has no colours, and `keyOfPlaced` any, from named pieces.
 */
export function bruteForce(puzzle) {
  const board = boardOf(puzzle)
  const pieces = piecesOf(puzzle, board)
  const keyUnder = once((image) => once(({ covered, paints }) => pieceKey(covered, paints, image)))
  const pictureKey = (placements, image?) => placements.map(keyUnder(image)).sort().join(' ')
  // Tests pass over puzzles with too many solutions, so keys and scores wait until they are read.
  const solutions = allSolutions(puzzle, board, pieces).map((placements) => {
    const numbers = placements.map(({ covered }) => covered)
    let key, scores
    return {
      placements,
      pieces: numbers.map((piece) => piece.map((i) => board.cells[i])),
      get key() {
        return (key ??= pictureKey(placements))
      },
      get scores() {
        return (scores ??= scoresOf(board, numbers))
      },
    }
  })
  const unsortedClasses = once((upTo = 'symmetry') => {
    const group = board
      .symmetries()
      .filter(
        ({ id, mirrored }) =>
          upTo === 'symmetry' || id === 'turn0' || (upTo === 'rotation' && !mirrored),
      )
    const [found, classOf] = [[], new Map()]
    for (const solution of solutions) {
      if (!classOf.has(solution.key)) {
        found.push([])
        for (const { image } of group)
          classOf.set(pictureKey(solution.placements, image), found.at(-1))
      }
      classOf.get(solution.key).push(solution)
    }
    return found
  })
  const classes = (upTo?) =>
    unsortedClasses(upTo).map((all) => all.toSorted((a, b) => compareScores(a.scores, b.scores)))
  const distinct = (upTo?) => unsortedClasses(upTo).length
  const keyOf = (lists) =>
    lists
      .map((cells) => pieceKey(cells.map(board.numberOf)))
      .sort()
      .join(' ')
  const keyOfPlaced = (placed) => pictureKey(placed.map(pieces.placementOf))
  return { total: solutions.length, solutions, classes, distinct, keyOf, keyOfPlaced }
}
