// A pattern that is an instance of one of the standard generic types, or a function, is taken apart by its arguments.

import type { Tuple, Untyped } from '../kernel/type/basic.js';

/** `WeakRef`, which a project's `lib` may lack. */
interface WeakReference<Target> {
  readonly [Symbol.toStringTag]: 'WeakRef';
  deref(): Target | undefined;
}

/** The arguments that `X` has as the same generic type as `Pattern`, or `undefined` if that is no such type. */
export type ArgumentsAs<X, Pattern> =
  Pattern extends (...args: never) => unknown ?
    X extends (...args: infer Params) => infer Result ?
      [Params, Result]
    : never
  : Pattern extends abstract new (...args: never) => unknown ?
    X extends abstract new (...args: infer Params) => infer Instance ?
      [Params, Instance]
    : never
  : Pattern extends ReadonlyMap<unknown, unknown> ?
    X extends ReadonlyMap<infer Key, infer Data> ?
      [Key, Data]
    : never
  : Pattern extends WeakMap<Untyped, unknown> ?
    X extends WeakMap<infer Key, infer Data> ?
      [Key, Data]
    : never
  : Pattern extends Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never> ?
    X extends (
      Generator<infer Yield, infer Return, infer Next> | AsyncGenerator<infer Yield, infer Return, infer Next>
    ) ?
      [Yield, Return, Next]
    : never
  : Pattern extends PromiseLike<unknown> ?
    X extends PromiseLike<infer Result> ?
      [Result]
    : never
  : Pattern extends Iterable<unknown> ?
    X extends Iterable<infer Element> ?
      [Element]
    : never
  : Pattern extends AsyncIterable<unknown> ?
    X extends AsyncIterable<infer Element> ?
      [Element]
    : never
  : Pattern extends Iterator<unknown, unknown, never> ?
    X extends Iterator<infer Element, unknown, never> ?
      [Element]
    : never
  : Pattern extends WeakReference<unknown> ?
    X extends WeakReference<infer Target> ?
      [NonNullable<Target>]
    : never
  : Pattern extends WeakSet<Untyped> ?
    X extends WeakSet<infer Element> ?
      [Element]
    : never
  : undefined;

/** The generic type of `Pattern` with the arguments `A`, `B` and `C`. */
export type WithArguments<Pattern, A, B, C> =
  Pattern extends (...args: never) => unknown ? (...args: Extract<A, Tuple>) => B
  : Pattern extends abstract new (...args: never) => unknown ? abstract new (...args: Extract<A, Tuple>) => B
  : Pattern extends Map<unknown, unknown> ? Map<A, B>
  : Pattern extends ReadonlyMap<unknown, unknown> ? ReadonlyMap<A, B>
  : Pattern extends WeakMap<Untyped, unknown> ? WeakMap<A & object, B>
  : Pattern extends Generator<unknown, unknown, never> ? Generator<A, B, C>
  : Pattern extends AsyncGenerator<unknown, unknown, never> ? AsyncGenerator<A, B, C>
  : Pattern extends Promise<unknown> ? Promise<A>
  : Pattern extends PromiseLike<unknown> ? PromiseLike<A>
  : Pattern extends Set<unknown> ? Set<A>
  : Pattern extends ReadonlySet<unknown> ? ReadonlySet<A>
  : Pattern extends IterableIterator<unknown> ? IterableIterator<A>
  : Pattern extends Iterable<unknown> ? Iterable<A>
  : Pattern extends AsyncIterable<unknown> ? AsyncIterable<A>
  : Pattern extends Iterator<unknown, unknown, never> ? Iterator<A, unknown, never>
  : Pattern extends WeakReference<unknown> ? WeakReference<A>
  : WeakSet<A & object>;
