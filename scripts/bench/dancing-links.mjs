// Counts the solutions of a cover problem, given as JSON in a file, with the npm package dancing-links.

import { readFileSync } from 'node:fs'
import { DancingLinks } from 'dancing-links'

const { primaryColumns, secondaryColumns, options } = JSON.parse(
  readFileSync(process.argv[2], 'utf8'),
)
const solver = new DancingLinks().createSolver({ primaryColumns, secondaryColumns })
options.forEach((items, option) => {
  const primary = items.filter((item) => item < primaryColumns)
  const secondary = items
    .filter((item) => item >= primaryColumns)
    .map((item) => item - primaryColumns)
  solver.addSparseConstraint(option, { primary, secondary })
})
console.log(solver.findAll().length)
