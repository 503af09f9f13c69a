import { runInNewContext } from 'node:vm';
import { _1, always, lazy, record, type Always } from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, wide } from '../support/check.js';

class Cart {
  price = 3;
  count = 2;
  get total() {
    return this.price * this.count;
  }
}

class Counter {
  clicks = 0;
  label = 'button';
  get count() {
    return this.clicks;
  }
  increment() {
    return ++this.clicks;
  }
}

class Vault {
  #code = 42;
  label = 'safe';
  open() {
    return this.#code;
  }
}

test('get reads a getter', () => {
  const cart = new Cart();
  wide<record.Get<Cart, 'total'>, number>()(record.get(cart, 'total'), 6);
  wide<record.Get<{ cart: Cart }, 'cart.total'>, number>()(record.get({ cart }, 'cart.total'), 6);
});

test('pick reads an inherited member', () => {
  const url = new URL('https://example.com/a');
  wide<record.Pick<URL, ['host']>, { host: string }>()(record.pick(url, ['host']), { host: 'example.com' });
  wide<record.Pick<Cart, ['total']>, { readonly total: number }>()(record.pick(new Cart(), ['total']), {
    total: 6,
  });
});

test('the prototype, the constructor and what every object has are out of reach', () => {
  check<record.Get<Cart, '__proto__'>>()(record.get(new Cart(), '__proto__'), undefined);
  check<record.Get<Cart, 'constructor'>>()(record.get(new Cart(), 'constructor'), undefined);
  check<record.Get<Cart, 'hasOwnProperty'>>()(record.get(new Cart(), 'hasOwnProperty'), undefined);
});

test('merging a date promises none of its methods', () => {
  const merged = record.merge([{ id: 1 }, new Date(0)]);
  type Merged = record.Merge<[{ id: 1 }, Date]>;
  wide<Merged['getTime'], (() => number) | undefined>()(merged.getTime, undefined);
  check<Merged['id']>()(merged.id, 1);
});

test('nor does a copy of a map or a regular expression promise its members', () => {
  const merged = record.merge([new Map<1, 2>(), { id: 1 }]);
  wide<record.Merge<[Map<1, 2>, { id: 1 }]>['size'], number | undefined>()(merged.size, undefined);
  const rest = record.omit(/a/, ['flags']);
  wide<record.Omit<RegExp, ['flags']>['source'], string | undefined>()(rest.source, undefined);
});

test('merge carries getters and bound methods, and does not list them', () => {
  const counter = new Counter();
  const merged = record.merge([{ id: 1 }, counter]);
  type Merged = record.Merge<[{ id: 1 }, Counter]>;
  const { increment } = merged;
  wide<ReturnType<Merged['increment']>, number>()(increment(), 1);
  wide<Merged['count'], number>()(merged.count, 1);
  expect(counter.count).toBe(1);
  expect(Object.keys(merged)).toStrictEqual(['id', 'clicks', 'label']);
});

test('omit carries the getters and methods that it was not asked to leave out', () => {
  const rest = record.omit(new Counter(), ['label']);
  type Rest = record.Omit<Counter, ['label']>;
  const { increment } = rest;
  wide<ReturnType<Rest['increment']>, number>()(increment(), 1);
  wide<Rest['count'], number>()(rest.count, 1);
  expect(Object.keys(rest)).toStrictEqual(['clicks']);
});

test('omit leaves out a getter by name', () => {
  const rest = record.omit(new Cart(), ['total']);
  wide<record.Omit<Cart, ['total']>, { price: number; count: number }>()(rest, { price: 3, count: 2 });
  expect('total' in rest).toBe(false);
});

test('mapValues maps a getter, and does not list it', () => {
  const tenfold = record.mapValues(new Cart(), lazy.times(_1, 10));
  wide<record.MapValues<Cart, lazy.Times<_1, 10>>['total'], number>()(tenfold.total, 60);
  expect({ ...tenfold }).toStrictEqual({ price: 30, count: 20 });
});

test('mapValues gives its operation a bound method', () => {
  const copy = record.mapValues(new Counter(), _1);
  const { increment } = copy;
  wide<ReturnType<record.MapValues<Counter, _1>['increment']>, number>()(increment(), 1);
  expect(Object.keys(copy)).toStrictEqual(['clicks', 'label']);
});

test('update carries a getter, and does not list it', () => {
  const noted = record.update(new Cart(), 'note', always('gift'));
  wide<record.Update<Cart, 'note', Always<'gift'>>['total'], number>()(noted.total, 6);
  expect({ ...noted }).toStrictEqual({ price: 3, count: 2, note: 'gift' });
});

