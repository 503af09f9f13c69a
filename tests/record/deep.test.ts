import {
  _1,
  _2,
  _3,
  _4,
  _5,
  always,
  apply,
  equalTo,
  lazy,
  outer,
  record,
  transform,
  type Always,
  type Apply,
  type Extends,
  type Outer,
  type Protect,
  type Transform,
  type Value,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

interface Tree {
  readonly n: 1;
  next?: Tree;
}
type Json = string | null | Json[] | { [key: string]: Json };
class Account {
  #balance = 0;
  balance() {
    return this.#balance;
  }
}
type Instances = [Date, Map<string, { a: 1 }>, RegExp, Error, Promise<1>, Account, () => void];

test('Get', () => {
  check<record.Get<{ a: { b: [1, 2] } }, 'a.b.1'>>()(record.get({ a: { b: [1, 2] } }, 'a.b.1'), 2);
  check<record.Get<{ 1: 'x' }, 1>>()(record.get({ 1: 'x' }, 1), 'x');
  check<record.Get<{ a: 'x' }, 'a.length'>>()(record.get({ a: 'x' }, 'a.length'), undefined);
  check<Apply<lazy.record.Get<_1, 'a'>, { a: 1 }>>()(lazy.record.get(_1, 'a')({ a: 1 }), 1);
  same<record.Get<Tree, 'next.next.n'>, 1 | undefined>();
  same<record.Get<{ a: { b: 1 }[] }, `a.${number}.b`>, 1 | undefined>();
  same<record.Get<Record<string, 1>, 'a'>, 1 | undefined>();
  same<record.Get<{ a: 1 } | { b: 2 }, 'a'>, 1 | undefined>();
  same<record.Get<Tree, string>, unknown>();
  same<record.Get<Untyped, 'a.b'>, Untyped>();
  fails<record.Get<1, 'a'>>()(
    () => record.get(wrong(1), 'a'),
    'record.Get: expected an object, got a number',
  );
  fails<record.Get<[], null>>()(
    () => record.get([], wrong(null)),
    'record.Get: expected a string or a number as the path, got null',
  );
});

test('Update at the end of a long path, among other objects', () => {
  type Nest<X> = { a: { a: { a: { a: X; b: { c: 1 } }; b: { c: 2 } }; b: { c: 3 } }; b: { c: 4 } };
  const nest = <X extends Value>(a: X): Nest<X> => ({
    a: { a: { a: { a, b: { c: 1 } }, b: { c: 2 } }, b: { c: 3 } },
    b: { c: 4 },
  });
  const path = 'a.a.a.a.a.a.a.a';
  const once = record.update(nest(nest(1)), path, lazy.plus(_1, 1));
  check<record.Get<record.Update<typeof once, typeof path, lazy.Negate>, typeof path>>()(
    record.get(record.update(once, path, lazy.negate), path),
    -2,
  );
});

test('Update of an object whose keys are patterns', () => {
  const tree = record.mapKeysDeep(
    { a: { a: 1n, b: '', c: { a: false, b: 0, c: 0 } }, b: [] },
    lazy.text.concat('' as string, _1),
  );
  const updated = record.update(tree, 'a.b', always(1));
  same<keyof typeof updated, `${string}a` | `${string}b`>();
  same<Extends<{ a: { b: 1 } }, typeof updated>, true>();
  expect(record.get(updated, 'a.b')).toBe(1);
});

test('Update of an object whose keys were mapped twice, to any string', () => {
  const source = {
    a: [{ a: 2, b: false }, 'a'],
    b: 'a',
    c: { a: [], b: { a: '1', b: null, c: '' } },
  } as const;
  const once = record.mapKeysDeep(source, lazy.text.concat('x' as string, _1));
  const twice = record.mapKeysDeep(once, lazy.text.concat('y', _1));
  const updated = record.update(twice, 'yxb', lazy.second([1, 2]));
  same<Extends<{ yxb: 2 }, typeof updated>, true>();
  same<Extends<{ yxb: 3 }, typeof updated>, false>();
  expect(updated).toMatchObject({ yxa: [{ yxa: 2, yxb: false }, 'a'], yxb: 2 });
});

test('Update', () => {
  const source: { a: { b: [1, 2] }; c: [] } = { a: { b: [1, 2] }, c: [] };
  check<record.Update<typeof source, 'a.b.0', lazy.Plus<_1, 10>>>()(
    record.update(source, 'a.b.0', lazy.plus(_1, 10)),
    { a: { b: [11, 2] }, c: [] },
  );
  expect(source.a.b).toEqual([1, 2]);
  check<record.Update<{ a: 1 }, 'b.c', Always<2>>>()(record.update({ a: 1 }, 'b.c', always(2)), {
    a: 1,
    b: { c: 2 },
  });
  declared<{ a: string }>()(
    record.update({ a: 1 }, 'a', (n) => n.toFixed(1)),
    { a: '1.0' },
  );
  same<record.Update<Tree, 'n', Always<2>>, { readonly n: 2; next?: Tree }>();
  same<record.Update<{ a?: 1 }, 'a', _1>, { a: 1 | undefined }>();
  same<record.Update<{ a: 1[] }, 'a.0', Always<2>>, { a: (1 | 2)[] }>();
  same<record.Update<Record<string, 1>, 'a', Always<2>>['b'], 1 | 2>();
  fails<record.Update<[1], 1, _1>>()(
    () => record.update([1], 1, _1),
    "record.Update: the array has no element '1'",
  );
  fails<record.Update<{ a: Date }, 'a.b', _1>>()(
    () => record.update({ a: new Date() }, 'a.b', _1),
    'record.Update: expected a plain object or an array on the path, got an object',
  );
});

test('Paths', () => {
  wide<record.Paths<{ a: { b: [1] }; d: Date }>, ('a' | 'd' | 'a.b' | 'a.b.0')[]>()(
    record.paths({ a: { b: [1] }, d: new Date() }),
    ['a', 'd', 'a.b', 'a.b.0'],
  );
  same<record.Paths<{ a: { b: 1 }[] }>[number], 'a' | `a.${number}` | `a.${number}.b`>();
  same<record.Paths<Tree, 2>[number], 'n' | 'next' | 'next.n' | 'next.next'>();
  same<
    Extract<record.Paths<Tree>[number], `next.next.next.next.next.${string}`>,
    `next.next.next.next.next.${'n' | 'next'}`
  >();
  fails<record.Paths<Tree, -1>>()(
    () => record.paths({}, -1),
    'record.Paths: expected a count of 0 or more, got -1',
  );
});

test('Create', () => {
  check<record.Create<{ id: _1; all: [lazy.Plus<_1, _2>, 'x'] }, 1, 2>>()(
    record.create({ id: _1, all: [lazy.plus(_1, _2), 'x'] }, 1, 2),
    { id: 1, all: [3, 'x'] },
  );
  check<Transform<[1, 2], lazy.record.Create<{ id: _1 }>>>()(
    transform([1, 2], lazy.record.create({ id: _1 })),
    [{ id: 1 }, { id: 2 }],
  );
  check<Transform<['a'], lazy.record.Create<[_1, 1]>>>()(transform(['a'], lazy.record.create([_1, 1])), [
    ['a', 1],
  ]);
  check<Apply<lazy.Transform<_1, lazy.record.Create<[_1, Outer<_2>]>>, [1], 'x'>>()(
    lazy.transform(_1, lazy.record.create([_1, outer(_2)]))([1], 'x'),
    [[1, 'x']],
  );
  check<Apply<lazy.record.Create<{ id: _1 }, lazy.Plus<_1, 1>>, 1>>()(
    lazy.record.create({ id: _1 }, lazy.plus(_1, 1))(1),
    { id: 2 },
  );
  check<Apply<lazy.record.Create, [_1], 1>>()(apply(lazy.record.create, [_1], 1), [1]);
  same<record.Create<[Protect<_1>, _1[], Instances], 1>, [_1, 1[], Instances]>();
  fails<record.Create<{ a: [_2] }, 1>>()(
    () => record.create({ a: [_2] }, 1),
    '_2: the lambda was given no argument 2',
  );
});

test('MapKeysDeep', () => {
  check<record.MapKeysDeep<{ a: [{ b: 1 }, 2] }, Always<'c'>>>()(
    record.mapKeysDeep({ a: [{ b: 1 }, 2] }, always('c')),
    { c: [{ c: 1 }, 2] },
  );
  same<NonNullable<record.MapKeysDeep<Tree, _1>['next']>['n'], 1>();
  same<Extends<record.MapKeysDeep<Json, _1>, Json>, true>();
  same<Extends<{ a: 1 }, record.MapKeysDeep<Json, _1>>, false>();
  fails<record.MapKeysDeep<[{ a: 1 }], Always<null>>>()(
    () => record.mapKeysDeep([{ a: 1 }], always(null)),
    'record.MapKeysDeep: expected a string, a number or a symbol as the key, got null',
  );
});

test('the deep modifiers', () => {
  same<record.PartialDeep<{ a: { b: 1 }[]; c: [{ d: 1 }] }>, { a?: { b?: 1 }[]; c?: [{ d?: 1 }?] }>();
  same<record.RequiredDeep<{ a?: { b?: 1 } }>, { a: { b: 1 } }>();
  same<record.ReadonlyDeep<{ a: { b: 1 }[] }>, { readonly a: readonly { readonly b: 1 }[] }>();
  same<Apply<lazy.record.MutableDeep, { readonly a: readonly [{ readonly b: 1 }] }>, { a: [{ b: 1 }] }>();
  same<Extends<Json, record.ReadonlyDeep<Json>>, true>();
});

test('instances are left alone', () => {
  same<record.MapKeysDeep<Instances, Always<'x'>>, Instances>();
  same<record.PartialDeep<Instances>, Partial<Instances>>();
  const instances = [new Date(), new Map(), new Account(), () => 1];
  record.mapKeysDeep(instances, always('x')).forEach((found, at) => expect(found).toBe(instances[at]));
});

test('__proto__ and constructor are plain data', () => {
  const data = record.fromEntries([['__proto__', { a: 1 }]]);
  const results = [
    data,
    record.merge([{}, data]),
    record.pick(data, ['__proto__', 'constructor']),
    record.omit(data, []),
    record.mapValues(data, _1),
    record.mapKeys({ x: { a: 1 } }, always('__proto__')),
    record.mapKeysDeep(data, _1),
    record.create(data),
    record.update({}, '__proto__.a', always(1)),
  ];
  for (const result of results) {
    expect(Object.entries(result)).toEqual([['__proto__', { a: 1 }]]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  }
  record.update({}, 'constructor.prototype.a', always(1));
  expect('a' in {}).toBe(false);
  check<record.Get<{ a: 1 }, 'constructor'>>()(record.get({ a: 1 }, 'constructor'), undefined);
  check<record.Get<[], '__proto__'>>()(record.get([], '__proto__'), undefined);
});

test('a cyclic value gives a cyclic result', () => {
  const loop: Tree = { n: 1 };
  loop.next = loop;
  for (const copy of [record.mapKeysDeep(loop, _1), record.create(loop)]) {
    expect(copy).not.toBe(loop);
    expect(copy.next).toBe(copy);
    expect(equalTo<object, object>(copy, loop)).toBe(true);
  }
  expect(record.paths(loop)).toHaveLength(12);
});

test('a very deep value overflows no stack', () => {
  let chain: Tree = { n: 1 };
  for (let level = 0; level < 50_000; level++) chain = { n: 1, next: chain };
  const path: string = 'next.'.repeat(50_000) + 'n';
  expect(record.get(record.mapKeysDeep(chain, _1), path)).toBe(1);
  expect(record.get(record.update(chain, path, always(2)), path)).toBe(2);
  expect(equalTo<object, object>(record.create(chain), chain)).toBe(true);
  expect(record.paths(chain, Number(60_000))).toHaveLength(100_001);
});

test('Create reaches all five arguments', () => {
  check<record.Create<[_5, _4, _3], 1, 2, 3, 4, 5>>()(record.create([_5, _4, _3], 1, 2, 3, 4, 5), [5, 4, 3]);
});
