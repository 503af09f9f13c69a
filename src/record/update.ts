import type { Identical } from '../kernel/equality/identical.js';
import {
  refuse,
  type Failed,
  type Failure,
  type FailureOf,
  type SuccessesIfAny,
} from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Refusing } from '../kernel/operation/strict.js';
import { computed } from '../kernel/operation/world.js';
import { isArray, type Read } from '../kernel/sequence/read.js';
import type { Positions } from '../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { KeyName } from '../kernel/type/key.js';
import type { Bare } from '../kernel/type/no-infer.js';
import { isPlainObject, type AnyFunction, type HasNoKeys, type PlainObject } from '../kernel/type/object.js';
import type { IsUnit } from '../kernel/type/tests.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type Called, type Operation, type WorldOfLambda } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { Get } from './get.js';
import type {
  Declared,
  Detached,
  MemberPair,
  MemberPairsExcept,
  MembersFromPairs,
} from './machinery/detached.js';
import { inheritedBy, withInherited } from './machinery/inherited.js';
import { isBranch, type HasPrivateMembers, type IsBuiltIn, type IsLeaf } from './machinery/instance.js';
import type { HeldAs, Matching } from './machinery/key.js';
import { setMember, type ExtraKeys, type ObjectValue } from './machinery/members.js';
import {
  asRoot,
  asSteps,
  child,
  type AnyPath,
  type AsRoot,
  type AsSteps,
  type Child,
  type IsUnbounded,
} from './machinery/path.js';
import type { SimpleModifiers, Skeleton } from './machinery/simple.js';
import type { SuggestedPath } from './machinery/suggestions.js';
import type { UnknownPath } from './machinery/unknown-keys.js';

const expectedBranch = 'a plain object or an array on the path';

type NoElement<Step> = FailureOf<
  'record.Update',
  `the array has no element ${Step extends string ? `'${Step}'` : 'under a symbol'}`
>;

type WithElementSet<T extends Tuple, Step, X> =
  Step extends Positions<T> ? { [At in keyof T]: At extends Step ? X : T[At] }
  : { [At in keyof T]: T[At] | X };

/** The copy of an array has its elements and nothing else. */
type UpdatedArray<T extends Tuple, Step, X> = WithElementSet<
  [ExtraKeys<T>] extends [never] ? T : Extract<Read<T, never>, Tuple>,
  Step,
  X
>;

type HasElement<T extends Tuple, Step> =
  Step extends Positions<T> ? true
  : Step extends `${number}` ?
    number extends T['length'] ? true
    : `${number}` extends Step ? true
    : false
  : Step extends string ? IsUnbounded<Step>
  : false;

/**
 * Makes `Step` a required key. A member of an intersection is `readonly` only if it is so on each side, so the added
 * side says `readonly` to leave a declared member as it was.
 */
type SkeletonWithKey<O, Step extends string | symbol> =
  Step extends KeyName<Declared<O>> ? O & { readonly [Key in Matching<Declared<O>, Step> & PropertyKey]: 0 }
  : O & Record<Step, 0>;

type WithMember<O, Members, Step, X> = {
  [Key in keyof Members]: [KeyName<Key> & Step] extends [never] ? HeldAs<O, KeyName<Key>>
  : IsUnit<Key> | IsUnit<Step> extends true ? X
  : HeldAs<O, KeyName<Key>> | X;
};

/** The short path replaces one member of a simple object: see machinery/simple.ts. */
type UpdatedObject<O, Step extends string | symbol, X, Kind = SimpleModifiers<O>> =
  [Kind, Step] extends ['none' | 'readonly', keyof O] ?
    MembersFromPairs<MemberPairsExcept<O, Step> | MemberPair<Step, X>, Kind>
  : Detached<WithMember<O, SkeletonWithKey<Skeleton<O>, Step>, Step, X>>;

type UpdatedParent<Parent, Step extends string | symbol, X> =
  Failed<X> extends true ? X
  : Parent extends Tuple ? UpdatedArray<Parent, Step, SuccessesIfAny<X>>
  : UpdatedObject<Parent, Step, SuccessesIfAny<X>>;

/**
 * What the next step is given. An index out of range has failed already, so an element is never `undefined` for that.
 */
