import {
  _1,
  _2,
  at,
  back,
  elements,
  empty,
  first,
  fold,
  front,
  isSequence,
  lazy,
  second,
  size,
  toTuple,
  transform,
  type Apply,
  type At,
  type Back,
  type Empty,
  type First,
  type Fold,
  type Front,
  type IsSequence,
  type Second,
  type Size,
  type ToTuple,
  type Transform,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const words = ['a', 'b'] as string[];

test('Size and Empty', () => {
  check<Size<[]>>()(size([]), 0);
  check<Size<readonly [1, 2]>>()(size([1, 2] as const), 2);
  wide<Size<[1?, ...number[]]>, number>()(size([1, 2] as [1?, ...number[]]), 2);
  wide<Size<[1, 2?]>, 1 | 2>()(size([1] as [1, 2?]), 1);
  check<Empty<[]>>()(empty([]), true);
  check<Empty<[undefined]>>()(empty([undefined]), false);
  wide<Empty<string[]>, boolean>()(empty(words), false);
  check<Empty<[1, ...2[]]>>()(empty([1] as [1, ...2[]]), false);
  fails<Size<5>>()(() => size(wrong(5)), 'Size: expected a sequence, got a number');
  fails<Empty<null>>()(() => empty(wrong(null)), 'Empty: expected a sequence, got null');
});

test('Front, Back, First and Second', () => {
  check<Front<[1, 2]>>()(front([1, 2]), 1);
  check<Back<[1, 2]>>()(back([1, 2]), 2);
  check<First<['k', 1]>>()(first(['k', 1]), 'k');
  check<Second<['k', 1]>>()(second(['k', 1]), 1);
  wide<Front<string[]>, string>()(front(words), 'a');
  wide<Back<[1, ...2[]]>, 1 | 2>()(back([1] as [1, ...2[]]), 1);
  fails<Front<[]>>()(() => front([]), 'Front: the sequence is empty');
  fails<Back<[]>>()(() => back([]), 'Back: the sequence is empty');
  fails<Second<[1]>>()(() => second([1]), 'Second: index 1 is out of range for 1 element');
});

test('At counts from either end', () => {
  check<At<['a', 'b', 'c'], 1>>()(at(['a', 'b', 'c'], 1), 'b');
  check<At<['a', 'b', 'c'], -3>>()(at(['a', 'b', 'c'], -3), 'a');
  wide<At<['a', 'b'], number>, 'a' | 'b'>()(at(['a', 'b'], 1 as number), 'b');
  wide<At<['a', 'b'], 1 | 2>, 'b'>()(at(['a', 'b'], 1 as 1 | 2), 'b');
  wide<At<[1, ...2[], 3, 4], 1>, 2 | 3>()(at([1, 3, 4] as [1, ...2[], 3, 4], 1), 3);
  fails<At<[1, 2], 2>>()(() => at([1, 2], 2), 'At: index 2 is out of range for 2 elements');
  fails<At<[1, 2], -3>>()(() => at([1, 2], -3), 'At: index -3 is out of range for 2 elements');
  fails<At<[1, 2], 0.5>>()(() => at([1, 2], 0.5), 'At: expected an integer, got 0.5');
});

test('elements are data', () => {
  same<Front<[never]>, never>();
  same<Front<[unknown, Untyped]>, unknown>();
  same<Back<[unknown, Untyped]>, Untyped>();
  same<At<[1 | 2], 0>, 1 | 2>();
  declared<_1>()(front([_1]), _1);
});

test('a placeholder in an eager operand points to the lazy forms', () => {
  fails<Size<_1>>()(
    () => size(wrong(_1)),
    'Size: expected a sequence, got a lambda; placeholders need the forms in typefold/lazy',
  );
});

test('ToTuple and IsSequence', () => {
  const source = [1, 2] as const;
  check<ToTuple<typeof source>>()(toTuple(source), [1, 2]);
  expect(toTuple(source)).not.toBe(source);
  same<ToTuple<[1, 2] & { tag: 'x' }>, [1, 2]>();
  check<IsSequence<[]>>()(isSequence([]), true);
  check<IsSequence<'ab'>>()(isSequence('ab'), false);
  wide<IsSequence<unknown>, boolean>()(isSequence(1 as unknown), false);
});

test('an object with an elements method is a sequence', () => {
  class Pair {
    [elements](): [1, 'a'] {
      return [1, 'a'];
    }
  }
  check<Size<Pair>>()(size(new Pair()), 2);
  check<Back<Pair>>()(back(new Pair()), 'a');
  check<Fold<Pair, [], lazy.PushFront>>()(fold(new Pair(), [], lazy.pushFront), ['a', 1]);
});

test('the lazy forms', () => {
  check<Apply<lazy.At<_2, _1>, 1, [5, 6]>>()(lazy.at(_2, _1)(1, [5, 6]), 6);
  check<Transform<[[1], []], lazy.Size>>()(transform([[1], []], lazy.size), [1, 0]);
});
