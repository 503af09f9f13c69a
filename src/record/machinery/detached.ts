// A mapped type remembers its source, and TypeScript 5.4 goes through that history again at each use, which
// takes exponential time on a chain of them. An object that is rebuilt here remembers each member once, and no more.
import type { Identical } from '../../kernel/equality/identical.js';
import type { Failure } from '../../kernel/failure/failure.js';
import type { Held } from '../../kernel/tuple/shape.js';
import type { AreNames, NamedKeys, WideKeys } from '../../kernel/type/key.js';
import type { CheapToRead, Flat } from '../../kernel/type/mapped.js';
import type { SureKeys } from './members.js';
import type { Modifiers, Skeleton } from './simple.js';

/** The lookup drops this alias, which would remember the member a second time. */
type Row<Key = PropertyKey, X = unknown, IsRequired = boolean, IsFrozen = boolean> = [
  [Key, X, IsRequired, IsFrozen],
][0];

type IsReadonly<One> = Identical<One, Readonly<One>>;

type RowFor<O, Key, Optional> =
  Key extends keyof O ? Row<Key, Held<O, Key>, Key extends Optional ? false : true, IsReadonly<Pick<O, Key>>>
  : never;

type OfKind<Rows, IsRequired, IsFrozen> = Extract<Rows, Row<PropertyKey, unknown, IsRequired, IsFrozen>>;

type FromRows<
  Rows,
  Plain extends Row = OfKind<Rows, true, false>,
  Frozen extends Row = OfKind<Rows, true, true>,
  Optional extends Row = OfKind<Rows, false, false>,
  FrozenOptional extends Row = OfKind<Rows, false, true>,
> = Flat<
  { [R in Plain as R[0]]: R[1] } & { readonly [R in Frozen as R[0]]: R[1] } & {
    [R in Optional as R[0]]?: R[1];
  } & { readonly [R in FrozenOptional as R[0]]?: R[1] }
>;

/** The known keys, even where an index signature hides them in `keyof`. */
export type Declared<O> = keyof { [Key in keyof O as NamedKeys<Key>]: 0 };

type Signatures<O> = string extends keyof O ? Exclude<WideKeys<keyof O>, number> : WideKeys<keyof O>;

type RowsOf<O> = RowFor<O, Declared<O>, Exclude<Declared<O>, SureKeys<O>>> | RowFor<O, Signatures<O>, never>;

/** A key and its value. The lookup drops the alias, as in {@link Row}. */
export type Field<Key = PropertyKey, X = unknown> = [[Key, X]][0];

export type Fields<O, Key extends keyof O> = Key extends unknown ? Field<Key, O[Key]> : never;

export type FieldsExcept<O, Names, Key extends keyof O = keyof O> =
  Key extends Names ? never : Field<Key, O[Key]>;

/** The object of some fields, whose members are all required. */
export type FromFields<All extends Field, Kind = 'none'> =
  Kind extends 'none' ? { [Each in All as Each[0]]: Each[1] }
  : { readonly [Each in All as Each[0]]: Each[1] };

/** The members of a simple object under some of its keys. */
export type DetachedPart<O, Keys extends keyof O, Kind = Modifiers<O>> =
  Kind extends 'mixed' ? FromRows<RowFor<O, Keys, OptionalKeys<Skeleton<O>>>>
  : FromFields<Fields<O, Keys>, Kind>;

type OptionalKeys<Blank, Key extends keyof Blank = keyof Blank> =
  Key extends unknown ?
    undefined extends Blank[Key] ?
      Key
    : never
  : never;

type DetachedFlat<O> = AreNames<keyof O> extends true ? DetachedPart<O, keyof O> : FromRows<RowsOf<O>>;

/** `O` again, without the types that it was computed from. */
export type Detached<O> = O extends Failure ? O : DetachedFlat<Flat<CheapToRead<O>>>;
