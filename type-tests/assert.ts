/* eslint-disable @typescript-eslint/no-explicit-any -- the assertions must refuse it */
import { expectTypeOf } from 'expect-type';
import type {
  Assert,
  AssertEquivalent,
  AssertExtends,
  AssertFails,
  AssertNot,
  AssertRelation,
  AssertSame,
  Extends,
  Failure,
  Fn,
  Front,
  IsSame,
  lazy,
  Less,
  PushBack,
  _1,
  _2,
} from 'typefold';

interface Longer extends Fn {
  result: this['arg1'] extends [...Extract<this['arg2'], unknown[]>, unknown, ...unknown[]] ? true : false;
}

export type Holding = [
  Assert<true>,
  Assert<Less<1, 2>>,
  AssertNot<Less<2, 1>>,
  AssertSame<PushBack<[1], 2>, [1, 2]>,
  AssertSame<never, never>,
  AssertSame<any, any>,
  AssertSame<unknown, unknown>,
  AssertSame<1 | 2, 2 | 1>,
  AssertEquivalent<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>,
  AssertEquivalent<any, any>,
  AssertEquivalent<never, never>,
  AssertExtends<1 | 2, number>,
  AssertExtends<1, unknown>,
  AssertExtends<any, any>,
  AssertExtends<never, never>,
  AssertFails<Front<[]>>,
  AssertFails<Front<[]>, 'Front: the sequence is empty'>,
  AssertFails<Front<[]>, `Front: ${string}`>,
  AssertRelation<1, lazy.Less, 2>,
  AssertRelation<2, lazy.Less<_2, _1>, 1>,
  AssertRelation<1, lazy.IsSame, 1>,
  AssertRelation<never, lazy.IsSame, never>,
  AssertRelation<1, lazy.Extends, number>,
  AssertRelation<[1, 2], Longer, [1]>,
];

export type RefusedByAssert = [
  // @ts-expect-error -- false
  Assert<Less<2, 1>>,
  // @ts-expect-error -- may be false
  Assert<boolean>,
  // @ts-expect-error -- any proves nothing
  Assert<any>,
  // @ts-expect-error -- unknown proves nothing
  Assert<unknown>,
  // @ts-expect-error -- never proves nothing
  Assert<never>,
  // @ts-expect-error -- a failure
  Assert<Front<[]>>,
  // @ts-expect-error -- truthy is not true
  Assert<1>,
];

export type RefusedByAssertNot = [
  // @ts-expect-error -- true
  AssertNot<Less<1, 2>>,
  // @ts-expect-error -- may be true
  AssertNot<boolean>,
  // @ts-expect-error -- any proves nothing
  AssertNot<any>,
  // @ts-expect-error -- never proves nothing
  AssertNot<never>,
  // @ts-expect-error -- a failure
  AssertNot<Front<[]>>,
];

export type RefusedByAssertSame = [
  // @ts-expect-error -- different
  AssertSame<1, 2>,
  // @ts-expect-error -- narrower
  AssertSame<1, number>,
  // @ts-expect-error -- wider
  AssertSame<number, 1>,
  // @ts-expect-error -- any is only itself
  AssertSame<any, 1>,
  // @ts-expect-error -- any is only itself
  AssertSame<1, any>,
  // @ts-expect-error -- never is only itself
  AssertSame<never, 1>,
  // @ts-expect-error -- never is only itself
  AssertSame<1, never>,
  // @ts-expect-error -- never is not any
  AssertSame<never, any>,
  // @ts-expect-error -- any is not never
  AssertSame<any, never>,
  // @ts-expect-error -- readonly counts
  AssertSame<readonly [1], [1]>,
  // @ts-expect-error -- a failure
  AssertSame<Front<[]>, 1>,
  // @ts-expect-error -- it looks like its own report
  AssertSame<{ differsAt: any; actual: any; expected: any }, 1>,
  // @ts-expect-error -- spelling counts
  AssertSame<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>,
];

