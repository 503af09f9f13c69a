// Folds and iterators
import 'typefold/strict';
import { _1, _2, advance, begin, deref, distance, end, fold, iterFold, lazy, mirror } from 'typefold';
import { derefData, keyOf, makeMap, next, prior, reverseFold, reverseIterFold } from 'typefold';
import type { Advance, Begin, Deref, Distance, End, Fn, Fold, IterFold } from 'typefold';
import type { DerefData, KeyOf, MakeMap, Next, Prior, ReverseFold, ReverseIterFold } from 'typefold';

interface Append extends Fn {
  result: `${this['arg1'] & string}${this['arg2'] & number}`;
}
const append = mirror<Append>((digits: string, digit: number) => `${digits}${digit}`);

// The iterator folds hand their operation a position instead of an element.
type AppendAt = lazy.Apply<Append, _1, lazy.Deref<_2>>;
const appendAt = lazy.apply(append, _1, lazy.deref(_2));

export type Forward = [Fold<[1, 2], '', Append>, IterFold<[1, 2], '', AppendAt>];
export const forward = [fold([1, 2], '', append), iterFold([1, 2], '', appendAt)] satisfies Forward;

export type Backward = [ReverseFold<[1, 2], '', Append>, ReverseIterFold<[1, 2], '', AppendAt>];
export const backward = [
  reverseFold([1, 2], '', append),
  reverseIterFold([1, 2], '', appendAt),
] satisfies Backward;

// An iterator never changes. Moving one gives another, whose type knows the element there.
type Start = Begin<[1, 2, 3]>;
const start = begin([1, 2, 3]);

export type AfterNext = Deref<Next<Start>>;
export const afterNext = deref(next(start));

export type BeforeEnd = Deref<Prior<End<[1, 2, 3]>>>;
export const beforeEnd = deref(prior(end([1, 2, 3])));

export type ThereAndBack = Deref<Advance<Advance<Start, 2>, -1>>;
export const thereAndBack = deref(advance(advance(start, 2), -1));

export type Apart = Distance<Start, Advance<Start, 2>>;
export const apart = distance(start, advance(start, 2));

// In a map, a position has a key and a value.
type Entry = Begin<MakeMap<[['answer', 42]]>>;
const entry = begin(makeMap([['answer', 42]]));

export type KeyAndData = [KeyOf<Entry>, DerefData<Entry>];
export const keyAndData = [keyOf(entry), derefData(entry)] satisfies KeyAndData;
