import { _1, _2, fail, front, lazy, orElse, transform, valid } from 'typefold';
import type { Apply, Fail, Failure, Front, OrElse, Transform } from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, throws, wrong, type Untyped } from '../support/check.js';

describe('Fail', () => {
  test('has exactly its message', () => {
    fails<Fail<'no'>>()(() => fail('no'), 'no');
    same<ReturnType<typeof fail<'no'>>, Failure<'no'>>();
    same<Fail<string>, Failure>();
    same<Fail<Untyped>, Failure>();
  });

  test('takes a string only, and passes on an earlier failure', () => {
    fails<Fail<1>>()(() => fail(wrong(1)), 'Fail: expected a string, got a number');
    same<Fail<never>, Failure<'Fail: expected a string, got never'>>();
    same<Fail<Front<[]>>, Front<[]>>();
  });

  test('is raised by the lazy form only when that is evaluated', () => {
    type Natural = lazy.If<
      lazy.Less<_1, 0>,
      lazy.Fail<lazy.text.Concat<'below 0: ', lazy.text.ToString>>,
      _1
    >;
    const natural = lazy.if_(
      lazy.less(_1, 0),
      lazy.fail(lazy.text.concat('below 0: ', lazy.text.toString)),
      _1,
    );
    check<Transform<[1, 2], Natural>>()(transform([1, 2], natural), [1, 2]);
    fails<Transform<[1, -2], Natural>>()(() => transform([1, -2], natural), 'below 0: -2');
    declared<number>()(natural(3 as number), 3);
  });
});

describe('OrElse', () => {
  test('gives the result, or else the fallback', () => {
    check<OrElse<lazy.Front<[1]>, 0>>()(orElse(lazy.front([1]), 0), 1);
    check<OrElse<lazy.Front<[]>, 0>>()(orElse(lazy.front([]), 0), 0);
    check<OrElse<1, 0>>()(orElse(1, 0), 1);
    check<OrElse<() => Front<[]>, lazy.Plus<1, 2>>>()(
      orElse(() => front([]), lazy.plus(1, 2)),
      3,
    );
    same<OrElse<lazy.Front<[]>, never>, never>();
    same<OrElse<never, 0>, never>();
    same<OrElse<Front<[]>, 0>, 0>();
    same<OrElse<1 | Failure<'x'>, 0>, 1 | 0>();
  });

  test('evaluates the fallback only if it is needed', () => {
    check<OrElse<1, lazy.Fail<'no'>>>()(orElse(1, lazy.fail('no')), 1);
    fails<OrElse<lazy.Front<[]>, lazy.Fail<'no'>>>()(() => orElse(lazy.front([]), lazy.fail('no')), 'no');
  });

  test('is declared with the fallback wherever the branch may throw', () => {
    const none: string[] = [];
    declared<string | 0>()(orElse(lazy.front(none), 0), 0);
    declared<string | 0>()(
      orElse(() => front(none), 0),
      0,
    );
    declared<string | 0>()(lazy.orElse(lazy.front(_1), 0)(none), 0);
    declared<number | null>()(orElse(lazy.divides(1, lazy.minus(0.5, 0.5)), null), null);
    declared<string[]>()(orElse(none, 0), []);
    same<OrElse<lazy.Front<string[]>, 0>, string>();
  });

  test('does not hide a wide step from valid', () => {
    declared<boolean>()(valid(lazy.divides(1, lazy.orElse(lazy.negate(lazy.minus(0.5, 0.5)), 1))), false);
  });

  test('works inside a lambda', () => {
    type First = lazy.OrElse<lazy.Front<_1>, _2>;
    const first = lazy.orElse(lazy.front(_1), _2);
    check<Apply<First, [1], 0>>()(first([1], 0), 1);
    check<Apply<First, [], 0>>()(first([], 0), 0);
    throws(() => lazy.orElse(lazy.front(_1))([]), '_2: the lambda was given no argument 2');
  });

  test('lets other errors through', () => {
    expect(() => orElse(() => BigInt('x'), 0)).toThrow(SyntaxError);
  });
});

test('generic code sees the results of both branches', () => {
  const first = <T>(all: T[]): T | undefined => orElse(lazy.front(all), undefined);
  expect([first([1]), first([])]).toStrictEqual([1, undefined]);
});
