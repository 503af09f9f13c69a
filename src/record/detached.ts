// A mapped type remembers its source, and TypeScript 5.4 goes through that history again at each use, which
// takes exponential time on a chain of them. An object that is rebuilt here remembers each member once, and no more.
import type { Failure } from '../kernel/failure.js';
import type { Identical } from '../kernel/identity.js';
import type { NamedKeys, WideKeys } from '../kernel/key.js';
import type { Held } from '../kernel/shape.js';
import type { Table } from '../kernel/value.js';
import type { Flat, SureKeys } from './members.js';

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

/** `O` again, without the types that it was computed from. */
export type Detached<O> = O extends Failure ? O : FromRows<RowsOf<Flat<Table<O>>>>;
