export type { Assert, AssertNot, AssertRelation, AssertSame } from './assert.js';
export { cond } from './cond.js';
export type { Cond } from './cond.js';
export { and, not, or, xor } from './connectives.js';
export type { And, Not, Or, Xor } from './connectives.js';
export { isFailure, messageOf, valid } from './failures.js';
export type { IsFailure, MessageOf, Valid } from './failures.js';
export { applyIf, if_ } from './if.js';
export type { ApplyIf, If } from './if.js';
export type { Extends, IsSame } from './type-tests.js';
export { while_ } from './while.js';
export type { While } from './while.js';

export type { Match } from './match.js';
export type { Capture } from './pattern.js';
