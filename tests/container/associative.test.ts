import { inspect } from 'node:util';
import {
  _1,
  atKey,
  begin,
  derefData,
  end,
  eraseKey,
  fold,
  hasKey,
  insertKey,
  keyOf,
  keys,
  lazy,
  makeList,
  makeMap,
  makeSet,
  next,
  setDifference,
  setIntersection,
  setUnion,
  size,
  swap,
  toTuple,
  values,
  type Apply,
  type AtKey,
  type Begin,
  type DerefData,
  type End,
  type EraseKey,
  type Fold,
  type HasKey,
  type InsertKey,
  type KeyOf,
  type Keys,
  type MakeMap,
  type MakeSet,
  type Next,
  type SetDifference,
  type SetIntersection,
  type SetUnion,
  type Size,
  type Swap,
  type ToTuple,
  type Values,
} from 'typefold';
import { describe, expect, test, vi } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

const map = makeMap([
  ['a', 1],
  ['b', 'x'],
]);
type AB = MakeMap<[['a', 1], ['b', 'x']]>;
const set = makeSet([2, 1, 2]);
type TwoOne = MakeSet<[2, 1, 2]>;

describe('making', () => {
  test('keeps insertion order, and one element for each key', () => {
    check<ToTuple<TwoOne>>()(toTuple(set), [2, 1]);
    check<ToTuple<MakeMap<[['b', 1], ['a', 2], ['b', 3]]>>>()(
      toTuple(
        makeMap([
          ['b', 1],
          ['a', 2],
          ['b', 3],
        ]),
      ),
      [
        ['b', 3],
        ['a', 2],
      ],
    );
    check<Size<MakeMap>>()(size(makeMap()), 0);
    check<Size<MakeSet>>()(size(makeSet()), 0);
  });

  test('takes any type as a key', () => {
    type Names = MakeMap<[[string, 's'], [never, 'n'], [Untyped, 'a'], [unknown, 'u'], [1 | 2, 'either']]>;
    same<[AtKey<Names, string>, AtKey<Names, never>, AtKey<Names, Untyped>], ['s', 'n', 'a']>();
    same<[AtKey<Names, unknown>, AtKey<Names, 1 | 2>, HasKey<Names, 1>], ['u', 'either', false]>();
  });

  test('refuses what is no pair', () => {
    fails<MakeMap<[1]>>()(() => makeMap(wrong([1])), 'MakeMap: expected a [key, value] pair, got a number');
    fails<Keys<[[1]]>>()(() => keys(wrong([[1]])), 'Keys: expected a [key, value] pair, got an array');
    fails<MakeSet<'a'>>()(() => makeSet(wrong('a')), 'MakeSet: expected a sequence, got a string');
  });

  test('covers wide keys that may be equal', () => {
    const key = 'a' as string;
    declared<[['a', 1 | 2], ...[string, 2][]]>()(
      toTuple(
        makeMap([
          ['a', 1],
          [key, 2],
        ]),
      ),
      [['a', 2]],
    );
    declared<boolean>()(hasKey(map, key), true);
    declared<1 | 'x'>()(atKey(map, key), 1);
    wide<AtKey<MakeMap<[string, number][]>, string>, number>()(
      atKey(makeMap([['a', 1]] as [string, number][]), key),
      1,
    );
  });
});

describe('lookup', () => {
  test('reads maps, sets and tuples of pairs', () => {
    check<AtKey<AB, 'b'>>()(atKey(map, 'b'), 'x');
    check<AtKey<TwoOne, 1>>()(atKey(set, 1), 1);
    check<AtKey<[['k', 1], ['k', 2]], 'k'>>()(
      atKey(
        [
          ['k', 1],
          ['k', 2],
        ],
        'k',
      ),
      1,
    );
    check<HasKey<AB, 'a'>>()(hasKey(map, 'a'), true);
    check<HasKey<TwoOne, 3>>()(hasKey(set, 3), false);
    check<Keys<AB>>()(keys(map), ['a', 'b']);
    check<Values<AB>>()(values(map), [1, 'x']);
    check<Apply<lazy.AtKey<_1, 'a'>, AB>>()(lazy.atKey(_1, 'a')(map), 1);
  });

  test('takes symbols, classes and structures as keys', () => {
    const id = Symbol('id');
    class Name {
      name = '';
    }
    class Age {
      age = 0;
    }
    const tagged = makeMap([
      [id, 7],
      [Name, 'Ada'],
      [Age, 36],
      [{ at: [0] }, 'origin'],
    ]);
    check<7>()(atKey(tagged, id), 7);
    check<'Ada'>()(atKey(tagged, Name), 'Ada');
    check<36>()(atKey(tagged, Age), 36);
    check<'origin'>()(atKey(tagged, { at: [0] }), 'origin');
  });

  test('names a missing key', () => {
    fails<AtKey<AB, 'c'>>()(() => atKey(map, 'c'), "AtKey: there is no key 'c'");
    fails<AtKey<AB, 1n>>()(() => atKey(map, 1n), 'AtKey: there is no key 1n');
    fails<AtKey<AB, null>>()(() => atKey(map, null), 'AtKey: there is no key null');
    fails<AtKey<AB, [1]>>()(() => atKey(map, [1]), 'AtKey: there is no such key');
  });

  test('does not look at the other keys', () => {
    const watched = vi.fn(() => 0);
    const mixed = makeMap([
      [
        {
          get x() {
            return watched();
          },
        },
        1,
      ],
      [Date, 2],
      ['k', 3],
    ]);
    watched.mockClear();
    expect([atKey(mixed, Date), atKey(mixed, 'k'), hasKey(mixed, 0)]).toStrictEqual([2, 3, false]);
    expect(watched).not.toHaveBeenCalled();
  });

  test('through an iterator', () => {
    check<KeyOf<Next<Begin<AB>>>>()(keyOf(next(begin(map))), 'b');
    check<DerefData<Begin<AB>>>()(derefData(begin(map)), 1);
    check<KeyOf<Begin<TwoOne>>>()(keyOf(begin(set)), 2);
    fails<KeyOf<End<AB>>>()(() => keyOf(end(map)), 'KeyOf: the iterator is at the end');
    fails<DerefData<Begin<[1]>>>()(
      () => derefData(begin([1])),
      'DerefData: expected a [key, value] pair, got a number',
    );
  });
});

