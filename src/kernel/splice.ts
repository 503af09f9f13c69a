import type { Join, Positions } from './join.js';
import type { Open, Shape } from './shape.js';
import type { Tuple } from './value.js';

type Joined<Parts extends Tuple> = Join<{ [Key in Positions<Parts>]: Parts[Key] }>;

type SplicedShape<T> =
  T extends Tuple ? Joined<T>
  : T extends Open ? [...Joined<T['head']>, ...OpenPart<T['rest']>, ...Joined<T['tail']>]
  : T;

type OpenPart<Part> = [Part] extends [[]] ? [] : Extract<Part, Tuple>[number][];

/** Concatenates a sequence of tuples, which together must be within the limit. A failure passes through. */
export type Spliced<Parts> = SplicedShape<Shape<Parts>>;
