import type { Chunk } from '../algorithm/slicing/window.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import { refuseLambda, type LambdaAsElement } from '../kernel/failure/mismatch.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import { computed } from '../kernel/operation/world.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../kernel/sequence/read.js';
import type { Open } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { KeyName, NamedKeys, WideKeys } from '../kernel/type/key.js';
import type { Flat } from '../kernel/type/mapped.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Lambda } from '../lambda/fn.js';
import type {
  Declared,
  Detached,
  MemberPairs,
  MemberPairsExcept,
  MembersFromPairs,
} from './machinery/detached.js';
import { inheritedBy, withInherited } from './machinery/inherited.js';
import type { HeldAs, Matching } from './machinery/key.js';
import { asObject, membersOf, setMember, type AsCopied, type SureKeys } from './machinery/members.js';
import type { Lacking } from './machinery/select.js';
import type { SimpleModifiers } from './machinery/simple.js';

type SkeletonWithout<O, Names> = { [Key in keyof O as KeyName<Key> extends Names ? never : Key]: 0 };

/** `Hidden` are the names that `Over` is sure to have. Any other member may come from either object. */
export type Overlaid<Under, Over, Hidden, Members> = [
  {
    [Key in keyof Members]: KeyName<Key> extends Hidden ? HeldAs<Over, KeyName<Key>>
    : HeldAs<Under, KeyName<Key>> | HeldAs<Over, KeyName<Key>>;
  },
][0];

/** Whether `O` is simple, and all its members are required and writable: see machinery/simple.ts. */
type IsUniform<O> = SimpleModifiers<O> extends 'none' ? true : false;

type OverlaidSimply<Under, Over> = MembersFromPairs<
  MemberPairsExcept<Under, `${keyof Over & string}`> | MemberPairs<Over, keyof Over>
>;

/** The compiler loses a member that has two keys, such as `'red'` and `Colour.Red`. So a shared one takes that in `Keys`. */
type SkeletonKeyedAs<O, Keys> = {
  [
    Key in keyof O as KeyName<Key> extends KeyName<Keys> ? Matching<Keys, KeyName<Key>> & PropertyKey : Key
  ]: 0;
};

type OverlaidSlowly<Under, Over, Hidden = KeyName<SureKeys<Over>>> = Detached<
  Overlaid<
    Under,
    Over,
    Hidden,
    SkeletonWithout<Under, Hidden> & SkeletonKeyedAs<Over, Declared<SkeletonWithout<Under, Hidden>>>
  >
>;

/** Where all the members are required and writable, those of `Over` simply win. */
export type Overlay<Under, Over> =
  Under extends unknown ?
    Over extends unknown ?
      IsUniform<Under> | IsUniform<Over> extends true ?
        OverlaidSimply<Under, Over>
      : OverlaidSlowly<Under, Over>
    : never
  : never;

type Overlays<Pairs> = {
  [At in keyof Pairs]: Pairs[At] extends [infer Under, infer Over] ? Overlay<Under, Over>
  : ElementOf<Pairs[At]>;
};

type AnyKey<O> = O extends unknown ? keyof O : never;

type HeldByAny<O, Name> = O extends unknown ? HeldAs<O, Name> : never;

/** Any number of objects of the union `O`, merged. */
export type AnyNumberOf<O> = { [Key in WideKeys<AnyKey<O>>]: HeldByAny<O, KeyName<Key>> } & {
  [Key in KeyName<NamedKeys<AnyKey<O>>>]?: HeldByAny<O, KeyName<Key>>;
};

export type MergeOperands<T, Name extends string> = { [At in keyof T]: MergeOperand<T[At], Name> };

type MergeOperand<X, Name extends string> =
  [X, IsAny<X>] extends [Lambda, false] ?
    [X] extends [never] ?
      AsCopied<X, Name>
    : LambdaAsElement<Name, 'an object'>
  : AsCopied<PresumedAs<X, object>, Name>;

/** Merges by pairs, as the results of a fold would nest too deeply for the compiler. */
type MergedAll<T> =
  T extends [] ? Flat<Record<never, never>>
  : T extends [infer Only] ? Flat<Only>
  : T extends [infer Under, infer Over] ? Overlay<Under, Over>
  : T extends Tuple ? MergedAll<Overlays<Chunk<T, 2>>>
  : T;

type MergedShape<T> =
  T extends Tuple ? MergedAll<Gathered<MergeOperands<T, 'record.Merge'>>>
  : T extends Open ?
    MergedShape<
      [
        ...T['head'],
        AnyNumberOf<Exclude<AsCopied<PresumedAs<T['rest'], object>, 'record.Merge'>, Failure>>,
        ...T['tail'],
      ]
    >
  : T;

/** The short path: two uniform objects need no reading or checking. */
type MergeResult<S> =
  S extends readonly [object, object] ?
    IsUniform<S[0]> | IsUniform<S[1]> extends true ?
      Overlay<S[0], S[1]>
    : MergedShape<ReadShape<S, 'record.Merge'>>
  : MergedShape<ReadShape<S, 'record.Merge'>>;

/** The required members. For a generic `O` the compiler puts in its constraint, so callers see the members of that. */
type SureMembers<O> = O extends unknown ? { [Key in keyof O as Key & SureKeys<O>]: O[Key] } : never;

/** What generic callers see. */
type MergedBound<S> =
  S extends readonly [...infer Earlier, infer Last] ?
    Lacking<MergedBound<Earlier>, KeyName<keyof Last>> & SureMembers<Last>
  : unknown;

export function objectsIn(name: string, sequence: unknown): object[] {
  return Array.from(read(name, sequence), (object) => {
    refuseLambda(name, 'an object', object);
    return asObject(name, object);
  });
}

/**
 * Spreads a sequence of objects into one, from left to right.
 * @example
 * record.Merge<[{ a: 1; b: 2 }, { b: 3 }]> // { a: 1; b: 3 }
 * record.merge([{ a: 1, b: 2 }, { b: 3 }]) // { a: 1, b: 3 }
 */
export type Merge<S> =
  Attempt<[S] extends [never] ? ReadShape<S, 'record.Merge'> : MergeResult<S>, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : object & MergedBound<S>
  : never;

export function merge<S extends Sequence>(objects: S): Merge<S> {
  const merged = {};
  for (const object of objectsIn('record.Merge', objects)) {
    withInherited(merged, inheritedBy(object));
    for (const [key, value] of membersOf(object)) setMember(merged, key, value);
  }
  return computed(merged);
}
