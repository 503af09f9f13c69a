import {
  _1,
  fold,
  front,
  lazy,
  reverse,
  size,
  transform,
  type _,
  type _2,
  type Extends,
  type Failure,
  type Filter,
  type Front,
  type IsSame,
  type MapParameters,
  type Match,
  type RemoveIf,
  type Reverse,
  type Size,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, same } from '../support/check.js';

test('a sum of unknown elements is not typed as its first state', () => {
  const xs: unknown[] = [1, 2];
  declared<number>()(fold(xs, 0, lazy.plus), 3);
});

test('elements typed unknown or {} are presumed to suit the operation', () => {
  const present: NonNullable<unknown>[] = [2, 3];
  const words: unknown[] = ['ab', 'c'];
  declared<number>()(fold(present, 1, lazy.times), 6);
  declared<number[]>()(transform(words, lazy.text.length), [2, 1]);
});

test('the results of a generic function can be added to', () => {
  declared<[8]>()(transform(transform([[7]], front), lazy.plus(_1, 1)), [8]);
});

test('the results of a generic function can be multiplied and measured', () => {
  declared<[14]>()(transform(transform([[7]], front), lazy.times(_1, 2)), [14]);
  declared<[3]>()(transform(transform([['abc']], front), lazy.text.length), [3]);
});

test('a sequence in NoInfer has a size', () => {
  const pair: NoInfer<[1, 2]> = [1, 2];
  check<Size<NoInfer<[1, 2]>>>()(size(pair), 2);
});

test('a sequence in NoInfer can be read and reversed', () => {
  const pair: NoInfer<[1, 2]> = [1, 2];
  check<Front<NoInfer<[1, 2]>>>()(front(pair), 1);
  check<Reverse<NoInfer<[1, 2]>>>()(reverse(pair), [2, 1]);
});

type NoSecond = Failure<'_2: the lambda was given no argument 2'>;

test('a lazy Extends that lacks an argument fails', () => {
  same<Filter<[1, 'a'], lazy.Extends<string>>, NoSecond>();
});

test('a lazy type test passes on the failure of an operand', () => {
  same<RemoveIf<[1, 'a'], lazy.IsSame<string>>, NoSecond>();
  same<Filter<[[]], lazy.Extends<lazy.Front, string>>, Failure<'Front: the sequence is empty'>>();
});

test('the eager type tests take a failure as data', () => {
  same<IsSame<Front<[]>, Failure<'Front: the sequence is empty'>>, true>();
  same<IsSame<Front<[]>, 1>, false>();
  same<Extends<Front<[]>, Failure>, true>();
  same<Extends<Front<[]>, string>, false>();
});

test('a parameter can be added after an optional one', () => {
  type Flagged = MapParameters<(a: number, b?: string) => void, lazy.PushBack<_1, boolean>>;
  const calls: unknown[] = [];
  const flagged: Flagged = (...args: unknown[]) => void calls.push(args);
  flagged(1, 'b', true);
  expect(calls).toStrictEqual([[1, 'b', true]]);
  same<[1, 'b', true] extends Parameters<Flagged> ? true : false, true>();
  same<[1, 'b', 'c'] extends Parameters<Flagged> ? true : false, false>();
  same<ReturnType<Flagged>, void>();
});

test('parameters with an optional one can be reversed', () => {
  type Flipped = MapParameters<(a: number, b?: string) => void, lazy.Reverse>;
  same<['b', 1] extends Parameters<Flipped> ? true : false, true>();
  same<[1, 'b'] extends Parameters<Flipped> ? true : false, false>();
});

test('Match captures inside a promise', () => {
  same<Match<Promise<1>, [[Promise<_1>, _1], [_, 0]]>, 1>();
  same<Match<{ later: Promise<[1, 2]> }, [[{ later: Promise<[_1, _2]> }, lazy.Plus], [_, 0]]>, 3>();
});

test('Match captures inside a map and a set', () => {
  same<Match<Map<'k', 2>, [[Map<_1, _2>, _1], [_, 0]]>, 'k'>();
  same<Match<Map<'k', 2>, [[ReadonlyMap<_1, _2>, _2], [_, 0]]>, 2>();
  same<Match<Set<'a'>, [[Set<_1>, _1], [_, 0]]>, 'a'>();
});

test('Match captures the parameters and the result of a function', () => {
  same<Match<(a: 'in') => 'out', [[(a: _1) => _2, _1], [_, 0]]>, 'in'>();
  same<Match<(a: 'in') => 'out', [[(a: _1) => _2, _2], [_, 0]]>, 'out'>();
});

test('Match does not take one container for another', () => {
  same<Match<Set<1>, [[Promise<_1>, _1], [Map<_1, _2>, _1], [() => _1, _1], [_, 0]]>, 0>();
  same<Match<ReadonlySet<1>, [[Set<_1>, _1], [_, 0]]>, 0>();
});
