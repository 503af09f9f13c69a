import { allowed, type Appended, type TooLong } from '../../kernel/failure/limit.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { read, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Join, Positions } from '../../kernel/tuple/join.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';

type InterspersedFixed<T, X, In> =
  T extends Tuple ?
    '5000' extends keyof T ?
      TooLong<'Intersperse', In, (T[number] | X)[]>
    : Join<{ [Key in Positions<T>]: Key extends '0' ? [T[Key]] : [X, T[Key]] }>
  : never;

type Interspersed<T, X, In> =
  T extends Open ?
    Appended<
      InterspersedFixed<T['head'], X, In>,
      Appended<(T['rest'] | X)[], InterspersedFixed<T['tail'], X, In>, 'Intersperse', In>,
      'Intersperse',
      In
    >
  : T extends Tuple ? InterspersedFixed<T, X, In>
  : T;

/**
 * The elements with `X` between each two. The type fails past 9,999 elements.
 * @example
 * Intersperse<[1, 2, 3], 0> // [1, 0, 2, 0, 3]
 * intersperse([1, 2, 3], 0) // [1, 0, 2, 0, 3]
 */
export type Intersperse<S, X, In extends World = 'types'> =
  Attempt<Interspersed<ReadShape<S, 'Intersperse'>, X, In>, S, X> extends infer Done ?
    Outcome<Done, ArrayBound<S | [X]>>
  : never;

export function intersperse<S extends Sequence, X extends Value>(
  sequence: S,
  separator: X,
): Intersperse<S, X, 'values'> {
  const all = read('Intersperse', sequence);
  const length = allowed('Intersperse', 2 * all.length - 1);
  return computed(Array.from({ length }, (_, index) => (index % 2 ? separator : all[index / 2])));
}
