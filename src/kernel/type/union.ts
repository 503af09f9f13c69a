// The compiler gives a union no order, but it does give one to the overloads that are made of it.

import type { Identical, KeyFor, LockFor } from '../equality/identical.js';
import type { Primitive, Tuple } from './basic.js';

type MemberTakers<U> = U extends unknown ? (member: U) => void : never;

/** With other types beside the pattern, the compiler is spared checking the intersection against each of its members. */
export type Intersected<U> =
  [MemberTakers<U>] extends [((member: infer All) => void) | object | Primitive] ? All : never;

/** An intersection of functions is an overload list, and inference reads the last overloads. */
type MemberOverloads<U> = Intersected<MemberTakers<U>>;

type LastMemberOf<U> = MemberOverloads<U> extends ((member: infer Last) => void) | object ? [Last] : never;

/** Where the union has fewer members, its first one stands in the places before it. */
// prettier-ignore
export type LastTenOf<U> =
  MemberOverloads<U> extends {
    (member: infer A): void; (member: infer B): void; (member: infer C): void; (member: infer D): void;
    (member: infer E): void; (member: infer F): void; (member: infer G): void; (member: infer H): void;
    (member: infer I): void; (member: infer J): void;
  } | object ? [A, B, C, D, E, F, G, H, I, J] : never;

/** The last ten members of a union as a tuple, or the last one if there are fewer. */
export type LastMembers<U, Ten extends Tuple = LastTenOf<U>> =
  Identical<Ten[0], Ten[1]> extends true ? LastMemberOf<U> : Ten;

/** `Exclude` would also take the members that extend those. */
export type WithoutMembers<
  U,
  Members extends Tuple,
  Locks = { [At in keyof Members]: LockFor<Members[At]> }[number],
> =
  U extends Members[number] ?
    KeyFor<U> extends Locks ?
      never
    : U
  : U;
