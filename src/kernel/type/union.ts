// How to take members out of a union. There is no syntax for that, but a union can be made into an intersection of
// functions. The compiler treats that as a list of overloads, and infers from the last ones.

import type { Identical, KeyFor, LockFor } from '../equality/identical.js';
import type { Primitive, Tuple } from './basic.js';

type MemberTakers<U> = U extends unknown ? (member: U) => void : never;

/**
 * `A | B` gives `A & B`, as a parameter that is inferred from several functions has to suit them all. The
 * `object | Primitive` lets the test pass at once, so the intersection is not checked against each function.
 */
export type Intersected<U> =
  [MemberTakers<U>] extends [((member: infer All) => void) | object | Primitive] ? All : never;

/** One overload for each member of `U`. */
type MemberOverloads<U> = Intersected<MemberTakers<U>>;

export type LastMemberOf<U> =
  MemberOverloads<U> extends ((member: infer Last) => void) | object ? [Last] : never;

/** The last ten members of a union. If it has fewer, its first one is repeated at the front. */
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

/** `U` without exactly these members. `Exclude` would also remove their subtypes. */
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

/** Unlike `IsUnion`, it tells apart members that are assignable to each other. */
export type IsOneMember<U> = Identical<U, LastMemberOf<U>[0]>;
