import type {
  _,
  _1,
  _2,
  _3,
  Always,
  Apply,
  Capture,
  Failure,
  Fn,
  lazy,
  Match,
  Outer,
  Transform,
} from 'typefold';
import { test } from 'vitest';
import { same, type Untyped } from '../support/check.js';

test('the first pattern that the type extends wins', () => {
  type Kind = [[string, 'text'], [1, 'one'], [number, 'number'], [_, 'other']];
  same<
    [Match<'a', Kind>, Match<1, Kind>, Match<2, Kind>, Match<null, Kind>],
    ['text', 'one', 'number', 'other']
  >();
  same<Match<'a' | 1, Kind>, 'text' | 'one'>();
  same<Match<'/a', [[`/${string}`, true]]>, true>();
  same<Transform<[1, 'a'], lazy.Match<_1, Kind>>, ['one', 'text']>();
});

test('placeholders capture', () => {
  type Both = lazy.PushBack<lazy.PushBack<[], _1>, _2>;
  same<Match<{ sum: readonly [1, 2]; id: 0 }, [[{ sum: [_1, _2] }, lazy.Plus]]>, 3>();
  same<Match<[1, 2, 3], [[[_2, _, _1], Both]]>, [3, 1]>();
  same<Match<[1, 2, 3], [[[_1, ..._2[]], Both]]>, [1, 2 | 3]>();
  same<Match<[1, 2, 3], [[[..._2[], _1], Both]]>, [3, 1 | 2]>();
  same<Match<{ a: 1; b: 2 }, [[Record<string, _1>, _1]]>, 1 | 2>();
  same<Match<[never, Untyped], [[[_1, _2], Both]]>, [never, Untyped]>();
  same<Match<[1], [[[Capture<_1, string>], 'text'], [[Capture<_1, number>], lazy.Negate]]>, -1>();
});

test('without captures a handler gets the whole type, and Outer the enclosing arguments', () => {
  same<Match<2, [[number, lazy.Negate]]>, -2>();
  same<Apply<lazy.Match<_1, [[[_1], lazy.Plus<_1, Outer<_2>>]]>, [1], 10>, 11>();
});

test('a recursive pattern ends', () => {
  type Chain = { next: Chain };
  same<Match<Chain, [[Chain, Always<'chain'>]]>, 'chain'>();
});

test('misuse', () => {
  same<Match<1 | 'a', [[string, 0]]>, Failure<'Match: no pattern matches'>>();
  same<Match<1, [1]>, Failure<'Match: expected a [pattern, handler] pair, got a number'>>();
  same<Match<[1], [[[_1], _2]]>, Failure<'_2: the lambda was given no argument 2'>>();
});

test("a handler's arguments are the captures, and no more", () => {
  interface All extends Fn {
    result: this['args'];
  }
  same<Match<[1, 2], [[[_1, _2], All]]>, [1, 2]>();
  same<Match<[1, 2, 3], [[[_1, _2, _3], _3]]>, 3>();
});
