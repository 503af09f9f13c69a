// The operand of `Zip` and `CartesianProduct`: a sequence of sequences, each of which gives one column of the rows.
import type { FirstFailureOr, Gathered } from '../../kernel/failure/first-failure.js';
import {
  read,
  type Custom,
  type ElementOf,
  type ReadWithoutOptional,
  type Sequence,
} from '../../kernel/sequence/read.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';

/** As a constraint it keeps the inner array literals exact too. */
export type Sequences = [] | Sequence[] | readonly Sequence[] | Custom;

type ReadEachColumn<T, Name extends string> = { [Key in keyof T]: ReadWithoutOptional<T[Key], Name> };

/** The elements of each sequence, with no optional ones at either level, or the first failure. */
export type Columns<S, Name extends string, T = ReadWithoutOptional<S, Name>> =
  T extends Tuple ? FirstFailureOr<T, Gathered<ReadEachColumn<T, Name>>> : T;

export function columnsOf(name: string, sequences: unknown): Tuple[] {
  return Array.from(read(name, sequences), (sequence) => read(name, sequence));
}

/** The element at `Position` of each column. */
export type Row<C extends readonly Indexed[], Position> = { [Key in keyof C]: C[Key][Position & string] };

/** Holds every row that the columns can make. */
export type AnyRow<C> = { [Key in keyof C]: ElementOf<C[Key]> };

/** Whether some column is known to have `Length` elements. */
export type HasColumnOf<C extends readonly Tuple[], Length> =
  true extends { [Key in keyof C]: C[Key]['length'] extends Length ? true : false }[number] ? true : false;
