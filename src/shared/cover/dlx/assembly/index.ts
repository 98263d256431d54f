// Algorithm DLX, in AssemblyScript. ../links-kernel.ts is the only caller; start reading at links.ts.

export { allocate } from '../../kernel/assembly/memory'
export { solutions, solutionWords } from '../../kernel/assembly/solution-list'
export * from './choices'
export { createItems, linkOptions, setBounds } from './links'
export * from './walk'
