import type { Failure } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import type { Refusing } from '../kernel/operation/strict.js';
import { read, type ReadShape, type Sequence } from '../kernel/sequence/read.js';
import type { IsFixed, Open } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import {
  asKeyName,
  type AreNames,
  type AsKeyName,
  type KeyName,
  type NamedKeys,
  type WideKeys,
} from '../kernel/type/key.js';
import type { IsUnion, IsUnit } from '../kernel/type/tests.js';
import type { Opposite } from '../logic/connectives.js';
import type { Detached, DetachedPart } from './machinery/detached.js';
import { inheritedBy, withInherited, type Inherited } from './machinery/inherited.js';
import type { HeldAs, OneKey } from './machinery/key.js';
import {
  asObject,
  isWithinReach,
  membersOf,
  objectOf,
  type AsCopied,
  type AsObject,
  type AsRead,
  type Member,
  type ObjectValue,
  type SureKeys,
} from './machinery/members.js';
import type { ChosenMembers, Lacking } from './machinery/select.js';
import type { SimpleKeys } from './machinery/simple.js';
import type { SuggestedKeys } from './machinery/suggestions.js';
import type { UnknownKeys } from './machinery/unknown-keys.js';

type NamesFor<T, Name extends string> = { [At in keyof T]: AsKeyName<PresumedAs<T[At], PropertyKey>, Name> };

/** The names that a sequence is sure to hold, and those that it may hold. */
interface KeyList<Sure = unknown, Possible = unknown> {
  sure: Sure;
  possible: Possible;
}

type KeyListOfNames<Names, Others> =
  Names extends Tuple ? KeyList<{ [At in keyof Names]: OneKey<Names[At]> }[number], Names[number] | Others>
  : Names;

type KeyListOf<T, Name extends string> =
  T extends Tuple ? KeyListOfNames<Gathered<NamesFor<T, Name>>, never>
  : T extends Open ?
    KeyListOfNames<
      Gathered<NamesFor<[...T['head'], ...T['tail']], Name>>,
      Exclude<AsKeyName<PresumedAs<T['rest'], PropertyKey>, Name>, Failure>
    >
  : T;

type IsListed<Name, Names extends KeyList> =
  Name extends Names['sure'] ? true
  : [Name & Names['possible']] extends [never] ? false
  : boolean;

/** An index signature is picked only by a wide key. A known key picks one optional member from it. */
type PickVerdicts<O, Names extends KeyList> = {
  [Key in keyof O]-?: IsListed<
    KeyName<Key>,
    IsUnit<Key> extends true ? Names : KeyList<never, WideKeys<Names['possible']>>
  >;
};

type FromSignatures<O, Name> = {
  [Key in NamedKeys<Name> as Key extends KeyName<WideKeys<keyof O>> ? Key : never]?: HeldAs<O, Key>;
};

type PickedMembers<O, Names> =
  O extends Failure ? O
  : Names extends KeyList ?
    Detached<
      ChosenMembers<O, PickVerdicts<O, Names>> &
        FromSignatures<O, Exclude<Names['possible'], KeyName<SureKeys<O>>>>
    >
  : Names;

type OmitVerdicts<O, Names extends KeyList> = { [Key in keyof O]-?: Opposite<IsListed<KeyName<Key>, Names>> };

type OmittedMembers<O, Names> =
  O extends Failure ? O
  : Names extends KeyList ? Detached<ChosenMembers<O, OmitVerdicts<O, Names>>>
  : Names;

/** The keys in the tuple `S`, if each of its elements is one known string, and otherwise `NoLiteralKeys`. */
type LiteralKeysIn<S> =
  S extends readonly [string, ...string[]] ?
    [IsFixed<S['length']>, AreNames<S[number]>, { [At in keyof S]: IsUnion<S[At]> }[number]] extends (
      [true, true, false]
    ) ?
      `${S[number]}`
    : NoLiteralKeys
  : NoLiteralKeys;

type NoLiteralKeys = 0;

/** The long path, for any object and any sequence of keys. */
type PickOrOmitChecked<O, S, Name extends string> =
  Name extends 'record.Pick' ? PickedMembers<AsRead<O, Name>, KeyListOf<ReadShape<S, Name>, Name>>
  : OmittedMembers<AsCopied<O, Name>, KeyListOf<ReadShape<S, Name>, Name>>;

