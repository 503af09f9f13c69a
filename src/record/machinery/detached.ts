// A mapped type keeps its source as a type argument, and TypeScript 5.4 goes through those arguments again at each use.
// For a chain such as `Pick<Merge<Omit<…>>>` that takes exponential time. So a result is taken apart into a union of
// small tuples, one for each member, and built anew from those, which do not mention the source.
import type { Identical } from '../../kernel/equality/identical.js';
import type { Failure } from '../../kernel/failure/failure.js';
import type { Held } from '../../kernel/tuple/shape.js';
import type { AreNames, NamedKeys, WideKeys } from '../../kernel/type/key.js';
import type { CheapToRead, Flat } from '../../kernel/type/mapped.js';
import type { SureKeys } from './members.js';
import type { Modifiers, Skeleton } from './simple.js';

/** A member and its modifiers. An alias keeps its type arguments too, but a type that comes out of `[…][0]` has none. */
type MemberRow<Key = PropertyKey, X = unknown, IsRequired = boolean, IsFrozen = boolean> = [
  [Key, X, IsRequired, IsFrozen],
][0];

export type IsReadonlyMember<One> = Identical<One, Readonly<One>>;

type MemberRowFor<O, Key, Optional> =
  Key extends keyof O ?
    MemberRow<Key, Held<O, Key>, Key extends Optional ? false : true, IsReadonlyMember<Pick<O, Key>>>
  : never;

type RowsWithModifiers<Rows, IsRequired, IsFrozen> = Extract<
  Rows,
  MemberRow<PropertyKey, unknown, IsRequired, IsFrozen>
>;

/** A mapped type gives all its members the same modifiers, so there is one for each of the four combinations. */
type ObjectOfRows<
  Rows,
  Plain extends MemberRow = RowsWithModifiers<Rows, true, false>,
  Frozen extends MemberRow = RowsWithModifiers<Rows, true, true>,
  Optional extends MemberRow = RowsWithModifiers<Rows, false, false>,
  FrozenOptional extends MemberRow = RowsWithModifiers<Rows, false, true>,
> = Flat<
  { [R in Plain as R[0]]: R[1] } & { readonly [R in Frozen as R[0]]: R[1] } & {
    [R in Optional as R[0]]?: R[1];
  } & { readonly [R in FrozenOptional as R[0]]?: R[1] }
>;

/** The known keys, even where an index signature hides them in `keyof`. */
export type Declared<O> = keyof { [Key in keyof O as NamedKeys<Key>]: 0 };

type SignatureKeys<O> = string extends keyof O ? Exclude<WideKeys<keyof O>, number> : WideKeys<keyof O>;

type MemberRows<O> =
  MemberRowFor<O, Declared<O>, Exclude<Declared<O>, SureKeys<O>>> | MemberRowFor<O, SignatureKeys<O>, never>;

/** A key and its value, for objects whose members share their modifiers. `[…][0]` is as in {@link MemberRow}. */
export type MemberPair<Key = PropertyKey, X = unknown> = [[Key, X]][0];

/** `{ a: 1; b: 2 }` and `'a' | 'b'` give `['a', 1] | ['b', 2]`. */
export type MemberPairs<O, Key extends keyof O> = Key extends unknown ? MemberPair<Key, O[Key]> : never;

export type MemberPairsExcept<O, Names, Key extends keyof O = keyof O> =
  Key extends Names ? never : MemberPair<Key, O[Key]>;

/** The object of a union of pairs. Its members are required, and `readonly` unless `Kind` is `'none'`. */
export type MembersFromPairs<All extends MemberPair, Kind = 'none'> = Flat<
  CheapToRead<
    Kind extends 'none' ? { [Each in All as Each[0]]: Each[1] }
    : { readonly [Each in All as Each[0]]: Each[1] }
  >
>;

/** The members of a simple object under some of its keys. */
export type DetachedPart<O, Keys extends keyof O, Kind = Modifiers<O>> =
  Kind extends 'mixed' ? ObjectOfRows<MemberRowFor<O, Keys, OptionalIn<Skeleton<O>>>>
  : MembersFromPairs<MemberPairs<O, Keys>, Kind>;

type OptionalIn<Blank, Key extends keyof Blank = keyof Blank> =
  Key extends unknown ?
    undefined extends Blank[Key] ?
      Key
    : never
  : never;

type DetachedFlat<O> =
  AreNames<keyof O> extends true ? DetachedPart<O, keyof O> : ObjectOfRows<MemberRows<O>>;

/** `O` again, without the types that it was computed from. */
export type Detached<O> = O extends Failure ? O : DetachedFlat<Flat<CheapToRead<O>>>;
