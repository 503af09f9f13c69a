// Each check holds three things together: the type, the function's declared type, and its value.
// Nothing here uses the library's own comparisons.
import { TypefoldError, type Failure } from 'typefold';
import { expect } from 'vitest';

/**
 * The first test waits until both types are known. The brackets in the second keep `any`, `never` and the
 * compiler's silent error type from matching.
 */
type Same<A, B> =
  [A, B] extends [unknown, unknown] ?
    (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ?
      true
    : false
  : never;

/** Keeps a literal argument exact and mutable. */
type Literal = NonNullable<unknown> | null | undefined | '' | 0 | 0n | boolean | [] | Literal[] | Members;
type Members = { [key: string]: Literal };

/** A call compiles only if every `Same` in its `this` type is true. */
type Given<Answers, Shown> = [Answers] extends [true] ? unknown : { wrong: Shown };

/** `check<Size<[1]>>()(size([1]), 1)`: the type and the declared type are exactly that of the expected value. */
export function check<Type>() {
  return function <Declared, Expected extends Literal>(
    this: Given<
      Same<Type, Expected> | Same<Declared, Expected>,
      { type: Type; declared: Declared; expected: Expected }
    >,
    actual: Declared,
    expected: Expected,
  ) {
    expect(actual).toStrictEqual(expected);
  };
}

/** `wide<Size<1[]>, number>()(size(ones), 2)`: both types are `Expected`, which holds the value. */
export function wide<Type, Expected>() {
  return function <Declared>(
    this: Given<Same<Type, Expected> | Same<Declared, Expected>, { type: Type; declared: Declared }>,
    actual: Declared,
    expected: Expected,
  ) {
    expect(actual).toStrictEqual(expected);
  };
}

/** For a call that has no type to mirror, such as one with a plain callback. */
export function declared<Expected>() {
  return wide<Expected, Expected>();
}

/** For a type alone. */
export function same<Type, Expected>(this: Given<Same<Type, Expected>, Type>) {}

/** For a call alone, such as one that only plain JavaScript can make. */
export function throws(call: () => unknown, message: string) {
  expect(call).toThrow(TypefoldError);
  expect(call).toThrow(expect.objectContaining({ message }));
}

/** The test on `Message` holds the comparison back until that is inferred. */
type FailsWith<Type, Message> = Message extends string ? Same<Type, Failure<Message>> : never;

/** `fails<Front<[]>>()(() => front([]), message)`: the type is that failure, and the call throws it. */
export function fails<Type>() {
  return function <Message extends string>(
    this: Given<FailsWith<Type, Message>, Type>,
    call: () => unknown,
    message: Message,
  ) {
    throws(call, message);
  };
}

/** Passes an argument that the function's signature refuses, as a JavaScript caller can. */
export function wrong(value: unknown) {
  return value as never;
}

/** `any`, for the tests that are about it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
