/**
 * Knuth's text, a 0/1 matrix and a typed drawing do not announce themselves. So each reader says
 * how well the text fits it, and the readings are ranked here.
 */
import { InputError, outcomeOf } from '../input-error'
import { judgeAsCover } from './knuth/candidate'
import { type Candidate, FIT, notRecognised, type ReadOptions } from './reading'

const ALSO_A_COVER =
  'this was read as a drawing; if it is an exact cover problem, put a line with | above it'

/** The best first, and otherwise in the order given. A confirmed reading hides the far-fetched. */
function ranked(candidates: Candidate[]): Candidate[] {
  const least = candidates.some(({ fit }) => fit === FIT.confirmed) ? FIT.usual : FIT.possible
  return candidates.filter(({ fit }) => fit >= least).sort((a, b) => b.fit - a.fit)
}

/** Every reading that is worth showing, the best first. There is at least one. */
export async function readPlainText(source: string, options: ReadOptions): Promise<Candidate[]> {
  if (options.matrix) return [(await import('./matrix')).readMatrix(source)]
  const wantsDrawing = (options.pieces ?? options.grid ?? options.onlyPieces) !== undefined
  const { outcome, mayBeOther } = judgeAsCover(source, wantsDrawing)
  const cover = outcome && !(outcome instanceof InputError) ? [outcome] : []
  if (!mayBeOther) {
    if (outcome instanceof InputError) throw outcome
    return cover
  }

  const [{ matrixCandidates }, { readDrawing }] = await Promise.all([
    import('./matrix'),
    import('./typed/read'),
  ])
  const matrix = wantsDrawing || options.matrix === false ? [] : matrixCandidates(source)
  const read = outcomeOf(() => readDrawing(source, options))
  const drawings = (read instanceof InputError ? [] : read).map((each) =>
    outcome && !wantsDrawing ? { ...each, warnings: [...each.warnings, ALSO_A_COVER] } : each,
  )
  const all = ranked([...cover, ...matrix, ...drawings])
  // A cover problem with a slip in it may pass for a drawing, but hardly for one that adds up.
  const isDrawing = all[0]?.fit === FIT.confirmed || (wantsDrawing && all.length > 0)
  if (outcome instanceof InputError && !isDrawing && matrix.length === 0) throw outcome
  if (all.length === 0) throw read instanceof InputError ? read : notRecognised()
  return all
}
