import {
  always,
  indexBy,
  lazy,
  pipe,
  record,
  reverse,
  type Sequence,
  type _1,
  type _2,
  type Always,
  type Failure,
  type Fold,
  type RangeC,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide } from '../support/check.js';

test('MergeDeep merges objects of data, and replaces arrays and instances', () => {
  check<record.MergeDeep<[{ a: { b: 1; c: [1, 2] } }, { a: { c: [3] } }, { a: { d: 4 } }]>>()(
    record.mergeDeep([{ a: { b: 1, c: [1, 2] } }, { a: { c: [3] } }, { a: { d: 4 } }]),
    { a: { b: 1, c: [3], d: 4 } },
  );
  const when = new Date(0);
  declared<{ a: Date }>()(record.mergeDeep([{ a: { b: 1 } }, { a: when }]), { a: when });
});

test('MergeDeep goes from the left, so a leaf in between cuts off what was before', () => {
  check<record.MergeDeep<[{ a: { b: 1 } }, { a: 0 }, { a: { c: 2 } }]>>()(
    record.mergeDeep([{ a: { b: 1 } }, { a: 0 }, { a: { c: 2 } }]),
    { a: { c: 2 } },
  );
});

test('MergeDeep changes no input, ends on cycles, and leaves the prototype alone', () => {
  interface Loop {
    self?: Loop;
  }
  const [a, b]: Loop[] = [{}, {}];
  [a.self, b.self] = [a, b];
  const merged = record.mergeDeep([a, b]);
  expect(merged.self?.self).toBe(merged.self);
  expect(a.self).toBe(a);
  record.mergeDeep([{}, JSON.parse('{ "__proto__": { "polluted": 1 } }') as object]);
  expect('polluted' in {}).toBe(false);
});

test('MapValuesDeep fails with a leaf that is sure to be there', () => {
  check<record.MapValuesDeep<{ a: [1, { b: 2 }] }, lazy.Negate>>()(
    record.mapValuesDeep({ a: [1, { b: 2 }] }, lazy.negate),
    { a: [-1, { b: -2 }] },
  );
  fails<record.MapValuesDeep<{ a: ['x'] }, lazy.Negate>>()(
    () => record.mapValuesDeep({ a: ['x'] }, lazy.negate),
    'Negate: expected a number, got a string',
  );
  declared<{ a: string[] }>()(
    record.mapValuesDeep({ a: [1] as number[] }, (n) => n.toFixed(1)),
    { a: ['1.0'] },
  );
});

test('Invert turns values into keys', () => {
  check<record.Invert<{ a: 'x'; b: 1 }>>()(record.invert({ a: 'x', b: 1 }), { x: 'a', 1: 'b' });
  fails<record.Invert<{ a: null }>>()(
    () => record.invert({ a: null }),
    'record.Invert: expected a string, a number or a symbol as the key, got null',
  );
});

test('LeafPaths end at a leaf, at what may be empty, and at the depth', () => {
  declared<('a.b' | 'c' | `c.${number}`)[]>()(record.leafPaths({ a: { b: 1 }, c: [] as number[] }), [
    'c',
    'a.b',
  ]);
  wide<record.LeafPaths<{ a: { b: { c: 1 } } }, 2>, 'a.b'[]>()(record.leafPaths({ a: { b: { c: 1 } } }, 2), [
    'a.b',
  ]);
});

test('MergeDeep of an array may have each member, and ends on recursive types', () => {
  interface Config {
    port: number;
    db: { host: string };
  }
  const configs: Config[] = [{ port: 1, db: { host: 'a' } }];
  declared<{ port?: number; db?: { host: string } }>()(record.mergeDeep(configs), configs[0]);

  type Expression = { kind: 'sum'; left: Expression; right: Expression } | { kind: 'zero' };
  same<record.MergeDeep<[{ root: Expression }, { root: Expression }]>['root']['kind'], 'sum' | 'zero'>();

  type Json = string | Json[] | { [key: string]: Json };
  const json = { a: { b: 'c' } } as Record<string, Json>;
  const merged: Record<string, Json> = record.mergeDeep([json, json]);
  expect(merged).toStrictEqual(json);
});

test('MergeDeep of one type twice may mix the members of a union', () => {
  interface Holder {
    held: { kind: 'x'; value?: number } | { kind: 'y'; value: string };
  }
  const under: Holder = { held: { kind: 'y', value: 'text' } };
  const over: Holder = { held: { kind: 'x' } };
  const { held } = record.mergeDeep([{ a: under }, { a: over }]).a;
  const mixed: typeof held = { kind: 'x', value: 'text' };
  expect(held).toStrictEqual(mixed);
});