describe('changing keys', () => {
  test('gives a new container', () => {
    check<ToTuple<InsertKey<AB, 'c', undefined>>>()(toTuple(insertKey(map, 'c', undefined)), [
      ['a', 1],
      ['b', 'x'],
      ['c', undefined],
    ]);
    check<Values<InsertKey<AB, 'a', 0>>>()(values(insertKey(map, 'a', 0)), [0, 'x']);
    check<Keys<EraseKey<AB, 'a'>>>()(keys(eraseKey(map, 'a')), ['b']);
    check<Keys<EraseKey<AB, 'z'>>>()(keys(eraseKey(map, 'z')), ['a', 'b']);
    check<ToTuple<InsertKey<TwoOne, 0>>>()(toTuple(insertKey(set, 0)), [2, 1, 0]);
    check<ToTuple<EraseKey<TwoOne, 2>>>()(toTuple(eraseKey(set, 2)), [1]);
    check<ToTuple<Fold<[1, 1, 3], MakeSet, lazy.InsertKey>>>()(
      toTuple(fold([1, 1, 3], makeSet(), lazy.insertKey)),
      [1, 3],
    );
    expect([[...map], [...set]]).toStrictEqual([
      [
        ['a', 1],
        ['b', 'x'],
      ],
      [2, 1],
    ]);
  });

  test('tells a set from a map', () => {
    fails<InsertKey<AB, 'c'>>()(() => insertKey(map, 'c'), 'InsertKey: a map needs a value for the key');
    fails<InsertKey<TwoOne, 3, 4>>()(
      () => insertKey(set, 3, 4),
      'InsertKey: a set takes a key without a value',
    );
  });
});

test('set algebra keeps the order of its first operand', () => {
  check<ToTuple<SetUnion<TwoOne, [3, 1]>>>()(toTuple(setUnion(set, [3, 1])), [2, 1, 3]);
  check<ToTuple<SetIntersection<[1, 3, 2], TwoOne>>>()(toTuple(setIntersection([1, 3, 2], set)), [1, 2]);
  check<ToTuple<SetDifference<[3, 1, 3], TwoOne>>>()(toTuple(setDifference([3, 1, 3], set)), [3]);
  same<ToTuple<SetDifference<[string, 'a', never], [string, never]>>, ['a']>();
  declared<1[]>()(toTuple(setIntersection([1], [1 as number])), [1]);
  fails<SetDifference<[], 0>>()(
    () => setDifference([], wrong(0)),
    'SetDifference: expected a sequence, got a number',
  );
});

describe('swap', () => {
  const scores = (key: string, score: number) => makeMap([[key, score]]);

  test('exchanges elements between kinds of sequence', () => {
    const [array, list] = [[1, 2], makeList([3, 4] as number[])];
    check<Swap<[1, 2], [3, 4]>>()(swap(array, list), undefined);
    expect([array, [...list]]).toStrictEqual([
      [3, 4],
      [1, 2],
    ]);
  });

  test('changes nothing when it fails', () => {
    const [one, pairs] = [[1], [['b', 2]] as [[string, number]]];
    fails<Swap<[1], [2, 3]>>()(() => swap(one, [2, 3] as number[]), 'Swap: the sequences differ in size');
    throws(() => swap(one, makeSet([2] as number[])), 'Swap: an element cannot be changed');
    throws(() => swap(pairs, scores('a', 1)), "Assign: an entry's key cannot be changed");
    expect([one, pairs]).toStrictEqual([[1], [['b', 2]]]);
  });

  test('does not compile on different types', () => {
    // @ts-expect-error a number cannot go where a string was
    swap([1] as number[], ['a'] as string[]);
  });
});

test('containers print and iterate', () => {
  expect([makeList([1, 'a']), set, map].map((each) => inspect(each))).toStrictEqual([
    "List [ 1, 'a' ]",
    'OrderedSet [ 2, 1 ]',
    "OrderedMap [ [ 'a', 1 ], [ 'b', 'x' ] ]",
  ]);
  declared<(2 | 1)[]>()([...set], [2, 1]);
  expect(new Map<string, unknown>(map).get('b')).toBe('x');
});
