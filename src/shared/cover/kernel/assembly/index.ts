// The search kernel, in AssemblyScript. ../kernel.ts is the only caller; start reading at problem.ts.

export { setBound, setLeastScores } from './bound'
export { estimate } from './estimate'
export { setJunctions } from './junctions'
export { isTotalFull, totalAddress } from './memo'
export { allocate, freeAll } from './memory'
export { setFields, setOptions, setSizes } from './problem'
export { removeHopeless } from './reduce'
export { solutions, solutionWords } from './solution-list'
export { setTraps } from './traps'
export { workDone } from './tree'
export {
  cursor,
  cursorCapacity,
  isDone,
  nodes,
  prepare,
  saved,
  seek,
  walk,
  writeCursor,
} from './walk'
export { setFrontier } from './frontier'
