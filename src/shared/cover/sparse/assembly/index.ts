// The sparse engine, in AssemblyScript. ../sparse-engine.ts is the only caller; start reading at rules.ts.

export { allocate } from '../../kernel/assembly/memory'
export { solutions, solutionWords } from '../../kernel/assembly/solution-list'
export * from './choices'
export { createRules, setBounds, setColourRule, setOptions, starts, uses } from './rules'
export * from './walk'