test('a key of a tuple path is one key, however wide its type', () => {
  const key = 'a' as 'a' | 'b';
  declared<{ a: true; b: 2 } | { a: 1; b: true }>()(record.update({ a: 1, b: 2 }, [key], always(true)), {
    a: true,
    b: 2,
  });
  declared<'x' | 1 | undefined>()(record.get({ a: ['x'] }, ['a', '0' as string]), 'x');
  declared<[1 | true]>()(record.update([1], ['0' as string], always(true)), [true]);
});

test('a tuple of keys reaches symbols and keys with dots', () => {
  const tag = Symbol('tag');
  const data = { 'a.b': { [tag]: 1 } } as const;
  check<record.Get<typeof data, ['a.b', typeof tag]>>()(record.get(data, ['a.b', tag]), 1);
  check<record.Update<{ 'a.b': [1] }, ['a.b', 0], Always<2>>>()(
    record.update({ 'a.b': [1] }, ['a.b', 0], always(2)),
    { 'a.b': [2] },
  );
  declared<2>()(record.update(data, ['a.b', tag], always(2))['a.b'][tag], 2);
  declared<unknown>()(record.get(data, ['a.b'] as string[]), data['a.b']);
});

test('unions of keys, by modifier and as operands', () => {
  interface User {
    readonly id: number;
    name: string | undefined;
    age?: number;
  }
  same<record.RequiredKeys<User>, 'id' | 'name'>();
  same<record.OptionalKeys<User>, 'age'>();
  same<record.ReadonlyKeys<User>, 'id'>();
  same<record.Pick<User, 'id' | 'age'>, { readonly id: number; age?: number }>();
  same<record.Omit<User, record.RequiredKeys<User>>, { age?: number }>();
  same<keyof record.Pick<User, never> | 0, 0>();
  same<record.Partial<User, 'id'>, { readonly id?: number; name: string | undefined; age?: number }>();
  same<record.Required<User, 'age'>, { readonly id: number; name: string | undefined; age: number }>();
  same<record.Mutable<User, 'id'>, { id: number; name: string | undefined; age?: number }>();
  same<
    record.Readonly<User, ['id']>,
    Failure<'record.Readonly: expected a string, a number or a symbol as the key, got an array'>
  >();
});

test('MergeDeep onto an unknown member may keep what that held', () => {
  const held: unknown = { b: 1 };
  declared<{ c: 2 } | { [key: string]: unknown; c: 2 }>()(
    record.mergeDeep([{ a: held }, { a: { c: 2 } }]).a,
    { b: 1, c: 2 },
  );
});

test('generic code can read along a tuple of keys', () => {
  const idOf = <T extends { owner: { id: number } }>(row: T): number => record.get(row, ['owner', 'id']);
  expect(idOf({ owner: { id: 7 } })).toBe(7);
});

test('a fold can build a deep tree of objects', () => {
  type Chain = Fold<RangeC<0, 100>, 'end', lazy.record.Create<{ inner: _1; at: _2 }>>;
  same<Chain['inner']['inner']['at'], 97>();
});

test('the deep operations go into an iterable that is an array', () => {
  const rows: Iterable<{ row_id: number }> = [{ row_id: 1 }];
  declared<Iterable<{ row_id: number }> | { rowId: number }[]>()(
    record.mapKeysDeep(rows, lazy.text.camelCase),
    [{ rowId: 1 }],
  );
  declared<0 | { row_id: 0 }[]>()(record.mapValuesDeep(rows, always(0)), [{ row_id: 0 }]);
});

test('MapKeysDeep is declared a failure only if every value fails', () => {
  const renamed = record.mapKeysDeep(null as { a: 1 } | null, lazy.text.toNumber);
  same<Extract<typeof renamed, null | Failure>, null>();
  expect(renamed).toBeNull();
});

test('generic code can chain a pipe, an index and a deep rename', () => {
  const twice = <S extends Sequence>(all: S) => reverse(pipe(all, [lazy.reverse]));
  const distinct = <T>(all: T[], key: (x: T) => string): T[] => record.values(indexBy(all, key));
  const names = <T extends object>(x: T) => record.keys(record.mapKeysDeep(x, lazy.text.camelCase));
  expect([twice([1, 2]), distinct([1, 1], String), names({ a_b: 1 })]).toStrictEqual([[1, 2], [1], ['aB']]);
});

test('a record of a generic value has its keys', () => {
  type Under<X> = record.Record<'a', X>['a'];
  same<Under<1>, 1>();
});
