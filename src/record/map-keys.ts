// A type that comes out of `[…][0]` has no alias, which would hold on to the source object a second time and slow
// TypeScript 5.4 down: see machinery/detached.ts.
import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Read } from '../kernel/sequence/read.js';
import type { Held } from '../kernel/tuple/shape.js';
import type { Indexed, Primitive, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import {
  asKeyName,
  type AreNames,
  type AsKeyName,
  type KeyName,
  type NamedKeys,
  type WideKeys,
} from '../kernel/type/key.js';
import type { Bare } from '../kernel/type/no-infer.js';
import type { IsUnion } from '../kernel/type/tests.js';
import type { Call1 } from '../lambda/call.js';
import {
  callback,
  type Called,
  type Giving,
  type Operation,
  type ResultBound,
  type WorldOfLambda,
} from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { KeyedBound } from './machinery/bound.js';
import { copyDeep, type ArraysAmong, type Reachable, type SurelyReachable } from './machinery/deep.js';
import type { Detached } from './machinery/detached.js';
import { inheritedBy, renamed, withInherited } from './machinery/inherited.js';
import { isBranch, type IsLeaf } from './machinery/instance.js';
import type { OneKey, PairedWith, StringKeys } from './machinery/key.js';
import {
  asObject,
  membersOf,
  setMember,
  type AsCopied,
  type ExtraKeys,
  type ObjectValue,
  type VisitedKeys,
} from './machinery/members.js';
import type { SimpleKeys } from './machinery/simple.js';
import type { ValueAndKey } from './map-values.js';

type NewName<Key, Op, Name extends string> =
  Key extends string ? AsKeyName<Call1<Op, Key>, Name>
  : Key extends symbol ? Key
  : AsKeyName<Call1<Op, KeyName<Key>>, Name>;

type NewNames<O, Op, Name extends string> = [{ [Key in keyof O]-?: NewName<Key, Op, Name> }][0];

type UnsureKeys<Names, Key = keyof Names> =
  Key extends keyof Names ?
    [OneKey<Names[Key]>] extends [never] ?
      Key
    : never
  : never;

type RenamedPairs<O, Names, Key = keyof O> = Key extends keyof Names ? [Names[Key], Held<O, Key>] : never;

type NameAt<Names, Key> = Extract<Names[Key & keyof Names], PropertyKey>;

/** A name that a member may or may not get is optional. */
type RenamedLayout<O, Names> = [
  {
    [
      Key in keyof O as OneKey<Key> extends never ? WideKeys<NameAt<Names, Key>>
      : OneKey<NameAt<Names, Key>> | WideKeys<NameAt<Names, Key>>
    ]: 0;
  } & { [Key in keyof O as NamedKeys<NameAt<Names, Key>>]?: 0 },
][0];

type FilledLayout<Members, Pairs> = [{ [Key in keyof Members]: PairedWith<Pairs, Key> }][0];

/** `O` under the new `Names`. A name that several members get may hold the value of any of them. */
export type Renamed<O, Names> =
  [UnsureKeys<Names> | WideKeys<keyof O>] extends [never] ? { [Key in keyof O as NameAt<Names, Key>]: O[Key] }
  : FilledLayout<RenamedLayout<O, Names>, RenamedPairs<O, Names>>;

type KeyAnswers<O, Op> = [{ [Key in keyof O]-?: Call1<Op, Key> }][0];

type UnionsAmong<Names> = {
  [Key in keyof Names]: false extends IsUnion<Names[Key]> ? false : true;
}[keyof Names];

/** Whether `O` is simple, and `Op` gives each of its keys one known string. */
type IsSimplyRenamed<O, Op> =
  SimpleKeys<O> extends never ? false
  : AreNames<KeyAnswers<O, Op>[keyof O]> extends false ? false
  : UnionsAmong<KeyAnswers<O, Op>> extends false ? true
  : false;

type RenameFailures<O, Op, Name extends string> =
  IsSimplyRenamed<O, Op> extends true ? never : Extract<NewName<VisitedKeys<O, Op>, Op, Name>, Failure>;

type KeysMapped<O, Op> =
  O extends Failure ? O
  : [RenameFailures<O, Op, 'record.MapKeys'>] extends [never] ?
    Detached<Renamed<O, NewNames<O, Op, 'record.MapKeys'>>>
  : RenameFailures<O, Op, 'record.MapKeys'>;

function renamer(name: string, operation: unknown): (key: string | symbol) => string | symbol {
  const keyFor = callback(name, operation);
  return (key) => (typeof key === 'symbol' ? key : asKeyName(name, keyFor(key)));
}

/**
 * Replaces each key but the symbols by `Op` of it. Of members that get the same key, the last one wins. Fails if a
 * new key is not a string, a number or a symbol.
 * @example
 * record.MapKeys<{ a: 1 }, Always<'b'>> // { b: 1 }
 * record.mapKeys({ a: 1 }, always('b')) // { b: 1 }
 */
export type MapKeys<O, Op extends Lambda> =
  Attempt<KeysMapped<AsCopied<O, 'record.MapKeys'>, Giving<Op, PropertyKey>>, O> extends infer Done ?
    Done extends Known ?
      Done['result']
    : KeyedBound<ResultBound<Op>, ValueAndKey<O>[0]>
  : never;

export function mapKeys<O extends ObjectValue, Op extends Operation<[StringKeys<O>], PropertyKey>>(
  object: O,
  operation: Op,
): MapKeys<O, Called<Op>> {
  const source = asObject('record.MapKeys', object);
  const keyFor = renamer('record.MapKeys', operation);
  const copy = withInherited({}, renamed(inheritedBy(source), keyFor));
  for (const [key, value] of membersOf(source)) setMember(copy, keyFor(key), value);
  return computed(copy);
}

type InsidesRenamed<X, Op> = [{ [Key in keyof X]: DeepRenamed<X[Key], Op> }][0];

/** An array is written as `…[]`, so that a recursive type ends: see `FilledPattern` in create.ts. */
type ElementsRenamed<X extends Tuple, Op> =
  X[number][] extends X ?
    X extends unknown[] ?
      DeepRenamed<X[number], Op>[]
    : readonly DeepRenamed<X[number], Op>[]
  : { [At in keyof X]: DeepRenamed<X[At], Op> };

/** The other members of an array keep their keys. */
type ArrayRenamed<X extends Tuple, Op> =
  [ExtraKeys<X>] extends [never] ? ElementsRenamed<X, Op>
  : ElementsRenamed<Extract<Read<X, never>, Tuple>, Op> & InsidesRenamed<Pick<X, ExtraKeys<X>>, Op>;

/** The short path, for {@link IsSimplyRenamed}: one mapped type renames the keys and goes into the values. */
type SimplyRenamed<O, Op, Names extends Indexed = KeyAnswers<O, Op>> = [
  { [Key in keyof O as `${Names[Key & string]}`]: DeepRenamed<O[Key], Op> },
][0];

type DeepRenamed<X, Op> =
  unknown extends X ? X
  : X extends Tuple ? ArrayRenamed<Extract<Bare<X>, Tuple>, Op>
  : X extends Primitive ? X
  : | (true extends IsLeaf<X> ? X : never)
    | (SimpleKeys<X> extends never ? DeepRenamed<ArraysAmong<X>, Op> : never)
    | (false extends IsLeaf<X> ?
        IsSimplyRenamed<Bare<X>, Op> extends true ?
          SimplyRenamed<Bare<X>, Op>
        : Renamed<InsidesRenamed<Bare<X>, Op>, NewNames<Bare<X>, Op, 'record.MapKeysDeep'>>
      : never);

type DeepRenameFailures<X, Op> =
  X extends Tuple ? never
  : true extends IsLeaf<X> ? never
  : RenameFailures<X, Op, 'record.MapKeysDeep'>;

type SureRenameFailures<Part, Op> =
  Part extends [infer X] ?
    IsUnion<X> extends true ?
      never
    : DeepRenameFailures<X, Op>
  : never;

/** Among values a failure counts only where every value meets it: an array may be empty, and a member `null`. */
type AnyRenameFailures<X, Op> =
  WorldOfLambda<Op> extends 'types' ? DeepRenameFailures<Reachable<X>, Op>
  : SureRenameFailures<SurelyReachable<X>, Op>;

type KeysMappedDeep<X, Op, Found = AnyRenameFailures<X, Op>> =
  [Found] extends [never] ? DeepRenamed<X, Op> : Found;

/**
 * {@link MapKeys} on every object of data in `X`, through arrays and tuples. An instance with methods stays as it is.
 * @example
 * record.MapKeysDeep<{ a: [{ b: 1 }] }, Always<'c'>> // { c: [{ c: 1 }] }
 * record.mapKeysDeep({ a: [{ b: 1 }] }, always('c')) // { c: [{ c: 1 }] }
 */
export type MapKeysDeep<X, Op extends Lambda> =
  Attempt<KeysMappedDeep<X, Giving<Op, PropertyKey>>, X> extends infer Done ?
    Done extends Known ? Done['result']
    : X extends object ? object
    : unknown
  : never;

export function mapKeysDeep<X extends Value, Op extends Operation<[string], PropertyKey>>(
  value: X,
  operation: Op,
): MapKeysDeep<X, Called<Op>> {
  const keyFor = renamer('record.MapKeysDeep', operation);
  return copyDeep(value, { entersInto: isBranch, leafFor: (leaf) => leaf, keyFor });
}
