import {
  _,
  _1,
  _2,
  _3,
  always,
  apply,
  identity,
  lazy,
  outer,
  protect,
  transform,
  type Always,
  type Apply,
  type Identity,
  type Outer,
  type Protect,
  type Transform,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, fails, wide } from '../support/check.js';

describe('Identity and Always', () => {
  test('Identity gives its argument', () => {
    check<Identity<5>>()(identity(5), 5);
    check<Transform<[1, 'a'], Identity>>()(transform([1, 'a'], identity), [1, 'a']);
    check<Apply<lazy.Identity<_2>, 1, 2>>()(lazy.identity(_2)(1, 2), 2);
    check<Apply<lazy.Identity, 1>>()(apply(lazy.identity, 1), 1);
  });

  test('Always ignores its arguments, and leaves its value unevaluated', () => {
    check<Apply<Always<'x'>>>()(always('x')(), 'x');
    const zero = always([0]);
    check<Transform<[1, 2], Always<[0]>>>()(transform([1, 2], zero), [[0], [0]]);
    const kept = always(_1)(5);
    wide<Apply<Always<_1>, 5>, _1>()(kept, _1);
  });
});

describe('Protect', () => {
  test('passes a lambda through a lazy form as data', () => {
    wide<Apply<lazy.PushBack<_1, Protect<_2>>, []>, [_2]>()(lazy.pushBack(_1, protect(_2))([]), [_2]);
  });

  test('is unwrapped where a lambda is expected', () => {
    check<Apply<lazy.Transform<_1, Protect<lazy.Negate>>, [1]>>()(
      lazy.transform(_1, protect(lazy.negate))([1]),
      [-1],
    );
    check<Apply<lazy.Apply<Protect<lazy.Negate>, _1>, 1>>()(lazy.apply(protect(lazy.negate), _1)(1), -1);
  });
});

describe('nested scopes', () => {
  test('give a lambda parameter its own placeholders', () => {
    check<Transform<[[1, 2], [3]], lazy.Transform<_1, lazy.Negate<_1>>>>()(
      transform([[1, 2], [3]], lazy.transform(_1, lazy.negate(_1))),
      [[-1, -2], [-3]],
    );
    check<Apply<lazy.Fold<_2, _1, lazy.Minus<_, _>>, 10, [1, 2]>>()(
      lazy.fold(_2, _1, lazy.minus(_, _))(10, [1, 2]),
      7,
    );
  });

  test('take a lambda parameter that was left out from the call', () => {
    check<Apply<lazy.Transform, [1], lazy.Negate>>()(apply(lazy.transform, [1], lazy.negate), [-1]);
  });

  test('reach the enclosing placeholders through Outer', () => {
    check<Apply<lazy.Transform<_1, lazy.Plus<_1, Outer<_2>>>, [1, 2], 10>>()(
      lazy.transform(_1, lazy.plus(_1, outer(_2)))([1, 2], 10),
      [11, 12],
    );
    check<Apply<lazy.Transform<_1, Outer<lazy.Size<_1>>>, ['a', 'b']>>()(
      lazy.transform(_1, outer(lazy.size(_1)))(['a', 'b']),
      [2, 2],
    );
  });

  test('reach two levels up', () => {
    check<Apply<lazy.Transform<_1, lazy.Transform<_1, lazy.Plus<_1, Outer<Outer<_2>>>>>, [[1], [2]], 10>>()(
      lazy.transform(_1, lazy.transform(_1, lazy.plus(_1, outer(outer(_2)))))([[1], [2]], 10),
      [[11], [12]],
    );
  });

  test('call a lambda that the enclosing call was given', () => {
    check<Apply<lazy.Transform<_1, lazy.Apply<Outer<_2>, _1>>, [1], lazy.Negate>>()(
      lazy.transform(_1, lazy.apply(outer(_2), _1))([1], lazy.negate),
      [-1],
    );
  });

  test('fail where nothing encloses Outer', () => {
    fails<Apply<Outer<_1>, 1>>()(() => outer(_1)(1), 'Outer: there is no enclosing lambda');
    fails<Transform<[1], Outer<_1>>>()(
      () => transform([1], outer(_1)),
      'Outer: there is no enclosing lambda',
    );
  });
});

test('a third argument that a short call lacks is missed from inside too', () => {
  fails<Transform<[[1]], lazy.Transform<_1, Outer<_3>>>>()(
    () => transform([[1]], lazy.transform(_1, outer(_3))),
    '_3: the lambda was given no argument 3',
  );
});
