import type { Indexed, Tuple } from '../type/basic.js';

type Hole = unknown;

interface ShortBlanks extends Record<string, Tuple> {
  0: [];
  1: [Hole];
  2: [Hole, Hole];
  3: [Hole, Hole, Hole];
  4: [Hole, Hole, Hole, Hole];
  5: [Hole, Hole, Hole, Hole, Hole];
  6: [Hole, Hole, Hole, Hole, Hole, Hole];
  7: [Hole, Hole, Hole, Hole, Hole, Hole, Hole];
  8: [Hole, Hole, Hole, Hole, Hole, Hole, Hole, Hole];
  9: [Hole, Hole, Hole, Hole, Hole, Hole, Hole, Hole, Hole];
}

type BlankFromDigits<Digits, T extends Tuple> =
  Digits extends `${infer Digit}${infer Rest}` ?
    BlankFromDigits<Rest, [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...ShortBlanks[Digit]]>
  : T;

/** A tuple of `Length` unknowns, built in one step a decimal digit. Mapping it writes a tuple in linear time. */
export type Blank<Length extends number> = BlankFromDigits<`${Length}`, []>;

export type ToIndex<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** Each element's index: `['a', 'b']` gives `[0, 1]`. */
export type Indices<T> = { [Key in keyof T]: Key extends `${infer Index extends number}` ? Index : never };

export type Filled<T, X> = { [Key in keyof T]: X };

/** The elements of `T` at the positions that `Frame` has. */
export type Framed<T extends Indexed, Frame> = { [Key in keyof Frame]: T[Key & string] };

/** The first `Count` elements. `T` must have that many. */
export type Leading<T extends Indexed, Count extends number> = Framed<T, Blank<Count>>;

/** What follows the first `Count` elements, optional and rest ones included. */
export type After<T, Count extends number> =
  T extends readonly [...Partial<Blank<Count>>, ...infer Rest] ? Rest : [];
