import type { FiveDigits } from '../../kernel/digits/integer.js';
import { allowedRows, type TooLong } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { Join, Positions } from '../../kernel/tuple/join.js';
import type { IsFixed } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Fn } from '../../lambda/fn.js';
import type { Builder, Form } from '../../lambda/form.js';
import type { Folded } from '../../lambda/loop.js';
import type { TakesList } from '../../lambda/mistakes.js';
import { _1 } from '../../lambda/placeholder.js';
import type { WorldOf } from '../../lambda/scope.js';
import type { Product } from '../../number/sum.js';
import {
  columnsOf,
  type AnyRow,
  type Columns,
  type HasColumnOf,
  type Row,
  type Sequences,
} from '../machinery/columns.js';
import { lazilyOverList, type EvaluatedList } from '../machinery/list-operand.js';
import type { EachUnified } from '../machinery/parts.js';

type RowContinuations<Start, Column> = { [Key in keyof Column]: [...Extract<Start, Tuple>, Column[Key]] };

/** Each row so far with each element of the next column: `[[1], [2]]` and `['a']` give `[[1, 'a'], [2, 'a']]`. */
type ContinuedRows<Starts, Column> = Join<{
  [Key in Positions<Starts>]: RowContinuations<Starts[Key], Column>;
}>;

interface AddColumn extends Fn {
  result: ContinuedRows<this['arg1'], this['arg2']>;
}

type ColumnLengths<C extends readonly Tuple[]> = { [Key in keyof C]: C[Key]['length'] };

type ProductOfColumns<C, In> =
  C extends readonly Tuple[] ?
    number extends C['length'] | C[number]['length'] ? AnyRow<C>[]
    : C[number]['length'] extends 1 ? [Row<C, '0'>]
    : `${Product<ColumnLengths<C>> extends infer Count extends number ? Count : 10_000}` extends FiveDigits ?
      TooLong<'CartesianProduct', In, AnyRow<C>[]>
    : Folded<C, [[]], AddColumn>
  : never;

type ProductRows<C, In> =
  C extends readonly Tuple[] ?
    [IsFixed<C['length']>, HasColumnOf<C, 0>] extends [true, true] ?
      []
    : ProductOfColumns<EachUnified<C>, In>
  : C;

/**
 * Every way to take one element from each sequence, with the last one varying fastest. The type fails past
 * 9,999 of them.
 * @example
 * CartesianProduct<[[1, 2], ['a', 'b']]> // [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * cartesianProduct([[1, 2], ['a', 'b']]) // [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export type CartesianProduct<S, In extends World = 'types'> =
  Attempt<ProductRows<Columns<S, 'CartesianProduct'>, In>, S> extends infer Done ? Outcome<Done, Tuple[]>
  : never;

export function cartesianProduct<S extends Sequences>(sequences: S): CartesianProduct<S, 'values'> {
  const columns = columnsOf('CartesianProduct', sequences);
  const length = columns.reduce((count, column) => count && column.length && count * column.length, 1);
  allowedRows('CartesianProduct', length, columns.length);
  return computed(
    Array.from({ length }, (_, index) => {
      let stride = length;
      return columns.map((column) => column[Math.floor(index / (stride /= column.length)) % column.length]);
    }),
  );
}

export interface LazyCartesianProduct<in out S = _1> extends Form<[S], [Tuple]>, TakesList {
  result: CartesianProduct<EvaluatedList<S, this>, WorldOf<this>>;
  rebuilt: LazyCartesianProduct<this['arg1']>;
}

export const lazyCartesianProduct: Builder<LazyCartesianProduct> =
  /* @__PURE__ */ lazilyOverList(cartesianProduct);
