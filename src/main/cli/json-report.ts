import type { Puzzle } from '@shared/puzzle/puzzle'
import { isScored } from '@shared/puzzle/symmetries'
import { FIELD, placementsOf, type Words } from '@shared/search/records'
import type { Summary } from '@shared/search/summary'
import { pieceNames } from '@shared/search/unpack'
import type { Run } from '../runs/run'

/** Solutions share their placements, so the text of each is made once. */
function puzzleWriter(puzzle: Puzzle, { layout, store }: Run): (record: Words) => string {
  const { symmetries } = layout
  const [h, v] = ['hsym', 'vsym'].map((id) => symmetries.findIndex((each) => each.id === id))
  const scored = symmetries.flatMap((each, g) => (isScored(each) ? [g] : []))
  const texts = new Map<number, { name: string; text: string }>()
  const pieceText = (name: string, placement: number): string => {
    const known = texts.get(placement)
    if (known?.name === name) return known.text
    const cells = Array.from(layout.cellsOf(placement), (cell) => layout.cells[cell])
    const text = JSON.stringify({ name, cells })
    texts.set(placement, { name, text })
    return text
  }
  return (record) => {
    const score = (g: number): number | null => (g < 0 ? null : record[FIELD.scores + g])
    const placements = placementsOf(store.format, record, 0)
    const pieces = pieceNames(puzzle, layout, placements).map((name, i) =>
      pieceText(name, placements[i]),
    )
    const scores = scored.map((g) => `"${symmetries[g].id}":${score(g)}`)
    return `{"hsym":${score(h)},"vsym":${score(v)},"borders":${score(0)},"scores":{${scores}},"pieces":[${pieces}]}`
  }
}

/** The text of `--json`, in parts. Counts keep all their digits, which JSON.stringify cannot do. */
export function* jsonReport(
  run: Run,
  summary: Summary,
  records?: Iterable<Words>,
): Generator<string> {
  const { complete, total, distinct, seconds, engines, nodes, updates, levels, reason, overflow } =
    summary
  const details = {
    searchSeconds: Math.round(seconds * 1e4) / 1e4,
    engines,
    ...(run.job.engine === 'dlx' && { nodes, updates, levels }),
    shard: run.shard,
    reason,
    overflow: records && overflow,
  }
  yield `{"complete":${complete},"total":${total},"distinct":${distinct},`
  yield JSON.stringify(details).slice(1, -1)
  if (records) {
    const { subject } = run.job
    const write =
      subject.type === 'puzzle'
        ? puzzleWriter(subject.puzzle, run)
        : (record: Words): string => `{"options":[${placementsOf(run.store.format, record, 0)}]}`
    let separator = '\n'
    yield ',"solutions":['
    for (const record of records) {
      yield separator + write(record)
      separator = ',\n'
    }
    yield ']'
  }
  yield '}\n'
}
