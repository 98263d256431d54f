// The search kernel, in AssemblyScript. ../kernel.ts is the only caller; start reading at problem.ts.

export * from './bound'
export { mostCrowded, spotCount, spotEntries, spotRoom, spotStarts } from './crowding'
export { estimate } from './estimate'
export { setFrontier } from './frontier'
export { junctionCount, leastWorth, members, partWorths, width } from './junctions'
export { isTotalFull, total } from './memo'
export { allocate, freeAll } from './memory'
export * from './problem'
export { removeHopeless } from './reduce'
export { solutions, solutionWords } from './solution-list'
export { trapCount, trapEntries, trapStarts } from './traps'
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
