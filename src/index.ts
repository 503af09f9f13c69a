export { TypefoldError, type Failure } from './kernel/failure.js';
export { elements, type ElementOf, type Sequence } from './kernel/read.js';
export type { Value } from './kernel/value.js';
export * from './lambda/index.js';
export * from './logic/index.js';
export * from './number/index.js';
export * from './sequence/index.js';
export * from './algorithm/index.js';
export * as lazy from './lazy.js';
