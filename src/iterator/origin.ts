// Whether positions belong to one sequence. Sequences with equal elements count as one, as types cannot tell them
// apart.
import type { Identical } from '../kernel/equality/identical.js';
import type { ElementsEqual } from '../kernel/equality/may-equal.js';
import { elementsOfBoth, sameValue } from '../kernel/equality/same-value.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import { isIterator, type IteratorAt } from '../kernel/sequence/iterator.js';
import { integer, type Integer } from '../kernel/sequence/position.js';
import type { IsAny } from '../kernel/type/tests.js';

const elsewhere = 'the iterator belongs to another sequence';

/** `Then`, unless the two sequences are known to differ. */
export type InOneSequence<S, R, Name extends string, Then> =
  Identical<S, R> extends true ? Then
  : ElementsEqual<S, R> extends false ? Hidden<FailureOf<Name, typeof elsewhere>>
  : Then;

export function requireOneSequence(name: string, a: unknown, b: unknown): void {
  if (!sameValue(...elementsOfBoth(a, b))) refuse(name, elsewhere);
}

type EachIndexIn<Pos, S, Name extends string> =
  Pos extends IteratorAt ? InOneSequence<Pos['sequence'], S, Name, Pos['index']> : Integer<Pos, Name>;

/** An index or an iterator into `S`, as an {@link Integer}. */
export type IndexIn<Pos, S, Name extends string> =
  [Pos] extends [never] ? Integer<Pos, Name>
  : IsAny<Pos> extends true ? number
  : EachIndexIn<Pos, S, Name>;

export function indexIn(name: string, pos: unknown, sequence: unknown): number {
  if (!isIterator(pos)) return integer(name, pos);
  requireOneSequence(name, pos.sequence, sequence);
  return pos.index;
}