type ChildToUpdate<Parent, Step, Rest, In> =
  Parent extends Tuple ?
    Step extends Positions<Parent> ?
      Child<Parent, Step>
    : Parent[number]
  : // Among values, `{}` may hold anything under the last key. Before that it counts as empty, so the path is built.
  Rest extends [] ? Child<Parent, Step, In>
  : HasNoKeys<Parent> extends true ? Parent
  : Child<Parent, Step>;

/** Whether a path surely ends at `X`. An object that describes itself may still be a plain one. */
type EndsPath<X> =
  X extends Primitive | AnyFunction ? true
  : X extends Tuple | PlainObject ? false
  : [IsLeaf<X>, true] extends [true, IsBuiltIn<X> | HasPrivateMembers<X>] ? true
  : false;

type UpdateInto<X, Step extends string | symbol, Rest, Op, In> =
  unknown extends X ? X
  : X extends null | undefined ? UpdateStep<Record<never, never>, Step, Rest, Op, 'types'>
  : Identical<X, object> extends true ? UpdateStep<Record<string, unknown>, Step, Rest, Op, In>
  : EndsPath<X> extends true ? Mismatch<'record.Update', typeof expectedBranch, X>
  : UpdateStep<Bare<X>, Step, Rest, Op, In>;

type UpdateStep<X, Step extends string | symbol, Rest, Op, In> =
  string[] extends Rest ?
    X extends Tuple ?
      unknown[]
    : Record<string, unknown>
  : (X extends Tuple ? HasElement<X, Step> : true) extends false ? NoElement<Step>
  : UpdatedParent<X, Step, UpdatedAlong<ChildToUpdate<X, Step, Rest, In>, Rest, Op, In>>;

type UpdatedAlong<X, Steps, Op, In> =
  Steps extends [infer Step extends string | symbol, ...infer Rest] ?
    Step extends unknown ?
      UpdateInto<X, Step, Rest, Op, In>
    : never
  : Steps extends [] ? Call1<Op, X>
  : unknown;

type UpdatedRoot<O, Steps, Op> =
  Failed<O> extends true ? O
  : Steps extends Failure ? Steps
  : UpdatedAlong<SuccessesIfAny<O>, Steps, Op, WorldOfLambda<Op>>;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type UpdateResult<O, Path, Op> =
  [O, Path, Op] extends [infer Root, infer Dotted, infer Change] ?
    UpdatedRoot<
      AsRoot<Root, 'record.Update'>,
      AsSteps<Dotted, 'record.Update', WorldOfLambda<Change>>,
      Change
    >
  : never;

function copyToChange(parent: unknown, step: string | symbol): object {
  if (isArray(parent)) {
    if (typeof step === 'symbol') refuse('record.Update', 'the array has no element under a symbol');
    const isIndex = /^(0|[1-9]\d*)$/.test(step) && Number(step) < parent.length;
    return isIndex ? parent.slice() : refuse('record.Update', `the array has no element '${step}'`);
  }
  if (parent === null || parent === undefined) return {};
  if (!isPlainObject(parent) && !isBranch(parent)) return mismatch('record.Update', expectedBranch, parent);
  return withInherited({ ...parent }, inheritedBy(parent));
}

/**
 * Replaces what a path leads to by `Op` of it. A missing member is added, and `Op` is given `undefined`.
 * Fails on an index out of range, and on a path through a primitive or an instance with methods.
 * @example
 * record.Update<{ a: { b: [1, 2] } }, 'a.b.0', lazy.Plus<_1, 10>> // { a: { b: [11, 2] } }
 * record.update({ a: { b: [1, 2] } }, 'a.b.0', lazy.plus(_1, 10)) // { a: { b: [11, 2] } }
 */
export type Update<O, Path, Op extends Lambda> =
  Attempt<UpdateResult<O, Path, Op>, O, Path> extends infer Done ? Outcome<Done, object> : never;

export function update<O extends ObjectValue, Path extends AnyPath, Op extends Operation<[Get<O, Path>]>>(
  this: Refusing<never, UnknownPath<O, Path, Get<O, Path>, 'record.Update'>>,
  object: O,
  path: Path | SuggestedPath<O, Path>,
  operation: Op,
): Update<O, Path, Called<Op>> {
  let found: unknown = asRoot('record.Update', object);
  const steps = asSteps('record.Update', path);
  const change = callback('record.Update', operation);
  const copies = steps.map((step) => {
    const copy = copyToChange(found, step);
    found = child(copy, step);
    return { copy, step };
  });
  return computed(copies.reduceRight((inner, { copy, step }) => setMember(copy, step, inner), change(found)));
}
