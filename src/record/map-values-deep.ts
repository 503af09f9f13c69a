import type { Identical } from '../kernel/equality/identical.js';
import type { Successes, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { FailureIn } from '../kernel/operation/strict.js';
import type { Read } from '../kernel/sequence/read.js';
import type { Held } from '../kernel/tuple/shape.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { Bare } from '../kernel/type/no-infer.js';
import type { AnyFunction } from '../kernel/type/object.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type Called, type Operation, type WorldOfLambda } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { copyDeep, type ArraysAmong, type Reachable, type SurelyReachable } from './machinery/deep.js';
import { isBranch, type IsLeaf } from './machinery/instance.js';
import type { ExtraKeys, Unemptied } from './machinery/members.js';

/** An array is written out, as the compiler then waits with its elements, which may be recursive. */
type ElementsMapped<X extends Tuple, Op> =
  X[number][] extends X ?
    X extends unknown[] ?
      LeavesMapped<X[number], Op>[]
    : readonly LeavesMapped<X[number], Op>[]
  : { [At in keyof X]: LeavesMapped<X[At], Op> };

type ArrayMapped<X extends Tuple, Op> = ElementsMapped<
  [ExtraKeys<X>] extends [never] ? X : Extract<Read<X, never>, Tuple>,
  Op
>;

type MembersMapped<X, Op> = [{ [Key in keyof X]: LeavesMapped<Held<X, Key>, Op> }][0];

/** A type such as `object` or `{}` may be a leaf or hold any number of them. */
type LeavesMapped<X, Op> =
  unknown extends X ? X
  : X extends Tuple ? ArrayMapped<Extract<Bare<X>, Tuple>, Op>
  : X extends Primitive | AnyFunction ? Successes<Call1<Op, X>>
  : Identical<Unemptied<X, WorldOfLambda<Op>>, object> extends true ? unknown
  : | (true extends IsLeaf<X> ? Successes<Call1<Op, X>> : never)
    | (false extends IsLeaf<X> ? MembersMapped<Bare<X>, Op> : never)
    | LeavesMapped<ArraysAmong<X>, Op>;

/** The failures of `Op` on the leaves that `X` is sure to have. */
type LeafFailures<X, Op, Part = SurelyReachable<X>> =
  Part extends [infer Leaf] ?
    IsLeaf<Leaf> | ArraysAmong<Leaf> extends true ?
      object extends Leaf ?
        never
      : FailureIn<SuccessesIfAny<Call1<Op, Leaf>>>
    : never
  : never;

type ValuesMappedDeep<X, Op> =
  [X, Op] extends [infer Given, infer F] ?
    [LeafFailures<Given, F>] extends [never] ?
      LeavesMapped<Given, F>
    : LeafFailures<Given, F>
  : never;

/** The names in a numeric enum's reverse mapping are leaves that `keyof` does not lead to. */
type EachLeaf<X> =
  X extends unknown ?
    true extends IsLeaf<X> ? X
    : X extends Record<number, never> ? never
    : X extends Record<number, string> ? X[number]
    : never
  : never;

/** What a plain callback is given. */
export type LeavesOf<X> = [X] extends [infer Given] ? EachLeaf<Reachable<Given>> : never;

/**
 * Replaces each leaf by `Op` of it, through objects of data, arrays and tuples. An instance with methods is a leaf.
 * @example
 * record.MapValuesDeep<{ a: [1, { b: 2 }] }, lazy.Negate> // { a: [-1, { b: -2 }] }
 * record.mapValuesDeep({ a: [1, { b: 2 }] }, lazy.negate) // { a: [-1, { b: -2 }] }
 */
export type MapValuesDeep<X, Op extends Lambda> =
  Attempt<ValuesMappedDeep<X, Op>, X> extends infer Done ? Outcome<Done> : never;

export function mapValuesDeep<X extends Value, Op extends Operation<[LeavesOf<X>]>>(
  value: X,
  operation: Op,
): MapValuesDeep<X, Called<Op>> {
  const leafFor = callback('record.MapValuesDeep', operation);
  return copyDeep(value, { entersInto: isBranch, leafFor, keyFor: (key) => key });
}
