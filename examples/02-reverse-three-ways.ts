// Reverse, three ways
import 'typefold/strict';
import { applyIf, clear, empty, fold, front, lazy, popFront, pushBack } from 'typefold';
import type { ApplyIf, Clear, Empty, Fold, Front, If, PopFront, PushBack } from 'typefold';

// 1. By recursion through If, which never ends. Arguments are evaluated before the call, so the third one
// recurses even when the sequence is empty. The compiler sees that coming.
// @ts-expect-error -- the alias refers to itself with nothing to stop it
export type Endless<S> = If<Empty<S>, [], PushBack<Endless<PopFront<S>>, Front<S>>>;

// 2. By recursion through ApplyIf. A thunk is evaluated only once it is chosen.
export type Recursive<S> = ApplyIf<Empty<S>, [], () => PushBack<Recursive<PopFront<S>>, Front<S>>>;

export function recursive(s: unknown[]): unknown[] {
  return applyIf(empty(s), [], () => pushBack(recursive(popFront(s)), front(s)));
}

export type ByRecursion = Recursive<[1, 2, 3]>;
export const byRecursion = recursive([1, 2, 3]);

// 3. By a fold, which needs no recursion and so has no limit on its depth.
export type Folded<S> = Fold<S, Clear<S>, lazy.PushFront>;

export type ByFold = Folded<[1, 2, 3]>;
export const byFold = fold([1, 2, 3], clear([1, 2, 3]), lazy.pushFront);
