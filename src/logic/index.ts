export type { Assert, AssertNot, AssertRelation, AssertSame } from './assert.js';
export { cond, type Cond } from './cond.js';
export { and, not, or, xor, type And, type Not, type Or, type Xor } from './connectives.js';
export { isFailure, messageOf, valid, type IsFailure, type MessageOf, type Valid } from './failures.js';
export { applyIf, if_, type ApplyIf, type If } from './if.js';
export type { Extends, IsSame } from './type-tests.js';
export { while_, type While } from './while.js';
