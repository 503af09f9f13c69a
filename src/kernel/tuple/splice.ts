import type { Join, Positions, ShortLength } from './join.js';
import type { Open, Shape } from './shape.js';
import type { Indexed, Tuple } from '../type/basic.js';

// prettier-ignore
type SplicedTen<P extends Indexed> = [
  ...P['0'], ...P['1'], ...P['2'], ...P['3'], ...P['4'], ...P['5'], ...P['6'], ...P['7'], ...P['8'], ...P['9'],
];

type SplicedTuple<Parts extends Tuple> =
  Parts['length'] extends ShortLength ?
    [...Parts, [], [], [], [], [], [], [], [], [], []] extends infer Padded extends Indexed ?
      SplicedTen<Padded>
    : never
  : Join<{ [Key in Positions<Parts>]: Parts[Key] }>;

type SplicedShape<T> =
  T extends Tuple ? SplicedTuple<T>
  : T extends Open ? [...SplicedTuple<T['head']>, ...SplicedRest<T['rest']>, ...SplicedTuple<T['tail']>]
  : T;

type SplicedRest<Part> = [Part] extends [[]] ? [] : Extract<Part, Tuple>[number][];

/** Concatenates a sequence of tuples, which together must be within the limit. A failure passes through. */
export type Spliced<Parts> = SplicedShape<Shape<Parts>>;

/** Two tuples that together must be within the limit, or the first failure. */
export type Concatenated<Front, Back> =
  Front extends Tuple ?
    Back extends Tuple ?
      [...Front, ...Back]
    : Back
  : Front;
