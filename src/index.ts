export { TypefoldError, type Failure } from './kernel/failure/failure.js';
export { elements, type ElementOf, type Sequence } from './kernel/sequence/read.js';
export type { IteratorAt } from './kernel/sequence/iterator.js';
export type { Value } from './kernel/type/inference.js';
export * from './generated/lambda/index.js';
export * from './generated/logic/index.js';
export * from './generated/number/index.js';
export * from './generated/sequence/index.js';
export * from './generated/iterator/index.js';
export * from './generated/algorithm/index.js';
export * from './generated/container/index.js';
export * from './generated/view/index.js';
export * from './generated/adapted/index.js';
export * from './generated/functional/index.js';
export * from './generated/keyed/index.js';
export * as text from './generated/text/index.js';
export * as record from './generated/record/index.js';
export * as union from './generated/union/index.js';
export * as lazy from './lazy.js';

// Exports nothing. The compiler can only name the types in files that it has loaded.
export type {} from './declarations.js';
