// A generic wrapper over arrays and dictionaries can declare the result that it would by hand.
import * as t from 'typefold';
import { record } from 'typefold';

void (<T, U>(xs: T[], f: (x: T) => U): U[] => t.transform(xs, f));
void (<T, U>(xs: readonly T[], f: (x: T) => U[]): U[] => t.flatMap(xs, f));
void (<T, V, U>(xs: T[], ys: V[], f: (x: T, y: V) => U): U[] => t.zipWith(xs, ys, f));
void (<T>(xs: T[]): { x: T }[] => t.transform(xs, (x) => ({ x })));
void (<T extends { id: string }>(xs: T[]): string[] => t.transform(xs, (x) => x.id));
void (<T>(xs: T[], f: (x: T) => boolean): T[] => t.filter(xs, f));
void (<T, U>(xs: T[], u: U, f: (u: U, x: T) => U): U => t.fold(xs, u, f));
void (<T extends { id: string }>(xs: T[]): Record<string, T> => t.indexBy(xs, (x) => x.id));
void (<T extends { id: string }>(xs: T[]): Record<string, T[]> => t.groupBy(xs, (x) => x.id));
void (<T extends { id: string }>(xs: T[]): Record<string, number> => t.countBy(xs, (x) => x.id));
void (<T, K extends string>(xs: T[], f: (x: T) => K): Partial<Record<K, T[]>> => t.groupBy(xs, f));
void (<T, K extends string>(xs: T[], f: (x: T) => K): Partial<Record<K, T>> => t.indexBy(xs, f));
void (<T>(xs: T[]): T | null => t.orElse(() => t.front(xs), null));
void (<T>(xs: T[]): T => t.front(xs));
void (<T>(xs: T[], f: (x: T) => number): T[] => t.sortBy(xs, f));
void (<T>(xs: T[], f: (x: T) => number): T[] => t.uniqueBy(xs, f));
void (<T>(xs: T[]): [number, T][] => t.enumerate(xs));
void (<T>(xs: T[]): T[][] => t.chunk(xs, 2));
void (<T>(xs: T[]): T[][] => t.combinations(xs, 2));
void (<T>(xs: T[], f: (x: T) => boolean): [T[], T[]] => t.partition(xs, f));
void (<A, B>(a: A[], b: B[]): [A, B][] => t.zip([a, b]));
void (<A, B>(a: A[], b: B[]): (A | B)[] => t.concat(a, b));
void (<T, U>(o: Record<string, T>, f: (x: T) => U): Record<string, U> => record.mapValues(o, f));
void (<T>(o: Record<string, T>): T[] => record.values(o));
void (<T>(o: Record<string, T>): [string, T][] => record.entries(o));
void (<T>(o: [string, T][]): Record<string, T> => record.fromEntries(o));
void (<T>(o: Record<string, T>, f: (x: T) => boolean): Record<string, T> => record.pickBy(o, f));
void (<T>(xs: T[], x: T): T[] => t.pushBack(xs, x));
void (<T>(xs: T[]): T[] => t.unique(t.reverse(t.take(xs, 3))));
void (<T>(xs: T[], f: (x: T) => boolean): T => t.deref(t.findIf(xs, f)));
void (<T, U>(x: T, f: (x: T) => U): U => t.apply(f, x));

// @ts-expect-error -- the elements are results, and no longer of the type `T`
void (<T, U>(xs: T[], f: (x: T) => U): T[] => t.transform(xs, f));
// @ts-expect-error -- a key that no element gives is missing
void (<T, K extends string>(xs: T[], f: (x: T) => K): Record<K, T> => t.indexBy(xs, f));
// @ts-expect-error -- the fallback may be the result
void (<T>(xs: T[]): T => t.orElse(() => t.front(xs), null));
