import { Rows } from '@shared/features/gallery/rows'
import { pieceJson, solutionClosing, solutionOpening } from '@shared/formats/solution-json'
import { remembered } from '@shared/once-per'
import { reportedMeasures } from '@shared/puzzle/measures'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Summary } from '@shared/solver/search/summary'
import { FIELD, placementsOf } from '@shared/solver/solutions/records'
import { pieceEntries, scoreReader } from '@shared/solver/solutions/unpack'
import type { Listed } from '../runtime/runs/ordered'
import type { Run } from '../runtime/runs/run'
import type { Output } from './output'

type SolutionWriter = (listed: Listed, output: Output) => void

/** Solutions share their placements, so the bytes of each are made once and then only copied. */
function puzzleWriter(puzzle: Puzzle, { layout, store }: Run): SolutionWriter {
  const scoresOf = scoreReader(layout)
  const rows = new Rows(layout, store.format)
  const known = new Map<number, Buffer>()
  const pieceBytes = (entry: number, placement: number): Buffer =>
    remembered(known, placement * puzzle.pieces.length + entry, () => {
      const cells = Array.from(layout.cellsOf(placement), (cell) => layout.cells[cell])
      return Buffer.from(`${pieceJson({ piece: puzzle.pieces[entry].name, cells })},`)
    })
  return ({ record, level }, output) => {
    output.write(
      solutionOpening({ scores: scoresOf(record), borders: record[FIELD.scores] }, layout.grid),
    )
    const placements = placementsOf(store.format, record, 0)
    const entries = pieceEntries(puzzle, layout, placements)
    for (let i = 0; i < entries.length; i++) output.copy(pieceBytes(entries[i], placements[i]))
    if (entries.length > 0) output.unwrite()
    output.write(solutionClosing(reportedMeasures(rows.measuring(record, 0)), level))
  }
}

/** What `--json` prints. Counts keep all their digits, which JSON.stringify cannot do. */
export async function jsonReport(
  output: Output,
  run: Run,
  summary: Summary,
  records?: AsyncIterable<Listed[]>,
): Promise<void> {
  const { complete, total, distinct, seconds, fullest, nodes, updates, levels } = summary
  const details = {
    matches: summary.matches,
    unknown: summary.unknown,
    covered: fullest?.proven ? fullest.covered : undefined,
    coveredSoFar: fullest?.proven ? undefined : fullest?.covered,
    searchSeconds: Math.round(seconds * 1e4) / 1e4,
    engines: summary.engines,
    ...(run.job.engine === 'dlx' && { nodes, updates, levels }),
    shard: run.settings.shard,
    reason: summary.reason,
    overflow: records && summary.overflow,
  }
  output.write(`{"complete":${complete},`)
  // Whether a search for the best has counted is the planner's choice, and no caller should rely on it.
  if (!summary.best || (complete && summary.best.count === 0)) {
    output.write(`"total":${total},"distinct":${distinct},`)
  }
  output.write(JSON.stringify(details).slice(1, -1))
  if (records) {
    const { subject } = run.job
    const write: SolutionWriter =
      subject.type === 'puzzle'
        ? puzzleWriter(subject.puzzle, run)
        : ({ record }) => output.write(`{"options":[${placementsOf(run.store.format, record, 0)}]}`)
    let separator = '\n'
    output.write(',"solutions":[')
    for await (const batch of records)
      for (const listed of batch) {
        output.write(separator)
        write(listed, output)
        separator = ',\n'
        if (output.isFull) await output.flush()
      }
    output.write(']')
  }
  output.write('}\n')
}