export type RefusedByAssertEquivalent = [
  // @ts-expect-error -- ? counts
  AssertEquivalent<{ a: 1 }, { a?: 1 }>,
  // @ts-expect-error -- any is only itself
  AssertEquivalent<any, 1>,
  // @ts-expect-error -- any is only itself
  AssertEquivalent<1, any>,
  // @ts-expect-error -- never is only itself
  AssertEquivalent<never, 1>,
  // @ts-expect-error -- never is only itself
  AssertEquivalent<1, never>,
  // @ts-expect-error -- never is not any
  AssertEquivalent<never, any>,
  // @ts-expect-error -- any is not never
  AssertEquivalent<any, never>,
];

export type RefusedByAssertExtends = [
  // @ts-expect-error -- taken whole
  AssertExtends<1 | 'a', number>,
  // @ts-expect-error -- any is only itself
  AssertExtends<any, 1>,
  // @ts-expect-error -- any is only itself
  AssertExtends<1, any>,
  // @ts-expect-error -- never is only itself
  AssertExtends<never, 1>,
  // @ts-expect-error -- never is only itself
  AssertExtends<1, never>,
  // @ts-expect-error -- never is not any
  AssertExtends<never, any>,
  // @ts-expect-error -- any is not never
  AssertExtends<any, never>,
];

export type RefusedByAssertFails = [
  // @ts-expect-error -- no failure
  AssertFails<1>,
  // @ts-expect-error -- any proves nothing
  AssertFails<any>,
  // @ts-expect-error -- never proves nothing
  AssertFails<never>,
  // @ts-expect-error -- may succeed
  AssertFails<1 | Failure<'x'>>,
  // @ts-expect-error -- another message
  AssertFails<Front<[]>, 'Front'>,
  // @ts-expect-error -- any is no message
  AssertFails<Front<[]>, any>,
  // @ts-expect-error -- may be another message
  AssertFails<Failure, 'x'>,
];

export type RefusedByAssertRelation = [
  // @ts-expect-error -- false
  AssertRelation<2, lazy.Less, 1>,
  // @ts-expect-error -- different
  AssertRelation<1, lazy.IsSame, 2>,
  // @ts-expect-error -- never is only itself
  AssertRelation<never, lazy.IsSame, 2>,
  // @ts-expect-error -- any is only itself
  AssertRelation<1, lazy.IsSame, any>,
  // @ts-expect-error -- not assignable
  AssertRelation<number, lazy.Extends, 1>,
  // @ts-expect-error -- may be false
  AssertRelation<number, lazy.Less, 1>,
  // @ts-expect-error -- a failure
  AssertRelation<'a', lazy.Plus, 1>,
  // @ts-expect-error -- the predicate gives never
  AssertRelation<never, _1, 1>,
  // @ts-expect-error -- the predicate gives any
  AssertRelation<any, _1, 1>,
  // @ts-expect-error -- a user's predicate that is false
  AssertRelation<[1], Longer, [1]>,
  // @ts-expect-error -- no lambda
  AssertRelation<1, { result: true }, 2>,
];

expectTypeOf<Holding[number]>().toEqualTypeOf<true>();

expectTypeOf<IsSame<[1, { a: 2 }], [1, { a: 2 }]>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<never, never> | IsSame<any, any> | IsSame<boolean, true | false>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<any, unknown> | IsSame<never, any> | IsSame<1 | 2, 1>>().toEqualTypeOf<false>();
expectTypeOf<IsSame<{ a: 1 }, { readonly a: 1 }> | IsSame<[any], [1]>>().toEqualTypeOf<false>();
expectTypeOf<
  Extends<1, number> | Extends<never, 1> | Extends<[1], readonly number[]>
>().toEqualTypeOf<true>();
expectTypeOf<Extends<1 | 'a', number> | Extends<unknown, 1> | Extends<1, never>>().toEqualTypeOf<false>();
