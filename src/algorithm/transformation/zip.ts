import type { Gathered } from '../../kernel/failure/first-failure.js';
import { allowedRows } from '../../kernel/failure/limit.js';
import type { Attempt, Known, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { After, Blank } from '../../kernel/tuple/blank.js';
import type { IsFixed } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Args2 } from '../../lambda/call.js';
import { callback, type Called, type Operation, type ResultBound } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { Builder, Form } from '../../lambda/form.js';
import type { TakesList } from '../../lambda/mistakes.js';
import { _1 } from '../../lambda/placeholder.js';
import {
  columnsOf,
  type AnyRow,
  type Columns,
  type HasColumnOf,
  type Row,
  type Sequences,
} from '../machinery/columns.js';
import { lazilyOverList, type EvaluatedList } from '../machinery/list-operand.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';
import type { SharedHead } from '../machinery/parts.js';

type ZipRows<C extends readonly Indexed[], Frame> = { [Position in keyof Frame]: Row<C, Position> };

type AnyRowAfter<C, Count extends number> = { [Key in keyof C]: ElementOf<After<C[Key], Count>> };

/** Every column has `Count` elements. Unless one of them ends there, more rows may follow. */
type ZippedUneven<C extends readonly Tuple[], Count extends number> =
  HasColumnOf<C, Count> extends true ? ZipRows<C, Blank<Count>>
  : ZipRows<C, Blank<Count>> extends infer Known extends Tuple ? [...Known, ...AnyRowAfter<C, Count>[]]
  : never;

type Zipped<C> =
  C extends readonly Tuple[] ?
    number extends C['length'] ? AnyRow<C>[]
    : C['length'] extends 0 ? []
    : IsFixed<C[number]['length']> extends true ? ZipRows<C, C[0]>
    : SharedHead<C[number]> extends infer Head extends Tuple ? ZippedUneven<C, Head['length']>
    : never
  : C;

function zipped(sequences: unknown): unknown[][] {
  const columns = columnsOf('Zip', sequences);
  const length = columns.reduce((least, column) => Math.min(least, column.length), columns[0]?.length ?? 0);
  allowedRows('Zip', length, columns.length);
  return Array.from({ length }, (_, index) => columns.map((column) => column[index]));
}

/**
 * The first elements of the sequences, then the second ones, and so on to the end of the shortest.
 * @example
 * Zip<[[1, 2, 3], ['a', 'b']]> // [[1, 'a'], [2, 'b']]
 * zip([[1, 2, 3], ['a', 'b']]) // [[1, 'a'], [2, 'b']]
 */
export type Zip<S> =
  Attempt<Zipped<Columns<S, 'Zip'>>, S> extends infer Done ? Outcome<Done, Tuple[]> : never;

export function zip<S extends Sequences>(sequences: S): Zip<S> {
  return computed(zipped(sequences));
}

export interface LazyZip<in out S = _1> extends Form<[S], [Tuple]>, TakesList {
  result: Zip<EvaluatedList<S, this>>;
  rebuilt: LazyZip<this['arg1']>;
}

export const lazyZip: Builder<LazyZip> = /* @__PURE__ */ lazilyOverList(zip);

type AppliedToPairs<Pairs extends readonly Tuple[], Op, F = Guarded<Op>> = {
  [Key in keyof Pairs]: (F & Args2<Pairs[Key][0], Pairs[Key][1]>)['result'];
};

type ZippedWith<A, B, Op> =
  A extends Tuple ?
    B extends Tuple ?
      Zipped<[A, B]> extends infer Pairs extends readonly Tuple[] ?
        Gathered<AppliedToPairs<Pairs, Op>>
      : never
    : B
  : A;

/**
 * Applies `Op` to the elements of `A` and `B` in pairs, to the end of the shorter.
 * @example
 * ZipWith<[1, 2, 3], [10, 20], lazy.Plus> // [11, 22]
 * zipWith([1, 2, 3], [10, 20], lazy.plus) // [11, 22]
 */
export type ZipWith<A, B, Op extends Lambda, Out = undefined> =
  Attempt<
    IntoInserter<
      ZippedWith<ReadWithoutOptional<A, 'ZipWith'>, ReadWithoutOptional<B, 'ZipWith'>, Op>,
      Out,
      'ZipWith'
    >,
    A,
    B,
    Out
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ResultBound<Op>[], Out>
  : never;

export function zipWith<
  A extends Sequence,
  B extends Sequence,
  Op extends Operation<[ElementOf<A>, ElementOf<B>]>,
  Out extends Output = undefined,
>(first: A, second: B, operation: Op, output?: Out): ZipWith<A, B, Called<Op>, Out> {
  const [a, b, step] = [read('ZipWith', first), read('ZipWith', second), callback('ZipWith', operation)];
  const length = Math.min(a.length, b.length);
  return intoInserter(
    'ZipWith',
    Array.from({ length }, (_, index) => step(a[index], b[index])),
    output,
  );
}
