// Types are walked side by side, a level at a time. Comparing two normalised copies would be shorter, but the compiler
// takes a mapped type that nests three times for a recursive one, and stops looking.
import type { Open, Shape } from '../tuple/shape.js';
import type { Indexed, Primitive, Tuple } from '../type/basic.js';
import type { NamedKeys } from '../type/key.js';
import type { AnyFunction } from '../type/object.js';
import type { IsAny } from '../type/tests.js';
import type { IsOneMember } from '../type/union.js';
import type { Identical, KeyFor, LockFor } from './identical.js';

/** Two types that have yet to be compared. */
interface Sides<out A = unknown, out B = unknown> {
  left: A;
  right: B;
}

/** Beside an index signature, `keyof` does not show the names. */
export type NamesIn<X> = keyof { [Key in keyof X as NamedKeys<Key>]: 0 };

/** The keys of `X` with their `readonly` and `?`. The `as` keeps an array from being mapped as one. */
type Modifiers<X> = { [Key in keyof X as Key]: 0 };

/** `Shared` is passed in, as the compiler builds a `keyof` anew wherever it is written. */
type MemberSides<A, B, Keys, Shared extends keyof A & keyof B = keyof A & keyof B> =
  Keys extends Shared ? Sides<A[Keys], B[Keys]> : false;

type OpenPart<T extends Tuple, Found extends Indexed = Extract<Shape<[...T]>, Open>> = [
  Found['rest'],
  Found['tail'],
];

type ArraySides<A extends Tuple, B extends Tuple> =
  | MemberSides<A, B, Exclude<keyof A | keyof B, keyof unknown[]>>
  | (number extends A['length'] ? MemberSides<OpenPart<A>, OpenPart<B>, 0 | 1> : never)
  | Exclude<Identical<keyof A, keyof B>, true>;

/** The last four overloads. Of fewer, the first is repeated. */
type CallParts<F> =
  F extends (
    {
      (...args: infer P1): infer R1;
      (...args: infer P2): infer R2;
      (...args: infer P3): infer R3;
      (...args: infer P4): infer R4;
    }
  ) ?
    [P1, R1, P2, R2, P3, R3, P4, R4, ThisParameterType<F>]
  : [];

type ConstructorParts<F> = F extends abstract new (...args: infer P) => infer R ? [P, R] : [];

type SignatureSides<A, B> =
  A extends AnyFunction ? Sides<CallParts<A>, CallParts<B>> | Sides<ConstructorParts<A>, ConstructorParts<B>>
  : never;

/** `{}` holds the primitives, and `object` does not. */
type Outline<X> = [Modifiers<X>, Extract<Primitive, X>];

/** The parts of two types that are no unions, and are assignable to each other. */
type PartSides<A, B> =
  [A, B] extends [object, object] ?
    [A, B] extends [infer Left extends Tuple, infer Right extends Tuple] ? ArraySides<Left, Right>
    : Identical<Outline<A>, Outline<B>> extends true ?
      MemberSides<A, B, keyof A> | MemberSides<A, B, NamesIn<A>> | SignatureSides<A, B>
    : false
  : false;

/** The members of `B` that `Member` could be a spelling of. */
type Counterparts<Member, B> =
  B extends unknown ?
    [Member, B] extends [B, Member] ?
      B
    : never
  : never;

/** Among several counterparts any one will do, so each needs a walk of its own. */
type FitsAny<Member, Candidates, Seen, Levels extends Tuple> =
  Candidates extends unknown ? SidesAgree<PartSides<Member, Candidates>, Seen, Levels> : never;

type MatchedSides<Member, Candidates, Seen, Levels extends Tuple> =
  [Candidates] extends [never] ? false
  : KeyFor<Member> extends (Candidates extends unknown ? LockFor<Candidates> : never) ? never
  : IsOneMember<Candidates> extends true ? PartSides<Member, Candidates>
  : true extends FitsAny<Member, Candidates, Seen, Levels> ? never
  : false;

type EachMatched<A, B, Seen, Levels extends Tuple> =
  A extends unknown ? MatchedSides<A, Counterparts<A, B>, Seen, Levels> : never;

type MatchedBothWays<A, B, Seen, Levels extends Tuple> =
  | EachMatched<A, B, Seen, Levels>
  | (IsOneMember<A> | IsOneMember<B> extends true ? never : EachMatched<B, A, Seen, Levels>);

/** What is left to compare one level down, with `false` for a difference. A pair that recurs has none. */
type SidesBelow<Pending, Seen, Levels extends Tuple> =
  Pending extends Sides<infer A, infer B> ?
    [A, B] extends [B, A] ?
      KeyFor<A> extends LockFor<B> ? never
      : true extends IsAny<A> | IsAny<B> ? false
      : KeyFor<Pending> extends Seen ? never
      : MatchedBothWays<A, B, Seen | LockFor<Pending>, Levels>
    : false
  : never;

type LocksFor<Pending> = Pending extends unknown ? LockFor<Pending> : never;

/** A generic type may grow at each level and never recur. Past 50 levels, assignability has to do. */
type SidesAgree<Pending, Seen, Levels extends Tuple> =
  [Pending] extends [never] ? true
  : false extends Pending ? false
  : Levels['length'] extends 50 ? true
  : SidesAgree<SidesBelow<Pending, Seen, [...Levels, 0]>, Seen | LocksFor<Pending>, [...Levels, 0]>;

/** Whether two known types are the same but for spelling. */
export type Equivalent<A, B> = SidesAgree<Sides<A, B>, never, []>;
