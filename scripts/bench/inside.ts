// The parts of the benchmark that use the product's own modules.

import { readFileSync } from 'node:fs'
import { nodePool } from '@main/runtime/pool/node-pool'
import { Run } from '@main/runtime/runs/run'
import { allowedOptions } from '@shared/cover/branches'
import { branchSchemes } from '@shared/cover/symmetry-breaking'
import { presetCells } from '@shared/features/editor/presets'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { cube } from '@shared/puzzle/grids/cube'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { asSolids, pieceSetNamed } from '@shared/puzzle/sets/sets'
import { itemsOf, packLists } from '@shared/cover/problem'
import { writeKnuthText } from '@shared/formats/knuth/write'
import { readSubject } from '@shared/formats/read'
import { namedCoverOf } from '@shared/solver/placements/named-cover'
import { createJob } from '@shared/solver/search/job'
import { modelOf } from '@shared/solver/search/model'
import { fitsFullSearch } from '@shared/solver/placements/formulation'
import { layoutOf } from '@shared/solver/placements/layout'

async function jobOf(file) {
  return createJob((await readSubject(readFileSync(file))).subject, { type: 'count' })
}

/** A puzzle in Knuth's text, with one item restricted by symmetry, as a peer's user would do. */
export async function restrictedCover(file) {
  const job = await jobOf(file)
  const { problem, symmetries } = modelOf(job)
  const [scheme] = branchSchemes(problem, symmetries.filter(Boolean))
  const leads = scheme.flatMap(({ keep }) => keep.slice(0, 1))
  const keep = leads
    .slice(0, 1)
    .map(({ item }) => ({ item, options: leads.flatMap((lead) => lead.options) }))
  const options = [...allowedOptions(problem, keep)].flatMap((allowed, k) =>
    allowed ? [itemsOf(problem, k)] : [],
  )
  return writeKnuthText({
    ...namedCoverOf(job.subject.puzzle),
    problem: { ...problem, ...packLists(options) },
  })
}

/** A puzzle in Knuth's text, with no symmetry broken. Undefined if it is too large for that. */
export async function wholeCover(file) {
  const { puzzle } = (await jobOf(file)).subject
  return fitsFullSearch(layoutOf(puzzle)) ? writeKnuthText(namedCoverOf(puzzle)) : undefined
}

/** The file of a box for a flat set as cubes, or for so many copies of one of its pieces. */
export function boxOfCubes(set, sizes, only) {
  const all = asSolids(pieceSetNamed(set), cube).pieces()
  const pieces = only
    ? [
        {
          ...all.find(({ name }) => name === only.name),
          count: { min: only.count, max: only.count },
        },
      ]
    : all
  const board = { cells: presetCells(cube, cube.presets[0], sizes), optional: [] }
  return writePuzzleFile({ ...emptyPuzzle(cube.name), board, pieces })
}

/** A cover problem as dancing-links.mjs reads it. */
export async function coverAsJson(file) {
  const { problem } = (await jobOf(file)).subject.cover
  return JSON.stringify({
    primaryColumns: problem.bounds.length,
    secondaryColumns: problem.itemCount - problem.bounds.length,
    options: Array.from(problem.starts.subarray(1), (_, k) => [...itemsOf(problem, k)]),
  })
}

/**
 * Searches for the top 4 on one worker. Gives the time, and the least and the greatest ratio of the
 * predicted time to that, from a tenth of the search on.
 */
export async function watchedSearch(file) {
  const run = new Run({ ...(await jobOf(file)), goal: { type: 'top', count: 4 } })
  const [pool, predictions] = [nodePool(1), []]
  await run.search(pool, { onProgress: () => predictions.push(run.summary()) })
  pool.close()
  const ratios = predictions
    .filter(({ secondsLeft }) => secondsLeft !== undefined)
    .filter(({ seconds, fraction }) => fraction >= 0.1 || seconds >= run.seconds / 10)
    .map(({ seconds, secondsLeft }) => (seconds + secondsLeft) / run.seconds)
  return { seconds: run.seconds, range: [Math.min(...ratios), Math.max(...ratios)] }
}
