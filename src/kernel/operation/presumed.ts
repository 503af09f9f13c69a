// A value that is typed `unknown`, `{}` or `Iterable<T>` may well be a number or an array. If it is not, the function
// throws and has no result to describe. So among values such an operand is presumed to be of the kind that is needed.

import type { access, Category } from '../sequence/access.js';
import type { Collection } from '../sequence/collection.js';
import type { Custom, elements } from '../sequence/read.js';
import type { stack } from '../sequence/stack.js';
import type { Tuple } from '../type/basic.js';

/** Any kind of sequence but an array: a list, a set, a view or a user's own. */
export interface AnySequence<out X> extends Collection {
  readonly [access]: { category: Category };
  readonly [stack]: AnySequenceStack<X>;
  [elements](): X[];
}

interface AnySequenceStack<X> {
  operand: unknown;
  top: X[];
  pushed: AnySequence<X | this['operand']>;
  popped: AnySequence<X>;
  cleared: AnySequence<X>;
  unsized: AnySequence<this['operand']>;
}

type PresumedElement<X> = X extends Iterable<infer Element> | ArrayLike<infer Element> ? Element : unknown;

/** `X`, or the arrays among its values if it is a type such as `unknown` or `Iterable<T>`. */
export type PresumedArray<X> =
  X extends Tuple ? X
  : never[] extends X ? PresumedElement<X>[]
  : X;

/** {@link PresumedArray}, where it matters which kind of sequence it is. */
type PresumedSequence<X> =
  X extends Tuple | Custom ? X
  : never[] extends X ? PresumedElement<X>[] | AnySequence<PresumedElement<X>>
  : X;

/** `X`, or the members of the union `Kind` that are among its values: `{}` and `string | null` give `string`. */
export type PresumedAs<X, Kind> =
  X extends Kind ? X
  : [Extract<Kind, X>] extends [never] ? X
  : Extract<Kind, X>;

/** The gate (see outcome.ts) leaves a generic `X` as it is. */
type PresumedOnceKnown<X, Kind> =
  [X, true] extends [infer Given, infer IsKnown] ?
    IsKnown extends true ?
      [Kind] extends [Tuple] ?
        PresumedSequence<Given>
      : PresumedAs<Given, Kind>
    : X
  : never;

/** {@link Presumed}, for a `Kind` that is not `unknown`. */
export type PresumedOperand<X, Kind> = X extends Kind ? X : PresumedOnceKnown<X, Kind>;

/** `X` as an operand that has to be a `Kind`, where `Tuple` stands for any sequence. Generic callers see `X`. */
export type Presumed<X, Kind> = unknown extends Kind ? X : PresumedOperand<X, Kind>;
