import { WHOLE_TREE } from '../../cover/cursor'
import { DlxEngine, type Entered } from '../../cover/dlx/dlx-engine'
import type { LinksKernel } from '../../cover/dlx/links-kernel'
import type { ItemRule } from '../../cover/engine'
import { optionCount } from '../../cover/problem'
import { InputError } from '../../input-error'
import { allowedIsometries } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { boardCells, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { diagnose } from '../../solver/diagnosis/diagnose'
import { formulate, type Formulation } from '../../solver/placements/formulation'
import { type Layout, layoutOf } from '../../solver/placements/layout'
import { placedPieces } from '../../solver/solutions/unpack'

/** What an item of the cover problem stands for. `holes` counts the cells that are left empty. */
export type Item =
  | { readonly type: 'cell'; readonly cell: Cell }
  | { readonly type: 'piece'; readonly entry: number }
  | { readonly type: 'holes' }

/** One level of the search. */
export interface Branch {
  readonly item: Item
  readonly options: number
  /** Differs from `options` where the item need not be covered, or must be covered several times. */
  readonly ways: number
  /** The ways that have been taken so far. */
  readonly tried: number
}

/** Where the dance stands. `back` is the step from a dead end or a solution to an untried way. */
export interface Scene {
  readonly event: 'branch' | 'dead-end' | 'solution' | 'back' | 'end'
  readonly level: number
  /** From the root down. The last is for this scene's own level, except at a solution and at the end. */
  readonly branches: readonly Branch[]
  /** Without the pins. */
  readonly pieces: readonly PlacedPiece[]
  /** Optional cells that it has chosen to leave empty. */
  readonly holes: readonly Cell[]
  /** What going back has just taken off the board. */
  readonly lifted: readonly PlacedPiece[]
  /** The cells that the options still to try at this level would cover. */
  readonly reach: readonly Cell[]
  readonly nodes: number
  readonly updates: number
  readonly solutions: number
}

/** Past these, setting up or a single step would hold up the page. */
const MOST_CELLS = 2500
const MOST_LINKS = 3_000_000

function checkSize({ grid, board, pieces }: Puzzle): void {
  const cells = boardCells(board).length
  const perCell = pieces.reduce(
    (sum, piece) =>
      sum + piece.cells.length * allowedIsometries(gridNamed(grid), piece.moves).length,
    0,
  )
  if (cells > MOST_CELLS || cells * perCell > MOST_LINKS) {
    throw new InputError('This puzzle is too large to watch. Try a smaller board or fewer pieces.')
  }
}

/** Algorithm DLX on a puzzle, one node at a time. It starts at the root. */
export class Dance {
  event: Scene['event'] = 'branch'

  private readonly layout: Layout
  private readonly formulation: Formulation
  private readonly engine: DlxEngine
  /** The nodes from the root to here, with the number of children that each has had. */
  private readonly path: { node: Entered; tried: number }[] = []
  private abandoned: { node: Entered }[] = []
  private readonly counts = { nodes: 0, updates: 0, solutions: 0 }

  constructor(
    private readonly puzzle: Puzzle,
    rule: ItemRule,
    kernel?: LinksKernel,
  ) {
    checkSize(puzzle)
    if (puzzle.fullest) {
      throw new InputError(
        'The dance shows one search, but "As many as fit" takes several. Switch it off to watch.',
      )
    }
    const layout = (this.layout = layoutOf(puzzle))
    const { problem, remainder } = (this.formulation = formulate(layout))
    // Any other proof that there is no solution still leaves a search to watch.
    const flaw = diagnose(puzzle, layout, remainder)
    if (flaw?.cause === 'empty' || flaw?.cause === 'pins') throw new InputError(flaw.message)
    this.engine = new DlxEngine(problem, new Uint8Array(optionCount(problem)).fill(1), rule, kernel)
    this.engine.seek(WHOLE_TREE)
    this.enter()
  }

  step(): void {
    if (this.event === 'branch' || this.event === 'back') return this.enter()
    // The engine has already gone back, and its cursor tells how far.
    const cursor = this.engine.cursor()
    this.abandoned = this.path.splice(cursor?.length ?? 0)
    this.event = cursor ? 'back' : 'end'
  }

  scene(): Scene {
    const { event, path, layout } = this
    const { placements, holes } = this.formulation
    const taken = (nodes: readonly { node: Entered }[]): number[] =>
      nodes.flatMap(({ node }) => node.taken ?? [])
    const piecesOf = (options: readonly number[]): PlacedPiece[] => {
      const laid = options.filter((option) => option < placements.length).map((k) => placements[k])
      return placedPieces(this.puzzle, layout, [...layout.pins, ...laid]).slice(layout.pins.length)
    }
    const cellsOf = (option: number): number[] =>
      option < placements.length
        ? [...layout.cellsOf(placements[option])]
        : [holes[option - placements.length]]
    const covered = (options: readonly number[]): Cell[] =>
      [...new Set(options.flatMap(cellsOf))].map((cell) => layout.cells[cell])
    const last = path.at(-1)
    return {
      event,
      level: last?.node.level ?? 0,
      branches: path.flatMap(({ node: { branch }, tried }) =>
        branch
          ? {
              item: this.itemOf(branch.item),
              options: branch.options.length,
              ways: branch.ways,
              tried,
            }
          : [],
      ),
      pieces: piecesOf(taken(path)),
      holes: covered(taken(path).filter((option) => option >= placements.length)),
      lifted: event === 'back' ? piecesOf(taken(this.abandoned)) : [],
      reach: covered(last?.node.branch?.options.slice(last.tried) ?? []),
      ...this.counts,
    }
  }

  private enter(): void {
    const { path, counts } = this
    const { levels = [], solutions, entered: node } = this.engine.step()
    if (node.level > 0) path[node.level - 1].tried++
    path.push({ node, tried: 0 })
    if (!node.branch) this.event = 'solution'
    else this.event = node.branch.ways > 0 ? 'branch' : 'dead-end'
    counts.nodes++
    counts.solutions += Number(solutions)
    for (const { updates } of levels) counts.updates += updates
  }

  private itemOf(item: number): Item {
    const { itemOfCell, itemOfKind } = this.formulation
    const [cell, kind] = [itemOfCell.indexOf(item), itemOfKind.indexOf(item)]
    if (cell >= 0) return { type: 'cell', cell: this.layout.cells[cell] }
    return kind < 0
      ? { type: 'holes' }
      : { type: 'piece', entry: this.layout.kinds[kind].entries[0] }
  }
}
