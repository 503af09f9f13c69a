// Reverses a tuple along the tree of its decimal indices, as join.ts concatenates.
import type { FirstChild, Height, ShortLength } from './join.js';
import type { Indexed, Tuple } from '../type/basic.js';

/** The first few elements whose indices begin with `At`, back to front. Only the row that is read costs anything. */
// prettier-ignore
interface ReversedBlock<T extends Indexed, At extends string> extends Record<string, Tuple> {
  0: [];
  1: [T[`${At}0`]];
  2: [T[`${At}1`], T[`${At}0`]];
  3: [T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  4: [T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  5: [T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  6: [T[`${At}5`], T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  7: [T[`${At}6`], T[`${At}5`], T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  8: [T[`${At}7`], T[`${At}6`], T[`${At}5`], T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  9: [T[`${At}8`], T[`${At}7`], T[`${At}6`], T[`${At}5`], T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
  10: [T[`${At}9`], T[`${At}8`], T[`${At}7`], T[`${At}6`], T[`${At}5`], T[`${At}4`], T[`${At}3`], T[`${At}2`], T[`${At}1`], T[`${At}0`]];
}

/** How many of the ten indices that begin with `At` lie before `Length`. */
type BlockSize<At extends string, Length> =
  Length extends `${At}${infer Count extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` ? Count : 10;

// prettier-ignore
type ReversedUnder<T extends Indexed, Keys, At extends string, Zeros extends string> =
  Zeros extends `0${infer Lower}` ?
    [
      ...ReversedBranch<T, Keys, `${At}9`, Lower>, ...ReversedBranch<T, Keys, `${At}8`, Lower>,
      ...ReversedBranch<T, Keys, `${At}7`, Lower>, ...ReversedBranch<T, Keys, `${At}6`, Lower>,
      ...ReversedBranch<T, Keys, `${At}5`, Lower>, ...ReversedBranch<T, Keys, `${At}4`, Lower>,
      ...ReversedBranch<T, Keys, `${At}3`, Lower>, ...ReversedBranch<T, Keys, `${At}2`, Lower>,
      ...ReversedBranch<T, Keys, `${At}1`, Lower>,
      ...ReversedUnder<T, Keys, FirstChild<At>, Lower>,
    ]
  : ReversedBlock<T, At>[`${At}9` extends Keys ? 10 : BlockSize<At, `${T['length']}`>];

type ReversedBranch<T extends Indexed, Keys, At extends string, Zeros extends string> =
  `${At}${Zeros}0` extends Keys ? ReversedUnder<T, Keys, At, Zeros> : [];

/** A fixed tuple, back to front. */
export type Reversed<T extends Indexed> =
  T['length'] extends ShortLength ? ReversedBlock<T, ''>[T['length']]
  : ReversedUnder<T, keyof T, '', Height<keyof T>>;
