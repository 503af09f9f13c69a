import type { Matches } from '../algorithm/machinery/match.js';
import type { Sought, Whether } from '../algorithm/machinery/search.js';
import { selected, type Selected } from '../algorithm/machinery/select.js';
import type { Appended } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import {
  read,
  type ElementOf,
  type Read,
  type ReadWithoutOptional,
  type Sequence,
} from '../kernel/sequence/read.js';
import type { Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Fn } from '../lambda/fn.js';
import { SetObject, type OrderedSet, type SetOf } from './set.js';
import { tableOf } from './table.js';

interface IsInOther<T, In> extends Fn {
  // Among types, what is not even assignable to the union of the elements is absent, and needs no search.
  result: [In, this['arg1']] extends ['values', unknown] | [unknown, ElementOf<T>] ?
    Whether<Sought<Shape<T>, Matches<this['arg1'], In>, true, 'Contains'>, true, false>
  : false;
}

type AttemptSet<Result, A, B, Name extends string, In> = Attempt<SetOf<Result, Name, In>, A, B>;

type SelectedByMembership<T, Other, Wanted, Name extends string, In> =
  T extends Tuple ?
    Other extends Tuple ?
      Selected<T, IsInOther<Other, In>, Wanted, Name>
    : Other
  : T;

/**
 * The set of the elements of `A` that are in `B`, or that are not. The `infer` waits for generic operands: see
 * kernel/operation/outcome.ts.
 */
type AttemptMembership<A, B, Wanted, Name extends string, In> = AttemptSet<
  [A, B, In] extends [infer Left, infer Right, infer Among] ?
    SelectedByMembership<ReadWithoutOptional<Left, Name>, Read<Right, Name>, Wanted, Name, Among>
  : never,
  A,
  B,
  Name,
  In
>;

function kept(name: string, a: unknown, b: unknown, wanted: boolean): never {
  const all = read(name, a);
  const other = tableOf(Array.from(read(name, b), (key) => [key, key]));
  return computed(new SetObject(selected(name, all, (key) => other.find(key) !== undefined, wanted)));
}

/**
 * The set of the elements of `A`, and then those of `B`.
 * @example
 * ToTuple<SetUnion<[1, 2], [3, 2]>> // [1, 2, 3]
 * toTuple(setUnion([1, 2], [3, 2])) // [1, 2, 3]
 */
export type SetUnion<A, B, In extends World = 'types'> =
  AttemptSet<
    Appended<ReadWithoutOptional<A, 'SetUnion'>, ReadWithoutOptional<B, 'SetUnion'>, 'SetUnion', In>,
    A,
    B,
    'SetUnion',
    In
  > extends infer Done ?
    Outcome<Done, OrderedSet<ElementOf<A | B>[]>>
  : never;

export function setUnion<A extends Sequence, B extends Sequence>(a: A, b: B): SetUnion<A, B, 'values'> {
  return computed(new SetObject([...read('SetUnion', a), ...read('SetUnion', b)]));
}

/**
 * The set of the elements of `A` that are in `B`.
 * @example
 * ToTuple<SetIntersection<[1, 2, 3], [3, 2]>> // [2, 3]
 * toTuple(setIntersection([1, 2, 3], [3, 2])) // [2, 3]
 */
export type SetIntersection<A, B, In extends World = 'types'> =
  AttemptMembership<A, B, true, 'SetIntersection', In> extends infer Done ?
    Outcome<Done, OrderedSet<ElementOf<A | B>[]>>
  : never;

export function setIntersection<A extends Sequence, B extends Sequence>(
  a: A,
  b: B,
): SetIntersection<A, B, 'values'> {
  return kept('SetIntersection', a, b, true);
}

/**
 * The set of the elements of `A` that are not in `B`.
 * @example
 * ToTuple<SetDifference<[1, 2, 3], [2]>> // [1, 3]
 * toTuple(setDifference([1, 2, 3], [2])) // [1, 3]
 */
export type SetDifference<A, B, In extends World = 'types'> =
  AttemptMembership<A, B, false, 'SetDifference', In> extends infer Done ?
    Outcome<Done, OrderedSet<ElementOf<A | B>[]>>
  : never;

export function setDifference<A extends Sequence, B extends Sequence>(
  a: A,
  b: B,
): SetDifference<A, B, 'values'> {
  return kept('SetDifference', a, b, false);
}
