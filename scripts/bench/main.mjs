// The benchmark of the search. docs/performance.md describes its flags and its method.

import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { runnerImport } from 'vite'
import { compareBestWithTop } from './best.mjs'
import { measureCosts } from './costs.mjs'
import { compareOnCovers } from './covers.mjs'
import { compareFirstSolutions } from './first.mjs'
import { comparePeers } from './peers.mjs'
import { compareOnSolids } from './solids.mjs'
import { measureFamilies } from './sweeps.mjs'

const PUZZLES = ['pentominoes-6x10', 'dudeney', 'one-sided-3x30', 'tetrasticks-5x5-no-L', 'y-15x15']
const LARGE_SETS = [
  'heptiamonds-7x12',
  'hexominoes-11x19-plus-1',
  'heptominoes-23x33',
  'octominoes-51x58',
]
const SYMMETRIC = [
  'scott',
  'pentominoes-6x10',
  'dudeney',
  'tetrasticks-5x5-no-L',
  'y-15x15',
  'obeirne-hexagon',
  'one-sided-9x10',
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: 'string', multiple: true, default: [] },
    covers: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    timeout: { type: 'string', default: '60' },
    first: { type: 'boolean', default: false },
    best: { type: 'boolean', default: false },
    solids: { type: 'boolean', default: false },
    sweep: { type: 'boolean', default: false },
    long: { type: 'boolean', default: false },
  },
})
const settings = {
  ...values,
  peers: values.peer
    .map((text) => /^(?:(?<name>[^={]+)=)?(?<command>.*)$/s.exec(text).groups)
    .map(({ name, command }) => ({ name: name ?? command, command })),
  rounds: Number(values.rounds),
  timeout: Number(values.timeout),
}

const { kernelPlugin } = (await runnerImport(resolve('scripts/kernel-plugin.mts'))).module
const { module: inside } = await runnerImport(resolve('scripts/bench/inside.ts'), {
  plugins: [kernelPlugin()],
  resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
})

const isChosen = positionals.length > 0
const on = (puzzles) => ({ ...settings, puzzles: isChosen ? positionals : puzzles })
const hasCovers = positionals.some((name) => name.endsWith('.dlx'))
const isWhole = !values.first && !values.best && !values.sweep && !values.solids && !hasCovers
if (hasCovers) compareOnCovers(on([]))
if (isWhole) await comparePeers(inside, on(PUZZLES))
if (values.first || (isWhole && !isChosen)) await compareFirstSolutions(inside, on(LARGE_SETS))
if (values.best || (isWhole && !isChosen)) compareBestWithTop(on(SYMMETRIC))
if (values.solids || (isWhole && !isChosen))
  compareOnSolids(inside, { ...settings, files: positionals })
if (values.sweep || (isWhole && !isChosen)) measureFamilies(settings)
if (isWhole) await measureCosts(inside, settings)
