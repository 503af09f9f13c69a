import type { Indexed, Tuple } from '../type/basic.js';
import type { IsUnion } from '../type/tests.js';
import type { After, Blank, Filled } from './blank.js';
import type { Join, Positions } from './join.js';
import type { Reversed } from './reverse.js';

/** A sequence of unknown length, `[...Head, ...Rest[], ...Tail]`, taken apart. Its ends are fixed tuples. */
export interface Open<Head extends Tuple = Tuple, Rest = unknown, Tail extends Tuple = Tuple> {
  head: Head;
  rest: Rest;
  tail: Tail;
  element: Head[number] | Rest | Tail[number];
}

/** The array type of a shape: `Open<[1], 2, [3]>` gives `[1, ...2[], 3]`. */
export type Closed<T> = T extends Open ? [...T['head'], ...T['rest'][], ...T['tail']] : T;

/** A shape, back to front. */
export type Flipped<T> =
  T extends Tuple ? Reversed<T>
  : T extends Open ? Open<Reversed<T['tail']>, T['rest'], Reversed<T['head']>>
  : T;

/** Whether a `length` is one known number. */
export type IsFixed<Length> =
  number extends Length ? false
  : IsUnion<Length> extends false ? true
  : false;

/** An optional element may be an explicit `undefined`, unless `exactOptionalPropertyTypes` is on. */
type AllPresent<T> = [undefined] extends [0?] ? T : Required<T>;

/**
 * What a member holds when it is there. A conditional type resolves to its branch, so hovers do not show `Held`.
 */
export type Held<O, Key> = Key extends unknown ? AllPresent<O>[Key & keyof AllPresent<O>] : never;

/** The fixed positions of `T`, all taken as present. On a tuple, `Required` would drop a declared `undefined` too. */
type LongestHead<
  T,
  At extends keyof T = Positions<T>,
  Fixed extends Indexed = AllPresent<Pick<T, At>>,
> = Join<{
  [Key in At]: [Fixed[Key & string]];
}>;

/** The forms of `Fixed` that lack some of the optional elements of `Pattern`. */
type ShorterHeads<Fixed, Pattern, Found = never> =
  Fixed extends [...infer Init, unknown] ?
    Init extends Pattern ?
      ShorterHeads<Init, Pattern, Found | Init>
    : Found
  : Found;

/**
 * Takes the tail off `Remainder`. A long one goes a hundred at a time: `...infer Hundred extends Blank<100>` takes
 * as many elements as its constraint has.
 */
type OpenShape<Head extends Tuple, Remainder extends Tuple, Tail extends Tuple = []> =
  Remainder extends [...infer Init, infer Last] ?
    Remainder extends [...infer Earlier, ...Blank<100>] ?
      Remainder extends [...unknown[], ...infer Hundred extends Blank<100>] ?
        OpenShape<Head, Earlier, [...Hundred, ...Tail]>
      : never
    : OpenShape<Head, Init, [Last, ...Tail]>
  : Open<Head, Remainder[number], Tail>;

type ShapeCases<T extends Tuple, Head> =
  Head extends Tuple ?
    | (number extends T['length'] ? OpenShape<Head, After<T, Head['length']>> : Head)
    | (T extends [...Filled<Head, unknown>, ...unknown[]] ? never : ShorterHeads<Head, Filled<T, unknown>>)
  : never;

/**
 * The cases that an algorithm has to tell apart: a fixed tuple, or an {@link Open} one. `[1, ...2[]]` gives
 * `Open<[1], 2, []>`. Optional elements become a union: `[unknown?]` gives `[] | [unknown]`. A failure passes
 * through.
 */
export type Shape<T> =
  T extends Tuple ?
    IsFixed<T['length']> extends true ?
      T
    : ShapeCases<T, LongestHead<T>>
  : T;
