import {
  apply,
  construct,
  field,
  fused,
  invoke,
  lazy,
  method,
  transform,
  type Apply,
  type Construct,
  type Failure,
  type Field,
  type Invoke,
  type Method,
  type Transform,
} from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

class Account {
  static readonly currency = 'EUR';
  nickname?: string;
  constructor(public balance: number) {}

  deposit(amount: number) {
    return (this.balance += amount);
  }
}

describe('field', () => {
  test('reads a member', () => {
    check<Transform<[{ a: 1 }, { a: 'x' }], Field<'a'>>>()(transform([{ a: 1 }, { a: 'x' }], field('a')), [
      1,
      'x',
    ]);
    check<Apply<lazy.Plus<lazy.Field<'a'>, 1>, { a: 1 }>>()(lazy.plus(lazy.field('a'), 1)({ a: 1 }), 2);
    wide<Invoke<Field<'balance'>, [Account]>, number>()(invoke(field('balance'), [new Account(5)]), 5);
    wide<Apply<Field<'nickname'>, Account>, string | undefined>()(
      field('nickname')(new Account(5)),
      undefined,
    );
    wide<Apply<Field<'length'>, 'abc'>, number>()(field('length')('abc'), 3);
    same<Apply<Field<'a'>, Untyped>, Untyped>();
  });

  test('keeps a literal, and serves generic callers', () => {
    function nameOf<T extends { name: string }>(owner: T) {
      return field('name')(owner).toUpperCase();
    }
    check<Apply<Field<'a'>, { a: [1]; b: 2 }>>()(field('a')({ a: [1], b: 2 }), [1]);
    declared<string>()(nameOf({ name: 'Ada' }), 'ADA');
  });

  test('refuses a member that is not there', () => {
    same<Apply<Field<'b'>, { a: 1 } | { c: 2 }>, Failure<'Field: b is not a member'>>();
    // @ts-expect-error -- misspelt
    field('balanse')(new Account(5));
    fails<Apply<Field<'a'>, null>>()(() => apply(field('a'), null), 'Field: expected an object, got null');
    throws(() => field(wrong({})), 'Field: expected a property key, got an object');
  });
});

describe('method', () => {
  test('calls a method on its first argument', () => {
    const account = new Account(5);
    wide<Apply<Method<'deposit'>, Account, 1>, number>()(method('deposit')(account, 1), 6);
    declared<number>()(invoke(method('deposit'), [account, 2]), 8);
    declared<[number]>()(transform([[account, 2]], fused(method('deposit'))), [10]);
    declared<string[]>()(method('split')('a,b', ','), ['a', 'b']);
    expect(account.balance).toBe(10);
  });

  test('checks the arguments', () => {
    same<
      Apply<Method<'deposit'>, Account, '1'>,
      Failure<'Method: the arguments do not fit the parameters'>
    >();
    // @ts-expect-error -- no object
    throws(() => method('deposit')(), '_1: the lambda was given no argument 1');
    // @ts-expect-error -- too few
    method('deposit')(new Account(5));
    // @ts-expect-error -- too many
    invoke(method('deposit'), [new Account(5), 1, 2]);
    // @ts-expect-error -- not a number
    fused(method('deposit'))([new Account(5), '1']);
  });

  test('failures', () => {
    fails<Apply<Method<'a'>, { a: 1 }>>()(() => apply(method('a'), { a: 1 }), 'Method: a is not a method');
    fails<Apply<Method<'b'>, { a: 1 }>>()(() => apply(method('b'), { a: 1 }), 'Method: b is not a method');
    fails<Apply<Method<'a'>, undefined>>()(
      () => apply(method('a'), undefined),
      'Method: expected an object, got undefined',
    );
  });
});

describe('construct', () => {
  test('makes an instance', () => {
    wide<Apply<Construct<typeof Account>, 5>, Account>()(construct(Account)(5), new Account(5));
    declared<[Account, Account]>()(transform([1, 2], construct(Account)), [new Account(1), new Account(2)]);
    declared<Date>()(invoke(construct(Date), [0]), new Date(0));
  });

  test('checks the arguments', () => {
    same<Apply<Construct<typeof Account>>, Failure<'Construct: the arguments do not fit the parameters'>>();
    // @ts-expect-error -- not a number
    construct(Account)('5');
    // @ts-expect-error -- too many
    invoke(construct(Account), [5, 6]);
    throws(() => construct(wrong(5)), 'Construct: expected a class, got a number');
    throws(() => construct(wrong(undefined)), 'Construct: expected a class, got undefined');
    throws(() => construct(wrong(() => 5)), 'Construct: expected a class, got a function');
  });
});
