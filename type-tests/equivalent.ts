import type { Apply, AssertNot, Assert, IsEquivalent, lazy, Repeat, _1 } from 'typefold';
import type { Untyped } from '../tests/support/check.js';

type Split = { a: 1 } & { b: 2 };
type Flat = { a: 1; b: 2 };
type Deep<X> = { a: { a: { a: { a: { a: { a: [[[[{ a: X }[]]]]] } } } } } };
type Json<X> = X | Json<X>[] | { [key: string]: Json<X> };

declare enum Colour {
  Red,
  Green,
}

interface Tree<X> {
  value: X;
  children: Tree<X>[];
  parent?: Tree<X> | null;
}

interface Growing<X> {
  value: X;
  next: Growing<[X]>;
}

/** `X` in each kind of place. */
type Places<X> = [
  X,
  Deep<X>,
  Json<[X]>,
  Tree<X>,
  Growing<X>,
  readonly [1, X?],
  [1, ...X[], 2],
  [...1[], X, 2],
  { [key: string]: unknown; named: X },
  Record<string, X>,
  { kind: 1; x: X } | { kind: 2 } | null,
  (x: X) => void,
  () => X,
  { (x: X): 1; (): 2 },
  new () => X,
  Promise<X>,
  Map<string, X>,
  Set<X>,
];

type InEach<A extends unknown[], B> = { [At in keyof A]: IsEquivalent<A[At], B[At & keyof B]> }[number];

export type Equivalent = [
  Assert<InEach<Places<Split>, Places<Flat>>>,
  Assert<IsEquivalent<{ c: Colour }, { c: Colour.Red | Colour.Green }>>,
  Assert<IsEquivalent<{ a: 1 } | { a: 1 }, { a: 1 }>>,
  Assert<IsEquivalent<[Flat], [Split | Flat]>>,
  Assert<IsEquivalent<string & Split, string & Flat>>,
  Assert<IsEquivalent<Repeat<Split, 300>, Repeat<Flat, 300>>>,
  Assert<IsEquivalent<{ x: Untyped } & Split, { x: Untyped; a: 1; b: 2 }>>,
  Assert<Apply<lazy.IsEquivalent<_1, Flat>, Split>>,
];

export type Different = [
  AssertNot<InEach<Places<{ a: Untyped }>, Places<{ a: 1 }>>>,
  AssertNot<InEach<Places<{ readonly a: 1 }>, Places<{ a: 1 }>>>,
  AssertNot<InEach<Places<{ a: 1; b?: 2 }>, Places<{ a: 1 }>>>,
  AssertNot<IsEquivalent<Untyped, unknown>>,
  AssertNot<IsEquivalent<never, Untyped>>,
  AssertNot<IsEquivalent<Colour, 0 | 1>>,
  AssertNot<IsEquivalent<Colour, number>>,
  AssertNot<IsEquivalent<object, NonNullable<unknown>>>,
  AssertNot<IsEquivalent<{ a: 1 } | Flat, { a: 1 }>>,
  AssertNot<IsEquivalent<{ a: 1 }, { a: 1 } | { readonly a: 1 }>>,
  AssertNot<IsEquivalent<readonly 1[], 1[]>>,
  AssertNot<IsEquivalent<[1?, ...1[]], 1[]>>,
  AssertNot<IsEquivalent<[1, ...Untyped[]], [1, ...1[]]>>,
];
