import { _1, always, countBy, groupBy, record, type Always } from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, wide } from '../support/check.js';

test('an object that defaults to {} may have entries', () => {
  const entriesOf = (options?: { name: string }) => record.entries(options ?? {});
  declared<[string, unknown][]>()(entriesOf({ name: 'a' }), [['name', 'a']]);
});

test('and it may have keys and values', () => {
  const orEmpty = (options?: { name: string }) => options ?? {};
  declared<string[]>()(record.keys(orEmpty({ name: 'a' })), ['name']);
  declared<unknown[]>()(record.values(orEmpty({ name: 'a' })), ['a']);
});

test('update takes a fraction for one key', () => {
  const labels: Record<number, string> = {};
  type Labels = { [key: number]: string; [key: `${number}`]: string };
  const price: number = 9.5;
  const updated = record.update(labels, price, always('sale'));
  wide<record.Update<typeof labels, number, Always<'sale'>>, Labels>()(updated, {
    9.5: 'sale',
  });
});

test('get takes a fraction for one key', () => {
  check<record.Get<{ 9.5: 'sale' }, 9.5>>()(record.get({ 9.5: 'sale' }, 9.5), 'sale');
  check<record.Get<{ 9: { 5: 'sale' } }, 9.5>>()(record.get({ 9: { 5: 'sale' } }, 9.5), undefined);
});

test('a member that update adds to an index signature can be assigned', () => {
  const tally: Record<string, number> = {};
  record.update(tally, 'hits', always(1)).hits = 1;
  wide<record.Update<typeof tally, 'hits', Always<1>>, { [key: string]: number; hits: 1 }>()(
    record.update(tally, 'hits', always(1)),
    { hits: 1 },
  );
});

test('so can one further down, and one that merge adds', () => {
  const site: { tally: Record<string, number> } = { tally: {} };
  const updated = record.update(site, 'tally.hits', always(1));
  updated.tally.hits = 1;
  declared<1>()(updated.tally.hits, 1);
  const merged = record.merge([site.tally, { hits: 1 }]);
  merged.hits = 1;
  declared<1>()(merged.hits, 1);
});

test('no group among the values of groupBy is undefined', () => {
  const words: string[] = ['a', 'b', 'cd'];
  const lengths: number[] = [];
  for (const g of record.values(groupBy(words, (w) => w.length))) lengths.push(g.length);
  expect(lengths).toStrictEqual([2, 1]);
  declared<string[][]>()(record.values(groupBy(words, (w) => w.length)), [['a', 'b'], ['cd']]);
});

test('nor is one that entries lists or mapValues visits', () => {
  const words: string[] = ['a', 'b', 'cd'];
  const groups = groupBy(words, (w) => w.length);
  declared<number[]>()(
    record.entries(groups).map(([, g]) => g.length),
    [2, 1],
  );
  declared<number[]>()(record.values(record.mapValues(groups, (g) => g.length)), [2, 1]);
});

type Sku = string & { readonly brand: 'Sku' };

test('a branded key keeps its brand', () => {
  const sku = 'a1' as Sku;
  const stock: Record<Sku, number> = { [sku]: 4 };
  wide<record.Keys<typeof stock>, Sku[]>()(record.keys(stock), [sku]);
  for (const k of record.keys(stock)) declared<number>()(stock[k], 4);
  wide<record.Entries<typeof stock>, [Sku, number][]>()(record.entries(stock), [[sku, 4]]);
});

test('a key of a string enum keeps its type', () => {
  enum Size {
    Small = 's',
    Large = 'l',
  }
  const stock: Record<Size, number> = { [Size.Small]: 1, [Size.Large]: 2 };
  wide<record.Keys<typeof stock>, Size[]>()(record.keys(stock), [Size.Small, Size.Large]);
  declared<number[]>()(
    record.keys(stock).map((k) => stock[k]),
    [1, 2],
  );
});

test('a number key is listed as a string that still indexes the object', () => {
  const stock: Record<number, string> = { 7: 'a' };
  wide<record.Keys<typeof stock>, `${number}`[]>()(record.keys(stock), ['7']);
  declared<string[]>()(
    record.keys(stock).map((k) => stock[k]),
    ['a'],
  );
});

test('a member is one whether an enum or a string names it', () => {
  enum Shade {
    Dark = 'dark',
  }
  const chosen: Partial<Record<Shade, 1>> = {};
  declared<0 | 1 | undefined>()(record.merge([{ dark: 0 }, chosen]).dark, 0);
  declared<2>()(record.update(chosen, Shade.Dark, always(2)).dark, 2);
});

test('a callback is given unknown values where an object lists none', () => {
  const vague: object = { a: 1 };
  declared<{ [key: string]: unknown }>()(
    record.mapValues(vague, (x) => x),
    { a: 1 },
  );
});

test('a group is one whether an enum or its value names it', () => {
  enum Shade {
    Dark = 'dark',
  }
  enum Level {
    Low,
  }
  declared<[Shade.Dark, 'dark']>()(groupBy([Shade.Dark, 'dark'], _1).dark, [Shade.Dark, 'dark']);
  declared<3>()(countBy([Level.Low, 0, '0'], _1)[0], 3);
});

test('a numeric enum has its reverse mapping wherever it is met', () => {
  enum Level {
    Low,
  }
  declared<string | undefined>()(record.get({ levels: Level }, 'levels.0'), 'Low');
  declared<(`levels.${number}` | 'levels.Low')[]>()(record.leafPaths({ levels: Level }), [
    'levels.0',
    'levels.Low',
  ]);
  declared<string | Level>()(record.mapValues(Level, (value) => value)[0], 'Low');
  declared<string | Level>()(record.mapValuesDeep(Level, (leaf) => leaf)[0], 'Low');
});
