// The operand of `Zip` and `CartesianProduct`: a sequence of sequences, each of which gives one column of the rows.
import type { FirstFailureOr, Gathered } from '../kernel/first-failure.js';
import { isArray, read, type Custom, type ElementOf, type Sequence, type Spread } from '../kernel/read.js';
import { computed, type Indexed, type Tuple } from '../kernel/value.js';
import { evaluate } from '../lambda/fn.js';
import { builder, type EachEvaluated } from '../lambda/form.js';
import { _1, numbered, type Numbered } from '../lambda/placeholder.js';
import type { Needed } from '../lambda/scope.js';

/** As a constraint it keeps the inner array literals exact too. */
export type Sequences = [] | Sequence[] | readonly Sequence[] | Custom;

type EachSpread<T, Name extends string> = { [Key in keyof T]: Spread<T[Key], Name> };

/** The elements of each sequence, with no optional ones at either level, or the first failure. */
export type Columns<S, Name extends string, T = Spread<S, Name>> =
  T extends Tuple ? FirstFailureOr<T, Gathered<EachSpread<T, Name>>> : T;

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

type EachNeeded<T, Call extends Indexed> =
  T extends Tuple ? { [Key in keyof T]: Needed<T[Key], Tuple, Call> } : T;

/** The operand of a lazy form, where a tuple is an argument list of its own. */
export type EvaluatedList<Operand, Call extends Indexed> = EachNeeded<
  Operand extends Tuple ?
    Gathered<EachEvaluated<number extends Operand['length'] ? Operand : Numbered<[...Operand]>, Call>>
  : Call['operand1'],
  Call
>;

export function lazilyOverList(eager: (sequences: never) => unknown): never {
  return builder(([operand]) => {
    const list = isArray(operand) && numbered(operand);
    return (frame) =>
      eager(computed(list ? list.map((each) => evaluate(each, frame)) : evaluate(operand, frame)));
  }, _1);
}
