export { TypefoldError, type Failure } from './kernel/failure.js';
export { elements, type ElementOf, type Sequence } from './kernel/read.js';
export type { IteratorAt } from './kernel/iterator.js';
export type { Value } from './kernel/value.js';
export * from './lambda/index.js';
export * from './logic/index.js';
export * from './number/index.js';
export * from './sequence/index.js';
export * from './iterator/index.js';
export * from './algorithm/index.js';
export * from './container/index.js';
export * from './view/index.js';
export * from './adapted/index.js';
export * from './functional/index.js';
export * as text from './text/index.js';
export * as record from './record/index.js';
export * as union from './union/index.js';
export * as lazy from './lazy.js';

// Exports nothing. The compiler can only name the types in files that it has loaded.
export type {} from './declarations.js';
