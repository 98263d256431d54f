// The beam search, in AssemblyScript. ../beam-kernel.ts is the only caller; start reading at board.ts.

export { allocate } from '../../../../cover/kernel/assembly/memory'
export * from './board'
export { contactReward, jointReward, mismatchFine, noise, work } from './children'
export * from './levels'
