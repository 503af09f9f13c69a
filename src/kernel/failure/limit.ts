import { refuse, type FailureOf, type Hidden } from './failure.js';
import type { FiveDigits, IndexSum } from '../digits/integer.js';
import type { Open, Shape } from '../tuple/shape.js';
import type { Tuple } from '../type/basic.js';

/** The most elements that the compiler allows in a tuple type. */
export type TupleLimit = 9999;

/** Past the limit a type is a failure. A function still works, and is declared to give `Wide`. */
export type TooLong<Name extends string, In, Wide> =
  In extends 'values' ? Wide : Hidden<FailureOf<Name, 'a tuple type holds at most 9,999 elements'>>;

/** Whether a tuple may have 5,000 elements. Those after an open part have no keys, so any there count as many. */
type MayFillHalfLimit<T extends Tuple> =
  '4999' extends keyof T ? true
  : number extends T['length'] ?
    T extends [...unknown[], unknown] ?
      true
    : false
  : false;

/** Whether two tuples together pass the limit. Most pairs are cleared without adding. */
type AppendOverflows<A extends Tuple, B extends Tuple> =
  true extends MayFillHalfLimit<A> | MayFillHalfLimit<B> ?
    `${IndexSum<FixedCount<A>, FixedCount<B>>}` extends FiveDigits ?
      true
    : false
  : false;

/** The places that an array type takes in a tuple type, where an open part takes one. */
export type FixedCount<T extends Tuple> =
  Shape<T> extends infer Cases extends Open ? [...Cases['head'], 0, ...Cases['tail']]['length'] : T['length'];

/** `[...A, ...B]` within the limit. Neither may have optional elements, and a failure passes through. */
export type Appended<A, B, Name extends string, In> =
  A extends Tuple ?
    B extends Tuple ?
      AppendOverflows<A, B> extends true ?
        TooLong<Name, In, (A[number] | B[number])[]>
      : [...A, ...B]
    : B
  : A;

/** Refuses a result before any memory is taken. V8 keeps an array of over 2 ** 25 elements as a slow hash table. */
export function allowed(name: string, size: number): number {
  return size <= 30_000_000 ? size : refuse(name, 'a result holds at most 30,000,000 elements');
}

/** Gives the count of rows. An array takes the memory of seven elements besides its own. */
export function allowedRows(name: string, count: number, width: number): number {
  allowed(name, count * (width + 7));
  return count;
}

/** A little past this the engine would throw a `RangeError`. */
export function allowedText(name: string, length: number): void {
  if (length > 500_000_000) refuse(name, 'a string holds at most 500,000,000 UTF-16 units');
}
