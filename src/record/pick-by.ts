import type { Identical } from '../kernel/equality/identical.js';
import { verdict, type Verdict } from '../kernel/failure/condition.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { Call2 } from '../lambda/call.js';
import { callback, type Called, type Giving, type Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { Accepted, Rejected } from '../lambda/guard.js';
import type { Opposite } from '../logic/connectives.js';
import type { DictionaryBound, DictionaryValue } from './machinery/bound.js';
import type { Detached, DetachedPart } from './machinery/detached.js';
import { inheritedBy, quietly, withInherited } from './machinery/inherited.js';
import {
  asObject,
  membersOf,
  objectOf,
  type AsCopied,
  type Member,
  type ObjectValue,
  type UnlessOneFails,
  type VisitedKeys,
} from './machinery/members.js';
import type { ChosenMembers } from './machinery/select.js';
import type { SimpleModifiers } from './machinery/simple.js';
import type { Answers, ValueAndKey } from './map-values.js';

type MemberVerdicts<Results, Name extends string> = { [Key in keyof Results]: Verdict<Results[Key], Name> };

type KeptMembers<O, Keep> = Detached<ChosenMembers<O, Keep>>;

type PickedBy<O, Pred> =
  O extends Failure ? O
  : MemberVerdicts<Answers<O, Pred>, 'record.PickBy'> extends infer Keep ?
    UnlessOneFails<
      VisitedKeys<O, Pred>,
      Keep,
      KeptMembers<{ [Key in keyof O]: Accepted<O[Key], Pred> }, Required<Keep>>
    >
  : never;

type OmittedBy<O, Pred> =
  O extends Failure ? O
  : MemberVerdicts<Answers<O, Pred>, 'record.OmitBy'> extends infer Drop ?
    UnlessOneFails<
      VisitedKeys<O, Pred>,
      Drop,
      KeptMembers<
        { [Key in keyof O]: Rejected<O[Key], Pred> },
        { [Key in keyof Drop]-?: Opposite<Drop[Key]> }
      >
    >
  : never;

/** Stands among the keys for one whose verdict is `boolean` or a failure. */
type UnsureKey = null;

type KeyIfWanted<Key, Answer, Wanted> =
  IsSureVerdict<Answer> extends true ?
    Answer extends Wanted ?
      Key
    : never
  : UnsureKey;

type IsSureVerdict<Answer> = Identical<Answer, true> | Identical<Answer, false> extends false ? false : true;

type KeysWhere<O, Pred, Wanted, Key extends keyof O = keyof O> =
  Key extends unknown ? KeyIfWanted<Key, Call2<Pred, O[Key], Key>, Wanted> : never;

type PickOrOmitByChecked<O, Pred, Wanted> = Wanted extends true ? PickedBy<O, Pred> : OmittedBy<O, Pred>;

/** The short path: if each verdict on a simple object is `true` or `false`, it is enough to pick the keys. */
type PickOrOmitBy<O, Pred, Wanted> =
  O extends unknown ?
    SimpleModifiers<O> extends 'mixed' ? PickOrOmitByChecked<O, Pred, Wanted>
    : UnsureKey extends KeysWhere<O, Pred, Wanted> ? PickOrOmitByChecked<O, Pred, Wanted>
    : DetachedPart<O, KeysWhere<O, Pred, Wanted> & keyof O>
  : never;

function byPredicate(name: string, object: unknown, predicate: unknown, keep: boolean): never {
  const source = asObject(name, object);
  const accepts = callback(name, predicate);
  const stays = ([key, value]: Member): boolean => verdict(name, accepts(value, key)) === keep;
  return withInherited(
    objectOf(membersOf(source).filter(stays)),
    inheritedBy(source).filter((member) => quietly(member, () => stays([member[0], member[1]()]))),
  );
}

/**
 * The members for whose value and key `Pred` holds. One that may go either way becomes optional.
 * @example
 * record.PickBy<{ a: 1; b: 5 }, lazy.Less<_1, 3>> // { a: 1 }
 * record.pickBy({ a: 1, b: 5 }, lazy.less(_1, 3)) // { a: 1 }
 */
export type PickBy<O, Pred extends Lambda> =
  Attempt<PickOrOmitBy<AsCopied<O, 'record.PickBy'>, Giving<Pred, boolean>, true>, O> extends infer Done ?
    Done extends Known ?
      Done['result']
    : DictionaryBound<O, DictionaryValue<O>>
  : never;

export function pickBy<O extends ObjectValue, Pred extends Predicate<ValueAndKey<O>>>(
  object: O,
  predicate: Pred,
): PickBy<O, Called<Pred>> {
  return byPredicate('record.PickBy', object, predicate, true);
}

/**
 * The members for whose value and key `Pred` does not hold. One that may go either way becomes optional.
 * @example
 * record.OmitBy<{ a: 1; b: 5 }, lazy.Less<_1, 3>> // { b: 5 }
 * record.omitBy({ a: 1, b: 5 }, lazy.less(_1, 3)) // { b: 5 }
 */
export type OmitBy<O, Pred extends Lambda> =
  Attempt<PickOrOmitBy<AsCopied<O, 'record.OmitBy'>, Giving<Pred, boolean>, false>, O> extends infer Done ?
    Done extends Known ?
      Done['result']
    : DictionaryBound<O, DictionaryValue<O>>
  : never;

export function omitBy<O extends ObjectValue, Pred extends Predicate<ValueAndKey<O>>>(
  object: O,
  predicate: Pred,
): OmitBy<O, Called<Pred>> {
  return byPredicate('record.OmitBy', object, predicate, false);
}
