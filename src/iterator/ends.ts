import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { accessOf, type Category, type CategoryOfSequence, type SizeOf } from '../kernel/sequence/access.js';
import { isIterator, type IteratorAt } from '../kernel/sequence/iterator.js';
import type { Custom, Read, Sequence } from '../kernel/sequence/read.js';
import type { Top } from '../kernel/sequence/stack.js';
import type { Uncounted } from '../kernel/sequence/walk.js';
import type { Tuple } from '../kernel/type/basic.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import { iteratorAt } from './iterator.js';

type BeginIterator<S, Size = Uncounted<Top<S>, 'Begin'>> = Size extends number ? IteratorAt<S, 0> : Size;

/**
 * The iterator at the first element, which is the end if there is none.
 * @example
 * Deref<Begin<[1, 2]>> // 1
 * deref(begin([1, 2])) // 1
 */
export type Begin<S> = Attempt<BeginIterator<S>> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function begin<S extends Sequence>(sequence: S): Begin<S> {
  return computed(iteratorAt('Begin', sequence, 0));
}

type IteratorAtSize<S, Size> = Size extends number ? IteratorAt<S, Size> : Size;

type EndIterator<S> =
  [S] extends [never] ? SizeOf<S, 'End'>
  : S extends unknown ? IteratorAtSize<S, SizeOf<S, 'End'>>
  : never;

/**
 * The iterator past the last element.
 * @example
 * Deref<Prior<End<[1, 2]>>> // 2
 * deref(prior(end([1, 2]))) // 2
 */
export type End<S> = Attempt<EndIterator<S>> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function end<S extends Sequence>(sequence: S): End<S> {
  return computed(iteratorAt('End', sequence, accessOf('End', sequence).size()));
}

type CategoryOfEach<X> =
  X extends IteratorAt ? CategoryOfSequence<X['sequence']>
  : X extends Tuple | Custom ? CategoryOfSequence<X>
  : Read<X, 'CategoryOf'>;

/**
 * How an iterator, or any iterator of a sequence, can move: `'forward'`, `'bidirectional'` or `'random access'`.
 * @example
 * CategoryOf<Begin<[1]>> // 'random access'
 * categoryOf([1]) // 'random access'
 */
export type CategoryOf<X> =
  Attempt<[X] extends [never] ? Read<X, 'CategoryOf'> : CategoryOfEach<X>, X> extends infer Done ?
    Outcome<Done, Category>
  : never;

export function categoryOf<X extends IteratorAt | Sequence>(subject: X): CategoryOf<X> {
  return computed(accessOf('CategoryOf', isIterator(subject) ? subject.sequence : subject).category);
}

export interface LazyCategoryOf<in out X = _1> extends Form<[X], [Tuple]> {
  result: CategoryOf<this['operand1']>;
  rebuilt: LazyCategoryOf<this['arg1']>;
}

export const lazyCategoryOf: Builder<LazyCategoryOf> = /* @__PURE__ */ lazily(categoryOf, _1);
