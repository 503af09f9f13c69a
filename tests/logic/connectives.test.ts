import {
  _1,
  and,
  front,
  lazy,
  not,
  or,
  transform,
  xor,
  type And,
  type Apply,
  type Front,
  type Not,
  type Or,
  type Transform,
  type Xor,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const either = Boolean(1);

describe('the connectives', () => {
  test('follow their truth tables', () => {
    check<And<true, true>>()(and(true, true), true);
    check<And<true, false>>()(and(true, false), false);
    check<And<false, true>>()(and(false, true), false);
    check<And<false, false>>()(and(false, false), false);
    check<Or<true, true>>()(or(true, true), true);
    check<Or<true, false>>()(or(true, false), true);
    check<Or<false, true>>()(or(false, true), true);
    check<Or<false, false>>()(or(false, false), false);
    check<Xor<true, true>>()(xor(true, true), false);
    check<Xor<true, false>>()(xor(true, false), true);
    check<Xor<false, true>>()(xor(false, true), true);
    check<Xor<false, false>>()(xor(false, false), false);
    check<Not<true>>()(not(true), false);
    check<Not<false>>()(not(false), true);
  });

  test('are exact on a wide boolean where the other operand decides', () => {
    check<And<boolean, false>>()(and(either, false), false);
    check<Or<boolean, true>>()(or(either, true), true);
    check<Apply<lazy.And, boolean, false>>()(lazy.and()(either, false), false);
    check<Apply<lazy.Or, boolean, true>>()(lazy.or()(either, true), true);
    wide<And<true, boolean>, boolean>()(and(true, either), true);
    wide<Or<boolean, false>, boolean>()(or(either, false), true);
    wide<Xor<boolean, true>, boolean>()(xor(either, true), false);
    wide<Not<boolean>, boolean>()(not(either), false);
  });

  test('check both operands when eager', () => {
    fails<And<false, 1>>()(() => and(false, wrong(1)), 'And: expected a boolean, got a number');
    fails<Or<true, null>>()(() => or(true, wrong(null)), 'Or: expected a boolean, got null');
    fails<Xor<'a', 1>>()(() => xor(wrong('a'), wrong(1)), 'Xor: expected a boolean, got a string');
    fails<Not<[]>>()(() => not(wrong([])), 'Not: expected a boolean, got an array');
    fails<Not<Front<[]>>>()(() => not(wrong(front([]))), 'Front: the sequence is empty');
  });

  test('short-circuit when lazy', () => {
    check<Apply<lazy.And<_1, lazy.Front<[]>>, false>>()(lazy.and(_1, lazy.front([]))(false), false);
    check<Apply<lazy.Or<_1, lazy.Front<[]>>, true>>()(lazy.or(_1, lazy.front([]))(true), true);
    fails<Apply<lazy.And<_1, lazy.Front<[]>>, true>>()(
      () => lazy.and(_1, lazy.front([]))(true),
      'Front: the sequence is empty',
    );
    fails<Apply<lazy.Or, false, 1>>()(() => lazy.or()(false, 1), 'Or: expected a boolean, got a number');
  });

  test('combine as lambdas', () => {
    check<Transform<[0, 1, 2], lazy.Xor<lazy.Less<_1, 2>, lazy.Not<lazy.Less<0, _1>>>>>()(
      transform([0, 1, 2], lazy.xor(lazy.less(_1, 2), lazy.not(lazy.less(0, _1)))),
      [false, true, false],
    );
  });
});

describe('the lazy type tests', () => {
  test('take each element whole', () => {
    same<Transform<[1, number, never, Untyped], lazy.IsSame<_1, number>>, [false, true, false, false]>();
    same<Transform<[1, never, Untyped], lazy.IsSame<_1, never>>, [false, true, false]>();
    same<Transform<[1, never, Untyped], lazy.IsSame<_1, Untyped>>, [false, false, true]>();
    same<Transform<[1, 1 | 'a', never], lazy.Extends<_1, number>>, [true, false, true]>();
    same<[Apply<lazy.IsSame, 1, 2>, Apply<lazy.IsSame, 1, 1>], [false, true]>();
  });
});
