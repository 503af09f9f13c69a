// A mapped type remembers its source, and TypeScript 5.4 goes through that history again at each use, which
// takes exponential time on a chain of them. An object that is rebuilt from its members has no history.
import type { Failure } from '../kernel/failure.js';
import type { Identical } from '../kernel/identity.js';
import type { Held } from '../kernel/shape.js';
import type { Table } from '../kernel/value.js';
import type { NamedKeys, WideKeys } from './key.js';
import type { Flat, SureKeys } from './members.js';

type Row<Key = PropertyKey, X = unknown, IsRequired = boolean, IsFrozen = boolean> = [
  Key,
  X,
  IsRequired,
  IsFrozen,
];

type IsReadonly<One> = Identical<One, Readonly<One>>;

type RowFor<O, Key, Optional> =
  Key extends keyof O ? Row<Key, Held<O, Key>, Key extends Optional ? false : true, IsReadonly<Pick<O, Key>>>
  : never;

type FromRows<Rows extends Row> = Flat<
  { [R in Rows as [R[2], R[3]] extends [true, false] ? R[0] : never]: R[1] } & {
    readonly [R in Rows as [R[2], R[3]] extends [true, true] ? R[0] : never]: R[1];
  } & { [R in Rows as [R[2], R[3]] extends [false, false] ? R[0] : never]?: R[1] } & {
    readonly [R in Rows as [R[2], R[3]] extends [false, true] ? R[0] : never]?: R[1];
  }
>;

/** The known keys, even where an index signature hides them in `keyof`. */
type Declared<O> = keyof { [Key in keyof O as NamedKeys<Key>]: 0 };

type Signatures<O> = string extends keyof O ? Exclude<WideKeys<keyof O>, number> : WideKeys<keyof O>;

type RowsOf<O> = RowFor<O, Declared<O>, Exclude<Declared<O>, SureKeys<O>>> | RowFor<O, Signatures<O>, never>;

/** `O` again, without the types that it was computed from. */
export type Detached<O> = O extends Failure ? O : FromRows<Extract<RowsOf<Flat<Table<O>>>, Row>>;
