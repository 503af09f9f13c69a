import type { Fail } from './failure.js';

/** The most elements that the compiler allows in a tuple type. */
export type TupleLimit = 9999;

/** Past the limit a type is a failure. A function still works, and is declared to give `Wide`. */
export type TooLong<Name extends string, In, Wide> =
  In extends 'values' ? Wide : Fail<Name, 'a tuple type holds at most 9,999 elements'>;
