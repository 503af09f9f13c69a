import type { Tuple } from '../type/basic.js';

// Spreading one part at a time copies the result so far at each step, which is quadratic. These types join ten
// parts at a time, then ten of those, and so on, so an element is copied four times at most. That makes a tree of
// the decimal indices: the node `At` = `'12'` holds the parts 120 to 129, and `Zeros` has a zero for each level
// below.

type TuplesByIndex = Readonly<Record<string, Tuple>>;

/** The keys of a tuple's fixed positions. */
export type Positions<T> = keyof T & `${number}`;

/** The lengths of the tuples that fit in one block of ten, and so need no tree. Most tuples do. */
export type ShortLength = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;

/** The first child of the root has no digit of its own, as numbers have no leading zero. */
export type FirstChild<Prefix extends string> = Prefix extends '' ? '' : `${Prefix}0`;

/** One zero for each digit of the greatest index but the last: `''` up to 10 parts, and `'0'` up to 100. */
export type Height<Keys> =
  '10' extends Keys ?
    '100' extends Keys ?
      '1000' extends Keys ?
        '000'
      : '00'
    : '0'
  : '';

// prettier-ignore
type JoinedUnder<P extends TuplesByIndex, Keys, At extends string, Zeros extends string> =
  Zeros extends `0${infer Lower}` ?
    [
      ...JoinedUnder<P, Keys, FirstChild<At>, Lower>,
      ...JoinedBranch<P, Keys, `${At}1`, Lower>, ...JoinedBranch<P, Keys, `${At}2`, Lower>,
      ...JoinedBranch<P, Keys, `${At}3`, Lower>, ...JoinedBranch<P, Keys, `${At}4`, Lower>,
      ...JoinedBranch<P, Keys, `${At}5`, Lower>, ...JoinedBranch<P, Keys, `${At}6`, Lower>,
      ...JoinedBranch<P, Keys, `${At}7`, Lower>, ...JoinedBranch<P, Keys, `${At}8`, Lower>,
      ...JoinedBranch<P, Keys, `${At}9`, Lower>,
    ]
  : [
      ...P[`${At}0`], ...P[`${At}1`], ...P[`${At}2`], ...P[`${At}3`], ...P[`${At}4`],
      ...P[`${At}5`], ...P[`${At}6`], ...P[`${At}7`], ...P[`${At}8`], ...P[`${At}9`],
    ];

type JoinedBranch<P extends TuplesByIndex, Keys, At extends string, Zeros extends string> =
  `${At}${Zeros}0` extends Keys ? JoinedUnder<P, Keys, At, Zeros> : [];

/** Concatenates the tuples under an object's keys `'0'`, `'1'`…: `{ '0': [1]; '1': [2, 3] }` gives `[1, 2, 3]`. */
export type Join<P> = JoinedUnder<P & Record<string, []>, keyof P, '', Height<keyof P>>;