/** The short path: known keys that a simple object has are picked or omitted directly. See machinery/simple.ts. */
type EachPickOrOmit<O, S, Name extends string> =
  O extends unknown ?
    S extends unknown ?
      LiteralKeysIn<S> extends SimpleKeys<O> ?
        DetachedPart<
          O,
          Name extends 'record.Pick' ? LiteralKeysIn<S> & keyof O : Exclude<keyof O, LiteralKeysIn<S>>
        >
      : PickOrOmitChecked<O, S, Name>
    : never
  : never;

/** `never` is an empty union, so the short path gives `never` for it. The long path then gives the failure. */
type BySequence<O, S, Name extends string, Result = EachPickOrOmit<O, S, Name>> =
  [Result] extends [never] ? PickOrOmitChecked<O, S, Name> : Result;

type KeyListOfUnion<Keys> = KeyList<KeyName<NamedKeys<Keys>>, KeyName<Keys>>;

type ByUnion<O, Keys, Name extends string> =
  O extends Failure ? O
  : [Keys, keyof O] extends [SimpleKeys<O>, SimpleKeys<O>] ?
    DetachedPart<O, Name extends 'record.Pick' ? Keys & keyof O : Exclude<keyof O, Keys>>
  : Name extends 'record.Pick' ? PickedMembers<AsRead<O, Name>, KeyListOfUnion<Keys>>
  : OmittedMembers<AsCopied<O, Name>, KeyListOfUnion<Keys>>;

type PickOrOmit<O, S, Name extends string> =
  [S] extends [PropertyKey] ?
    unknown extends S ?
      BySequence<O, S, Name>
    : ByUnion<AsObject<O, Name>, S, Name>
  : BySequence<O, S, Name>;

/** Written out in its caller, this index is too deep for TypeScript 5.4 to check. */
type KeysThatAre<Keys, Certainty extends keyof KeyList> = Extract<Keys, KeyList>[Certainty];

/** What generic callers know of the keys in `S`. */
type ListedKeysBound<S, Certainty extends keyof KeyList> =
  S extends PropertyKey ? S : KeysThatAre<KeyListOf<ReadShape<S, never>, never>, Certainty>;

type EachSurelyListed<S> = S extends unknown ? (names: ListedKeysBound<S, 'sure'>) => void : never;

/** The keys that every member of the union `S` holds. Inferring one parameter from several functions intersects them. */
type SurelyListed<S> =
  [S] extends [PropertyKey] ? S
  : EachSurelyListed<S> extends (names: infer Sure) => void ? Sure
  : never;

function namesIn(name: string, keys: unknown): Set<string | symbol> {
  return new Set(Array.from(read(name, keys), (key) => asKeyName(name, key)));
}

/**
 * The members under a sequence of keys, or in the type also a union of them.
 * A getter or an inherited member counts, and a key that `O` lacks is ignored.
 * @example
 * record.Pick<{ a: 1; b: 2 }, ['a']> // { a: 1 }
 * record.pick({ a: 1, b: 2 }, ['a']) // { a: 1 }
 */
export type Pick<O, S> =
  Attempt<PickOrOmit<O, S, 'record.Pick'>, O, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : object & { [Key in keyof O as Key extends SurelyListed<S> ? Key : never]: O[Key] }
  : never;

export function pick<O extends ObjectValue, S extends Sequence>(
  this: Refusing<never, UnknownKeys<O, S, 'record.Pick'>>,
  object: O,
  keys: S | SuggestedKeys<O>,
): Pick<O, S> {
  const source = asObject('record.Pick', object);
  const listed = namesIn('record.Pick', keys);
  // The own members keep their order.
  const found = new Set(
    [...Reflect.ownKeys(source), ...listed].filter((key) => listed.has(key) && isWithinReach(source, key)),
  );
  return objectOf(Array.from(found, (key) => [key, Reflect.get(source, key)]));
}

/**
 * The members that are not under a sequence of keys, or in the type also a union of them.
 * @example
 * record.Omit<{ a: 1; b: 2 }, ['a']> // { b: 2 }
 * record.omit({ a: 1, b: 2 }, ['a']) // { b: 2 }
 */
export type Omit<O, S> =
  Attempt<PickOrOmit<O, S, 'record.Omit'>, O, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : object & Lacking<O, ListedKeysBound<S, 'possible'>>
  : never;

export function omit<O extends ObjectValue, S extends Sequence>(
  this: Refusing<never, UnknownKeys<O, S, 'record.Omit'>>,
  object: O,
  keys: S | SuggestedKeys<O>,
): Omit<O, S> {
  const source = asObject('record.Omit', object);
  const listed = namesIn('record.Omit', keys);
  const stays = ([key]: Member | Inherited): boolean => !listed.has(key);
  return withInherited(objectOf(membersOf(source).filter(stays)), inheritedBy(source).filter(stays));
}
