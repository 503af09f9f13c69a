import type { PlainObject } from './equality.js';
import type { IsFixed } from './shape.js';
import type { Tuple } from './value.js';

/** `X` without its literal values and tuple lengths. */
export type Widened<X> =
  X extends number ? number
  : X extends string ? string
  : X extends bigint ? bigint
  : X extends boolean ? boolean
  : X extends Tuple ? { [Key in keyof X]: Widened<X[Key]> }
  : X extends PlainObject ? { [Key in keyof X]: Widened<X[Key]> }
  : X;

/** The tuples of a union as one array type if their lengths differ, beside its other members. */
export type Unsized<X, Tuples extends Tuple = Extract<X, Tuple>> =
  [Tuples] extends [never] ? X
  : IsFixed<Tuples['length']> extends true ? X
  : Exclude<X, Tuple> | Tuples[number][];
