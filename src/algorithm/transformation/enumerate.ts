import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { ToIndex } from '../../kernel/tuple/blank.js';
import type { Closed, Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';

type WithIndices<T> = { [At in keyof T]: [ToIndex<At>, T[At]] };

type WithSomeIndex<T> = { [At in keyof T]: [number, T[At]] };

type Enumerated<T> =
  T extends Tuple ? WithIndices<T>
  : T extends Open ? Closed<Open<WithIndices<T['head']>, [number, T['rest']], WithSomeIndex<T['tail']>>>
  : T;

/**
 * The `[index, element]` pairs.
 * @example
 * Enumerate<['a', 'b']> // [[0, 'a'], [1, 'b']]
 * enumerate(['a', 'b']) // [[0, 'a'], [1, 'b']]
 */
export type Enumerate<S> =
  Attempt<Enumerated<ReadShape<S, 'Enumerate'>>, S> extends infer Done ?
    Outcome<Done, [number, ElementOf<S>][]>
  : never;

export function enumerate<S extends Sequence>(sequence: S): Enumerate<S> {
  return computed(Array.from(read('Enumerate', sequence), (element, index) => [index, element]));
}
