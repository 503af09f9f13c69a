// Inputs that users have reported against other type-level libraries. The checklist tries each kind on every operation.
import {
  _1,
  _2,
  and,
  divides,
  fold,
  front,
  greater,
  greaterEqual,
  lazy,
  less,
  mirror,
  plus,
  pushBack,
  rangeC,
  reverse,
  reverseView,
  size,
  slice,
  sort,
  text,
  toTuple,
  transform,
  transformView,
  type And,
  type Apply,
  type Divides,
  type Fn,
  type Front,
  type Greater,
  type GreaterEqual,
  type IsSame,
  type Less,
  type Plus,
  type PushBack,
  type RangeC,
  type Remove,
  type Reverse,
  type ReverseView,
  type Size,
  type Slice,
  type Sort,
  type ToTuple,
  type Transform,
  type TransformView,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, type Untyped } from '../support/check.js';

interface Box extends Fn {
  result: [this['arg1']];
}
const box = mirror<Box>((x) => [x]);

/** A value with a wider type than its own. */
const given = <T>(value: NoInfer<T>): T => value;

test('readonly input gives a mutable tuple', () => {
  check<Transform<readonly [1, 2], Box>>()(transform([1, 2] as const, box), [[1], [2]]);
  check<Reverse<readonly [1, 2]>>()(reverse([1, 2] as const), [2, 1]);
});

test('optional elements', () => {
  type Row = [number, string, boolean?];
  wide<Slice<Row, 1>, [string, boolean?]>()(slice(given<Row>([1, 'a']), 1), ['a']);
  type Pushed = [string] | [number | undefined, string];
  wide<PushBack<[number?], string>, Pushed>()(pushBack(given<[number?]>([]), given<string>('a')), ['a']);
  wide<PushBack<[number?], string>, Pushed>()(pushBack(given<[number?]>([1]), given<string>('a')), [1, 'a']);
});

test('rest elements', () => {
  wide<Reverse<[1, ...2[]]>, [...2[], 1]>()(reverse(given<[1, ...2[]]>([1, 2])), [2, 1]);
  wide<Size<[1?, ...number[]]>, number>()(size(given<[1?, ...number[]]>([1, 5])), 2);
});

test('a branded tuple', () => {
  const tagged = Object.assign(given<[1, 2, 3]>([1, 2, 3]), { tag: 'x' as const });
  check<Reverse<[1, 2, 3] & { tag: 'x' }>>()(reverse(tagged), [3, 2, 1]);
});

test('unions distribute', () => {
  type Either = ['a'] | ['b', 'c'];
  wide<Slice<Either, 0>, Either>()(slice(given<Either>(['a']), 0), ['a']);
  wide<Plus<2 | 4, 1 | 0>, 2 | 3 | 4 | 5>()(plus(given<2 | 4>(2), given<1 | 0>(1)), 3);
  wide<GreaterEqual<1, 1 | 2>, boolean>()(greaterEqual(1, given<1 | 2>(2)), false);
});

test('wide operands give wide results', () => {
  wide<Greater<number, 0>, boolean>()(greater(given<number>(1), 0), true);
  wide<Plus<1, number>, number>()(plus(1, given<number>(1)), 2);
  wide<text.Length<string>, number>()(text.length(given<string>('ab')), 2);
  wide<text.Split<string, ','>, string[]>()(text.split(given<string>('a,b'), ','), ['a', 'b']);
  wide<And<true, boolean>, boolean>()(and(true, given<boolean>(false)), false);
});

test('negative numbers and exponents', () => {
  check<RangeC<-2, 2>>()(rangeC(-2, 2), [-2, -1, 0, 1]);
  check<Less<1e-7, 0.5>>()(less(1e-7, 0.5), true);
  check<Less<5, 1e21>>()(less(5, 1e21), true);
});

test('a zero divisor and an empty sequence', () => {
  fails<Divides<1, 0>>()(() => divides(1, 0), 'Divides: the divisor is zero');
  fails<Front<[]>>()(() => front([]), 'Front: the sequence is empty');
});

test('an empty separator and an empty element', () => {
  check<text.Split<'a', ''>>()(text.split('a', ''), ['a']);
  check<text.Join<['', 'a'], ','>>()(text.join(['', 'a'], ','), ',a');
});

test('any and never', () => {
  same<Remove<['a', never], never>, ['a']>();
  same<IsSame<Untyped, unknown>, false>();
  same<IsSame<never, unknown>, false>();
});

test('sorted input', () => {
  const sorted = sort(rangeC(0, 100));
  same<Sort<RangeC<0, 100>>, RangeC<0, 100>>();
  same<typeof sorted, RangeC<0, 100>>();
  expect(sorted).toStrictEqual([...Array(100).keys()]);
});

test('a generic caller', () => {
  const lengthOf = <T extends string>(value: Apply<_1, T>) => value.length;
  declared<number>()(lengthOf<'abc'>('abc'), 3);
});

test('an empty seed keeps its type', () => {
  const pairs = fold([1, 2], [] as [number, number][], (all, row) => [...all, [row, row]]);
  declared<[number, number][]>()(pairs, [
    [1, 1],
    [2, 2],
  ]);
});

test('objects are sorted into their exact places', () => {
  const byAge = lazy.less(lazy.record.get(_1, 'age'), lazy.record.get(_2, 'age'));
  check<Sort<[{ age: 3 }, { age: 1 }, { age: 2 }], typeof byAge>>()(
    sort([{ age: 3 }, { age: 1 }, { age: 2 }], byAge),
    [{ age: 1 }, { age: 2 }, { age: 3 }],
  );
});

test('a view of a view can be read twice', () => {
  const view = reverseView(transformView([1, 2, 3], lazy.negate));
  check<ToTuple<ReverseView<TransformView<[1, 2, 3], lazy.Negate>>>>()(toTuple(view), [-3, -2, -1]);
  check<Reverse<Transform<[1, 2, 3], lazy.Negate>>>()(toTuple(view), [-3, -2, -1]);
});
