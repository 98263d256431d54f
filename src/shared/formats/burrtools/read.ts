import { InputError, messageOf, outcomeOf, refuse } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { withColours } from '../../puzzle/cell-colours'
import { usualMoves } from '../../puzzle/grids/cells'
import { gridNamed } from '../../puzzle/grids/grids'
import { type Board, emptyPuzzle, type Piece, type Puzzle } from '../../puzzle/puzzle'
import { validatePuzzle } from '../../puzzle/validate'
import { counted } from '../../wording'
import { ChoiceNeeded } from '../reading'
import { readColours } from './colours'
import { GRID_TYPES, type Space, SPACES } from './spaces'
import { fitsSpace, readShape, type Shape } from './voxels'
import { attribute, type Element, elementsAt, numberAttribute, parseXml } from './xml'

/** A shape as a problem uses it. */
interface Part {
  readonly name: string
  readonly shape: Shape
  readonly min: number
  readonly max: number
}

function spacesOf(root: Element): Space[] {
  const type = numberAttribute(elementsAt(root, 'gridType')[0], 'type', 'gridType') ?? 0
  const spaces = SPACES.filter((each) => each.type === type)
  if (spaces.length > 0) return spaces
  const name = GRID_TYPES[type] ? ` (${GRID_TYPES[type]})` : ''
  throw new InputError(
    `gridType: type ${type}${name} is not supported; Polydance reads cubes (0), triangular prisms (1) and spheres (2)`,
  )
}

/** The first space that holds all the shapes of a problem, or else the last. */
function spaceFor(problem: Element, voxels: Element[], spaces: Space[]): Space {
  const entries = [...elementsAt(problem, 'result'), ...elementsAt(problem, 'shapes', 'shape')]
  const ids = new Set(
    entries.map((entry) => Number(attribute(entry, 'id'))).filter((id) => voxels[id]),
  )
  const holdsAll = (space: Space): boolean =>
    [...ids].every((id) => outcomeOf(() => fitsSpace(voxels[id], space, '')) !== false)
  return spaces.slice(0, -1).find(holdsAll) ?? spaces[spaces.length - 1]
}

function chooseProblem(root: Element, number: number | undefined): Element {
  const problems = elementsAt(root, 'problems', 'problem')
  if (problems.length === 0) throw new InputError('this BurrTools file holds no problem')
  if (number === undefined && problems.length > 1) {
    throw new ChoiceNeeded(problems.map((each, i) => attribute(each, 'name') || `Problem ${i + 1}`))
  }
  const problem = problems[(number ?? 1) - 1]
  if (problem) return problem
  throw new InputError(
    `there is no problem ${number}; the file has ${counted(problems.length, 'problem')}`,
  )
}

function countOf(entry: Element, place: string): Pick<Part, 'min' | 'max'> {
  const [count, min, max] = ['count', 'min', 'max'].map((name) =>
    numberAttribute(entry, name, place),
  )
  if (count !== undefined) return { min: count, max: count }
  if (min === undefined && max === undefined) return { min: 1, max: 1 }
  if (min === undefined || max === undefined) refuse(place, 'a range needs both min and max')
  if (max < min) refuse(place, `max ${max} is below min ${min}`)
  return { min, max }
}

function partsOf(problem: Element, voxels: Element[], space: Space): Part[] {
  const entries = elementsAt(problem, 'shapes', 'shape')
  checkLimit(entries.length, LIMITS.pieceKinds, 'kinds of piece')
  return entries.map((entry) => {
    const id = numberAttribute(entry, 'id', 'a piece of the problem')
    if (id === undefined) throw new InputError('a piece of the problem has no id')
    const place = `shape ${id}`
    if (!voxels[id]) throw new InputError(`the problem uses ${place}, which the file does not have`)
    const shape = readShape(voxels[id], space, place)
    if (shape.optional.length > 0) {
      throw new InputError(`${place} is a piece, and only the board may have optional cells`)
    }
    if (shape.cells.length === 0) throw new InputError(`${place} is a piece with no cells`)
    return { name: attribute(voxels[id], 'name') || `S${id + 1}`, shape, ...countOf(entry, place) }
  })
}

/** A cap on holes is harmless only when no choice of pieces could leave more. */
function checkHoles(problem: Element, board: Shape, parts: Part[]): void {
  const cap = numberAttribute(problem, 'maxHoles', 'the problem')
  if (cap === undefined || parts.every(({ min, max }) => min === max)) return
  const leastArea = parts.reduce((area, { shape, min }) => area + min * shape.cells.length, 0)
  if (cap < board.optional.length - Math.max(0, leastArea - board.cells.length)) {
    throw new InputError(
      `maxHoles lets only ${counted(cap, 'optional cell')} stay empty, and Polydance has no such rule`,
    )
  }
}

function pieceOf({ name, shape, min, max }: Part, { grid }: Space): Piece {
  return { name, cells: shape.cells, count: { min, max }, moves: usualMoves(gridNamed(grid)) }
}

/** A group names pieces that may stay together when the puzzle is taken apart. Group 0 is none. */
function groupWarnings(problem: Element): string[] {
  const entries = [
    ...elementsAt(problem, 'shapes', 'shape'),
    ...elementsAt(problem, 'shapes', 'shape', 'group'),
  ]
  if (!entries.some((entry) => Number(attribute(entry, 'group')) > 0)) return []
  return [
    "The file's groups of pieces are ignored: a solution comes apart only if all its pieces do.",
  ]
}

/** Reads one problem, counted from 1, from the XML of a BurrTools file. */
export function readBurrTools(
  source: string,
  number?: number,
): { puzzle: Puzzle; warnings: string[] } {
  const [root] = elementsAt(parseXml(source), 'puzzle')
  if (!root) throw new InputError('this is XML, but not a BurrTools file: it has no <puzzle>')
  const spaces = spacesOf(root)
  const voxels = elementsAt(root, 'shapes', 'voxel')

  const read = (problem: Element): Puzzle => {
    const id = numberAttribute(elementsAt(problem, 'result')[0], 'id', 'result') ?? -1
    if (!voxels[id]) throw new InputError('the problem has no result shape to serve as the board')
    const space = spaceFor(problem, voxels, spaces)
    const board = readShape(voxels[id], space, `shape ${id} (the board)`)
    const parts = partsOf(problem, voxels, space)
    const colours = readColours(root, problem, board, parts)
    checkHoles(problem, board, parts)
    const puzzle: Puzzle = {
      ...emptyPuzzle(space.grid),
      title: attribute(problem, 'name') ?? '',
      board: withColours<Board>({ cells: board.cells, optional: board.optional }, colours.board),
      pieces: parts.map((part, i) => withColours(pieceOf(part, space), colours.pieces[i])),
    }
    validatePuzzle(puzzle)
    return puzzle
  }
  if (number === undefined) refuseIfAllFail(elementsAt(root, 'problems', 'problem'), read)
  const problem = chooseProblem(root, number)
  return { puzzle: read(problem), warnings: groupWarnings(problem) }
}

/** It is no use to ask for a choice among problems of which none can be read. */
function refuseIfAllFail(problems: Element[], read: (problem: Element) => Puzzle): void {
  if (problems.length < 2) return
  const outcome = (problem: Element): Puzzle | InputError => outcomeOf(() => read(problem))
  if (!problems.every((problem) => outcome(problem) instanceof InputError)) return
  const cause = messageOf(outcome(problems[0]))
  throw new InputError(
    `none of the ${problems.length} problems can be read; in the first, ${cause}`,
  )
}
