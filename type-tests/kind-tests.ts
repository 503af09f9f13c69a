/* eslint-disable @typescript-eslint/no-explicit-any -- the tests are about it */
import type {
  Apply,
  Failure,
  Filter,
  IsAny,
  IsLiteral,
  IsNever,
  IsTuple,
  IsUnion,
  IsUnknown,
  lazy,
  Transform,
} from 'typefold';
import { same } from '../tests/support/check.js';

type Kinds = [any, never, unknown, boolean, 'a' | 1, true, string, [1?], 1[], null];

same<Transform<Kinds, lazy.IsAny>, [true, false, false, false, false, false, false, false, false, false]>();
same<Transform<Kinds, lazy.IsNever>, [false, true, false, false, false, false, false, false, false, false]>();
same<
  Transform<Kinds, lazy.IsUnknown>,
  [false, false, true, false, false, false, false, false, false, false]
>();
same<Transform<Kinds, lazy.IsUnion>, [false, false, false, true, true, false, false, false, false, false]>();
same<Transform<Kinds, lazy.IsTuple>, [false, false, false, false, false, false, false, true, false, false]>();
same<
  Transform<Kinds, lazy.IsLiteral>,
  [false, false, false, false, true, true, false, false, false, false]
>();

same<
  [IsAny<any>, IsNever<never>, IsUnknown<unknown>, IsUnion<1 | 2>, IsTuple<[]>, IsLiteral<1n>][number],
  true
>();
same<IsLiteral<'a' & { brand: 1 }> | IsLiteral<`a${string}`> | IsLiteral<'a' | number>, false>();
same<Filter<[1, never], lazy.Not<lazy.IsNever>>, [1]>();
same<Apply<lazy.IsNever<lazy.Front>, []>, Failure<'Front: the sequence is empty'>>();

same<IsUnion<{ a?: 1 } | { a?: 1; b?: 2 }>, true>();
