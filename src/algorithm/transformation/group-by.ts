import type { Failure } from '../../kernel/failure/failure.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import type { Mismatch } from '../../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Join, Positions } from '../../kernel/tuple/join.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import {
  asKeyName,
  type expectedKey,
  type KeyName,
  type NamedKeys,
  type WideKeys,
} from '../../kernel/type/key.js';
import type { CheapToRead, Flat } from '../../kernel/type/mapped.js';
import type { IsAny, IsUnion, IsUnit } from '../../kernel/type/tests.js';
import type { IsOneMember } from '../../kernel/type/union.js';
import type { Args1, Call1 } from '../../lambda/call.js';
import { callback, type Called, type Giving, type Operation } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { HundredOf, PlaceIn } from '../machinery/hundreds.js';

type EachGroupKey<Answer, Name extends string> =
  Answer extends PropertyKey | Failure ? Answer : Mismatch<Name, typeof expectedKey, Answer>;

/** A lambda's answer as the key of a group, or the failure of the operation `Name`. */
export type AsGroupKey<Answer, Name extends string = 'GroupBy'> =
  [Answer] extends [never] ? Mismatch<Name, typeof expectedKey, Answer>
  : IsAny<Answer> extends true ? PropertyKey
  : EachGroupKey<Answer, Name>;

type GroupKeys<T, Op, F = Guarded<Op>> = { [At in keyof T]: AsGroupKey<(F & Args1<T[At]>)['result']> };

type GroupNames<Keys> = { [At in keyof Keys]: KeyName<Keys[At]> };

/** Added to the key of an open part, which may be empty. The union keeps that key from counting as certain. */
type AbsentKey = null;

/** What `X`, whose key is one of `Possible`, adds to the group `Member`: itself, perhaps itself, or nothing. */
type GroupPart<X, Possible, Member> =
  Member extends Possible ?
    [Possible] extends [Member] ?
      [X]
    : X[]
  : [];

type GroupInHundred<
  T extends Indexed,
  Names extends Indexed,
  Hundred extends string,
  At extends string,
  Member,
> =
  Member extends Names[At] ?
    Join<{ [Key in At as PlaceIn<Key, Hundred>]: GroupPart<T[Key], Names[Key], Member> }>
  : [];

/** A group skips the hundreds that have none of its elements, so that many small groups stay cheap. */
type Group<T extends Indexed, Names extends Indexed, Hundreds extends Indexed, Member> = Join<{
  [Hundred in keyof Hundreds & string]: GroupInHundred<T, Names, Hundred, Hundreds[Hundred], Member>;
}>;

type ElementsUnderWideKey<T extends Tuple, Names extends Indexed, Member> = {
  [At in keyof T]: [Names[At & string] & Member] extends [never] ? never : T[At];
}[number];

type Groups<T extends Tuple, Names extends Indexed, Hundreds extends Indexed, Frame> = {
  [Key in keyof Frame]: IsUnit<Key> extends true ? Group<T, Names, Hundreds, KeyName<Key>>
  : ElementsUnderWideKey<T, Names, KeyName<Key>>[];
};

type CertainKeys<Keys extends Tuple> = {
  [At in keyof Keys]: [IsUnion<Keys[At]>, IsUnit<Keys[At]>] extends [false, true] ? Keys[At] : never;
}[number];

type KeysByName<Key> = { [Each in NamedKeys<Key> as KeyName<Each>]: Each };

/**
 * Keys that share a name, as `1` and `'1'` or an enum member and its value do, give way to that name. The compiler
 * would lose a member that has both.
 */
type OneKeyForEachName<Rivals> = {
  [Name in keyof Rivals]: IsOneMember<Rivals[Name]> extends true ? Rivals[Name] : Name;
}[keyof Rivals];

type GroupSlots<Key> = Record<(OneKeyForEachName<KeysByName<Key>> & PropertyKey) | WideKeys<Key>, 0>;

/** A member is required if some element is sure to have its key. */
type GroupFrame<Keys extends Tuple> = GroupSlots<CertainKeys<Keys> | WideKeys<Keys[number]>> &
  Partial<GroupSlots<NamedKeys<Keys[number]>>>;

/** `'7' | '8' | '105'` gives `{ 0: '7' | '8'; 1: '105' }`. */
type PositionsByHundred<At> = CheapToRead<{ [Key in At & string as HundredOf<Key>]: Key }>;

type GroupedBy<T extends Tuple, Keys> =
  Keys extends Tuple ? Flat<Groups<T, GroupNames<Keys>, PositionsByHundred<Positions<T>>, GroupFrame<Keys>>>
  : Keys;

/** An open part counts as one element that may be absent. If it can only fail, it must be. */
type OpenGroupKeys<T extends Open, Op> = [
  ...GroupKeys<T['head'], Op>,
  Exclude<AsGroupKey<Call1<Op, T['rest']>>, Failure> | AbsentKey,
  ...GroupKeys<T['tail'], Op>,
];

type Grouped<T, Op> =
  T extends Tuple ? GroupedBy<T, Gathered<GroupKeys<T, Op>>>
  : T extends Open ? GroupedBy<[...T['head'], T['rest'], ...T['tail']], Gathered<OpenGroupKeys<T, Op>>>
  : T;

/**
 * A plain object from each key that `Op` gives to its elements, in order. A key that may not occur is optional.
 * Fails if a key is not a string, a number or a symbol.
 * @example
 * GroupBy<[1, 2, 3], lazy.Modulus<_1, 2>> // { 0: [2]; 1: [1, 3] }
 * groupBy([[1], [], [2]], lazy.size) // { 0: [[]], 1: [[1], [2]] }
 */
export type GroupBy<S, Op extends Lambda> =
  Attempt<Grouped<ReadShape<S, 'GroupBy'>, Giving<Op, PropertyKey>>, S> extends infer Done ?
    Outcome<Done, Partial<Record<PropertyKey, ElementOf<S>[]>>>
  : never;

export function groupBy<S extends Sequence, Op extends Operation<[ElementOf<S>], PropertyKey>>(
  sequence: S,
  operation: Op,
): GroupBy<S, Called<Op>> {
  const all = read('GroupBy', sequence);
  const keyFor = callback('GroupBy', operation);
  const groups = new Map<unknown, unknown[]>();
  for (const element of all) {
    const member = asKeyName('GroupBy', keyFor(element));
    const group = groups.get(member) ?? [];
    group.push(element);
    groups.set(member, group);
  }
  // Unlike an assignment, this makes `__proto__` an ordinary member.
  return computed(Object.fromEntries(groups));
}
