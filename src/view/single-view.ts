import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { accessOf, type access } from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { elements } from '../kernel/sequence/read.js';
import type { Value } from '../kernel/type/inference.js';
import type { SomeView } from './view.js';

/**
 * What {@link SingleView} gives.
 * @example
 * SingleView<1> // SingleViewOf<1>
 */
export interface SingleViewOf<in out X> extends Collection {
  readonly [access]: { category: 'random access' };
  [elements](): [X];
}

/**
 * A random-access sequence of one element, which it holds itself.
 * @example
 * ToTuple<SingleView<'a'>> // ['a']
 * toTuple(singleView('a')) // ['a']
 */
export type SingleView<X> =
  Attempt<SingleViewOf<X>, X> extends infer Done ? Outcome<Done, SomeView<X>> : never;

export function singleView<X extends Value>(element: X): SingleView<X> {
  return collection('SingleView', accessOf('SingleView', [element]));
}
