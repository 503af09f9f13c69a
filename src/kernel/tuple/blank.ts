import type { Indexed, Tuple } from '../type/basic.js';

type _ = unknown;

interface Units extends Record<string, Tuple> {
  0: [];
  1: [_];
  2: [_, _];
  3: [_, _, _];
  4: [_, _, _, _];
  5: [_, _, _, _, _];
  6: [_, _, _, _, _, _];
  7: [_, _, _, _, _, _, _];
  8: [_, _, _, _, _, _, _, _];
  9: [_, _, _, _, _, _, _, _, _];
}

type Grown<Digits, T extends Tuple> =
  Digits extends `${infer Digit}${infer Rest}` ?
    Grown<Rest, [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...Units[Digit]]>
  : T;

/** A tuple of `Length` unknowns, built in one step a decimal digit. Mapping it writes a tuple in linear time. */
export type Blank<Length extends number> = Grown<`${Length}`, []>;

export type ToIndex<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** Each element's index. */
export type Indices<T> = { [Key in keyof T]: Key extends `${infer Index extends number}` ? Index : never };

export type Filled<T, X> = { [Key in keyof T]: X };

/** The elements of `T` at the positions that `Frame` has. */
export type Framed<T extends Indexed, Frame> = { [Key in keyof Frame]: T[Key & string] };

/** The first `Count` elements. `T` must have that many. */
export type Leading<T extends Indexed, Count extends number> = Framed<T, Blank<Count>>;

/** What follows the first `Count` elements, optional and rest ones included. */
export type After<T, Count extends number> =
  T extends readonly [...Partial<Blank<Count>>, ...infer Rest] ? Rest : [];
