import {
  _1,
  _2,
  always,
  apply,
  lazy,
  makeMap,
  mirror,
  outer,
  record,
  type Always,
  type Apply,
  type Failure,
  type Fn,
  type MakeMap,
  type Outer,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

interface User {
  readonly id: 1;
  name: 'Ada';
  age?: 36;
}
const user: User = { id: 1, name: 'Ada' };
const scores: Record<string, number> = { a: 1, b: 5 };
const tag = Symbol('tag');

interface Upper extends Fn {
  result: Uppercase<this['arg1'] & string>;
}
const upper = mirror<Upper>((key: Untyped) => wrong(String(key).toUpperCase()));

test('FromEntries', () => {
  check<record.FromEntries<[]>>()(record.fromEntries([]), {});
  check<record.FromEntries<[['a', 1], [1, 2], ['a', 3], ['1', 4]]>>()(
    record.fromEntries([
      ['a', 1],
      [1, 2],
      ['a', 3],
      ['1', 4],
    ]),
    { a: 3, 1: 4 },
  );
  check<record.FromEntries<MakeMap<[['a', 1]]>>>()(record.fromEntries(makeMap([['a', 1]])), { a: 1 });
  check<Apply<lazy.record.FromEntries, [['a', 1]]>>()(lazy.record.fromEntries(_1)([['a', 1]]), { a: 1 });
  same<record.FromEntries<[['a', 1], ['a' | 'b', 2]]>, { a: 1 | 2; b?: 2 }>();
  same<record.FromEntries<(['a', 1] | ['b', 2])[]>, { a?: 1; b?: 2 }>();
  same<record.FromEntries<[['a', 1], ...[string, 2][]]>, { [key: string]: 1 | 2; a: 1 | 2 }>();
  fails<record.FromEntries<[[null, 1]]>>()(
    () => record.fromEntries([[null, 1]]),
    'record.FromEntries: expected a string, a number or a symbol as the key, got null',
  );
  fails<record.FromEntries<[1]>>()(
    () => record.fromEntries([1]),
    'record.FromEntries: expected a [key, value] pair, got a number',
  );
});

test('Keys, Values and Entries', () => {
  wide<record.Keys<{ a: 1; 2: 3; [tag]: 4 }>, ('a' | '2')[]>()(record.keys({ a: 1, 2: 3, [tag]: 4 }), [
    '2',
    'a',
  ]);
  wide<record.Values<User>, (1 | 'Ada' | 36 | undefined)[]>()(record.values(user), [1, 'Ada']);
  wide<record.Entries<{ a: 1; 2: 3 }>, (['a', 1] | ['2', 3])[]>()(record.entries({ a: 1, 2: 3 }), [
    ['2', 3],
    ['a', 1],
  ]);
  wide<record.Entries<typeof scores>, [string, number][]>()(record.entries(scores), Object.entries(scores));
  same<record.Keys<{ a: 1 } | { b: 2 }>, 'a'[] | 'b'[]>();
  same<record.Keys<object>, string[]>();
  fails<record.Keys<[1]>>()(() => record.keys([1]), 'record.Keys: expected an object, got an array');
  fails<record.Values<null>>()(
    () => record.values(wrong(null)),
    'record.Values: expected an object, got null',
  );
});

test('MapValues', () => {
  wide<record.MapValues<User, _2>, { readonly id: 'id'; name: 'name'; age?: 'age' }>()(
    record.mapValues(user, _2),
    { id: 'id', name: 'name' },
  );
  check<Apply<lazy.record.MapValues<_1, lazy.Plus<_1, Outer<_2>>>, { a: 1 }, 2>>()(
    lazy.record.mapValues(_1, lazy.plus(_1, outer(_2)))({ a: 1 }, 2),
    { a: 3 },
  );
  declared<{ a: string }>()(
    record.mapValues({ a: 1 }, (n, key) => key.repeat(n + 1)),
    { a: 'aa' },
  );
  same<record.MapValues<{ a: never; b: Untyped; c: unknown }, _1>, { a: never; b: Untyped; c: unknown }>();
  fails<record.MapValues<{ a: 'x' }, lazy.Plus<_1, 1>>>()(
    () => record.mapValues({ a: 'x' }, lazy.plus(_1, 1)),
    'Plus: expected a number, got a string',
  );
});

test('MapKeys', () => {
  wide<record.MapKeys<User, Upper>, { readonly ID: 1; NAME: 'Ada'; AGE?: 36 }>()(
    record.mapKeys(user, upper),
    { ID: 1, NAME: 'Ada' },
  );
  wide<record.MapKeys<{ a: 1; A: 2 }, Upper>, { A: 1 | 2 }>()(record.mapKeys({ a: 1, A: 2 }, upper), {
    A: 2,
  });
  wide<record.MapKeys<{ [tag]: 1 }, Upper>, { [tag]: 1 }>()(record.mapKeys({ [tag]: 1 }, upper), {
    [tag]: 1,
  });
  declared<{ [key: string]: 1 | 2 }>()(
    record.mapKeys({ a: 1, b: 2 }, (key) => key + key),
    { aa: 1, bb: 2 },
  );
  same<record.MapKeys<{ a: 1 }, Always<'x' | 'y'>>, { x?: 1; y?: 1 }>();
  same<record.MapKeys<typeof scores, Always<'x'>>, { x?: number }>();
  fails<record.MapKeys<{ a: 1 }, Always<null>>>()(
    () => record.mapKeys({ a: 1 }, always(null)),
    'record.MapKeys: expected a string, a number or a symbol as the key, got null',
  );
});

test('Pick and Omit', () => {
  wide<record.Pick<User, ['id', 'age', 'x']>, { readonly id: 1; age?: 36 }>()(
    record.pick(user, ['id', 'age', 'x']),
    { id: 1 },
  );
  wide<record.Omit<User, ['name']>, { readonly id: 1; age?: 36 }>()(record.omit(user, ['name']), { id: 1 });
  check<record.Pick<{ 1: 1; 2: 2; 3: 3 }, ['1', 2]>>()(record.pick({ 1: 1, 2: 2, 3: 3 }, ['1', 2]), {
    1: 1,
    2: 2,
  });
  wide<record.Pick<typeof scores, ['a']>, { a?: number }>()(record.pick(scores, ['a']), { a: 1 });
  wide<record.Omit<typeof scores, ['a']>, { [key: string]: number }>()(record.omit(scores, ['a']), { b: 5 });
  same<record.Pick<User, ['id' | 'name']>, { readonly id?: 1; name?: 'Ada' }>();
  same<record.Omit<User, 'id'[]>, { readonly id?: 1; name: 'Ada'; age?: 36 }>();
  same<record.Omit<{ k: 1; a: 1 } | { k: 2; b: 2 }, ['k']>, { a: 1 } | { b: 2 }>();
  fails<record.Pick<User, null>>()(
    () => record.pick(user, wrong(null)),
    'record.Pick: expected a sequence, got null',
  );
});

test('PickBy and OmitBy', () => {
  check<record.PickBy<{ a: 1; b: 5 }, lazy.Less<_1, 3>>>()(record.pickBy({ a: 1, b: 5 }, lazy.less(_1, 3)), {
    a: 1,
  });
  wide<record.OmitBy<User, lazy.EqualTo<_2, 'name'>>, { readonly id: 1; age?: 36 }>()(
    record.omitBy(user, lazy.equalTo(_2, 'name')),
    { id: 1 },
  );
  declared<{ a?: 1; b?: 5 }>()(
    record.pickBy({ a: 1, b: 5 }, (n) => n > 1),
    { b: 5 },
  );
  declared<{ name: 'Ada' }>()(
    record.pickBy(user, (x): x is 'Ada' => x === 'Ada'),
    { name: 'Ada' },
  );
  wide<record.PickBy<typeof scores, lazy.Less<_1, 3>>, { [key: string]: number }>()(
    record.pickBy(scores, lazy.less(_1, 3)),
    { a: 1 },
  );
  fails<record.PickBy<{ a: 1 }, _1>>()(
    () => record.pickBy({ a: 1 }, _1),
    'record.PickBy: expected a boolean from the predicate, got a number',
  );
});

test('Merge', () => {
  check<record.Merge<[]>>()(record.merge([]), {});
  check<record.Merge<[{ a: 1; b: 2 }, { b: 3 }, { c: 4 }]>>()(
    record.merge([{ a: 1, b: 2 }, { b: 3 }, { c: 4 }]),
    { a: 1, b: 3, c: 4 },
  );
  wide<record.Merge<[{ id: 0; age: 0 }, User]>, { readonly id: 1; name: 'Ada'; age: 0 | 36 | undefined }>()(
    record.merge([{ id: 0, age: 0 }, user]),
    { id: 1, name: 'Ada', age: 0 },
  );
  same<
    record.Merge<[User, { readonly b?: 1 }, { c: 1 }]>,
    { readonly id: 1; name: 'Ada'; age?: 36; readonly b?: 1; c: 1 }
  >();
  same<record.Merge<[typeof scores, { a: 'x' }, { b: 1 }]>['a' | 'b'], 'x' | 1>();
  same<record.Merge<[{ 1: 'a' }, { '1': 'b' }]>, { 1: 'b' }>();
  same<record.Merge<[{ a: 'x' }, typeof scores]>, { [key: string]: 'x' | number; a: 'x' | number }>();
  same<record.Merge<[{ a: 1 }, { b: 1 } | { c: 1 }]>, { a: 1; b: 1 } | { a: 1; c: 1 }>();
  same<record.Merge<[{ a: 1 }, ...{ b: 2 }[]]>, { a: 1; b?: 2 }>();
  fails<record.Merge<[User, 1]>>()(
    () => record.merge([user, 1]),
    'record.Merge: expected an object, got a number',
  );
});

test('the modifiers and Record', () => {
  same<record.Partial<User>, { readonly id?: 1; name?: 'Ada'; age?: 36 }>();
  same<record.Required<User>, { readonly id: 1; name: 'Ada'; age: 36 }>();
  same<record.Readonly<[1]>, readonly [1]>();
  same<Apply<lazy.record.Mutable, User>, { id: 1; name: 'Ada'; age?: 36 }>();
  same<record.Partial<1>, Failure<'record.Partial: expected an object, got a number'>>();
  same<Apply<lazy.record.Record<_1, 0>, 'a' | 'b'>, { a: 0; b: 0 }>();
});

test('generic callers need no casts', () => {
  type Chain<O, S> = record.Keys<record.Merge<[record.Pick<O, S>, record.MapValues<O, _2>]>>;
  function count<O extends object>(object: O): number {
    return record.keys(object).length;
  }
  same<Chain<{ a: 1 }, ['a']>, 'a'[]>();
  expect(count(user)).toBe(2);
});

test('the lazy forms', () => {
  type O = { a: 1; b: 5 };
  const o: O = { a: 1, b: 5 };
  const { record: r } = lazy;
  wide<Apply<lazy.record.Keys, O>, ('a' | 'b')[]>()(apply(r.keys, o), ['a', 'b']);
  wide<Apply<lazy.record.Values, O>, (1 | 5)[]>()(apply(r.values, o), [1, 5]);
  wide<Apply<lazy.record.Entries, { a: 1 }>, ['a', 1][]>()(apply(r.entries, { a: 1 }), [['a', 1]]);
  wide<Apply<lazy.record.Paths, O>, ('a' | 'b')[]>()(r.paths(_1)(o), ['a', 'b']);
  check<Apply<lazy.record.Pick<_1, ['a']>, O>>()(r.pick(_1, ['a'])(o), { a: 1 });
  check<Apply<lazy.record.Omit<_1, ['a']>, O>>()(r.omit(_1, ['a'])(o), { b: 5 });
  check<Apply<lazy.record.PickBy<_1, lazy.Less<_1, 3>>, O>>()(r.pickBy(_1, lazy.less(_1, 3))(o), { a: 1 });
  check<Apply<lazy.record.OmitBy<_1, lazy.Less<_1, 3>>, O>>()(r.omitBy(_1, lazy.less(_1, 3))(o), { b: 5 });
  check<Apply<lazy.record.MapKeys<_1, Upper>, O>>()(r.mapKeys(_1, upper)(o), { A: 1, B: 5 });
  check<Apply<lazy.record.MapKeysDeep<_1, Upper>, [O]>>()(r.mapKeysDeep(_1, upper)([o]), [{ A: 1, B: 5 }]);
  check<Apply<lazy.record.Update<_1, 'a', lazy.Negate>, O>>()(r.update(_1, 'a', lazy.negate)(o), {
    a: -1,
    b: 5,
  });
  check<Apply<lazy.record.Merge<lazy.record.Create<[_1, { a: 0 }]>>, O>>()(
    r.merge(r.create([_1, { a: 0 }]))(o),
    { a: 0, b: 5 },
  );
});
