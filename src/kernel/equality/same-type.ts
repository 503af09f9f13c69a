// `Identical` can tell apart tuples that users take for the same. The compiler also compares the unions of their
// elements, and a union keeps `{ a: 1 }` once for each place in the source where that was written. So types that
// are assignable to each other but not identical are compared again, with each tuple made into an object.

import type { Identical, KeyFor, LockFor } from './identical.js';
import type { Open, Shape } from '../tuple/shape.js';
import type { Tuple } from '../type/basic.js';

type PositionsAsObject<T extends Tuple> = { [At in keyof T as At & `${number}`]: TuplesAsObjects<T[At]> };

type ShapeAsObject<T, IsMutable> =
  T extends Tuple ? { places: PositionsAsObject<T>; isMutable: IsMutable }
  : T extends Open ?
    {
      head: PositionsAsObject<T['head']>;
      rest: TuplesAsObjects<T['rest']>;
      tail: PositionsAsObject<T['tail']>;
      isMutable: IsMutable;
    }
  : never;

type TuplesAsObjects<X> =
  unknown extends X ? X
  : X extends Tuple ?
    keyof X extends keyof unknown[] | `${number}` ?
      ShapeAsObject<Shape<[...X]>, X extends unknown[] ? true : false>
    : X
  : X extends Promise<infer Inner> ?
    Identical<X, Promise<Inner>> extends true ?
      { promised: TuplesAsObjects<Inner>; kind: Promise<never> }
    : X
  : X extends Record<string, unknown> ?
    Identical<X, { [Key in keyof X]: X[Key] }> extends true ?
      { [Key in keyof X]: TuplesAsObjects<X[Key]> }
    : X
  : X;

/**
 * Whether two types are the same, as users mean it. TypeScript 5.4 takes `{ n?: 1 }` for identical to
 * `{ n?: 1 | undefined }` even where it does not assign the second to the first.
 */
export type SameType<A, B> =
  [A] extends [B] ?
    [B] extends [A] ?
      KeyFor<A> extends LockFor<B> ? true
      : KeyFor<TuplesAsObjects<A>> extends LockFor<TuplesAsObjects<B>> ? true
      : false
    : false
  : false;