test('a method that a copy carries still reaches the private fields', () => {
  const { open } = record.omit(new Vault(), ['label']);
  wide<ReturnType<NonNullable<record.Omit<Vault, ['label']>['open']>>, number>()(open!(), 42);
});

test('update refuses to copy an instance with methods', () => {
  fails<record.Update<Vault, 'label', Always<'box'>>>()(
    () => record.update(new Vault(), 'label', always('box')),
    'record.Update: expected a plain object or an array on the path, got an object',
  );
});

interface Crash {
  name: string;
  message: string;
  stack?: string;
  build_id: number;
}

test('plain data that looks like an error has its keys renamed', () => {
  const crash: Crash = { name: 'Oops', message: 'it broke', build_id: 7 };
  const renamed = record.mapKeysDeep(crash, lazy.text.camelCase);
  type Renamed = { name: string; message: string; stack?: string; buildId: number };
  wide<record.MapKeysDeep<Crash, lazy.text.CamelCase>, Renamed>()(renamed, {
    name: 'Oops',
    message: 'it broke',
    buildId: 7,
  });
  // @ts-expect-error The member has another name now.
  expect(renamed.build_id).toBeUndefined();
});

test('the deep operations enter an instance that is only data, and leave a date alone', () => {
  class Row {
    row_id = 1;
  }
  const input = { the_row: new Row(), made_at: new Date(0) };
  wide<record.MapKeysDeep<typeof input, lazy.text.CamelCase>, { theRow: { rowId: number }; madeAt: Date }>()(
    record.mapKeysDeep(input, lazy.text.camelCase),
    { theRow: { rowId: 1 }, madeAt: new Date(0) },
  );
});

/* eslint-disable @typescript-eslint/no-unsafe-function-type */
test('PartialDeep leaves Function as it is', () => {
  same<record.PartialDeep<{ done: Function }>, { done?: Function }>();
});

test('so do the other deep modifiers', () => {
  same<record.ReadonlyDeep<{ done: Function }>, { readonly done: Function }>();
  same<record.RequiredDeep<{ done?: Function }>, { done: Function }>();
});
/* eslint-enable @typescript-eslint/no-unsafe-function-type */

test('get reads the index of a match', () => {
  wide<record.Get<{ hit: RegExpExecArray }, 'hit.index'>, number>()(
    record.get({ hit: /b/.exec('ab')! }, 'hit.index'),
    1,
  );
});

test('get reads the members and the elements of an array that has both', () => {
  const page = Object.assign(['a'], { next: 2 });
  wide<record.Get<typeof page, 'next'>, number>()(record.get(page, 'next'), 2);
  const ids = [5] as number[] & { readonly brand?: 'ids' };
  wide<record.Get<typeof ids, 0>, number | undefined>()(record.get(ids, 0), 5);
});

test('mapKeysDeep renames the keys of an object from another realm', () => {
  const foreign = runInNewContext('({ a_b: 1 })') as { a_b: 1 };
  check<record.MapKeysDeep<{ a_b: 1 }, lazy.text.CamelCase>>()(
    record.mapKeysDeep(foreign, lazy.text.camelCase),
    { aB: 1 },
  );
});

test('paths and update go through objects from another realm', () => {
  const foreign = runInNewContext('({ a: { b: 1 } })') as { a: { b: 1 } };
  wide<record.Paths<typeof foreign>, ('a' | 'a.b')[]>()(record.paths(foreign), ['a', 'a.b']);
  check<record.Update<typeof foreign, 'a.b', Always<2>>>()(record.update(foreign, 'a.b', always(2)), {
    a: { b: 2 },
  });
});

test('a lambda that fails on a getter fails the call, as its type says', () => {
  class Tagged {
    count = 1;
    get tag() {
      return 'x';
    }
  }
  fails<record.MapValues<Tagged, lazy.Plus<_1, 1>>>()(
    () => record.mapValues(new Tagged(), lazy.plus(_1, 1)),
    'Plus: expected a number, got a string',
  );
});

test('a pattern is filled inside an instance, and an instance with nothing to fill is kept', () => {
  class Query {
    id = _1;
  }
  const cart = new Cart();
  check<record.Create<{ query: Query }, 5>>()(record.create({ query: new Query() }, 5), { query: { id: 5 } });
  expect(record.create({ cart, id: _1 }, 5).cart).toBe(cart);
});
