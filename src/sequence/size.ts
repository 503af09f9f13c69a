import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { accessOf, type SizeOf } from '../kernel/sequence/access.js';
import type { Read, Sequence } from '../kernel/sequence/read.js';
import type { Top } from '../kernel/sequence/stack.js';
import type { Stepped, StepsOf } from '../kernel/sequence/step.js';
import type { Open, Shape } from '../kernel/tuple/shape.js';

/**
 * The number of elements.
 * @example
 * Size<['a', 'b']> // 2
 * size(['a', 'b']) // 2
 */
export type Size<S> = Attempt<SizeOf<S, 'Size'>> extends infer Done ? Outcome<Done, number> : never;

export function size<S extends Sequence>(sequence: S): Size<S> {
  return computed(accessOf('Size', sequence).size());
}

type EmptyByLength<Length, S> =
  Length extends 0 ? true
  : number extends Length ?
    [] extends Read<S, 'Empty'> ?
      boolean
    : false
  : Length extends number ? false
  : [S] extends [never] ? Length
  : S extends Stepped ? EmptyBySteps<Shape<StepsOf<S>>>
  : Length;

type EmptyBySteps<T> =
  T extends [] ? true
  : T extends [infer Step, ...unknown[]] ?
    Step extends Failure ?
      Step
    : false
  : T extends Open ?
    T['head'] extends [] ?
      boolean
    : EmptyBySteps<T['head']>
  : never;

/**
 * Whether there are no elements.
 * @example
 * Empty<[]> // true
 * empty([1]) // false
 */
export type Empty<S> =
  Attempt<EmptyByLength<SizeOf<Top<S>, 'Empty'>, S>> extends infer Done ? Outcome<Done, boolean> : never;

export function empty<S extends Sequence>(sequence: S): Empty<S> {
  const [first] = accessOf('Empty', sequence).cells();
  return computed(first === undefined);
}
