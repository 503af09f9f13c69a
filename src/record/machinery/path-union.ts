// The paths of a type as a union, and whether there are too many to make one. `Levels` has a mark for each key that a
// path may yet take.

import type { Identical } from '../../kernel/equality/identical.js';
import type { TenTimes } from '../../kernel/tuple/cursor.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Held } from '../../kernel/tuple/shape.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { KeyName } from '../../kernel/type/key.js';
import type { Bare } from '../../kernel/type/no-infer.js';
import type { IsUnit } from '../../kernel/type/tests.js';
import type { LastMembers, LastTenOf } from '../../kernel/type/union.js';
import type { IsLeaf } from './instance.js';
import type { ExtraKeys, SureKeys, Unemptied, WithReverseMapping } from './members.js';
import type { SimpleKeys } from './simple.js';

/** The keys by which a path goes on from `X`. */
type StepsFrom<X> =
  X extends Primitive ? never
  : X extends Tuple ?
    Positions<X> | (number extends X['length'] ? number : never) | Exclude<ExtraKeys<X>, symbol>
  : IsLeaf<X> extends true ? never
  : Exclude<keyof X, symbol>;

type ThroughKeys<X, Key, Levels, In> =
  Key extends keyof X & (string | number) ? KeyName<Key> | `${KeyName<Key>}.${PathsIn<X[Key], Levels, In>}`
  : never;

/**
 * The keys of a simple object that holds only primitives, which are all its paths. `0 extends 1 & …` tests for `any`.
 */
type FlatKeys<X> =
  X[keyof X] extends Primitive ?
    0 extends 1 & X[keyof X] ?
      never
    : SimpleKeys<X>
  : never;

export type PathsIn<X, Levels, In> =
  Levels extends `|${infer Lower}` ?
    unknown extends X ? string
    : X extends Primitive ? never
    : FlatKeys<X> extends never ? PathsBelow<X, Lower, In>
    : `${keyof X & string}`
  : never;

type PathsBelow<X, Lower, In, O = WithReverseMapping<Bare<X>>> =
  Identical<Unemptied<X, In>, object> extends true ? string : ThroughKeys<O, StepsFrom<O>, Lower, In>;

type ChildrenOf<X, Key> =
  X extends Primitive ? never
  : Key extends StepsFrom<X> ?
    unknown extends X[Key & keyof X] ?
      never
    : Extract<X[Key & keyof X], object>
  : never;

type TenThousandTimes<S extends string> = TenTimes<TenTimes<TenTimes<TenTimes<S>>>>;

/** Paths are counted as marks in a string, which is cheap to grow. This matches more than 100,000 of them. */
type TallyPastLimit = `${TenThousandTimes<TenTimes<'|'>>}|${string}`;

/** A path with a pattern in it counts ten times, as the compiler matches it against each of the others. */
type MarkFor<Key, Mark> = IsUnit<Key> extends true ? Mark : TenTimes<'|'>;

type TallyOfKeys<X, Keys, Levels, Mark extends string, Done extends string> =
  Done extends TallyPastLimit ? Done
  : Keys extends [infer Key, ...infer Later] ?
    PathTally<ChildrenOf<X, Key>, Levels, MarkFor<Key, Mark>> extends infer Below extends string ?
      TallyOfKeys<X, Later, Levels, Mark, `${Done}${MarkFor<Key, Mark> & string}${Below}`>
    : never
  : Done;

/** The members of a union share the paths under a key that they share, so those are counted once. */
type PathTally<X, Levels, Mark, Keys = StepsFrom<X>, Done extends string = ''> =
  [Keys] extends [never] ? Done
  : Done extends TallyPastLimit ? Done
  : Levels extends `|${infer Lower}` ?
    PathTally<
      X,
      Levels,
      Mark,
      Exclude<Keys, LastMembers<Keys>[number]>,
      TallyOfKeys<X, LastMembers<Keys>, Lower, Mark & string, Done>
    >
  : Done;

type NestingObjects<X> =
  X extends Primitive ? never
  : FlatKeys<X> extends never ? X
  : never;

type KeysOfAny<X> = X extends unknown ? keyof X : never;

type NestingObjectsBelow<X> = NestingObjects<X extends unknown ? X[keyof X] : never>;

type AreFewKeys<Keys, Tens = '||||||||||||||||||||'> =
  [Keys] extends [never] ? true
  : Tens extends `|${infer Fewer}` ? AreFewKeys<Exclude<Keys, LastTenOf<Keys>[number]>, Fewer>
  : false;

/** Data of three levels, with at most 200 keys in the upper two, is not worth counting. */
type IsSmallData<X, Second = NestingObjectsBelow<X>> =
  [NestingObjectsBelow<Second>] extends [never] ?
    string | number extends KeysOfAny<X | Second> ?
      false
    : AreFewKeys<KeysOfAny<NestingObjects<X> | Second>>
  : false;

export type HasTooManyPaths<X, Levels> =
  IsSmallData<X> extends true ? false
  : PathTally<X, Levels, '|'> extends TallyPastLimit ? true
  : false;

/** Whether a path may end at `X`: it is a leaf, or may have no members. */
type MayEndPath<X> =
  unknown extends X ? true
  : X extends Tuple ?
    [] extends X ?
      true
    : false
  : true extends IsLeaf<X> ? true
  : [Exclude<SureKeys<X>, symbol>] extends [never] ? true
  : false;

type ToLeavesThrough<X, Key, Levels, In> =
  Key extends keyof X & (string | number) ?
    | (Levels extends '' ? KeyName<Key>
      : true extends MayEndPath<Held<X, Key>> ? KeyName<Key>
      : never)
    | `${KeyName<Key>}.${LeafPathsIn<X[Key], Levels, In>}`
  : never;

/** {@link PathsIn}, without the paths that are sure to go on. */
export type LeafPathsIn<X, Levels, In> =
  Levels extends `|${infer Lower}` ?
    unknown extends X ? string
    : X extends Primitive ? never
    : FlatKeys<X> extends never ? LeafPathsBelow<X, Lower, In>
    : `${keyof X & string}`
  : never;

type LeafPathsBelow<X, Lower, In, O = WithReverseMapping<Bare<X>>> =
  Identical<Unemptied<X, In>, object> extends true ? string : ToLeavesThrough<O, StepsFrom<O>, Lower, In>;
