import { coverSolutionLines } from '@shared/formats/cover-solution'
import { solutionDrawer } from '@shared/formats/solution-text'
import { NO_TURNING } from '@shared/puzzle/apart/wording'
import { UPRIGHT_MIRRORS } from '@shared/puzzle/symmetries'
import { describeBest, describeProof, isRanked } from '@shared/solver/search/best-wording'
import { fullestInWords } from '@shared/solver/search/fullest-wording'
import type { Summary } from '@shared/solver/search/summary'
import { placementsOf } from '@shared/solver/solutions/records'
import { unpackSolution } from '@shared/solver/solutions/unpack'
import { counted, formatCount } from '@shared/wording'
import type { Listed } from '../runtime/runs/ordered'
import type { Run } from '../runtime/runs/run'
import type { Output } from './output'

function solutionWriter(run: Run): (listed: Listed) => string {
  const { subject } = run.job
  const { format } = run.store
  if (subject.type === 'cover') {
    return ({ record }) =>
      ['', ...coverSolutionLines(subject.cover, [...placementsOf(format, record, 0)])].join('\n')
  }
  const draw = solutionDrawer(subject.puzzle)
  return ({ record, level }) => {
    const { pieces, scores } = unpackSolution(subject.puzzle, run.layout, format, record)
    const numbers = UPRIGHT_MIRRORS.filter((id) => id in scores).map((id) => `${id} ${scores[id]}`)
    if (level !== undefined) numbers.push(`level ${level ?? 'unknown'}`)
    return [numbers.length > 0 ? `: ${numbers.join(', ')}` : '', ...draw(pieces)].join('\n')
  }
}

function outcome({ job, settings: { shard } }: Run, summary: Summary): string {
  const { complete, total, distinct, seconds, best, fullest } = summary
  if (fullest?.proven === false) return `The search was cut short (${seconds.toFixed(2)} s)`
  if (best && (best.count > 0 || !complete)) {
    const proof = describeProof(complete, isRanked(best))
    return `${describeBest(best.count, complete, isRanked(best))}, ${proof} (${seconds.toFixed(2)} s)`
  }
  const found =
    job.subject.type === 'cover'
      ? counted(total, 'solution')
      : `${counted(distinct, 'distinct solution')}, ${formatCount(total)} in all`
  const part = shard ? `Shard ${shard.index}/${shard.count}: ` : ''
  return `${part}${found}${complete ? '' : ', before the search was cut short'} (${seconds.toFixed(2)} s)`
}

/** What `solve` prints for a person: the solutions, then the outcome. */
export async function textReport(
  output: Output,
  run: Run,
  summary: Summary,
  records?: AsyncIterable<Listed[]>,
): Promise<void> {
  if (records) {
    const write = solutionWriter(run)
    let number = 0
    for await (const batch of records)
      for (const listed of batch) {
        output.write(`Solution ${formatCount(++number)}${write(listed)}\n\n`)
        if (output.isFull) await output.flush()
      }
  }
  const { levels, nodes, updates = 0, reason } = summary
  if (levels && run.job.engine === 'dlx') {
    const row = (...texts: string[]): string =>
      `${texts[0].padStart(5)}${texts[1].padStart(18)}${texts[2].padStart(20)}\n`
    output.write(row('Level', 'Nodes', 'Updates'))
    for (const [level, counts] of levels.entries()) {
      output.write(row(`${level}`, formatCount(counts.nodes), formatCount(counts.updates)))
    }
    output.write(`${row('Total', formatCount(nodes), formatCount(updates))}\n`)
  }
  output.write(`${outcome(run, summary)}\n`)
  if (summary.matches !== undefined) {
    output.write(
      `${counted(summary.matches, 'distinct solution matches', 'distinct solutions match')}.\n`,
    )
  }
  if (summary.unknown) {
    const which = counted(summary.unknown, 'solution has', 'solutions have')
    output.write(`Level unknown: ${which} too many positions to search.\n`)
  }
  if (summary.unknown !== undefined) output.write(`${NO_TURNING}\n`)
  if (summary.fullest) output.write(`Fullest packing: ${fullestInWords(summary.fullest)}.\n`)
  if (reason) output.write(`${reason}\n`)
  const { subject } = run.job
  if (reason && subject.type === 'puzzle' && subject.puzzle.sweep.length > 0) {
    output.write('This puzzle has cells to leave open: choose them with --open, or run sweep.\n')
  }
}
