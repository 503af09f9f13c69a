import type { PlainObject } from '../type/object.js';
import type { ElementOf } from './read.js';
import type { IsFixed } from '../tuple/shape.js';
import type { Stacked, StackMember } from './stack.js';
import type { Tuple } from '../type/basic.js';

/** `X` without its literal values and the lengths of its lists: `[1, 'a']` gives `[number, string]`. */
export type Widened<X> =
  unknown extends X ? X
  : X extends number ? number
  : X extends string ? string
  : X extends bigint ? bigint
  : X extends boolean ? boolean
  : X extends Tuple ? { [Key in keyof X]: Widened<X[Key]> }
  : X extends PlainObject ? { [Key in keyof X]: Widened<X[Key]> }
  : X extends Stacked ? StackMember<X, 'unsized', Widened<ElementOf<X>>>
  : X;

type UnsizedTuples<X, Tuples extends Tuple = Extract<X, Tuple>> =
  [Tuples] extends [never] ? X
  : IsFixed<Tuples['length']> extends true ? X
  : Exclude<X, Tuple> | Tuples[number][];

type UnsizedLists<X, Element> = X extends Stacked ? StackMember<X, 'unsized', Element> : X;

/**
 * A union with its tuples made one array type if their lengths differ, and its lists made one list:
 * `[] | [1] | null` gives `1[] | null`.
 */
export type Unsized<X> = UnsizedLists<UnsizedTuples<X>, ElementOf<Extract<X, Stacked>>>;
