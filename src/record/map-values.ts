import type { Failure, Probe, Successes } from '../kernel/failure/failure.js';
import type { WithBound } from '../kernel/operation/bound.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { Held } from '../kernel/tuple/shape.js';
import type { Call2 } from '../lambda/call.js';
import { callback, type Called, type Operation, type ResultBound } from '../lambda/callback.js';
import { isLambda, type Lambda } from '../lambda/fn.js';
import type { DictionaryBound } from './machinery/bound.js';
import type { Detached, MemberPair, MembersFromPairs } from './machinery/detached.js';
import { inheritedBy, quietly, withInherited } from './machinery/inherited.js';
import type { ListedKey } from './machinery/key.js';
import {
  asObject,
  membersOf,
  objectOf,
  type AsCopied,
  type ObjectValue,
  type UnlessOneFails,
  type VisitedKeys,
  type WithReverseMapping,
} from './machinery/members.js';
import type { Modifiers, SimpleModifiers } from './machinery/simple.js';

/** `Op` of the value and the key of each member. */
export type Answers<O, Op> = { [Key in keyof O]: Call2<Op, Held<O, Key>, ListedKey<Key>> };

/** The member that `keyof` does not show: any of an `object`, and the reverse mapping of a numeric enum. */
type UnlistedMember<O> =
  O extends unknown ?
    [keyof O] extends [never] ? [unknown, string]
    : keyof WithReverseMapping<O> extends keyof O ? [never, never]
    : [string, `${number}`]
  : never;

/** What a callback is given for a member of `O`. */
export type ValueAndKey<O> = [
  value: (O extends unknown ? Held<O, keyof O> : never) | WithBound<UnlistedMember<O>[0], never>,
  key: (O extends unknown ? ListedKey<keyof O> : never) | WithBound<UnlistedMember<O>[1], never>,
];

type MappedChecked<O, Op, Results> =
  O extends Failure ? O
  : UnlessOneFails<
      VisitedKeys<O, Op>,
      Results,
      Detached<{ [Key in keyof Results]: Successes<Results[Key]> }>
    >;

type MappedMembers<O, Op, Key extends keyof O = keyof O> =
  Key extends unknown ? MemberPair<Key, Call2<Op, O[Key], Key>> : never;

/** The short path, unless one of the results may be a failure. */
type SimplyMapped<O, Op, All extends MemberPair> =
  Probe extends All[1] ? MappedChecked<O, Op, Answers<O, Op>> : MembersFromPairs<All, Modifiers<O>>;

/** A simple object whose members share their modifiers takes the short path: see machinery/simple.ts. */
type ValuesMapped<O, Op> =
  O extends unknown ?
    SimpleModifiers<O> extends 'mixed' ?
      MappedChecked<O, Op, Answers<O, Op>>
    : SimplyMapped<O, Op, MappedMembers<O, Op>>
  : never;

/**
 * Replaces each member's value by `Op` of the value and the key.
 * @example
 * record.MapValues<{ a: 1; b: 2 }, lazy.Times<_1, 10>> // { a: 10; b: 20 }
 * record.mapValues({ a: 1, b: 2 }, lazy.times(_1, 10)) // { a: 10, b: 20 }
 */
export type MapValues<O, Op extends Lambda> =
  Attempt<ValuesMapped<AsCopied<O, 'record.MapValues'>, Op>, O> extends infer Done ?
    Done extends Known ?
      Done['result']
    : DictionaryBound<O, ResultBound<Op>>
  : never;

export function mapValues<O extends ObjectValue, Op extends Operation<ValueAndKey<O>>>(
  object: O,
  operation: Op,
): MapValues<O, Called<Op>> {
  const source = asObject('record.MapValues', object);
  const valueFor = callback('record.MapValues', operation);
  const inherited = inheritedBy(source);
  // The type of a lambda may have failed on a getter, and the call must then fail too.
  for (const member of isLambda(operation) ? inherited : []) {
    const [key, read, isGetter] = member;
    if (isGetter) quietly(member, () => valueFor(read(), key));
  }
  return withInherited(
    objectOf(membersOf(source).map(([key, value]) => [key, valueFor(value, key)])),
    inherited.map(([key, read]) => [key, () => valueFor(read(), key)]),
  );
}
