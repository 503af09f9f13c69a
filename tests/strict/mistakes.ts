// Typical mistakes, each on one line, and the words that its error has to have.
export type Mistake = [source: string, ...words: string[]];

export const declarations = `
import { _1, _2, always, at, atKey, chunk, copy, divides, filter, fold, front, fused, inserter, invoke, lazy, makeMap, pipe, plus } from 'typefold';
import { applyIf, flatMap, groupBy, orElse, sortBy } from 'typefold';
import { popBack, pushBack, record, reverse, reverseFold, scan, sort, text, transform, unfused, while_, zipWith } from 'typefold';
import type { Apply, Concat, Front, Reverse } from 'typefold';
interface User { id: number; password: string; address: { city: string; geo?: { lat: number } } }
declare const user: User, names: string[], numbers: number[], either: [] | [1], key: string;
declare enum Level { Low = 0 }
declare function append<T>(all: T[], one: T): T[];
declare const overloaded: { (all: string[], one: string): string[]; (all: number[], one: number): number[] };
`.trim();

/** These compile unless `typefold/strict` is imported. */
export const strictOnly: Mistake[] = [
  // The result is a failure.
  ['front([]);', 'Front: the sequence is empty'],
  ['popBack([]);', 'PopBack: the sequence is empty'],
  ['at([1, 2], 5);', 'At: index 5 is out of range'],
  ['chunk([1, 2], 0);', 'Chunk: expected a count of 1 or more, got 0'],
  ['divides(1, 0);', 'Divides: ', 'zero'],
  ["atKey(makeMap([['a', 1]]), 'b');", 'AtKey: there is no', "'b'"],
  ["fold(['a'], 0, lazy.plus);", 'Plus: expected a number, got a string'],
  ["transform(['a'], lazy.negate);", 'Negate: expected a number, got a string'],
  ['transform([1], lazy.plus(_1, _2));', '_2: the lambda was given no argument 2'],
  ['pipe(1, [lazy.front]);', 'Front: expected a sequence'],
  ["while_('a', lazy.less(_1, 3), lazy.plus(_1, 1));", 'Less: expected a number'],
  ['invoke(lazy.plus, [1]);', '_2: the lambda was given no argument 2'],
  ['lazy.front(_1)([]);', 'Front: the sequence is empty'],
  ["fused(lazy.plus)(['a', 1]);", 'Plus: expected'],
  ['unfused(lazy.front)();', 'Front: the sequence is empty'],
  ['lazy.transform(_1, 5)([1]);', 'Transform: expected a lambda, got a number'],
  // The lambda fails on every element.
  ['transform(names, lazy.times(_1, 2));', 'Times: expected a number, got a string'],
  ['fold(names, 0, lazy.plus);', 'Plus: expected a number, got a string'],
  ['reverseFold(names, 0, lazy.plus);', 'Plus: expected a number, got a string'],
  ['scan(names, 0, lazy.plus);', 'Plus: expected a number, got a string'],
  ['filter(numbers, lazy.plus(_1, 1));', 'Filter: ', 'boolean'],
  ['zipWith(names, numbers, lazy.plus);', 'Plus: expected a number, got a string'],
  ['groupBy(names, lazy.text.words);', 'GroupBy: expected a string, a number or a symbol as the key'],
  ['sortBy([user].concat(), _1);', 'SortBy: expected a number or a string as the key, got an object'],
  ['flatMap(names, lazy.text.length);', 'FlatMap: expected a sequence, got a number'],
  // The key is unknown.
  ["record.omit(user, ['pasword']);", "record.Omit: there is no key 'pasword'"],
  ["record.pick(user, ['id', 'adress']);", "record.Pick: there is no key 'adress'"],
  ["record.get(user, 'address.cty');", "record.Get: there is no key 'address.cty'"],
  ["record.get(user, 'address.geo.lng');", "record.Get: there is no key 'address.geo.lng'"],
  ["record.update(user, 'nme', always(1));", "record.Update: there is no key 'nme'"],
  // Nothing would fill the placeholder in.
  ['pushBack([1], _1);', 'PushBack: a placeholder was given as data', 'lazy', 'protect'],
  ['fold([1], _1, _2);', 'Fold: a placeholder was given as data'],
  ['lazy.record.merge([_1, { b: 2 }]);', 'a placeholder inside an array', 'lazy.record.create'],
  ['lazy.pushBack(_1, { id: _2 });', 'a placeholder inside an array or an object', 'protect'],
];

