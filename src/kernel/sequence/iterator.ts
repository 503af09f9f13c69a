import { mark, type Marks } from '../marks.js';

// What the kernel must know of an iterator in order to compare two.

export const position: Marks['iterator'] = /* @__PURE__ */ mark('iterator');

/**
 * An immutable position in the sequence `S`. The end is at the sequence's size.
 * @example
 * Next<Begin<[1, 2]>> // IteratorAt<[1, 2], 1>
 */
export interface IteratorAt<S = unknown, I = number> {
  readonly [position]: true;
  readonly sequence: S;
  readonly index: I;
}

export function isIterator(value: unknown): value is IteratorAt {
  return typeof value === 'object' && value !== null && position in value;
}
