import {
  advance,
  assign,
  begin,
  categoryOf,
  deref,
  distance,
  end,
  equalTo,
  lazy,
  next,
  notEqualTo,
  prior,
  type Advance,
  type Apply,
  type Assign,
  type Begin,
  type CategoryOf,
  type Deref,
  type Distance,
  type End,
  type EqualTo,
  type Find,
  type Next,
  type NotEqualTo,
  type Prior,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong } from '../support/check.js';

type S = [1, 2, 3];
const s: S = [1, 2, 3];

test('an iterator knows its element', () => {
  check<Deref<Begin<S>>>()(deref(begin(s)), 1);
  check<Deref<Next<Begin<S>>>>()(deref(next(begin(s))), 2);
  check<Deref<Prior<End<S>>>>()(deref(prior(end(s))), 3);
  check<Deref<Advance<End<S>, -3>>>()(deref(advance(end(s), -3)), 1);
  check<CategoryOf<Begin<S>>>()(categoryOf(begin(s)), 'random access');
  check<Apply<lazy.Deref<lazy.Next<lazy.Begin>>, S>>()(lazy.deref(lazy.next(lazy.begin))(s), 2);
  same<Deref<Begin<[never]>>, never>();
});

test('Distance and equality', () => {
  check<Distance<Begin<S>, End<S>>>()(distance(begin(s), end(s)), 3);
  check<Distance<End<S>, Next<Begin<S>>>>()(distance(end(s), next(begin(s))), -2);
  check<EqualTo<Advance<Begin<S>, 3>, End<S>>>()(equalTo(advance(begin(s), 3), end([1, 2, 3])), true);
  check<EqualTo<Begin<S>, End<S>>>()(equalTo(begin(s), end(s)), false);
  check<EqualTo<Begin<[1]>, Begin<[2]>>>()(equalTo(begin([1]), begin([2])), false);
  check<NotEqualTo<Begin<[]>, End<[]>>>()(notEqualTo(begin([]), end([])), false);
});

test('iterators into one type list are equal by position, though its values might differ', () => {
  type Types = [string, number];
  same<EqualTo<Find<Types, boolean>, End<Types>>, true>();
  same<NotEqualTo<Find<Types, boolean>, End<Types>>, false>();
  declared<boolean>()(equalTo(end(['a', 1] as Types), end(['b', 1] as Types)), false);
});

test('an iterator is immutable', () => {
  const first = begin(s);
  next(first);
  check<0>()(first.index, 0);
  expect(Object.isFrozen(first)).toBe(true);
});

test('wide sequences and steps', () => {
  const words = ['a', 'b'] as string[];
  wide<Deref<Next<Begin<string[]>>>, string>()(deref(next(begin(words))), 'b');
  wide<Distance<Begin<string[]>, End<string[]>>, number>()(distance(begin(words), end(words)), 2);
  wide<Deref<Advance<Begin<S>, number>>, 1 | 2 | 3>()(deref(advance(begin(s), 1 as number)), 2);
  wide<Deref<Advance<Begin<S>, 1 | 3>>, 2>()(deref(advance(begin(s), 1 as 1 | 3)), 2);
  same<Deref<Prior<End<[1] | [2, 3]>>>, 1 | 3>();
});

test('misuse', () => {
  fails<Deref<End<S>>>()(() => deref(end(s)), 'Deref: the iterator is at the end');
  fails<Deref<Begin<[]>>>()(() => deref(begin([])), 'Deref: the iterator is at the end');
  fails<Next<End<S>>>()(() => next(end(s)), 'Next: the iterator would move past the end');
  fails<Prior<Begin<S>>>()(() => prior(begin(s)), 'Prior: the iterator would move before the first element');
  fails<Advance<Begin<S>, 4>>()(() => advance(begin(s), 4), 'Advance: the iterator would move past the end');
  fails<Distance<Begin<S>, End<[4]>>>()(
    () => distance(begin(s), end([4])),
    'Distance: the iterator belongs to another sequence',
  );
  fails<Next<S>>()(() => next(wrong(s)), 'Next: expected an iterator, got an array');
  fails<Begin<1>>()(() => begin(wrong(1)), 'Begin: expected a sequence, got a number');
});

test('assign writes to the sequence', () => {
  const row: [number, string] = [1, 'a'];
  check<Assign<Next<Begin<typeof row>>, 'b'>>()(assign(next(begin(row)), 'b'), undefined);
  expect(row).toEqual([1, 'b']);
  // @ts-expect-error -- the first element is a number
  assign(begin(row), 'c');
  fails<Assign<End<typeof row>, 1>>()(() => assign(end(row), wrong(1)), 'Assign: the iterator is at the end');
  // @ts-expect-error -- the array is readonly
  throws(() => assign(begin(Object.freeze([1])), 2), 'Assign: the element cannot be changed');
});