/** These are errors either way. */
export const always: Mistake[] = [
  ["plus(1, '2');", "'string' is not assignable"],
  ['reverse(5);', "'number' is not assignable", 'Sequence'],
  ['text.upper(1);', "'number' is not assignable", "'string'"],
  ['transform([1]);', 'arguments, but got 1'],
  ['transform(names, (name) => name.lenght);', "'lenght' does not exist"],
  ['fold(numbers, names, append);', 'is not assignable'],
  ['const first: Front<[]> = 1;', 'Front: the sequence is empty'],
  ['const turned: Reverse<5> = [];', 'Reverse: expected a sequence, got a number'],
  ['type Three = Concat<[1], [2], [3]>;', 'NoMoreTypeArguments'],
  [
    'const merged: Apply<lazy.record.Merge<[_1, { b: 2 }]>, { a: 1 }> = {};',
    'record.Merge: ',
    'lazy.record.create',
  ],
  ["const joined: Apply<lazy.text.Join<[_1, 'b'], '-'>, 'a'> = '';", 'text.Join: ', 'lazy.record.create'],
  ['const kept: Apply<lazy.Filter<_1, 5>, [1]> = [];', 'Filter: expected a lambda, got a number'],
];

/** Near misses of the mistakes, which have to compile. */
export const correct = [
  'front(numbers); front(either); divides(1, numbers[0]);',
  'fold(numbers, 0, lazy.plus); fold(numbers, 0, (sum, each) => sum + each); scan(numbers, 0, (sum, each) => sum + each);',
  'reverseFold(numbers, 0, (sum, each) => sum + each);',
  'fold(names, names, append) satisfies string[]; fold(numbers, numbers, pushBack) satisfies number[];',
  'copy(numbers, inserter(numbers, append)) satisfies number[]; fold(numbers, [], overloaded) satisfies number[];',
  'let total = fold(numbers, 0, plus); total = 1; reverseFold(numbers, 0, lazy.plus(_1, _2), (a: number, b: number) => a + b);',
  'while_(0, (count) => count < 3, (count) => count + 1); while_(numbers[0], lazy.less(_1, 3), (count) => count + 1);',
  'transform(names, lazy.text.upper); transform([] as never[], lazy.negate); sort(numbers, lazy.greater);',
  "record.get(user, 'address.geo.lat'); record.get(user, key); record.omit(user, [key]); record.pick(user, ['id']);",
  "record.get({} as Record<string, User>, 'anyone.id'); record.get({} as User | { guest: true }, 'guest');",
  'groupBy(names, lazy.text.length); sortBy(names, _1); flatMap(names, lazy.text.words); sortBy([] as never[], _1);',
  'applyIf(true, () => 5, 0) satisfies 5; orElse(() => 5, 0) satisfies 0 | 5;',
  'record.get(Level, Level.Low); record.pick(Level, [0]);',
  'lazy.zip([_1, _2]); lazy.record.create({ id: _1 }); lazy.pipe(_1, [lazy.front]);',
  "void (<O extends { id: number }, K extends keyof O & string>(o: O, k: K) => [record.get(o, k), record.omit(o, ['pin'])]);",
  'void (<F extends (a: number, b: number) => number>(f: F): number => fold(numbers, 0, f));',
  'void (<T, U>(all: T[], start: U, f: (a: U, b: T) => U): U => fold(all, start, f));',
  'void (<T,>(all: T[]): T[] => fold(all, all, append));',
  'void (<S extends number[]>(s: S) => [front(s), transform(s, lazy.negate), fold(s, 0, lazy.plus), lazy.plus(_1, 1)(s[0])]);',
];
