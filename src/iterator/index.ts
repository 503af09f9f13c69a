export { assign, deref } from './deref.js';
export type { Assign, Deref } from './deref.js';
export { distance } from './distance.js';
export type { Distance } from './distance.js';
export { begin, categoryOf, end } from './ends.js';
export type { Begin, CategoryOf, End } from './ends.js';
export { advance, next, prior } from './move.js';
export type { Advance, Next, Prior } from './move.js';
