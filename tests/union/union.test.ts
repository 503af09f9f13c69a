import type { _1, _2, Apply, Failure, Front, lazy, MakeSet, Outer, Size, Sort, union } from 'typefold';
import { test } from 'vitest';
import { same, type Untyped } from '../support/check.js';

test('Transform applies a lambda to each member', () => {
  same<union.Transform<1 | 2, lazy.Repeat<0, _1>>, [0] | [0, 0]>();
  same<union.Transform<boolean, lazy.PushBack<[], _1>>, [true] | [false]>();
  same<union.Transform<never, lazy.Negate>, never>();
  same<union.Transform<unknown, lazy.PushBack<[], _1>>, [unknown]>();
  same<Apply<lazy.union.Transform<_1, lazy.Plus<_1, Outer<_2>>>, 1 | 2, 10>, 11 | 12>();
});

test('a failure on one member is the result', () => {
  same<union.Transform<[] | [1], lazy.Front>, Failure<'Front: the sequence is empty'>>();
  same<union.Filter<1 | 'a', lazy.Less<_1, 2>>, Failure<'Less: expected a number, got a string'>>();
  same<union.Filter<1, _1>, Failure<'union.Filter: expected a boolean from the predicate, got a number'>>();
  same<union.ToSequence<Front<[]>>, Failure<'Front: the sequence is empty'>>();
});

test('Filter and RemoveIf both keep what may pass', () => {
  same<union.Filter<1 | 2 | 3, lazy.Greater<_1, 1>>, 2 | 3>();
  same<union.RemoveIf<1 | 2 | 3, lazy.Greater<_1, 1>>, 1>();
  same<union.Filter<number | 1n, lazy.Greater<_1, 1>>, number>();
  same<union.RemoveIf<number | 2n, lazy.Greater<_1, 1>>, number>();
  same<Apply<lazy.union.Filter<_1, lazy.Extends<_1, string>>, 1 | 2>, never>();
});

test('conversions', () => {
  same<union.FromSequence<readonly [1, 'a', 1]>, 1 | 'a'>();
  same<union.FromSequence<[]>, never>();
  same<union.FromSequence<MakeSet<[1, 2]>>, 1 | 2>();
  same<union.FromSequence<5>, Failure<'union.FromSequence: expected a sequence, got a number'>>();
  same<union.ToIntersection<{ a: 1 } | { b: 2 }>, { a: 1 } & { b: 2 }>();
  same<union.ToIntersection<never>, unknown>();
  same<Sort<union.ToSequence<3 | 1 | 2>>, [1, 2, 3]>();
  same<
    [union.ToSequence<never>, union.ToSequence<Untyped>, union.ToSequence<unknown>],
    [[], [Untyped], [unknown]]
  >();
  same<Size<union.ToSequence<{ a: 1 } | { a: 1; b: 2 } | boolean>>, 4>();
});
