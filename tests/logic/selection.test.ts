import {
  _,
  _1,
  apply,
  applyIf,
  cond,
  front,
  if_,
  lazy,
  plus,
  transform,
  type Apply,
  type ApplyIf,
  type Cond,
  type Failure,
  type Front,
  type If,
  type Less,
  type Minus,
  type Plus,
  type Times,
  type Transform,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const either = Boolean(1);
const isEmpty = 'Front: the sequence is empty';

describe('If', () => {
  test('chooses', () => {
    check<If<true, 'a', 'b'>>()(if_(true, 'a', 'b'), 'a');
    check<If<false, 'a', [1]>>()(if_(false, 'a', [1]), [1]);
    wide<If<boolean, 'a', 'b'>, 'a' | 'b'>()(if_(either, 'a', 'b'), 'a');
    same<If<Untyped, 'a', 'b'>, 'a' | 'b'>();
    same<If<true, never, 'b'>, never>();
  });

  test('evaluates both branches, and wants a boolean', () => {
    fails<If<true, 1, Front<[]>>>()(() => if_(true, 1, front([])), isEmpty);
    fails<If<0, 1, 2>>()(() => if_(wrong(0), 1, 2), 'If: expected a boolean, got a number');
    same<If<never, 1, 2>, Failure<'If: expected a boolean, got never'>>();
  });

  test('evaluates one branch in its lazy form', () => {
    type Head = lazy.If<lazy.Empty, 'none', lazy.Front>;
    const head = lazy.if_(lazy.empty, 'none', lazy.front);
    const numbers: number[] = [1];
    check<Apply<Head, []>>()(head([]), 'none');
    check<Apply<Head, [1]>>()(head([1]), 1);
    wide<Apply<Head, number[]>, 'none' | number>()(head(numbers), 1);
    wide<Apply<lazy.If<_1, 1, lazy.Front<[]>>, boolean>, 1>()(lazy.if_(_1, 1, lazy.front([]))(either), 1);
  });
});

describe('ApplyIf', () => {
  test('evaluates the chosen lazy form or thunk only', () => {
    check<ApplyIf<true, lazy.Plus<1, 2>, lazy.Front<[]>>>()(
      applyIf(true, lazy.plus(1, 2), lazy.front([])),
      3,
    );
    check<ApplyIf<false, () => Front<[]>, () => Plus<1, 2>>>()(
      applyIf(
        false,
        () => front([]),
        () => plus(1, 2),
      ),
      3,
    );
    check<ApplyIf<true, () => 'a', 'b'>>()(
      applyIf(true, () => 'a', 'b'),
      'a',
    );
    check<ApplyIf<false, () => 'a', 'b'>>()(
      applyIf(false, () => 'a', 'b'),
      'b',
    );
    fails<ApplyIf<true, lazy.Front<[]>, 1>>()(() => applyIf(true, lazy.front([]), 1), isEmpty);
    fails<ApplyIf<'a', 1, 2>>()(() => applyIf(wrong('a'), 1, 2), 'ApplyIf: expected a boolean, got a string');
  });

  test('covers both branches of a wide condition', () => {
    wide<ApplyIf<boolean, lazy.Plus<1, 2>, 'b'>, 3 | 'b'>()(applyIf(either, lazy.plus(1, 2), 'b'), 3);
    wide<ApplyIf<boolean, 1, lazy.Front<[]>>, 1>()(applyIf(either, 1, lazy.front([])), 1);
  });

  test('ends a recursion', () => {
    type Factorial<N> = ApplyIf<Less<N, 2>, 1, () => Times<N, Factorial<Minus<N, 1>>>>;
    same<Factorial<5>, 120>();
  });

  test('has a lazy form, whose branches may be passed to it', () => {
    check<Apply<lazy.ApplyIf<lazy.Empty, 0, lazy.Front>, [7]>>()(
      lazy.applyIf(lazy.empty, 0, lazy.front)([7]),
      7,
    );
    check<Apply<lazy.ApplyIf, false, lazy.Front<[]>, () => Plus<1, 2>>>()(
      apply(lazy.applyIf, false, lazy.front([]), () => plus(1, 2)),
      3,
    );
  });
});

describe('Cond', () => {
  test('takes the first case that holds', () => {
    check<Cond<[[false, 'a'], [true, 'b'], [true, 'c']]>>()(
      cond([
        [false, 'a'],
        [true, 'b'],
        [true, 'c'],
      ]),
      'b',
    );
    check<Cond<[[false, 'a']], 'z'>>()(cond([[false, 'a']], 'z'), 'z');
    check<Cond<[], undefined>>()(cond([], undefined), undefined);
  });

  test('evaluates no more than it needs', () => {
    check<
      Cond<
        [[false, lazy.Front<[]>], [lazy.Less<1, 2>, () => Plus<1, 2>], [lazy.Front<[]>, 0]],
        lazy.Front<[]>
      >
    >()(
      cond(
        [
          [false, lazy.front([])],
          [lazy.less(1, 2), () => plus(1, 2)],
          [lazy.front([]), 0],
        ],
        lazy.front([]),
      ),
      3,
    );
  });

  test('covers every case that may hold', () => {
    wide<Cond<[[boolean, 'a'], [true, 'b']], 'z'>, 'a' | 'b'>()(
      cond(
        [
          [either, 'a'],
          [true, 'b'],
        ],
        'z',
      ),
      'a',
    );
    wide<Cond<[[boolean, 'a']]>, 'a'>()(cond([[either, 'a']]), 'a');
    const cases: [boolean, 'a'][] = [];
    wide<Cond<typeof cases, 'z'>, 'a' | 'z'>()(cond(cases, 'z'), 'z');
  });

  test('fails by name', () => {
    fails<Cond<[[false, 1]]>>()(() => cond([[false, 1]]), 'Cond: no condition holds');
    fails<Cond<[[1, 1]]>>()(() => cond(wrong([[1, 1]])), 'Cond: expected a boolean, got a number');
    fails<Cond<[true]>>()(
      () => cond(wrong([true])),
      'Cond: expected a [condition, branch] pair, got a boolean',
    );
    fails<Cond<5>>()(() => cond(wrong(5)), 'Cond: expected a sequence, got a number');
  });

  test('has a lazy form whose cases see the arguments', () => {
    type Sign = lazy.Cond<[[lazy.Less<_1, 0>, -1], [lazy.Greater<_1, 0>, 1]], _1>;
    const sign = lazy.cond(
      [
        [lazy.less(_1, 0), -1],
        [lazy.greater(_1, 0), 1],
      ],
      _1,
    );
    check<Transform<[-5, 0, 7], Sign>>()(transform([-5, 0, 7], sign), [-1, 0, 1]);
  });

  test('numbers `_` in its lazy form', () => {
    check<Apply<lazy.Cond<_, _>, [[false, 1]], 'z'>>()(lazy.cond(_, _)([[false, 1]], 'z'), 'z');
  });
});
